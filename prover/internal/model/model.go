// Package model finds finite models of problems.
package model

import (
	"fmt"
	"math"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/chase"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// memory bounds the live data of one search. The garbage collector may double it.
const memory = 1 << 30

// An Outcome is what a search for a model came to.
type Outcome struct {
	// Structure is the model, or nil if none was found.
	Structure *structure.Structure
	// Refuted says that there is no model of any size up to this.
	Refuted int
	// Tried says, in words for users, how far a search went that refutes no size,
	// as one for automata does not. Otherwise it is empty.
	Tried string
	// GaveUp says, in words for users, why the search ended with no model before
	// it was stopped. Otherwise it is empty.
	GaveUp string
}

// Find searches for a finite model until it has one, gives up or is stopped.
func Find(p *pace.Pacer, problem *logic.Problem) Outcome {
	e := encode(problem)
	if len(e.machines) > 0 {
		return e.findWithAutomata(p)
	}
	builder := chase.New(p, &e.problem, memory/4)
	result := finite.Find(p, &e.problem, memory, builder.Run)
	if result.Ending == finite.TooLarge {
		if result.Model = builder.Run(math.MaxInt / 2); result.Model != nil {
			result.Ending = finite.Found
		}
	}
	outcome := Outcome{Refuted: result.Refuted}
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
	return outcome
}

func (e *encoding) findWithAutomata(p *pace.Pacer) Outcome {
	result := finite.FindInLanes(p, &e.problem, memory)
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
		outcome.Tried = fmt.Sprintf("no model found with up to %s and %s", count(individuals, "individual"), count(states, "state"))
	}
	return outcome
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
