package compare

// This file puts theories together. Sentences mean the same on both sides
// only under one domain of discourse, so that is fixed once, from all of them.

import (
	"maps"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover"
)

// union returns the theory that asserts all that the parts do. A nil part is passed over. Its
// individuals include those of each part, so it is an error if another part declares one outside.
func union(first *clif.Theory, others ...*clif.Theory) (*clif.Theory, error) {
	all := new(*first)
	all.Declarations = slices.Concat(first.Declarations, inside(first))
	for _, t := range others {
		if t == nil {
			continue
		}
		axioms, setAside := changed(t, all)
		all.Axioms, all.SetAside = slices.Concat(all.Axioms, axioms), slices.Concat(all.SetAside, setAside)
		all.IdleExclusions, all.Files = slices.Concat(all.IdleExclusions, t.IdleExclusions), slices.Concat(all.Files, t.Files)
		all.Declarations = slices.Concat(all.Declarations, t.Declarations, inside(t))
		all.Labels = merged(all.Labels, t.Labels)
		if t.IdleEquality != nil {
			all.IdleEquality = t.IdleEquality
		}
		all.Arithmetic = merged(all.Arithmetic, t.Arithmetic)
	}
	return widen(all, all)
}

// merged is nil only if both are.
func merged(a, b map[*term.Term]string) map[*term.Term]string {
	if b == nil {
		return a
	}
	both := maps.Clone(b)
	maps.Copy(both, a)
	return both
}

// beside returns the theory under the domain of discourse of a whole that it is part of.
func beside(theory, whole *clif.Theory) (*clif.Theory, error) {
	t := *theory
	t.Declarations, t.Arithmetic = slices.Concat(whole.Declarations, inside(whole)), whole.Arithmetic
	t.Labels = whole.Labels
	return widen(&t, whole)
}

func widen(theory, whole *clif.Theory) (*clif.Theory, error) {
	wide, diagnostics := theory.Widen(whole.Axioms...)
	if clif.HasErrors(diagnostics) {
		return nil, &prover.InputError{Diagnostics: diagnostics}
	}
	return wide, nil
}

// inside declares the telling individuals of a theory, so that they stay individuals without its axioms.
func inside(theory *clif.Theory) (declarations []clif.Declaration) {
	for _, name := range telling(theory.Discourse, theory) {
		declarations = append(declarations, clif.Declaration{Term: name, Position: placeOf(theory)})
	}
	return declarations
}

func placeOf(theory *clif.Theory) clif.Position {
	if len(theory.Files) == 0 {
		return clif.Position{}
	}
	return clif.Position{File: theory.Files[0]}
}

// telling returns the individuals that make a difference to a theory just by being individuals. A numeral, string
// or unique name needs one of its own, and equality and quantifiers can reach a relation or function that is one.
func telling(discourse clif.Discourse, theory *clif.Theory) []*term.Term {
	heads := map[*term.Term]bool{}
	for _, s := range symbolsOf(sentencesOf(theory.Axioms)...) {
		heads[s.name] = heads[s.name] || s.role != constant
	}
	return slices.DeleteFunc(slices.Clone(discourse.Names()), func(name *term.Term) bool {
		return !heads[name] && (!isDistinct(name, theory) || theory.Arithmetic != nil && name.Kind() == term.KindNumeral)
	})
}

// isDistinct reports whether an individual's name is one of those that all denote different things.
func isDistinct(name *term.Term, theory *clif.Theory) bool {
	return theory.UniqueNames || name.Kind() == term.KindNumeral || name.Kind() == term.KindString
}

// addedNames returns the telling individuals that a theory has only as part of the whole.
func addedNames(theory, whole *clif.Theory) []*term.Term {
	return slices.DeleteFunc(telling(whole.Discourse, theory), theory.Discourse.Contains)
}

// asserting returns a theory with other axioms, none set aside, and the same declarations.
func asserting(theory *clif.Theory, axioms []*clif.Axiom) *clif.Theory {
	t := *theory
	t.Axioms, t.SetAside = axioms, nil
	wide, _ := t.Widen() // The axioms have no individual that the theory declares outside.
	return wide
}
