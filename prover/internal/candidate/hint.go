// A file that is only a place to start a search from need not say anything of the theory's newer names.

package candidate

import (
	"context"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/saved"
	"github.com/clreason/clreason/prover/internal/structure"
)

// HintFromSaved returns what a saved model says in the names of the theory. An error says that it is damaged.
func HintFromSaved(theory *clif.Theory, m *saved.Model) (*structure.Structure, error) {
	r, err := readSaved(theory, m)
	if err != nil {
		return nil, err
	}
	if _, err := certify.NewAudit(clif.Discourse{}, r.Structure, false); err != nil {
		return nil, fmt.Errorf("the model is not an interpretation: %w", err)
	}
	return r.Structure, nil
}

// HintFromFacts returns the structure that the facts describe, with the predicates that
// they lack completed from the theory's definitions, as far as time allows.
func HintFromFacts(ctx context.Context, theory, facts *clif.Theory) (*structure.Structure, error) {
	stated, _ := clif.NewDiscourse(facts.Axioms, facts.Declarations, true) // a single universe has no errors
	// Each name of the theory that the facts lack would be one more individual.
	known := &clif.Theory{SingleUniverse: theory.SingleUniverse, Axioms: slices.DeleteFunc(slices.Clone(theory.Axioms),
		func(a *clif.Axiom) bool {
			own, _ := clif.NewDiscourse([]*clif.Axiom{a}, nil, false)
			return len(a.Sentence.Operands) == 0 ||
				slices.ContainsFunc(own.Names(), func(name *term.Term) bool { return !stated.Contains(name) })
		})}
	r, err := readFacts(known, facts)
	if err != nil {
		return nil, err
	}
	if err := r.complete(ctx); err != nil && ctx.Err() == nil {
		return nil, err
	}
	return r.Structure, nil
}
