package prover

import (
	"context"
	"errors"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover/internal/candidate"
	"github.com/clreason/clreason/prover/internal/saved"
)

// A Prepared is a theory that is to be asked many questions. It keeps the models that
// were hard to find, and the goals that were proved. A later question is evaluated in
// those models, fitted into one, or used to repair one, beside the usual searches.
//
// What it keeps only saves time. Every verdict still has evidence of its own, which has been
// checked against the theory. It is safe for concurrent use, and its sentences must not change.
type Prepared struct {
	theory *clif.Theory
	pool   *pool
}

// Prepare returns the theory with nothing known about it yet. It takes no time.
func Prepare(theory *clif.Theory) *Prepared { return &Prepared{theory, new(pool)} }

// Revise returns a prepared form of another theory that is much like this one, as after
// an edit or with a scenario added. The two share all that either of them learns.
func (p *Prepared) Revise(theory *clif.Theory) *Prepared { return &Prepared{theory, p.pool} }

// Theory returns the theory that questions are put to.
func (p *Prepared) Theory() *clif.Theory { return p.theory }

// AddModel gives later searches a place to start: a model from [Model.MarshalJSON], which may be the
// field "model" of data. It need not be a model of this theory. An error says that it is not an interpretation.
func (p *Prepared) AddModel(data []byte) error {
	if s, err := saved.ReadDefined(data); s != nil || err != nil {
		if err == nil {
			p.pool.seedDefined(s)
		}
		return err
	}
	m, err := saved.ReadModel(data)
	if err != nil {
		return err
	}
	s, err := candidate.HintFromSaved(p.theory, m)
	if err == nil {
		p.pool.seed(s)
	}
	return err
}

// AddFacts is like [Prepared.AddModel] for the model that ground facts describe, as in
// [VerifyFacts]. Facts that describe no model give an [*InputError].
func (p *Prepared) AddFacts(ctx context.Context, facts *clif.Theory) error {
	s, err := candidate.HintFromFacts(ctx, p.theory, facts)
	if bad, ok := errors.AsType[*candidate.FactError](err); ok {
		return &InputError{bad.Diagnostics}
	} else if err == nil {
		p.pool.seed(s)
	}
	return err
}

func (p *Prepared) resources(ctx context.Context, opts Options) resources {
	r := opts.resources(ctx)
	r.pool = p.pool
	return r
}
