package model

import (
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/chase"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// Build runs the builder alone, in turns of the given effort, and returns its model or nil.
func Build(p *pace.Pacer, problem *logic.Problem, memory, turns, effort int) *structure.Structure {
	e := encode(problem)
	builder := chase.New(p, &e.problem, memory)
	for range turns {
		if m := builder.Run(effort); m != nil {
			return e.decode(m)
		}
	}
	return nil
}
