package compare

// This file builds and takes apart sentences. The builders fold truth and falsity away,
// so that what is shown to the user stays short.

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/writeback"
)

func and(parts ...*clif.Sentence) *clif.Sentence { return junction(clif.And, clif.Or, parts) }
func or(parts ...*clif.Sentence) *clif.Sentence  { return junction(clif.Or, clif.And, parts) }

func isTrue(s *clif.Sentence) bool  { return s.Op == clif.And && len(s.Operands) == 0 }
func isFalse(s *clif.Sentence) bool { return s.Op == clif.Or && len(s.Operands) == 0 }

func junction(op, dual clif.Op, parts []*clif.Sentence) *clif.Sentence {
	var kept []*clif.Sentence
	for _, part := range parts {
		switch {
		case part.Op == dual && len(part.Operands) == 0:
			return part
		case part.Op == op:
			kept = append(kept, part.Operands...)
		default:
			kept = append(kept, part)
		}
	}
	if len(kept) == 1 {
		return kept[0]
	}
	return &clif.Sentence{Op: op, Operands: kept}
}

func not(s *clif.Sentence) *clif.Sentence {
	switch {
	case isTrue(s):
		return or()
	case isFalse(s):
		return and()
	case s.Op == clif.Not:
		return s.Operands[0]
	}
	return &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{s}}
}

func implies(condition, consequence *clif.Sentence) *clif.Sentence {
	if isTrue(condition) || isFalse(condition) || isTrue(consequence) || isFalse(consequence) {
		return or(not(condition), consequence)
	}
	return &clif.Sentence{Op: clif.If, Operands: []*clif.Sentence{condition, consequence}}
}

func iff(a, b *clif.Sentence) *clif.Sentence {
	if isTrue(a) || isFalse(a) || isTrue(b) || isFalse(b) {
		return and(implies(a, b), implies(b, a))
	}
	return &clif.Sentence{Op: clif.Iff, Operands: []*clif.Sentence{a, b}}
}

func atom(head *term.Term, args ...*term.Term) *clif.Sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{term.ApplyCopy(head, args)}}
}

func equal(a, b *term.Term) *clif.Sentence {
	if term.Equal(a, b) {
		return and()
	}
	return &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{a, b}}
}

// quantify leaves out the bindings that the body does not use. There is always an individual, and an empty sequence.
func quantify(op clif.Op, bindings []clif.Binding, body *clif.Sentence) *clif.Sentence {
	used := map[int]bool{}
	eachLeaf(body, func(leaf *term.Term) {
		if isBound(leaf) {
			used[leaf.Index()] = true
		}
	})
	bindings = slices.DeleteFunc(slices.Clone(bindings), func(b clif.Binding) bool { return !used[b.Variable.Index()] })
	if len(bindings) == 0 {
		return body
	}
	if body.Op == op {
		bindings, body = append(bindings, body.Bindings...), body.Operands[0]
	}
	return &clif.Sentence{Op: op, Bindings: bindings, Operands: []*clif.Sentence{body}}
}

func bind(variables ...*term.Term) []clif.Binding {
	return lists.Map(variables, func(v *term.Term) clif.Binding { return clif.Binding{Variable: v} })
}

// rebuild returns a connective or quantifier like s, with other operands.
func rebuild(s *clif.Sentence, bindings []clif.Binding, operands []*clif.Sentence) *clif.Sentence {
	switch s.Op {
	case clif.Not:
		return not(operands[0])
	case clif.And:
		return and(operands...)
	case clif.Or:
		return or(operands...)
	case clif.If:
		return implies(operands[0], operands[1])
	case clif.Iff:
		return iff(operands[0], operands[1])
	default:
		return quantify(s.Op, bindings, operands[0])
	}
}

func isAtomic(s *clif.Sentence) bool { return s.Op == clif.Atom || s.Op == clif.Equal }

func isBound(t *term.Term) bool { return t.Kind() == term.KindVariable || t.Kind() == term.KindMarker }

// eachLeaf visits every name and variable in the terms of s, and in the restrictions of its markers.
func eachLeaf(s *clif.Sentence, visit func(*term.Term)) {
	writeback.Each(s, func(part *clif.Sentence) {
		writeback.EachLeaf(part.Terms, visit)
		for _, b := range part.Bindings {
			writeback.EachLeaf(b.Within, visit)
		}
	})
}

func size(s *clif.Sentence) (leaves int) {
	eachLeaf(s, func(*term.Term) { leaves++ })
	return leaves
}

// mapAtoms replaces each atom and equation.
func mapAtoms(s *clif.Sentence, replace func(*clif.Sentence) *clif.Sentence) *clif.Sentence {
	if isAtomic(s) {
		return replace(s)
	}
	operands := lists.Map(s.Operands, func(o *clif.Sentence) *clif.Sentence { return mapAtoms(o, replace) })
	return rebuild(s, s.Bindings, operands)
}

// mapTerms replaces each term of s, from the inside out. The application that is an atom is no term.
func mapTerms(s *clif.Sentence, replace func(*term.Term) *term.Term) *clif.Sentence {
	return mapAtoms(s, func(a *clif.Sentence) *clif.Sentence {
		if a.Op == clif.Equal {
			return equal(mapTerm(a.Terms[0], replace), mapTerm(a.Terms[1], replace))
		}
		return &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{mapParts(a.Terms[0], replace)}}
	})
}

func mapTerm(t *term.Term, replace func(*term.Term) *term.Term) *term.Term {
	if t.Head() != nil {
		t = mapParts(t, replace)
	}
	return replace(t)
}

func mapParts(t *term.Term, replace func(*term.Term) *term.Term) *term.Term {
	args := lists.Map(t.Args(), func(a *term.Term) *term.Term { return mapTerm(a, replace) })
	return term.Apply(mapTerm(t.Head(), replace), args...)
}

// variables hands out variables that no sentence made with it has yet.
type variables struct {
	next int
	// enclosing holds the labels of the bindings that instance is inside.
	enclosing []string
}

func (vs *variables) fresh(label string) *term.Term {
	vs.next++
	return term.Variable(vs.next-1, label)
}

// several returns n fresh variables, with the usual letters.
func (vs *variables) several(n int) (made term.Hedge) {
	const letters = "xyzuvw"
	for i := range n {
		made = append(made, vs.fresh(letters[i%len(letters):][:1]))
	}
	return made
}

// values gives terms for variables, by their indexes.
type values map[int]*term.Term

func valuesOf(parameters, args term.Hedge) values {
	v := values{}
	for i, p := range parameters {
		v[p.Index()] = args[i]
	}
	return v
}

func (v values) replace(t *term.Term) *term.Term {
	if isBound(t) && v[t.Index()] != nil {
		return v[t.Index()]
	}
	return t
}

// instance returns s with the values for its free variables, and fresh bound ones, so that nothing is captured.
// It adds to v.
func (vs *variables) instance(s *clif.Sentence, v values) *clif.Sentence {
	if isAtomic(s) {
		return mapTerms(s, v.replace)
	}
	bindings := slices.Clone(s.Bindings)
	defer func(outer []string) { vs.enclosing = outer }(vs.enclosing)
	for i, b := range bindings {
		label := b.Variable.Text()
		for n := 2; slices.Contains(vs.enclosing, label); n++ {
			label = b.Variable.Text() + strconv.Itoa(n)
		}
		vs.enclosing = append(vs.enclosing, label)
		renamed := vs.fresh(label)
		if b.Variable.IsSequence() {
			renamed = term.Marker(renamed.Index(), label)
		}
		v[b.Variable.Index()], bindings[i].Variable = renamed, renamed
	}
	return rebuild(s, bindings, lists.Map(s.Operands, func(o *clif.Sentence) *clif.Sentence { return vs.instance(o, v) }))
}

// asAxiom makes an axiom of a closed sentence that nobody wrote. Its variables are numbered as the prover expects.
func asAxiom(s *clif.Sentence, at clif.Position, note string) *clif.Axiom {
	s = new(variables).instance(s, values{})
	return &clif.Axiom{Sentence: s, Position: at, Text: s.String(), Note: note}
}

// universal takes the universal quantifiers off the front of s.
func universal(s *clif.Sentence) (bindings []clif.Binding, body *clif.Sentence) {
	for ; s.Op == clif.Forall; s = s.Operands[0] {
		bindings = append(bindings, s.Bindings...)
	}
	return bindings, s
}

// conjuncts splits s at the conjunctions under its leading universal quantifiers.
func conjuncts(s *clif.Sentence) (parts []*clif.Sentence) {
	bindings, body := universal(s)
	if body.Op != clif.And {
		return []*clif.Sentence{s}
	}
	for _, operand := range body.Operands {
		parts = append(parts, conjuncts(quantify(clif.Forall, bindings, operand))...)
	}
	return parts
}
