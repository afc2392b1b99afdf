// Package prover decides whether a Common Logic theory is consistent, and what follows from it.
//
// A search for a refutation and searches for a model run side by side.
// Whichever succeeds hands its evidence to a checker that shares no code with
// either, and only evidence that passes becomes a verdict.
package prover

import (
	"context"
	"fmt"
	"time"

	"github.com/clreason/clreason/clif"
)

// Check decides whether the theory has a model. No procedure can always do that,
// so ctx should have a deadline. When ctx ends, Check returns what it knows: the
// verdict Unknown, or an inconsistency whose core is not yet minimal. A theory
// with sentences that were set aside is never Consistent.
//
// An error is a fault in this package, such as evidence that failed its check.
func Check(ctx context.Context, theory *clif.Theory, opts Options) (*Result, error) {
	return consistency(ctx, theory, opts.resources(ctx))
}

// Check is like the function [Check].
func (p *Prepared) Check(ctx context.Context, opts Options) (*Result, error) {
	return consistency(ctx, p.theory, p.resources(ctx, opts))
}

func consistency(ctx context.Context, theory *clif.Theory, r resources) (*Result, error) {
	d, err := decide(ctx, question{theory: theory, resources: r, grace: graceFor(theory)})
	if err != nil {
		return nil, err
	}
	result, err := explain(ctx, d, patience)
	if err == nil {
		result.makeReadable(ctx, nil)
	}
	return result, err
}

// explain turns a decision into a result. It minimises a core, with a pass for each duration.
func explain(ctx context.Context, d *decision, passes []time.Duration) (*Result, error) {
	switch {
	case d.proof != nil:
		whole := &decision{question: question{theory: d.theory, denial: d.denial}, elapsed: d.elapsed}
		d, minimal, err := minimise(ctx, d, passes)
		if err != nil {
			return nil, err
		}
		return &Result{
			Verdict: Inconsistent, Method: Refutation, evidence: d, whole: whole,
			Core: d.core, CoreMinimal: minimal, Proof: newSteps(d), Readings: readings(d),
		}, nil
	case d.consistent() && len(d.theory.SetAside) > 0:
		reason := setAsideReason(len(d.theory.SetAside)) + "; all that was not set aside has a model"
		return &Result{Verdict: Unknown, WithoutSetAside: Consistent, Reason: reason}, nil
	case d.model != nil:
		result := &Result{Verdict: Consistent, NoFiniteModel: d.noFiniteModel, evidence: d}
		d.model.show(d.theory, result)
		return result, nil
	case d.saturated:
		return &Result{Verdict: Consistent, Method: Saturation, NoFiniteModel: d.noFiniteModel}, nil
	}
	return &Result{Verdict: Unknown, Reason: d.reason, NoFiniteModel: d.noFiniteModel}, nil
}

func setAsideReason(count int) string {
	if count == 1 {
		return "1 sentence was set aside"
	}
	return fmt.Sprintf("%d sentences were set aside", count)
}
