package job

import (
	"context"
	"errors"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/owl"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/convert"
	"github.com/clreason/clreason/prover"
)

// Convert writes the theory that the files form with their imports in another
// notation. Whatever goes wrong is in the result. It also returns every file that it read.
func (r Runner) Convert(
	ctx context.Context, files []string, to convert.Notation, asOWL OWLExport,
) (c *result.Conversion, read []string) {
	ctx, done := r.Governor.Start(ctx)
	defer done()

	theory, diagnostics := r.load(ctx, files)
	c = &result.Conversion{Files: files, To: to}
	c.Diagnose(diagnostics...)
	if theory != nil {
		read = theory.Files
		if err := contain(func() error {
			if to == convert.OWL {
				return r.exportOWL(ctx, c, theory, asOWL)
			}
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

// An OWLExport holds the choices that only an export to OWL has.
type OWLExport struct {
	// ClassPattern is as for [Runner.Taxonomy].
	ClassPattern string
	owl.Options
}

// exportOWL writes what it has proved when a limit is reached, and nothing after an interrupt.
func (r Runner) exportOWL(ctx context.Context, c *result.Conversion, theory *clif.Theory, choices OWLExport) error {
	t := &result.Taxonomy{Files: c.Files, Theory: theory}
	pattern, classes := r.classes(t, choices.ClassPattern)
	prepared, diagnostics := r.prepare(ctx, theory)
	if c.Diagnose(append(t.Diagnostics, diagnostics...)...); c.Failed() {
		return nil
	}
	signature := owl.Signature(theory, pattern, classes)
	schema, err := prepared.Schema(ctx, signature, r.options(r.Governor.Cores()))
	if bad, ok := errors.AsType[*prover.InputError](err); ok {
		c.Diagnose(bad.Diagnostics...)
		return nil
	} else if err != nil || limitReached(ctx) == result.Interrupt {
		return err
	}
	reason := "a longer --timeout may help"
	if limitReached(ctx) == result.MemoryLimit {
		reason = ending(ctx)
	}
	export := owl.Write(theory, signature, schema, reason, choices.Options)
	c.Export, c.Undecided, c.UndecidedCount = &export.Export, export.Undecided, export.UndecidedCount
	return nil
}
