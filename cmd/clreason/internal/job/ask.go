package job

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// queryName stands for a file in the positions of a query.
const queryName = "--query"

// An AnswerFunc gets an answer that follows from a theory.
type AnswerFunc func(*clif.Theory, term.Substitution)

// Ask finds up to limit values for which the query follows from the files, or all
// with 0. Unless found is nil, it gets them as they come. Whatever goes wrong is in the result.
func (r Runner) Ask(ctx context.Context, files []string, query string, limit int, found AnswerFunc) *result.Ask {
	start, run := time.Now(), ctx
	ctx, done := r.Governor.Start(ctx)
	defer done()

	a := &result.Ask{Files: files, Query: query, InModel: r.inModel != nil}
	a.Theory, a.Diagnostics = r.load(ctx, files)
	switch {
	case a.Failed():
	case a.Theory == nil:
		a.Answers = &prover.Answers{Reason: ending(ctx) + " while the files were being read"}
	default:
		a.Diagnose(UnusedGoals(a.Theory, "prove with no --goal or --goals proves")...)
		err := contain(func() error { return r.answer(ctx, run, a, limit, found) })
		if bad, ok := errors.AsType[*prover.InputError](err); ok {
			a.Diagnose(bad.Diagnostics...)
		} else if err != nil {
			a.Diagnose(internalError(append(slices.Clip(files), queryName), err))
		}
	}
	a.Elapsed = time.Since(start)
	return a
}

// answer searches within ctx, which has the limits of the query. Explanations get theirs anew, from run.
func (r Runner) answer(ctx, run context.Context, a *result.Ask, limit int, found AnswerFunc) (err error) {
	theory, goal, diagnostics := r.Loader.ReadQuery(a.Theory, queryName, a.Query)
	if a.Diagnose(diagnostics...); goal == nil {
		return nil
	}
	if goal.SetAside {
		a.Answers = &prover.Answers{Reason: "the query was set aside: " + goal.Note}
		return nil
	}
	a.Variables, a.Note = goal.Variables, goal.Note
	query := prover.Query{Sentence: goal.Sentence, Variables: goal.Variables, Limit: limit}
	if found != nil {
		query.Found = func(values term.Substitution) { found(a.Theory, values) }
	}
	if r.inModel != nil {
		r.evaluate(ctx, a, theory, query)
		return nil
	}
	prepared, _ := r.prepare(ctx, theory) // There are no models to be wrong.
	a.Answers, err = prepared.Ask(ctx, query, r.options(r.Governor.Cores()))
	if err == nil && r.Explain {
		err = r.explainAnswers(run, a, prepared, query)
	}
	return err
}
