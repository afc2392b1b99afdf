package job

import (
	"context"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// Decide puts one question to a theory that has been read: whether the goal follows or,
// if that is nil, whether the theory is consistent. Whatever goes wrong is in the result.
func (r Runner) Decide(ctx context.Context, theory *clif.Theory, goal *imports.Goal) *result.Check {
	c, cores := &result.Check{Files: theory.Files[:1], Theory: theory}, r.Governor.Cores()
	if goal != nil {
		prepared, _ := r.prepare(ctx, theory) // There are no models to be wrong.
		return r.prove(ctx, &Agenda{Reading: c, prepared: prepared}, task{1, theory, *goal, false}, cores)
	}
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()
	if err := contain(func() error { return r.examine(ctx, c, r.options(cores)) }); err != nil {
		c.Result = nil
		c.Diagnose(internalError(c.Files, err))
	}
	c.Elapsed = time.Since(start)
	return c
}
