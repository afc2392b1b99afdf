package job

import (
	"context"

	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
)

// Lint lints files that form one theory. Whatever goes wrong is in the report.
func (r Runner) Lint(ctx context.Context, linter *lint.Linter, files []string) *report.Lint {
	ctx, done := r.Governor.Start(ctx)
	defer done()

	l := &report.Lint{Files: files}
	err := contain(func() (err error) {
		l.Diagnostics, err = linter.Lint(ctx, files...)
		return err
	})
	switch {
	case err == nil:
	case ctx.Err() != nil:
		l.Reason = ending(ctx)
	default:
		l.Diagnostics = append(l.Diagnostics, internalError(files, err))
	}
	return l
}
