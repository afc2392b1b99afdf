package candidate

// This file evaluates a theory in a model that is given by formulas, and so may be infinite.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// Complete gives the predicates that the model lacks their definitions in the theory.
func Complete(theory *clif.Theory, s *structure.Defined) {
	s.Completed = uses.Unfoldable(theory, func(u uses.Use) bool {
		return slices.ContainsFunc(s.Relations, func(r structure.Relation) bool {
			return r.Name == u.Name && len(r.Parameters) == u.Arity
		})
	})
}

// FromDefined completes a model that is given by formulas, and decides every axiom in it.
func FromDefined(ctx context.Context, theory *clif.Theory, s *structure.Defined) (*Report, error) {
	Complete(theory, s)
	report := &Report{Defined: true}
	for _, d := range s.Completed {
		report.Completed = append(report.Completed, d.Predicate.Name)
	}
	holds, err := defined.Evaluator(ctx, theory, s)
	if same, ok := errors.AsType[*defined.NamesNotUnique](err); ok {
		return &Report{Defined: true, NotUnique: same.Reason}, nil
	}
	if open, ok := errors.AsType[*defined.Undecided](err); ok {
		report.Open = open.Reason
	} else if err != nil && errors.Is(err, ctx.Err()) {
		report.Open = "the model was not shown in time to be an interpretation"
	}
	if report.Open != "" {
		return report, nil
	} else if err != nil {
		return nil, fmt.Errorf("the model is not an interpretation: %w", err)
	}
	for _, axiom := range theory.Axioms {
		isTrue, err := holds(axiom.Sentence)
		if open, ok := errors.AsType[*defined.Undecided](err); ok {
			report.Undecided = append(report.Undecided, Undecided{axiom, open.Reason})
		} else if err != nil {
			report.StoppedAt = axiom
			break
		} else if !isTrue {
			report.Violations = append(report.Violations, Violation{Axiom: axiom})
		}
	}
	return report, nil
}
