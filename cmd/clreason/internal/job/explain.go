package job

// What --explain and --alternatives add to a result that has a proof.

import (
	"cmp"
	"context"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

func (r Runner) elaborate(ctx context.Context, c *result.Check, opts prover.Options) (err error) {
	if r.Explain {
		c.Explanation = c.Result.Explain(ctx)
	}
	if r.Cores > 1 {
		c.Alternatives, err = c.Result.Alternatives(ctx, r.Cores-1, opts)
	}
	return err
}

// WithExplanation returns c, or a copy that has the explanation of its proof. A page has one even without --explain.
func WithExplanation(ctx context.Context, c *result.Check) *result.Check {
	if c.Result == nil || c.Explanation != nil {
		return c
	}
	explained := *c
	explained.Explanation = c.Result.Explain(ctx)
	return &explained
}

// explainAnswers has the time limit to itself, since a search for answers often uses all of its own.
func (r Runner) explainAnswers(
	ctx context.Context, a *result.Ask, prepared *prover.Prepared, query prover.Query,
) error {
	ctx, done := r.Governor.Start(ctx)
	defer done()
	if c := a.Answers.Contradiction; c != nil {
		a.Explained = []result.Explained{{Explanation: c.Explain(ctx), Proof: c.Proof}}
	}
	for _, answer := range a.Answers.Values {
		if ctx.Err() != nil {
			a.Explained = append(a.Explained, unexplained(ending(ctx)+" before this answer's turn"))
			continue
		}
		proved, err := prepared.ProveAnswer(ctx, query, answer, r.options(r.Governor.Cores()))
		switch {
		case err != nil:
			return err
		case proved.Method == prover.Refutation:
			a.Explained = append(a.Explained, result.Explained{Explanation: proved.Explain(ctx), Proof: proved.Proof})
		default:
			why := cmp.Or(proved.Reason, string(proved.Verdict))
			a.Explained = append(a.Explained, unexplained("it was not proved again as a goal: "+why))
		}
	}
	return nil
}

func unexplained(reason string) result.Explained {
	return result.Explained{Explanation: &prover.Explanation{Unavailable: reason}}
}
