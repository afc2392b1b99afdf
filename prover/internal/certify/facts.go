package certify

import (
	"context"
	"errors"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Facts checks a derivation while it grows. It keeps its own copy of each step that
// it has accepted, so a later change to such a step counts for nothing.
type Facts struct {
	replay     *replay
	derivation *proof.Proof
	derived    map[*node]bool
	// err is final, since the step that failed is among the replay's clauses.
	err error
}

// NewFacts returns a checker for p, to which steps and symbols may be added.
func NewFacts(ctx context.Context, problem *logic.Problem, p *proof.Proof) *Facts {
	r, err := newReplay(ctx, problem, p.Signature)
	return &Facts{replay: r, derivation: p, derived: map[*node]bool{}, err: err}
}

// Check checks the steps that are new, and that the atom is the clause of some step.
// If the context ends first, it returns that error.
func (f *Facts) Check(atom *term.Term) error {
	if f.err != nil {
		return f.err
	}
	r := f.replay
	old := len(r.clauses)
	if f.err = r.extend(f.derivation.Signature); f.err != nil {
		return f.err
	}
	if f.err = r.catchUp(f.derivation); f.err != nil {
		return f.err
	}
	for _, c := range r.clauses[old:] {
		if len(c) == 1 && !c[0].negative {
			f.derived[c[0].atom] = true
		}
	}
	n, err := r.term(atom, logic.Truth)
	if err == nil && !f.derived[n] {
		err = errors.New("no step concludes an answer")
	}
	return err
}
