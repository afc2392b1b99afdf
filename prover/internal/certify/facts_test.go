package certify_test

import (
	"testing"

	"github.com/clreason/clreason/prover/internal/certify"
)

func TestFactsOfAGrowingDerivation(t *testing.T) {
	x := newFixture().given("(P a)", "(not (P a)) (Q a)")
	facts := certify.NewFacts(t.Context(), &x.problem, &x.Proof)
	expect := func(atom string, want bool) {
		t.Helper()
		if err := facts.Check(x.terms(atom)[0]); (err == nil) != want {
			t.Errorf("%s after %d steps: %v", atom, len(x.Steps), err)
		}
	}
	expect("(P a)", true)
	expect("(Q a)", false)
	x.derive("(Q a)", "", "")
	expect("(Q a)", true)

	// A step that failed must not serve those after it.
	x.derive("(Q b)", "", "")
	expect("(Q b)", false)
	x.derive("(Q b)", "", "", "", "")
	expect("(Q b)", false)
}
