// Package model finds finite models of problems.
package model

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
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
	// GaveUp says, in words for users, why the search ended with no model before
	// it was stopped. Otherwise it is empty.
	GaveUp string
}

// Find searches for a finite model until it has one, gives up or is stopped.
func Find(p *pace.Pacer, problem *logic.Problem) Outcome {
	if hasSequences(problem.Signature) {
		return Outcome{GaveUp: "the model finder does not handle sequence markers"}
	}
	e := encode(problem)
	result := finite.Find(p, &e.problem, memory)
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

// hasSequences needs to see only the signature, since a marker can stand only
// under a variadic symbol.
func hasSequences(signature *logic.Signature) bool {
	return slices.ContainsFunc(signature.Symbols, func(s *logic.Symbol) bool {
		return s.Origin != logic.Wrapper && (s.Arity == logic.Variadic || s.Sort == logic.Sequence || len(s.Tuples) > 0)
	})
}
