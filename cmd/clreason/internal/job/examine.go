package job

import (
	"context"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// plainCheck is the time for asking whether a theory with no non-trivial model
// has any model, on top of what the first question took.
const plainCheck = 2 * time.Second

// examine puts the runner's questions to a theory that has been read.
func (r Runner) examine(ctx context.Context, c *result.Check, opts prover.Options) (err error) {
	prepared, diagnostics := r.prepare(ctx, c.Theory)
	if c.Diagnose(diagnostics...); c.Failed() {
		return nil
	}
	first := ctx
	if deadline, ok := ctx.Deadline(); ok && r.Redundant { // an undecided check must not take all the time
		var cancel context.CancelFunc
		first, cancel = context.WithTimeout(ctx, time.Until(deadline)/2)
		defer cancel()
	}
	if r.Nontrivial {
		err = checkNontrivial(first, prepared, c, opts)
	} else {
		c.Result, err = prepared.Check(first, opts)
	}
	if c.Stopped = limitReached(first); err == nil {
		err = r.elaborate(ctx, c, opts)
	}
	if err == nil && c.Result.Verdict == prover.Consistent {
		c.ClassPattern = r.suggestPattern(c.Theory)
	}
	if err == nil && r.Redundant && (c.Result.Verdict != prover.Inconsistent || c.Result.Conflicts != nil) {
		c.Redundancies, err = prepared.Redundant(ctx, opts)
	}
	return err
}

// checkNontrivial blames a predicate only if it finds no contradiction in the axioms alone.
func checkNontrivial(ctx context.Context, prepared *prover.Prepared, c *result.Check, opts prover.Options) (err error) {
	start := time.Now()
	if c.Result, err = prepared.CheckNontrivial(ctx, opts); err != nil {
		return err
	}
	if c.AnyModel = c.Result.Verdict; c.Result.Conflicts == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, plainCheck+time.Since(start))
	defer cancel()
	plain, err := prepared.Check(ctx, opts)
	if err != nil {
		return err
	}
	if c.AnyModel = plain.Verdict; plain.Verdict == prover.Inconsistent {
		c.Result = plain
	}
	return nil
}
