package acd_test

import (
	"errors"
	"runtime"
	"runtime/debug"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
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

// Joining the operands at each level on the way out would copy 5,000,000,000 of them.
func TestARunThatEndsDeepInsideAnOperationIsFlattenedOnce(t *testing.T) {
	testenv.Slow(t)
	const steps = 100_000
	for _, text := range []string{`p(X) <=> p(X) /\ q(X).`, `p(X) <=> p(X) + q(X).`, `p(X) <=> q(X) /\ p(X). a \ b <=> c.`} {
		program, diagnostics := acd.Parse("grow.acd", []byte(text))
		if program == nil {
			t.Fatal(diagnostics)
		}
		goal, _ := program.ParseGoal("goal", []byte("p(0)"))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		result, _, err := program.Rewrite(t.Context(), goal, acd.Options{MaxSteps: steps})
		runtime.ReadMemStats(&after)
		if !errors.Is(err, acd.ErrSteps) || len(result.Args()) != steps+1 || after.TotalAlloc-before.TotalAlloc > 1<<30 {
			t.Errorf("%s: got %d operands for %d bytes, and %v", text, len(result.Args()), after.TotalAlloc-before.TotalAlloc, err)
		}
	}
}
