package portfolio

// This file chooses the attempts that are interleaved at the start, from the size of the problem and its
// markers.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/translate"
)

// An attempt is one strategy on one form of the problem.
type attempt struct {
	Recipe
	// share scales its turns; 2 is usual.
	share int
	// late holds it back until the others have had their first turns.
	late bool
	// start, unless nil, makes a search of another kind in the place of the strategy's, and name says which.
	name  string
	start func(p *pace.Pacer, v *view, board *progress.Board) search
}

// interleavedAttempts returns the attempts that a problem starts with.
func interleavedAttempts(problem *logic.Problem) []attempt {
	hasGoal := slices.ContainsFunc(problem.Premises, isGoal)
	var all []attempt
	add := func(plan plan) {
		for i, e := range slices.Concat(plan.early, plan.late) {
			all = append(all, attempt{Recipe: Recipe{e.form, e.strategy}, share: e.share, late: i >= len(plan.early)})
		}
	}
	switch chaining := (attempt{share: 8, name: "forward chaining", start: startChain}); {
	case len(problem.Premises) <= LargeTheory && hasGoal:
		add(goalSchedule)
	case len(problem.Premises) <= LargeTheory:
		add(schedule)
	case hasGoal:
		all = append(all, chaining)
		add(largeSchedule)
	default:
		all = append(all, chaining, attempt{share: 8, late: true, name: "sweep", start: startSweep})
		if slices.ContainsFunc(problem.Premises, isGiven) {
			add(aroundGiven)
		}
		add(schedule)
	}
	for _, unfolding := range unfoldings(problem) {
		all = append(all, attempt{
			Recipe: Recipe{form{unfolding: unfolding}, forCases}, share: 2, name: "cases and induction on markers",
		})
	}
	return append(all, attempt{share: 2, late: true, name: "counting", start: startCounting})
}

// unfoldings returns some ways to take apart the markers that are free or may be in effect existential.
func unfoldings(problem *logic.Problem) []translate.Unfolding {
	var c markerCensus
	for _, premise := range problem.Premises {
		c.formula(premise.Formula, false)
	}
	if c.sequences == 0 {
		return nil
	}
	// An axiom applies to a sequence only once as many elements are named as it puts beside its markers.
	ends := [][2]int{{1, 0}, {0, 1}, {1, 1}, {2, 0}, {0, 2}}
	for _, n := range []int{3, min(c.widest, translate.LongestUnfolding)} {
		if n > 2 && !slices.Contains(ends, [2]int{n, 0}) {
			ends = append(ends, [2]int{n, 0}, [2]int{0, n}, [2]int{n / 2, n - n/2})
		}
	}
	if len(problem.Premises) > LargeTheory { // each would be another copy of it
		return []translate.Unfolding{{Front: 1}}
	}
	var all []translate.Unfolding
	for i, end := range ends {
		all = append(all, translate.Unfolding{Front: end[0], Back: end[1]})
		if i < 2 {
			all = append(all, translate.Unfolding{Front: end[0], Back: end[1], Literals: true})
			for rotation := 1; rotation < min(c.sequences, 3); rotation++ {
				all = append(all, translate.Unfolding{Front: end[0], Back: end[1], Rotation: rotation})
			}
		}
	}
	return all
}

// A markerCensus counts those markers, and finds the most terms that stand beside a marker in one argument list.
type markerCensus struct{ sequences, widest int }

func (c *markerCensus) formula(f *logic.Formula, underIff bool) {
	if f.Variable != nil && f.Variable.IsSequence() && (f.Op == logic.Exists || underIff) {
		c.sequences++
	}
	for _, g := range f.Operands {
		c.formula(g, underIff || f.Op == logic.Iff)
	}
	if f.Op != logic.Lit {
		return
	}
	for _, side := range f.Literal.Sides() {
		for t := range side.Subterms() {
			if t.IsSequence() && t.Head() != nil {
				c.sequences++
			}
			if slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
				c.widest = max(c.widest, len(t.Args())-1)
			}
		}
	}
}
