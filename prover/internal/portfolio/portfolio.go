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
)

const (
	firstSlice   = 2 * time.Millisecond
	longestSlice = 50 * time.Millisecond
)

// A Portfolio is the strategies of one core.
type Portfolio []saturate.Strategy

// Divide deals the schedule out to at most n portfolios.
func Divide(n int) []Portfolio {
	shares := make([]Portfolio, min(n, len(schedule)))
	for i, strategy := range schedule {
		shares[i%len(shares)] = append(shares[i%len(shares)], strategy)
	}
	return shares
}

// An Outcome is what a portfolio found. Nothing in it has been checked.
type Outcome struct {
	Proof     *proof.Proof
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
			all.Proof = o.Proof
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
	strategy saturate.Strategy
	search   *saturate.Search // nil until its first turn
	ended    bool
}

// Run searches until a strategy has an answer, all have given up, or p stops.
func (f Portfolio) Run(p *pace.Pacer, problem *logic.Problem) Outcome {
	var outcome Outcome
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	if cnf == nil {
		return outcome
	}
	runners := make([]*runner, len(f))
	for i, strategy := range f {
		runners[i] = &runner{strategy: strategy}
	}
	gaveUp := ""
	for slice := firstSlice; len(runners) > 0; slice = min(2*slice, longestSlice) {
		for _, r := range runners {
			if r.search == nil {
				r.search = saturate.New(p, cnf, r.strategy)
			}
			before := r.search.Given()
			status := r.search.Continue(slice)
			outcome.Given += r.search.Given() - before
			switch {
			case status == saturate.Refuted:
				outcome.Proof = r.search.Proof()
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
