package job

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// Classify finds the fragments of the theory that the files form with their
// imports. Whatever goes wrong is in the result.
func (r Runner) Classify(ctx context.Context, files []string) *result.Classification {
	ctx, done := r.Governor.Start(ctx)
	defer done()

	theory, diagnostics := r.load(ctx, files)
	c := &result.Classification{Files: files}
	c.Diagnose(diagnostics...)
	var err error
	if theory != nil {
		err = contain(func() (err error) {
			c.Theory, err = classify.Classify(ctx, theory)
			return err
		})
	}
	switch {
	case c.Theory != nil, clif.HasErrors(diagnostics):
	case ctx.Err() != nil:
		c.Reason = ending(ctx)
	case err != nil:
		c.Diagnose(internalError(files, err))
	}
	return c
}
