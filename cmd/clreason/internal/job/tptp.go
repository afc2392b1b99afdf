package job

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/convert"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// problemNotations are those in which a file states a whole problem, with its goal.
var problemNotations = []imports.Notation{imports.TPTP, imports.LADR}

// problem returns nil unless all the files are TPTP or LADR.
func (r Runner) problem(files []string) *result.Problem {
	isNoProblem := func(file string) bool { return !slices.Contains(problemNotations, r.Loader.NotationOf(file)) }
	if slices.ContainsFunc(files, isNoProblem) {
		return nil
	}
	return result.NewProblem(files)
}

// Problems returns the files of a request that are to be proved one by one: if all
// are TPTP or LADR and bring their own goals, those that are not files of axioms.
func (r Runner) Problems(q Request) []string {
	if q.HasGoals() || r.problem(q.Paths) == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(q.Paths), result.IsAxiomFile)
}

// ProveProblem reads a file and proves its goals. Its result is that of the first
// that is not entailed, or else of the first that is not proved, or else of the last.
func (r Runner) ProveProblem(ctx context.Context, file string, cores int) *result.Check {
	a := r.Read(ctx, Request{Paths: []string{file}})
	c := a.Reading
	for i, t := range a.tasks {
		next := r.prove(ctx, a, t, cores)
		if next.Verdict() == prover.NotEntailed {
			return next
		}
		if i == 0 || c.Verdict() == prover.Proved {
			c = next
		}
	}
	return c
}

// falsity is the goal of a problem with no conjecture: that its formulas cannot all be true.
func falsity(theory *clif.Theory) imports.Goal {
	at := clif.Position{File: theory.Files[0], Line: 1, Column: 1}
	return imports.Goal{Axiom: &clif.Axiom{
		Sentence: &clif.Sentence{Op: clif.Or, Position: at}, Position: at, Text: "$false",
		Note: "with no conjecture, the claim is that the formulas cannot all be true",
	}}
}

// refute decides the goal that [falsity] states.
func refute(ctx context.Context, prepared *prover.Prepared, opts prover.Options) (*prover.Result, error) {
	r, err := prepared.Check(ctx, opts)
	switch {
	case err != nil:
	case r.Verdict == prover.Inconsistent:
		r.Verdict = prover.Proved
	case r.Verdict == prover.Consistent:
		r.Verdict = prover.NotEntailed
	}
	return r, err
}

// answerTime is the time for finding the values of a question that was proved. It may have no definite ones.
const answerTime = 2 * time.Second

// answerQuestion returns nil unless the goal is a question of TPTP, and an answer is found.
func answerQuestion(ctx context.Context, c *result.Check, goal imports.Goal, opts prover.Options) ([]string, error) {
	question := goal.Question()
	if question == nil || c.Verdict() != prover.Proved {
		return nil, nil
	}
	ctx, cancel := context.WithTimeout(ctx, answerTime)
	defer cancel()
	used := *c.Theory
	used.Axioms = c.Result.Core
	query := prover.Query{Sentence: question.Sentence, Variables: question.Variables, Limit: 1}
	answers, err := prover.Ask(ctx, &used, query, opts)
	if err != nil || len(answers.Values) == 0 {
		return nil, err
	}
	return lists.Map(answers.Values[0], func(b term.Binding) string { return convert.TermInTPTP(b.Value[0]) }), nil
}
