package job

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// problem returns nil unless all the files are TPTP.
func (r Runner) problem(files []string) *result.Problem {
	if slices.ContainsFunc(files, func(file string) bool { return r.Loader.NotationOf(file) != imports.TPTP }) {
		return nil
	}
	return result.NewProblem(files)
}

// Problems returns the files of a request that are to be proved one by one: if all
// are TPTP and bring their own goals, those that are not files of axioms.
func (r Runner) Problems(q Request) []string {
	if q.HasGoals() || r.problem(q.Paths) == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(q.Paths), result.IsAxiomFile)
}

// ProveProblem reads a TPTP file, which has at most one goal, and proves that.
func (r Runner) ProveProblem(ctx context.Context, file string, cores int) *result.Check {
	a := r.Read(ctx, Request{Paths: []string{file}})
	if a.Len() == 0 {
		return a.Reading
	}
	return r.prove(ctx, a, a.tasks[0], cores)
}
