package query

// This file fits new names into an old model: it looks for individuals that they can denote. It is tried
// before any search for a new model.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// fitEffort bounds the search for a fit, which is as hard as finding a subgraph.
	fitEffort = 2_000_000
	// maxOpen bounds the constants that are fitted, or forgotten.
	maxOpen = 64
)

// Fit gives values to the open constants so that the axioms that mention them are true. It first
// calls [ForgetMisfits]. It returns the values by symbol, or nil if it finds none. It unwinds if p stops.
func Fit(p *pace.Pacer, problem *finite.Problem, m *finite.Partial) map[int]int {
	ForgetMisfits(p, problem, m)
	var open []int
	for symbol, isOpen := range m.Open {
		if isOpen {
			open = append(open, symbol)
		}
	}
	if len(open) > maxOpen {
		return nil
	}
	s := newSolver(p, problem, m)
	var goals []goal
	for _, f := range problem.Axioms {
		if len(open) > 0 && slices.ContainsFunc(s.freeSlots(f), s.isOpen) {
			goals = append(goals, goal{f, true})
		}
	}
	goals = append(goals, differences(problem, m)...)
	s.effort = fitEffort
	values := map[int]int{}
	if !s.solve(goals, func() bool {
		for _, symbol := range open {
			values[symbol] = max(s.values[len(problem.Variables)+symbol], 0)
		}
		return true
	}) || s.effort < 0 {
		return nil
	}
	return values
}

// differences returns goals which say that each open constant among the distinct ones differs from the others.
func differences(problem *finite.Problem, m *finite.Partial) (goals []goal) {
	for _, a := range problem.Distinct {
		if !m.Open[a] {
			continue
		}
		for _, b := range problem.Distinct {
			if b < a || !m.Open[b] {
				goals = append(goals, goal{
					&finite.Formula{Op: finite.Equal, Left: &finite.Term{Index: a}, Right: &finite.Term{Index: b}}, false,
				})
			}
		}
	}
	return goals
}

// ForgetMisfits opens the constants that only facts mention, if they are few and one of those facts
// is false. Two scenarios often use the same names for different things. It unwinds if p stops.
func ForgetMisfits(p *pace.Pacer, problem *finite.Problem, m *finite.Partial) {
	s := newSolver(p, problem, m)
	inFacts, inRules, isFalse := map[int]bool{}, map[int]bool{}, false
	for _, f := range problem.Axioms {
		p.Spend(8)
		isFact, mentioned := f.Op == finite.Atom || f.Op == finite.Equal, inRules
		if isFact {
			mentioned = inFacts
			isFalse = isFalse || !slices.ContainsFunc(s.freeSlots(f), s.isOpen) && !s.holds(f)
		}
		for _, slot := range s.freeSlots(f) {
			mentioned[slot-len(problem.Variables)] = true
		}
	}
	for symbol := range inRules {
		delete(inFacts, symbol)
	}
	for _, symbol := range problem.Distinct {
		delete(inFacts, symbol)
	}
	if isFalse && len(inFacts) <= maxOpen {
		for symbol := range inFacts {
			m.Open[symbol] = true
		}
	}
}
