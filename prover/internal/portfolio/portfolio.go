// Package portfolio runs several saturation strategies by turns. No strategy is
// best on all problems, and a problem that one solves at all it mostly solves soon.
package portfolio

import (
	"slices"
	"time"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/translate"
)

const (
	firstSlice   = time.Millisecond
	longestSlice = 40 * time.Millisecond
	// setUpCost is about what a search spends on each premise before its first inference.
	setUpCost = 20 * time.Microsecond
	// headStart is the time that a usual attempt gets before the late ones start.
	headStart = 8 * time.Millisecond
)

// A Portfolio is what one core does: every nth attempt, from the first.
type Portfolio struct{ first, n int }

// Divide deals the attempts out to at most n portfolios, so that each gets one of any schedule.
func Divide(n int) []Portfolio {
	shares := make([]Portfolio, min(n, schedule.size(), goalSchedule.size(), largeSchedule.size()))
	for i := range shares {
		shares[i] = Portfolio{i, len(shares)}
	}
	return shares
}

// An Outcome is what a portfolio found. Nothing in it has been checked.
type Outcome struct {
	// Proof refutes Problem, which has some or all premises of the given problem, unfolded as Unfolding says.
	Proof     *proof.Proof
	Problem   *logic.Problem
	Unfolding translate.Unfolding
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
			all.Proof, all.Problem, all.Unfolding = o.Proof, o.Problem, o.Unfolding
		}
		all.Saturated = all.Saturated || o.Saturated
		all.Given += o.Given
		if o.GaveUp == "" {
			all.GaveUp = ""
		}
	}
	return all
}

// A search is like a [saturate.Search].
type search interface {
	Continue(slice time.Duration) saturate.Status
	Proof() *proof.Proof
	Given() int
	Incompleteness() string
}

// A runner is an attempt in progress.
type runner struct {
	attempt
	search search // nil until its first turn
	// credit is the time that it is owed. A large problem starts in debt, so that small ones go first.
	credit time.Duration
	ended  bool
}

// Run searches until a strategy has an answer, all have given up, or p stops.
func (f Portfolio) Run(p *pace.Pacer, problem *logic.Problem, board *progress.Board) Outcome {
	var runners []*runner
	for i, a := range attempts(problem) {
		if i%f.n == f.first {
			debt := setUpCost * time.Duration(len(a.view.source.Premises))
			if a.late {
				debt += headStart
			}
			runners = append(runners, &runner{attempt: a, credit: -debt})
		}
	}
	var outcome Outcome
	gaveUp := ""
	for slice := firstSlice; len(runners) > 0; slice = min(slice+slice/2, longestSlice) {
		for _, r := range runners {
			if r.credit += slice * time.Duration(r.share) / 2; r.credit <= 0 {
				continue
			}
			before := outcome.Given
			status := r.turn(p, &outcome, board)
			board.Clauses.Add(int64(outcome.Given - before))
			switch {
			case status == saturate.Refuted:
				outcome.Proof, outcome.Problem, outcome.Unfolding = r.search.Proof(), r.view.problem, r.view.unfolding
				return outcome
			case status == saturate.Saturated:
				outcome.Saturated = true
				return outcome
			case p.Stopped():
				return outcome
			case status == saturate.GaveUp:
				if r.ended = true; r.start == nil && (gaveUp == "" || !r.strategy.Incomplete() && !r.view.focus.Partial) {
					gaveUp = r.search.Incompleteness()
				}
			}
		}
		runners = slices.DeleteFunc(runners, func(r *runner) bool { return r.ended })
	}
	outcome.GaveUp = gaveUp
	return outcome
}

func (r *runner) turn(p *pace.Pacer, outcome *Outcome, board *progress.Board) saturate.Status {
	start := p.Used()
	if r.search == nil {
		if !r.view.prepare(p) {
			return saturate.Running
		}
		if r.start == nil {
			r.search = saturate.New(p, r.view.cnf, r.strategy, r.view.focus)
		} else {
			r.search = r.start(p, r.view, board)
		}
	}
	before := r.search.Given()
	status := r.search.Continue(r.credit)
	outcome.Given += r.search.Given() - before
	r.credit -= p.Used() - start
	return status
}
