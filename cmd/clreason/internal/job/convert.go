package job

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/convert"
)

// Convert writes the theory that the files form with their imports in another
// notation. Whatever goes wrong is in the report. It also returns every file that it read.
func (r Runner) Convert(ctx context.Context, files []string, to convert.Notation) (c *report.Conversion, read []string) {
	ctx, done := r.Governor.Start(ctx)
	defer done()

	theory, diagnostics := r.load(ctx, files)
	c = &report.Conversion{Files: files, To: to, Diagnostics: diagnostics}
	if theory != nil {
		read = theory.Files
		if err := contain(func() error {
			c.Export, diagnostics = convert.Theory(ctx, theory, to)
			c.Diagnostics = append(c.Diagnostics, diagnostics...)
			return nil
		}); err != nil {
			c.Diagnostics = append(c.Diagnostics, internalError(files, err))
		}
	}
	switch {
	case c.Export != nil:
		for _, l := range c.Export.Losses {
			c.Diagnostics = append(c.Diagnostics, report.LossWarning(l))
		}
	case !clif.HasErrors(c.Diagnostics):
		c.Reason = ending(ctx)
	}
	return c, read
}
