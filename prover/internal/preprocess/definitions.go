package preprocess

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// Unused definitions. A definition is a premise ∀x (G ∨ (P(x) ↔ F)), where x is
// different variables, and the guard G, if there is one, and F have no P.
//
// If no other premise has ¬P, the half F → P(x) can go. In a model of the rest, add
// to P each x where G is false and F true. That makes both halves true, and a formula
// with no ¬P stays true as P grows. Likewise P(x) → F can go if no other premise has P
// positively. Blocked clauses miss this once F has a quantifier, as Skolemisation
// makes the two halves differ.

// signs has an entry for the positive sign and one for the negative.
type signs [2]bool

var (
	positively = signs{true, false}
	bothSigns  = signs{true, true}
)

// A definition knows which of its halves are unused, by the sign of the atom in their clauses.
type definition struct {
	literal logic.Literal
	body    *logic.Formula
	guards  []*logic.Formula
	unused  signs
}

// covers reports whether a clause of the definition's premise belongs to an unused half. d may be nil.
func (d *definition) covers(c logic.Clause) bool {
	return d != nil && (d.unused == bothSigns || slices.ContainsFunc(c, func(l logic.Literal) bool {
		return l.Left.Head() == d.literal.Left.Head() && d.unused[sign(l.Negative)]
	}))
}

// eachAtom visits the predicates of f with the signs that they have when f has the given ones.
func eachAtom(f *logic.Formula, given signs, visit func(predicate, sign int)) {
	if f.Op == logic.Iff {
		given = bothSigns
	}
	for _, g := range f.Operands {
		eachAtom(g, given, visit)
	}
	if f.Op == logic.Lit && !f.Literal.IsEquation() {
		for s, present := range given {
			if present {
				visit(f.Literal.Left.Index(), s^sign(f.Literal.Negative))
			}
		}
	}
}

// eachInHalf visits the guards and the body of the half in whose clauses the atom has sign s.
func (d *definition) eachInHalf(s int, visit func(predicate, sign int)) {
	for _, g := range d.guards {
		eachAtom(g, positively, visit)
	}
	negated := s == sign(d.literal.Negative)
	eachAtom(d.body, signs{!negated, negated}, visit)
}

// asDefinition returns f as a definition, or nil.
func asDefinition(signature *logic.Signature, f *logic.Formula) *definition {
	var bound []*term.Term
	var guards []*logic.Formula
	for f.Op != logic.Iff {
		i := slices.IndexFunc(f.Operands, func(g *logic.Formula) bool {
			return g.Op == logic.Iff || g.Op == logic.Forall
		})
		switch {
		case f.Op == logic.Forall:
			bound, f = append(bound, f.Variable), f.Operands[0]
		case f.Op == logic.Or && i >= 0:
			guards, f = slices.Concat(guards, f.Operands[:i], f.Operands[i+1:]), f.Operands[i]
		default:
			return nil
		}
	}
	for i, side := range f.Operands {
		if side.Op != logic.Lit || side.Literal.IsEquation() {
			continue
		}
		// The formula is closed, so arguments that are as many different variables as are bound are just those.
		atom := side.Literal.Left
		isVariable := func(t *term.Term) bool { return t.Kind() == term.KindVariable }
		if !changeable(signature, signature.Of(atom)) || len(side.Free) != len(bound) ||
			len(atom.Args()) != len(bound) || !all(atom.Args(), isVariable) {
			continue
		}
		d, circular := &definition{literal: side.Literal, body: f.Operands[1-i], guards: guards}, false
		d.eachInHalf(0, func(predicate, _ int) { circular = circular || predicate == atom.Index() })
		if !circular {
			return d
		}
	}
	return nil
}

func all(terms term.Hedge, test func(*term.Term) bool) bool {
	return !slices.ContainsFunc(terms, func(t *term.Term) bool { return !test(t) })
}

// unusedDefinitions returns, for each premise, its definition or nil.
func unusedDefinitions(p *pace.Pacer, signature *logic.Signature, premises []logic.Premise) []*definition {
	definitions := make([]*definition, len(premises))
	// uses counts by predicate and sign. A half counts as one use of its own atom.
	uses := make([][2]int, len(signature.Symbols))
	byPredicate := make([][]*definition, len(signature.Symbols))
	use := func(predicate, sign int) { uses[predicate][sign]++ }
	var pending []*definition
	for i, premise := range premises {
		p.Stop(16)
		d := asDefinition(signature, premise.Formula)
		if definitions[i] = d; d == nil {
			eachAtom(premise.Formula, positively, use)
			continue
		}
		predicate := d.literal.Left.Index()
		pending, byPredicate[predicate] = append(pending, d), append(byPredicate[predicate], d)
		for s := range 2 {
			use(predicate, s)
			d.eachInHalf(s, use)
		}
	}
	release := func(predicate, sign int) {
		if uses[predicate][sign]--; uses[predicate][sign] <= 1 {
			pending = append(pending, byPredicate[predicate]...)
		}
	}
	for len(pending) > 0 && !p.Stop(4) {
		d := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		predicate := d.literal.Left.Index()
		for s := range 2 {
			own := 1
			if d.unused[1-s] {
				own = 0
			}
			if !d.unused[s] && uses[predicate][1-s] == own {
				d.unused[s] = true
				release(predicate, s)
				d.eachInHalf(s, release)
			}
		}
	}
	return definitions
}
