package acd_test

import (
	"errors"
	"runtime/debug"
	"testing"

	"github.com/clreason/clreason/rules/acd"
)

// Each new conjunct is the redex of the next step. With a level of recursion for each, the stack would overflow.
func TestAChainOfPropagationsIsALoop(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(4 << 20))
	program, diagnostics := acd.Parse("chain.acd", []byte("p(N) ==> p(N $+ 1)."))
	if program == nil {
		t.Fatal(diagnostics)
	}
	goal, _ := program.ParseGoal("goal", []byte("p(0)"))
	result, steps, err := program.Rewrite(t.Context(), goal, acd.Options{MaxSteps: 50_000})
	if !errors.Is(err, acd.ErrSteps) || steps != 50_000 || len(result.Args()) != 50_001 {
		t.Errorf("got %d conjuncts after %d steps, and %v", len(result.Args()), steps, err)
	}
}
