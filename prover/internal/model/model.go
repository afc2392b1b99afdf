// Package model finds finite models of problems.
package model

import (
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/chase"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/structure"
)

// An Outcome is what a search for a model came to.
type Outcome struct {
	// Structure is the model, or nil if none was found.
	Structure *structure.Structure
	// Hard says that the search went on beyond the time in which small models are found.
	Hard bool
	// Refuted says that there is no model of any size up to this.
	Refuted int
	// Tried says, in words for users, how far a search went that refutes no size,
	// as one for automata does not. Otherwise it is empty.
	Tried string
	// GaveUp says, in words for users, why the search ended with no model before
	// it was stopped. Otherwise it is empty.
	GaveUp string
}

// A Finder has the searches for a model of one problem. Its methods may run side by side.
type Finder struct {
	problem  *logic.Problem
	encoding func() *encoding
	// memory bounds the live data of Find, and a quarter of it that of each builder. The garbage collector
	// may double it.
	memory int
	board  *progress.Board
	// hard is closed once Find has had its head start.
	hard     chan struct{}
	markHard func()
	// hopeless says that Find has shown that no builder can succeed.
	hopeless atomic.Bool
}

// NewFinder returns a finder that uses about the given bytes of memory.
func NewFinder(problem *logic.Problem, memory int, board *progress.Board) *Finder {
	f := &Finder{problem: problem, memory: memory, board: board, hard: make(chan struct{})}
	f.encoding = sync.OnceValue(func() *encoding { return encode(problem) })
	f.markHard = sync.OnceFunc(func() { close(f.hard) })
	return f
}

// Find searches until it has a model, gives up or is stopped. It tries one size after
// another and, once that has had a head start, takes turns with a builder.
func (f *Finder) Find(p *pace.Pacer) Outcome {
	defer f.markHard()
	e := f.encoding()
	if len(e.machines) > 0 {
		return e.findWithAutomata(p, f.memory)
	}
	var outcome Outcome
	b := f.newBuilder(p, chase.Options{Memory: f.memory / 4})
	result := finite.Find(p, &e.problem, f.memory, finite.Hooks{
		Alternative: func(effort int) *finite.Model {
			f.markHard()
			outcome.Hard = true
			return b.run(effort)
		},
		Trying: func(size int) { f.board.Trying.Store(int64(size)) },
	})
	if result.Ending == finite.TooLarge {
		f.markHard()
		f.board.Trying.Store(0)
		b.options.Memory, outcome.Hard = f.memory, true
		if result.Model = b.runToEnd(); result.Model != nil {
			result.Ending = finite.Found
		}
	}
	outcome.Refuted = result.Refuted
	switch result.Ending {
	case finite.Found:
		outcome.Structure = e.decode(result.Model)
	case finite.Impossible:
		outcome.GaveUp = "there is no finite model"
	case finite.Inconclusive:
		outcome.GaveUp = "the model finder ran out of sizes to try"
	case finite.TooLarge:
		outcome.GaveUp = fmt.Sprintf("a model of size %d or more needs too much memory", result.Refuted+1)
	}
	f.hopeless.Store(result.Ending == finite.Impossible || result.Ending == finite.Inconclusive)
	return outcome
}

func (e *encoding) findWithAutomata(p *pace.Pacer, memory int) Outcome {
	result := finite.FindOverSizes(p, &e.problem, memory)
	var outcome Outcome
	switch result.Ending {
	case finite.Found:
		s := e.decode(result.Model)
		if e.decodeSequences(p, result.Model, s) {
			return Outcome{Structure: s}
		}
		if !p.Stopped() {
			return Outcome{GaveUp: "the automata of a model need too much memory"}
		}
		return Outcome{}
	case finite.Impossible:
		return Outcome{GaveUp: "there is no finite model that automata can describe"}
	case finite.Inconclusive:
		outcome.GaveUp = "the model finder ran out of sizes to try"
	case finite.TooLarge:
		outcome.GaveUp = "larger models need too much memory"
	}
	if individuals, states := result.Tried[0], result.Tried[1]; states > 0 {
		outcome.Tried = fmt.Sprintf("no model found with up to %s and %s",
			spelling.Count(individuals, "individual"), spelling.Count(states, "state"))
	}
	return outcome
}
