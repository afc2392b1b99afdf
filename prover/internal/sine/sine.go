// Package sine picks the axioms that are likely to bear on a goal, after Hoder and
// Voronkov's SInE. An axiom is taken to be about its rarest symbols. The goal's
// symbols select the axioms that are about them, whose symbols select more.
package sine

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
)

// Unreached is the distance of a premise that nothing selects.
const Unreached = 1 << 20

// An Index holds the symbols of each premise of a problem.
type Index struct {
	premises []logic.Premise
	symbols  [][]int // by premise
	users    [][]int // by symbol
	// rarest is, for each premise, the number of users of its rarest symbol.
	rarest []int
}

// NewIndex indexes a problem.
func NewIndex(problem *logic.Problem) *Index {
	x := &Index{premises: problem.Premises, users: make([][]int, len(problem.Signature.Symbols))}
	for i, premise := range problem.Premises {
		own := Symbols(problem.Signature, premise.Formula)
		x.symbols = append(x.symbols, own)
		for _, symbol := range own {
			x.users[symbol] = append(x.users[symbol], i)
		}
	}
	for _, own := range x.symbols {
		rarest := len(x.premises)
		for _, symbol := range own {
			rarest = min(rarest, len(x.users[symbol]))
		}
		x.rarest = append(x.rarest, rarest)
	}
	return x
}

// Symbols returns the places of those in a formula, in order and each once.
func Symbols(signature *logic.Signature, f *logic.Formula) []int {
	own := appendSymbols(nil, signature, f)
	slices.Sort(own)
	return slices.Compact(own)
}

// appendSymbols leaves out Holds and Apply, which say nothing of a premise's subject.
// Nor does a numeral if there is arithmetic, where it bears on premises that have other numerals.
func appendSymbols(symbols []int, signature *logic.Signature, f *logic.Formula) []int {
	for _, g := range f.Operands {
		symbols = appendSymbols(symbols, signature, g)
	}
	if f.Op != logic.Lit {
		return symbols
	}
	for _, side := range f.Literal.Sides() {
		for t := range side.Subterms() {
			if t.Head() == nil {
				continue
			}
			if s := signature.Of(t); s.Origin != logic.Holds && s.Origin != logic.Apply &&
				(signature.Arithmetic == nil || !s.IsNumeral()) {
				symbols = append(symbols, t.Index())
			}
		}
	}
	return symbols
}

// Rank returns the premises that the goals select, the nearest first, and the
// distance of every premise. A symbol selects an axiom if it has at most tolerance
// times as many users as the axiom's rarest symbol.
func (x *Index) Rank(tolerance float64) (selected, distances []int) {
	var goals []int
	for i, premise := range x.premises {
		if premise.Goal {
			goals = append(goals, i)
		}
	}
	return x.RankFrom(goals, tolerance)
}

// RankFrom is like Rank, with these premises in the place of the goals.
func (x *Index) RankFrom(seeds []int, tolerance float64) (selected, distances []int) {
	distances = slices.Repeat([]int{Unreached}, len(x.premises))
	for _, i := range seeds {
		selected, distances[i] = append(selected, i), 0
	}
	for i, own := range x.symbols {
		// A premise with no symbol is about equality alone, or about every relation.
		if (len(own) == 0 || x.premises[i].Given) && distances[i] > 0 {
			selected, distances[i] = append(selected, i), 1
		}
	}
	seen := make([]bool, len(x.users))
	for from := 0; from < len(selected); {
		// Within one round, the rarer symbols have their turn first.
		var fresh []int
		distance := distances[selected[from]]
		for ; from < len(selected) && distances[selected[from]] == distance; from++ {
			for _, symbol := range x.symbols[selected[from]] {
				if !seen[symbol] {
					seen[symbol], fresh = true, append(fresh, symbol)
				}
			}
		}
		slices.SortStableFunc(fresh, func(a, b int) int { return len(x.users[a]) - len(x.users[b]) })
		for _, symbol := range fresh {
			for _, i := range x.users[symbol] {
				if distances[i] == Unreached && float64(len(x.users[symbol])) <= tolerance*float64(x.rarest[i]) {
					selected, distances[i] = append(selected, i), distance+1
				}
			}
		}
	}
	return selected, distances
}
