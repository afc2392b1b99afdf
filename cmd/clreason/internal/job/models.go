package job

import (
	"context"
	"errors"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// Models finds up to limit models of one size, or all with 0. As they come, found gets
// each with the result so far, and can end the search. Whatever goes wrong is in the result.
func (r Runner) Models(
	ctx context.Context, files []string, size, limit int, found func(*result.Models, *prover.Model) bool,
) *result.Models {
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()

	m := &result.Models{Files: files, Size: size}
	m.Theory, m.Diagnostics = r.load(ctx, files)
	m.Diagnose(UnusedGoals(m.Theory, "clreason prove proves")...)
	switch {
	case m.Failed():
	case m.Theory == nil:
		m.Reason = ending(ctx) + " while the files were being read"
	default:
		err := contain(func() error {
			e, err := prover.Models(ctx, m.Theory, size, r.options(r.Governor.Cores()), func(model *prover.Model) bool {
				m.Count++
				m.AtLimit = m.Count == limit
				return found(m, model) && !m.AtLimit
			})
			if err == nil {
				m.Enumeration = *e
			}
			return err
		})
		if bad, ok := errors.AsType[*prover.InputError](err); ok {
			m.Diagnose(bad.Diagnostics...)
		} else if err != nil {
			m.Diagnose(internalError(files, err))
		}
	}
	m.Elapsed = time.Since(start)
	return m
}
