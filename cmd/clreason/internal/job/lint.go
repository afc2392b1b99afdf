package job

import (
	"context"

	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// Lint lints files that form one theory. Whatever goes wrong is in the result.
func (r Runner) Lint(ctx context.Context, linter *lint.Linter, files []string) *result.Lint {
	ctx, done := r.Governor.Start(ctx)
	defer done()

	l := &result.Lint{Files: files}
	err := contain(func() (err error) {
		l.Diagnostics, err = linter.Lint(ctx, files...)
		return err
	})
	switch {
	case err == nil:
	case ctx.Err() != nil:
		l.Reason = ending(ctx)
	default:
		l.Diagnose(internalError(files, err))
	}
	return l
}
