package uses

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A Definition is a part of an axiom that has the form (forall (x y) (iff (p y x) φ)).
type Definition struct {
	Predicate  Use
	Parameters []*term.Term
	Body       *clif.Sentence
	// Needs holds the named uses in Body.
	Needs []Use
}

// Definitions reads each side of an iff, under forall and and, that applies a name to just the bound variables.
func Definitions(axioms []*clif.Axiom) (found []Definition) {
	for _, a := range axioms {
		found = append(found, definitionsIn(a.Sentence, nil)...)
	}
	return found
}

func definitionsIn(s *clif.Sentence, bound term.Hedge) []Definition {
	var found []Definition
	switch s.Op {
	case clif.Forall, clif.And:
		bound = append(bound, lists.Map(s.Bindings, func(b clif.Binding) *term.Term { return b.Variable })...)
		for _, operand := range s.Operands {
			found = append(found, definitionsIn(operand, bound)...)
		}
	case clif.Iff:
		for i, side := range s.Operands {
			if side.Op != clif.Atom || PlainHead(side.Terms[0]) == nil {
				continue
			}
			args := side.Terms[0].Args()
			unfit := func(v *term.Term) bool {
				return v.IsSequence() || !slices.ContainsFunc(args, func(a *term.Term) bool { return term.Equal(a, v) })
			}
			if len(args) == len(bound) && !slices.ContainsFunc(bound, unfit) {
				d := Definition{
					Predicate: Use{side.Terms[0].Head(), true, len(args)}, Parameters: args, Body: s.Operands[1-i],
				}
				d.Needs, _ = Of(&clif.Axiom{Sentence: d.Body})
				found = append(found, d)
			}
		}
	}
	return found
}

// Next returns a definition that needs no pending predicate or, failing that, one that lies on a cycle.
func Next(pending []Definition) (d Definition, ready bool) {
	defining := map[Use]int{}
	for i, d := range slices.Backward(pending) {
		defining[d.Predicate] = i
	}
	waitsFor := make([]int, len(pending))
	for i, d := range pending {
		j := slices.IndexFunc(d.Needs, func(u Use) bool { _, ok := defining[u]; return ok })
		if j < 0 {
			return d, true
		}
		waitsFor[i] = defining[d.Needs[j]]
	}
	i := 0
	for seen := map[int]bool{}; !seen[i]; i = waitsFor[i] {
		seen[i] = true
	}
	return pending[i], false
}

// Unfoldable returns definitions for the predicates that are not given, one for each, and none before one
// that it needs. A cycle is broken by leaving one of its predicates out. So is a predicate that is also an
// individual, or that arithmetic interprets.
func Unfoldable(theory *clif.Theory, given func(Use) bool) (ordered []Definition) {
	pending := slices.DeleteFunc(Definitions(theory.Axioms), func(d Definition) bool {
		return given(d.Predicate) || theory.Discourse.Contains(d.Predicate.Name) ||
			theory.Arithmetic[d.Predicate.Name] != "" || slices.Contains(d.Needs, d.Predicate)
	})
	for len(pending) > 0 {
		d, ready := Next(pending)
		if ready {
			ordered = append(ordered, d)
		}
		pending = slices.DeleteFunc(pending, func(other Definition) bool { return other.Predicate == d.Predicate })
	}
	return ordered
}
