// Package portfolio runs many saturation strategies. No strategy is best on all problems, and if one solves
// a problem at all, it mostly does so soon.
//
// Each core starts with its share of a few strategies, which are interleaved: they take short turns. Once
// those have had their time, most of the core goes to a sequential schedule (sequential.go). That runs one
// short search after another, and never runs out of them.
package portfolio

import (
	"cmp"
	"slices"
	"sync/atomic"
	"time"

	"github.com/clreason/clreason/internal/tuning"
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
	// interleavedTime is what the interleaved strategies get, over all cores, before the sequential
	// schedule starts. That then gets usualShare times as much as they do, or tunedShare times on the kind
	// of problem that it was built for: a goal in a small theory.
	interleavedTime        = 300 * time.Millisecond
	usualShare, tunedShare = 4, 10
	// A search keeps about so much for each clause that it generates, and each inference that it postpones.
	clauseBytes, inferenceBytes = 300, 100
)

// Options say what a portfolio may use.
type Options struct {
	// Cores is the number of calls of Run that will be made, and Memory the bytes that they may keep between them.
	Cores, Memory int
	Board         *progress.Board
	Instruments   tuning.Instruments
}

// A Portfolio is the searches for a refutation of one problem.
type Portfolio struct {
	Options
	views       *views
	interleaved []attempt
	sequential  sequentialSchedule
	// sequentialShare is usualShare or tunedShare.
	sequentialShare int
	// open counts the interleaved attempts that have not ended. When none is left, the sequential schedule
	// ends too.
	open atomic.Int32
}

// New returns an error only for a strategy among the instruments that cannot be read.
func New(problem *logic.Problem, options Options) (*Portfolio, error) {
	f := &Portfolio{Options: options, views: newViews(problem), interleaved: interleavedAttempts(problem)}
	f.sequential.problem, f.sequentialShare = problem, usualShare
	if len(problem.Premises) <= LargeTheory && slices.ContainsFunc(problem.Premises, isGoal) {
		f.sequentialShare = tunedShare
	}
	if text := options.Instruments.Strategy; text != "" {
		recipe, err := ParseRecipe(text)
		if err != nil {
			return nil, err
		}
		f.interleaved, f.sequential.problem = []attempt{{Recipe: recipe, share: 2}}, nil
	}
	f.open.Store(int32(len(f.interleaved)))
	return f, nil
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
	// byComplete says that GaveUp is the reason of a search that might have saturated.
	byComplete bool
}

// Merge returns the outcome of all the cores together.
func (f *Portfolio) Merge(outcomes []Outcome) (all Outcome) {
	for _, o := range outcomes {
		if all.Proof == nil {
			all.Proof, all.Problem, all.Unfolding = o.Proof, o.Problem, o.Unfolding
		}
		all.Saturated = all.Saturated || o.Saturated
		all.Given += o.Given
		if f.open.Load() == 0 {
			all.giveUp(o.GaveUp, o.byComplete)
		}
	}
	return all
}

func (o *Outcome) giveUp(reason string, byComplete bool) {
	if reason != "" && (o.GaveUp == "" || byComplete) {
		o.GaveUp, o.byComplete = reason, byComplete
	}
}

// A core is the state of one call of Run.
type core struct {
	*Portfolio
	pacer   *pace.Pacer
	outcome Outcome
	runners []*runner
	// current is the search of the sequential schedule that is under way, or nil. currentLimit is the time
	// that it may have.
	current      *runner
	currentLimit time.Duration
}

// Run is the work of one core, numbered from 0. It searches until it has an answer, all attempts have
// ended, or p stops.
func (f *Portfolio) Run(p *pace.Pacer, number int) Outcome {
	c := &core{Portfolio: f, pacer: p}
	for i := number; i < len(f.interleaved); i += f.Cores {
		c.runners = append(c.runners, f.newRunner(f.interleaved[i]))
	}
	defer c.report()
	start := p.Used()
	hasWork := func() bool { return f.open.Load() > 0 && (len(c.runners) > 0 || f.sequential.problem != nil) }
	for slice := firstSlice; hasWork(); slice = min(slice+slice/2, longestSlice) {
		before := p.Used()
		for _, r := range c.runners {
			if r.credit += slice * time.Duration(r.share) / 2; r.credit > 0 && c.turn(r) {
				return c.outcome
			}
		}
		c.retire()
		if f.sequential.problem != nil &&
			(len(c.runners) == 0 || (p.Used()-start)*time.Duration(f.Cores) > interleavedTime) {
			if c.runSequential(max(time.Duration(f.sequentialShare)*(p.Used()-before), slice)) {
				break
			}
		}
	}
	return c.outcome
}

// turn runs a search for as long as it has credit, and reports whether the core's work is over.
func (c *core) turn(r *runner) bool {
	before := r.given()
	r.turn(c.pacer, c.Portfolio)
	c.outcome.Given += r.given() - before
	c.Board.Clauses.Add(int64(r.given() - before))
	switch r.status {
	case saturate.Refuted:
		c.outcome.Proof, c.outcome.Problem, c.outcome.Unfolding = r.search.Proof(), r.view.problem, r.form.unfolding
	case saturate.Saturated:
		c.outcome.Saturated = true
	default:
		return c.pacer.Stopped()
	}
	return true
}

// retire drops the interleaved searches that have given up. If they outgrow the memory, it also drops the
// largest that is not needed for completeness.
func (c *core) retire() {
	kept := 0
	for _, r := range c.runners {
		kept += r.bytes()
	}
	if 2*kept > c.Memory/c.Cores {
		largest := slices.MaxFunc(c.runners, func(a, b *runner) int {
			return cmp.Compare(a.bytes()/a.worth(), b.bytes()/b.worth())
		})
		largest.status, largest.outOfMemory = saturate.GaveUp, true
	}
	c.runners = slices.DeleteFunc(c.runners, func(r *runner) bool {
		if r.status == saturate.GaveUp {
			c.outcome.giveUp(r.reason(), r.maySaturate())
			if c.Instruments.Report != nil {
				c.Instruments.Tell(r.statistics())
			}
			if !r.outOfMemory || c.sequential.problem == nil { // More time may still help the sequential schedule.
				c.open.Add(-1)
			}
		}
		return r.status == saturate.GaveUp
	})
}

func (c *core) report() {
	for _, r := range append(c.runners, c.current) {
		if r != nil && r.search != nil && c.Instruments.Report != nil {
			c.Instruments.Tell(r.statistics())
		}
	}
}
