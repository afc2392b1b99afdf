package job

import (
	"bytes"
	"context"
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// ReadModelToAsk makes Ask evaluate its queries in a file, which has a saved model or ground facts.
func (r *Runner) ReadModelToAsk(ctx context.Context, file string) error {
	data, limit, err := r.awaitEvidence(ctx, Evidence{File: file})
	if limit != "" {
		return fmt.Errorf("--in-model %s: %s while it was being read", file, limit)
	} else if err != nil {
		return fmt.Errorf("--in-model %s: %w", file, err)
	}
	r.inModel = &modelFile{file, data}
	return nil
}

func (r Runner) evaluate(ctx context.Context, a *result.Ask, theory *clif.Theory, query prover.Query) {
	var err error
	switch text := asSaved(r.inModel.data); {
	case len(bytes.TrimSpace(text)) == 0:
		err = errEmpty
	case isJSON(text):
		a.Answers, err = prover.AskModel(ctx, theory, text, query)
	default:
		facts, diagnostics := r.loadFacts(ctx, r.inModel.name, r.inModel.data)
		if a.Diagnose(diagnostics...); facts != nil {
			a.Answers, err = prover.AskFacts(ctx, theory, facts, query)
		} else if !a.Failed() {
			a.Answers = &prover.Answers{Reason: ending(ctx) + " while the facts were being read"}
		}
	}
	a.Diagnose(badEvidence(r.inModel.name, err)...)
}
