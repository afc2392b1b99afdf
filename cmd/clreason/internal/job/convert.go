package job

import (
	"context"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/convert"
)

// Convert writes the theory that the files form with their imports in another
// notation. Whatever goes wrong is in the result. It also returns every file that it read.
func (r Runner) Convert(ctx context.Context, files []string, to convert.Notation) (c *result.Conversion, read []string) {
	ctx, done := r.Governor.Start(ctx)
	defer done()

	theory, diagnostics := r.load(ctx, files)
	c = &result.Conversion{Files: files, To: to}
	c.Diagnose(diagnostics...)
	if theory != nil {
		read = theory.Files
		if err := contain(func() error {
			c.Export, diagnostics = convert.Theory(ctx, theory, to)
			c.Diagnose(diagnostics...)
			return nil
		}); err != nil {
			c.Diagnose(internalError(files, err))
		}
	}
	switch {
	case c.Export != nil:
		for _, l := range c.Export.Losses {
			c.Diagnose(result.LossWarning(l))
		}
	case !c.Failed():
		c.Reason = ending(ctx)
	}
	return c, read
}
