package finite

// This file recognises the axioms that define a relation. A search then needs no table for it; see
// theory.go.

import (
	"iter"
	"slices"
)

// A Definition is a reading of an axiom as ∀x̄ (P(x̄) ↔ φ). The relation P may still occur in φ.
type Definition struct {
	Relation   int
	Parameters []int
	// Head is P(x̄), or its negation.
	Head, Body *Formula
}

// Definitions returns the ways to read f as a definition.
func (f *Formula) Definitions() iter.Seq[Definition] {
	return func(yield func(Definition) bool) {
		var prefix []int
		matrix := f
		for ; matrix.Op == Forall; matrix = matrix.Operands[0] {
			prefix = append(prefix, matrix.Variable)
		}
		if matrix.Op != Iff {
			return
		}
		for i, side := range matrix.Operands {
			if side.Op != Atom || !listsExactly(side.Left.Args, prefix) {
				continue
			}
			d := Definition{Relation: side.Left.Index, Head: side, Body: matrix.Operands[1-i]}
			for _, a := range side.Left.Args {
				d.Parameters = append(d.Parameters, a.Index)
			}
			if !yield(d) {
				return
			}
		}
	}
}

// listsExactly reports whether the arguments are the variables, each once and in any order.
func listsExactly(args []*Term, variables []int) bool {
	for _, v := range variables {
		if !slices.ContainsFunc(args, func(a *Term) bool { return a.IsVariable && a.Index == v }) {
			return false
		}
	}
	return len(args) == len(variables)
}
