// Package model finds finite models of problems.
package model

import (
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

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
func Find(_ *pace.Pacer, _ *logic.Problem) Outcome {
	return Outcome{GaveUp: "the model finder is not built yet"}
}
