// Package portfolio runs several saturation strategies by turns. No strategy is
// best on all problems, and a problem that one solves at all it mostly solves soon.
package portfolio

import (
	"slices"
	"time"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/translate"
)

const (
	firstSlice   = 2 * time.Millisecond
	longestSlice = 50 * time.Millisecond
)

// A Portfolio is what one core does: every nth attempt, from the first.
type Portfolio struct{ first, n int }

// Divide deals the schedule out to at most n portfolios.
func Divide(n int) []Portfolio {
	shares := make([]Portfolio, min(n, len(schedule)))
	for i := range shares {
		shares[i] = Portfolio{i, len(shares)}
	}
	return shares
}

// An Outcome is what a portfolio found. Nothing in it has been checked.
type Outcome struct {
	// Proof refutes Problem, which is the given problem or an unfolding of it.
	Proof     *proof.Proof
	Problem   *logic.Problem
	Saturated bool
	// Given counts the given clauses of all strategies.
	Given int
	// GaveUp says why, if all strategies ended with no answer.
	GaveUp string
}

// Merge returns the outcome of several portfolios together.
func Merge(outcomes []Outcome) Outcome {
	all := Outcome{GaveUp: outcomes[0].GaveUp}
	for _, o := range outcomes {
		if all.Proof == nil {
			all.Proof, all.Problem = o.Proof, o.Problem
		}
		all.Saturated = all.Saturated || o.Saturated
		all.Given += o.Given
		if o.GaveUp == "" {
			all.GaveUp = ""
		}
	}
	return all
}

type runner struct {
	attempt
	problem *logic.Problem
	search  *saturate.Search // nil until its first turn
	ended   bool
}

// start sets up the search, given the clauses of the problem as it stands. It reports false if p stopped it.
func (r *runner) start(p *pace.Pacer, problem *logic.Problem, cnf *clausify.CNF) bool {
	if r.problem = translate.Unfold(problem, r.unfolding); r.problem != problem {
		if cnf = clausify.Premises(p, r.problem.Signature, r.problem.Premises, clausify.Options{}); cnf == nil {
			return false
		}
	}
	r.search = saturate.New(p, cnf, r.strategy)
	return true
}

// Run searches until a strategy has an answer, all have given up, or p stops.
func (f Portfolio) Run(p *pace.Pacer, problem *logic.Problem) Outcome {
	var outcome Outcome
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	if cnf == nil {
		return outcome
	}
	var runners []*runner
	for i, a := range attempts(cnf) {
		if i%f.n == f.first {
			runners = append(runners, &runner{attempt: a})
		}
	}
	gaveUp := ""
	for slice := firstSlice; len(runners) > 0; slice = min(2*slice, longestSlice) {
		for _, r := range runners {
			if r.search == nil && !r.start(p, problem, cnf) {
				return outcome
			}
			before := r.search.Given()
			status := r.search.Continue(slice)
			outcome.Given += r.search.Given() - before
			switch {
			case status == saturate.Refuted:
				outcome.Proof, outcome.Problem = r.search.Proof(), r.problem
				return outcome
			case status == saturate.Saturated:
				outcome.Saturated = true
				return outcome
			case p.Stopped():
				return outcome
			case status == saturate.GaveUp:
				if r.ended = true; gaveUp == "" || !r.strategy.Selection.Incomplete() {
					gaveUp = r.search.Incompleteness()
				}
			}
		}
		runners = slices.DeleteFunc(runners, func(r *runner) bool { return r.ended })
	}
	outcome.GaveUp = gaveUp
	return outcome
}
