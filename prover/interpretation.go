package prover

import (
	"context"

	"github.com/clreason/clreason/clif"
)

// An interpretation is a model of one kind, as a search hands it over. To add a kind,
// give it a type with these methods, and let [VerifyModel] read what it saves.
type interpretation interface {
	// check evaluates every axiom. It shares no code with the search.
	check(ctx context.Context, theory *clif.Theory) error
	// show gives a result its Method, and the model in the theory's own names.
	show(theory *clif.Theory, r *Result)
	// save returns the model as the JSON that [VerifyModel] reads.
	save(theory *clif.Theory) ([]byte, error)
}

// A finiteModel has tables, and automata for the heads that meet markers.
type finiteModel struct{ *pooledModel }

func (m finiteModel) check(ctx context.Context, theory *clif.Theory) error {
	return m.memo.Model(ctx, theory, m.Denotes)
}

func (m finiteModel) show(theory *clif.Theory, r *Result) {
	r.Method, r.Model = FiniteModel, newModel(theory, m.Structure)
}

func (m finiteModel) save(theory *clif.Theory) ([]byte, error) {
	return newModel(theory, m.Structure).MarshalJSON()
}
