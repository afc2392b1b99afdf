package model

import (
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/chase"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/structure"
)

// Find runs the main search.
func Find(p *pace.Pacer, problem *logic.Problem) Outcome {
	return NewFinder(problem, 1<<30, new(progress.Board)).Find(p)
}

// Build runs the builder alone, in turns of the given effort, and returns its model or nil.
func Build(p *pace.Pacer, problem *logic.Problem, memory, turns, effort int) *structure.Structure {
	f := NewFinder(problem, memory, new(progress.Board))
	b := f.newBuilder(p, chase.Options{Memory: memory})
	for range turns {
		if m := b.run(effort); m != nil {
			return f.encoding().decode(m)
		}
	}
	return nil
}
