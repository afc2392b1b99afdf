package portfolio

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/translate"
)

// longestUnfolding bounds the elements that an unfolding names at one end.
const longestUnfolding = 12

// An attempt is one strategy on one form of the problem.
type attempt struct {
	strategy  saturate.Strategy
	unfolding translate.Unfolding
}

// attempts returns the schedule and, if there are Skolem sequences, some ways to take them apart.
func attempts(cnf *clausify.CNF) []attempt {
	var all []attempt
	for _, strategy := range schedule {
		all = append(all, attempt{strategy: strategy})
	}
	sequences := 0
	for _, symbol := range cnf.Signature.Symbols {
		if symbol.Sort == logic.Sequence {
			sequences++
		}
	}
	if sequences == 0 {
		return all
	}
	// An axiom applies to a sequence only once as many elements are named as it puts beside its markers.
	ends := [][2]int{{1, 0}, {0, 1}, {1, 1}, {2, 0}, {0, 2}}
	for _, n := range []int{3, min(widestPattern(cnf), longestUnfolding)} {
		if n > 2 && !slices.Contains(ends, [2]int{n, 0}) {
			ends = append(ends, [2]int{n, 0}, [2]int{0, n}, [2]int{n / 2, n - n/2})
		}
	}
	add := func(unfolding translate.Unfolding) { all = append(all, attempt{forCases, unfolding}) }
	for i, end := range ends {
		add(translate.Unfolding{Front: end[0], Back: end[1]})
		if i < 2 {
			add(translate.Unfolding{Front: end[0], Back: end[1], Literals: true})
			for rotation := 1; rotation < min(sequences, 3); rotation++ {
				add(translate.Unfolding{Front: end[0], Back: end[1], Rotation: rotation})
			}
		}
	}
	return all
}

// widestPattern returns the most terms that stand beside a marker in one argument list.
func widestPattern(cnf *clausify.CNF) int {
	widest := 0
	for _, c := range cnf.Clauses {
		for _, l := range c.Literals {
			for _, side := range l.Sides() {
				for t := range side.Subterms() {
					if slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
						widest = max(widest, len(t.Args())-1)
					}
				}
			}
		}
	}
	return widest
}
