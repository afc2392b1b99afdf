package prover

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover/internal/candidate"
	"github.com/clreason/clreason/prover/internal/saved"
)

// Evaluation is the method of [AskModel] and [AskFacts].
// Its answers are true in one model, and need not follow from anything.
const Evaluation Method = "evaluation"

// AskModel finds the values at which the query is true in a model that [VerifyModel] reads. The theory
// only gives the definitions of predicates that the model lacks: its axioms are not evaluated.
//
// A value is an individual's first name or, if it has none, a name such as #39, which a query may use too.
// Query.Found is not called. An error is an [*InputError], or says that data is not an interpretation.
func AskModel(ctx context.Context, theory *clif.Theory, data []byte, query Query) (*Answers, error) {
	return askIn(ctx, query, func(closed *clif.Axiom, q candidate.Query) (*candidate.Values, error) {
		wide, err := widen(theory, closed)
		if err != nil {
			return nil, err
		}
		wide.UniqueNames = false // The model says what the names denote.
		if s, err := saved.ReadDefined(data); err != nil {
			return nil, err
		} else if s != nil {
			return candidate.AskDefined(ctx, wide, s, q)
		}
		m, err := saved.ReadModel(data)
		if err != nil {
			return nil, err
		}
		if theory.Arithmetic != nil {
			return &candidate.Values{Open: noFiniteArithmetic}, nil
		}
		return candidate.AskSaved(ctx, wide, m, q)
	})
}

// AskFacts is like [AskModel] for the model that ground facts describe, as in [VerifyFacts].
func AskFacts(ctx context.Context, theory, facts *clif.Theory, query Query) (*Answers, error) {
	return askIn(ctx, query, func(closed *clif.Axiom, q candidate.Query) (*candidate.Values, error) {
		if theory.Arithmetic != nil {
			return &candidate.Values{Open: noFiniteArithmetic}, nil
		}
		return candidate.AskFacts(ctx, theory, facts, closed, q)
	})
}

func askIn(
	ctx context.Context, query Query, work func(closed *clif.Axiom, q candidate.Query) (*candidate.Values, error),
) (*Answers, error) {
	if i := slices.IndexFunc(query.Variables, (*term.Term).IsSequence); i >= 0 {
		reason := "in a model, only single individuals can be asked for, and not " + query.Variables[i].String()
		return &Answers{Method: Evaluation, Reason: reason}, nil
	}
	closed := query.closed(query.Sentence)
	q := candidate.Query{Variables: closed.Bindings, Body: query.Sentence}
	if query.Limit > 0 {
		q.Most = max(query.Limit, query.Limit+1) // One more shows that the list is not complete.
	}
	var values *candidate.Values
	var err error
	fault := await(ctx, func() { values, err = work(&clif.Axiom{Sentence: closed}, q) })
	if errors.Is(fault, supervise.ErrAbandoned) || ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		return &Answers{Method: Evaluation, Reason: whyStopped(ctx)}, nil
	}
	if bad, ok := errors.AsType[*candidate.FactError](err); ok {
		return nil, &InputError{bad.Diagnostics}
	}
	if err = cmp.Or(fault, err); err != nil {
		return nil, err
	}
	answers := &Answers{Method: Evaluation, Complete: values.Open == "", Reason: values.Open}
	if query.Limit > 0 && len(values.Rows) > query.Limit {
		values.Rows, answers.Complete, answers.Reason = values.Rows[:query.Limit], false, "the limit on answers was reached"
	}
	for _, row := range values.Rows {
		var s term.Substitution
		for i, v := range query.Variables {
			s = append(s, term.Binding{Variable: v, Value: term.Hedge{row[i]}})
		}
		answers.Values = append(answers.Values, s)
	}
	return answers, nil
}
