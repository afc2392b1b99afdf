package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover/internal/candidate"
	"github.com/clreason/clreason/prover/internal/saved"
)

// VerifyModel evaluates every axiom in a model from [Result.MarshalModel], which may
// be the field "model" of data. A predicate that the model lacks is completed from
// its definition if it has one; otherwise the axioms that use it are undecided.
// An error says that data is not an interpretation.
func VerifyModel(ctx context.Context, theory *clif.Theory, data []byte) (*Verification, error) {
	return evaluate(ctx, theory, func() (*candidate.Report, error) {
		if s, err := saved.ReadDefined(data); err != nil {
			return nil, err
		} else if s != nil {
			return candidate.FromDefined(ctx, theory, s)
		}
		model, err := saved.ReadModel(data)
		if err != nil {
			return nil, err
		}
		return candidate.FromSaved(ctx, theory, model)
	})
}

// VerifyFacts evaluates every axiom in the model that ground atoms, equations and
// their negations describe, under a closed world with distinct names. A predicate
// that has no facts is completed from its definition if it has one. An axiom that
// needs a value of a function that no fact gives is undecided.
//
// Facts that describe no model give an [*InputError].
func VerifyFacts(ctx context.Context, theory, facts *clif.Theory) (*Verification, error) {
	return evaluate(ctx, theory, func() (*candidate.Report, error) { return candidate.FromFacts(ctx, theory, facts) })
}

const noFiniteArithmetic = "with arithmetic every number is an individual, so no finite model will do"

// evaluate holds work to the deadline while it builds the tables of a huge model too, and gives its report a verdict.
func evaluate(ctx context.Context, theory *clif.Theory, work func() (*candidate.Report, error)) (*Verification, error) {
	var r *candidate.Report
	var err error
	fault := await(ctx, func() { r, err = work() })
	if errors.Is(fault, supervise.ErrAbandoned) {
		return &Verification{Verdict: Unknown, Reason: whyStopped(ctx) + " while the model was being checked"}, nil
	}
	if bad, ok := errors.AsType[*candidate.FactError](err); ok {
		return nil, &InputError{bad.Diagnostics}
	}
	if err = cmp.Or(fault, err); err != nil {
		return nil, err
	}
	v := &Verification{
		Verdict: Unknown, Size: r.Size, Defined: r.Defined, Completed: r.Completed, Empty: r.Empty, Added: r.Added,
	}
	for _, u := range r.Undecided {
		v.Undecided = append(v.Undecided, Undecided(u))
	}
	for _, violation := range r.Violations {
		witness := lists.Map(violation.Witness, func(a candidate.Assignment) Assignment { return Assignment(a) })
		v.Violations = append(v.Violations, Violation{violation.Axiom, witness})
	}
	switch {
	case r.NotUnique != "":
		v.Verdict, v.Reason = Invalid, r.NotUnique
	case r.Open != "":
		v.Reason = r.Open
	case theory.Arithmetic != nil && !r.Defined:
		v.Reason, v.Violations, v.Undecided = noFiniteArithmetic, nil, nil
	case r.Unnamed != nil:
		v.Reason = "the model does not say what these names denote: " + list(r.Unnamed)
	case r.StoppedAt != nil:
		v.Reason = fmt.Sprintf("%s at the axiom at %s", whyStopped(ctx), r.StoppedAt.Position)
	case v.Violations != nil:
	case v.Undecided != nil:
		v.Reason = "no axiom was found false, but some could not be evaluated"
	case len(theory.SetAside) > 0:
		v.Reason = setAsideReason(len(theory.SetAside)) + "; every other axiom is true in the model"
	default:
		v.Verdict = Valid
	}
	if v.Violations != nil {
		v.Verdict = Invalid
	}
	return v, nil
}
