// Package job does the work behind the commands: it finds files, spreads them
// over cores, and takes each from its text to a report within the limits.
package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover"
)

// A Runner holds what the jobs of one command share. It is safe for concurrent use.
type Runner struct {
	Loader   *imports.Loader
	Governor *limits.Governor
	// Shared is nil if each theory is to start from nothing.
	Shared *Shared
	// Progress, unless nil, follows the search. It is for a run with one question.
	Progress *prover.Progress
	// Nontrivial makes Check ask for a non-trivial model, and Redundant for the axioms that follow from the others.
	Nontrivial, Redundant bool
	// Explain asks for each proof as an explanation. Cores, if above 1, is how many cores to look for.
	Explain bool
	Cores   int
	// AllowSetAside is passed on to the results of Check.
	AllowSetAside bool
	// inModel, unless nil, is the model in which Ask evaluates.
	inModel *modelFile
	// Recall, unless nil, is shown each question with its Fingerprint before the search.
	// If it returns a result, that is the answer.
	Recall func(*result.Check) *result.Check
}

// Check asks whether the files, with their imports, are consistent together.
// Whatever goes wrong is in the result.
func (r Runner) Check(ctx context.Context, files []string, cores int) *result.Check {
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()

	c := &result.Check{Files: files, Nontrivial: r.Nontrivial, AllowSetAside: r.AllowSetAside, AnyModel: prover.Unknown}
	if err := contain(func() error { c.Problem = r.problem(files); return nil }); err != nil {
		c.Diagnostics = []clif.Diagnostic{internalError(files, err)}
		return c
	}
	c.Theory, c.Diagnostics = r.load(ctx, files)
	c.Diagnose(UnusedGoals(c.Theory, "clreason prove proves")...)
	switch {
	case c.Failed():
	case c.Theory == nil:
		c.Result = &prover.Result{Verdict: prover.Unknown, Reason: ending(ctx) + " while the files were being read"}
		c.Stopped = limitReached(ctx)
	default:
		var stored *result.Check
		if err := contain(func() error {
			if stored = r.recall(c, func() string { return r.theoryPrint(ctx, c.Theory, c.Diagnostics) }); stored != nil {
				return nil
			}
			return r.examine(ctx, c, r.options(cores))
		}); err != nil {
			c.Result, c.Diagnostics = nil, append(c.Diagnostics, internalError(files, err))
		}
		if stored != nil {
			return stored
		}
	}
	c.Elapsed = time.Since(start)
	return c
}

// load is Loader.Load, with a panic as a diagnostic. If ctx ends first, both results are nil.
func (r Runner) load(ctx context.Context, files []string) (theory *clif.Theory, diagnostics []clif.Diagnostic) {
	r.Governor.Expect(files)
	if err := contain(func() error {
		theory, diagnostics = r.Loader.Load(ctx, files...)
		return nil
	}); err != nil {
		return nil, []clif.Diagnostic{internalError(files, err)}
	}
	return theory, aboutInput(diagnostics)
}

// aboutInput leaves out that reading was stopped, which makes a verdict unknown and not an error.
func aboutInput(diagnostics []clif.Diagnostic) []clif.Diagnostic {
	if len(diagnostics) == 1 && diagnostics[0].Code == "stopped" {
		return nil
	}
	return diagnostics
}

// contain turns a panic into an error, so that one file cannot end a folder's run.
func contain(work func() error) (err error) {
	fault := supervise.Contain(func() { err = work() })
	return cmp.Or(fault, err)
}

func internalError(files []string, err error) clif.Diagnostic {
	return clif.Diagnostic{
		Position: clif.Position{File: files[0]},
		Severity: clif.Error,
		Code:     result.InternalError,
		Message:  "a fault in clreason, not in this file, prevents a verdict; please report it: " + err.Error(),
	}
}

// limitReached returns the limit that has ended ctx, or "".
func limitReached(ctx context.Context) result.Limit {
	deadline, timed := ctx.Deadline()
	switch cause := context.Cause(ctx); {
	case errors.Is(cause, limits.ErrInterrupted), errors.Is(cause, context.Canceled):
		return result.Interrupt
	case cause != nil && !errors.Is(cause, context.DeadlineExceeded): // the governor has no other cause
		return result.MemoryLimit
	case timed && !time.Now().Before(deadline): // a search can see it pass just before ctx does
		return result.TimeLimit
	}
	return ""
}

func ending(ctx context.Context) string {
	if cause := context.Cause(ctx); !errors.Is(cause, context.DeadlineExceeded) {
		return fmt.Sprint(cause)
	}
	return "time ran out"
}
