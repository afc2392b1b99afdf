package translate

// This file translates atoms beside a theory, for callers that ask about them without asserting them.

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// WithAtoms is like [Theory], and also translates atoms that have no markers. It does not assert them.
func WithAtoms(
	p *pace.Pacer, theory *clif.Theory, atoms []*term.Term,
) (problem *logic.Problem, translations []*term.Term) {
	pace.Try(func() {
		t := translated(p, theory)
		for _, atom := range atoms {
			translations = append(translations, t.application(atom, logic.Truth))
		}
		problem = t.problem
	})
	return problem, translations
}
