package saturate

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

// The ways to write one atom are the same where ...s is ⟨a a⟩, ...t is ⟨a⟩ and x is (f a a a). Many pairs have infinitely many unifiers.
func TestConstraintsNeverHideAContradiction(t *testing.T) {
	testenv.Slow(t)
	shapes := [][]string{
		{"(p%d (f a ...s) (f ...s a))", "(p%d x x)"},
		{"(p%d (f a ...t) (f ...t a) ...t)", "(p%d (f ...s) (f ...s) a)", "(p%d (f ...s) (f ...s) ...t)"},
		{"(p%d x)", "(p%d (f a a a))", "(p%d (f ...s a))"},
	}
	withConstraints := 0
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		text := writeContradiction(r, 3, "x ...s ...t", shapes)
		problem, p := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text)), pace.New(t.Context())
		strategy := Strategy{ByAge: 1, ByWeight: 3, Selection: Selection(r.IntN(int(SelectBest))), Split: r.IntN(2) == 0, SimplifyPassive: r.IntN(2) == 0}
		s, status := New(p, clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{}), strategy, Focus{}), Running
		for rounds := 0; status == Running && rounds < 40; rounds++ {
			status = s.round()
		}
		switch status {
		case Saturated, GaveUp:
			t.Fatalf("status %d by %+v for\n%s", status, strategy, text)
		case Refuted:
			proof := s.Proof()
			if _, err := certify.Proof(t.Context(), problem, proof); err != nil {
				t.Fatalf("%v by %+v for\n%s", err, strategy, text)
			}
			if strings.Contains(fmt.Sprint(proof.Steps), solving.name) {
				withConstraints++
			}
		case Running:
		}
	}
	if withConstraints < 30 {
		t.Errorf("only %d proofs solved a constraint", withConstraints)
	}
}

func TestConstraints(t *testing.T) {
	const commutes = "(forall (...x) (p (f a ...x) (f ...x a) (g ...x))) (forall (y z) (if (p y y z) (q z)))"
	for text, want := range map[string]Status{
		commutes:                         Saturated,
		commutes + "(not (q (g a b a)))": Saturated,
		commutes + "(forall (...y) (not (q (g ...y b ...y))))":                               Saturated,
		commutes + "(forall (...y) (not (q (g ...y a ...y ...y a))))":                        Refuted,
		commutes + "(forall (x y) (or (not (q (g a x))) (not (q (g y y y)))))":               Refuted,
		"(forall (...x) (p (f a ...x ...x b) (f ...x b a ...x))) (forall (y) (not (p y y)))": Saturated,
		// Each constraint has infinitely many unifiers, and they share none.
		commutes + "(forall (...x) (r (f b ...x) (f ...x b) (g ...x b))) (forall (y z) (not (and (r y y z) (q z))))": Saturated,
	} {
		problem, p := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text)), pace.New(t.Context())
		s := New(p, clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{}), Strategy{ByAge: 1, ByWeight: 1}, Focus{})
		if got := s.Continue(time.Minute); got != want {
			t.Errorf("%s: status %d, want %d", text, got, want)
		} else if got == Refuted {
			if _, err := certify.Proof(t.Context(), problem, s.Proof()); err != nil {
				t.Errorf("%s: %v", text, err)
			}
		}
	}
}
