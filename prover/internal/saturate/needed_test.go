package saturate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

// mustRefute runs every complete selection, with each setting of the switches.
func mustRefute(t *testing.T, text string) {
	t.Helper()
	problem, p := translate.Theory(fixture.Theory(t, text)), pace.New(t.Context())
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	for selection := SelectNegative; selection < SelectBest; selection++ {
		for bits := range 8 {
			strategy := Strategy{
				ByAge: 1, ByWeight: bits % 3, Selection: selection, Precedence: Precedence(bits+int(selection)) % (LateFirst + 1),
				Split: bits&1 != 0, SimplifyPassive: bits&2 != 0, Levels: bits&4 != 0,
			}
			if got := New(p, cnf, strategy, Focus{}).Continue(time.Minute); got != Refuted {
				t.Fatalf("status %d by %+v for\n%s", got, strategy, text)
			}
		}
	}
}

// Random theories are mostly refuted in many ways, and so hide a missing rule. These have few ways.
func TestInconsistentTheoriesNeverSaturate(t *testing.T) {
	for _, text := range []string{
		"(forall (x y) (or (p x) (p y))) (forall (x y) (not (and (p x) (p y))))",
		"(forall (x y) (or (= (f x) a) (= (f y) a))) (forall (x y) (not (and (= (f x) a) (= (f y) a))))",
		"(forall (x y) (or (= (f x y) a) (= (f y x) a))) (forall (x y) (not (and (= (f x y) a) (= (f y x) a))))",
		"(forall (x y) (= (f x y) (f y x))) (p (f a b) (f b a)) (forall (x) (not (p x x)))",
		"(forall (x) (or (= x 1) (= x 2))) (p 3)",
		"(forall (x y) (= x y)) (p a) (not (p (f b)))",
		"(forall (x y) (or (p x y) (p y x))) (forall (x y) (not (and (p x y) (p y x))))",
	} {
		mustRefute(t, text)
	}
}

// minimalContradiction returns clauses over n atoms that are inconsistent, and of
// which each is needed. Literal 2i+1 is atom i, and 2i its negation.
func minimalContradiction(r *rand.Rand, n int) [][]int {
	var draft [][]int
	for range 12 * n {
		c := r.Perm(n)[:2+r.IntN(2)]
		for i := range c {
			c[i] = 2*c[i] + r.IntN(2)
		}
		draft = append(draft, c)
	}
	if satisfiable(draft, n) {
		return minimalContradiction(r, n)
	}
	for i := len(draft) - 1; i >= 0; i-- {
		if rest := slices.Concat(draft[:i], draft[i+1:]); !satisfiable(rest, n) {
			draft = rest
		}
	}
	return draft
}

func satisfiable(clauses [][]int, n int) bool {
next:
	for truth := range 1 << n {
		for _, c := range clauses {
			holds := false
			for _, l := range c {
				holds = holds || truth>>(l/2)&1 == l%2
			}
			if !holds {
				continue next
			}
		}
		return true
	}
	return false
}

// Where every clause is needed, one that splitting or simplification loses leaves a saturation.
func TestNoNeededClauseIsLost(t *testing.T) {
	// Given the axioms, the ways to write one atom are the same where x and y are a.
	const axioms = "(= a b) (= (f a) c)"
	shapes := [][]string{
		{"(p%d)"}, {"(p%d a)", "(p%d b)", "(p%d x)", "(p%d x)", "(p%d y)"}, {"(p%d c)", "(p%d (f b))", "(p%d (f x))"},
		{"(= (g%d a) c)", "(= (g%d x) c)", "(= (g%d x) (f x))"},
	}
	for seed := range 150 {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		n := 4 + r.IntN(4)
		kinds := make([]int, n)
		for i := range kinds {
			kinds[i] = r.IntN(len(shapes))
		}
		lines := []string{axioms}
		for _, c := range minimalContradiction(r, n) {
			var literals []string
			for _, l := range c {
				ways := shapes[kinds[l/2]]
				literal := fmt.Sprintf(ways[r.IntN(len(ways))], l/2)
				if l%2 == 0 {
					literal = "(not " + literal + ")"
				}
				literals = append(literals, literal)
			}
			lines = append(lines, "(forall (x y) (or "+strings.Join(literals, " ")+"))")
		}
		mustRefute(t, strings.Join(lines, "\n"))
	}
}
