package saturate

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

// The search is past its eager clauses once it has read the filler. Each step of the chain is costlier than
// the last, and so is postponed.
func TestAPostponedConclusionIsBuiltWhenItIsNeeded(t *testing.T) {
	var filler strings.Builder
	for i := range eagerClauses {
		fmt.Fprintf(&filler, "(u c%d)", i)
	}
	const chain = `(or (p0 a) (q)) (not (q))
		(forall (x) (or (not (p0 x)) (p1 (f (f (f x)))) (r1 x) (r2 x)))
		(forall (x) (or (not (p1 x)) (= (g (g (g x))) (h x)) (r1 x) (r2 x)))
		(forall (x) (or (p2 (k (g (g (g x))) x x)) (r1 x) (r2 x)))
		(forall (x) (or (not (r1 x)) (r2 x))) (forall (x) (or (not (r2 (f x))) (r2 x))) (not (r2 a))`
	for ending, want := range map[string]Status{"(forall (x y) (not (p2 (k (h x) y y))))": Refuted, "": GaveUp} {
		for _, inOrder := range bothWays {
			p := pace.New(t.Context())
			problem := translate.Theory(p, fixture.Theory(t, filler.String()+chain+ending))
			cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
			strategy := Strategy{ByAge: 1, ByWeight: 3, BySize: 1, Selection: SelectMaximal, InOrder: inOrder, Postpone: 100}
			s := New(p, cnf, strategy, Focus{})
			if got := s.Continue(time.Minute); got != want || s.Postponed() == 0 {
				t.Fatalf("%q: %v with %d postponed, want %v", ending, got, s.Postponed(), want)
			}
			if want == Refuted {
				if _, err := certify.Proof(t.Context(), problem, s.Proof()); err != nil {
					t.Error(err)
				}
			}
		}
	}
}
