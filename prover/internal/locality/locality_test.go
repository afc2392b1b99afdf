package locality_test

import (
	"slices"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/locality"
)

func TestModule(t *testing.T) {
	theory := fixture.Theory(t, `(forall (x) (if (b x) (c x)))
		(forall (x) (if (a x) (exists (y) (and (r x y) (b y)))))
		(forall (x) (if (below x) (a x)))
		(forall (x) (iff (d x) (and (a x) (other x))))
		(forall (x) (iff (e x) (or (c x) (apart x))))
		(forall (x) (or (left x) (right x)))
		(forall (x) (not (and (a x) (other x))))
		(forall (x) (if (individual x) (f x)))
		(forall (x) (if (unused x) (= x individual)))`)
	for goal, want := range map[string][]int{
		"(and)":                  {6},
		"(exists (x) (a x))":     {1, 2, 5, 6},
		"(exists (x) (other x))": {6},
		"(exists (x) (d x))":     {1, 2, 4, 5, 6, 7},
		// The variable may denote what the name "individual" does.
		"(exists (p x) (p x))": {6, 8},
	} {
		module := locality.NewIndex(theory).Module(fixture.Theory(t, goal).Axioms...)
		if got := lists.Map(module, func(a *clif.Axiom) int { return a.Position.Line }); !slices.Equal(got, want) {
			t.Errorf("%s: got the lines %v, want %v", goal, got, want)
		}
	}
}
