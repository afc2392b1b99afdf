package saturate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/preprocess"
	"github.com/clreason/clreason/prover/internal/translate"
)

// mustRefute runs every complete selection, with each setting of the switches, and has each proof checked.
func mustRefute(t *testing.T, text string) {
	t.Helper()
	problem, p := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text)), pace.New(t.Context())
	cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	precedences := []Precedence{RareFirst, FrequentFirst, ByArity, LateFirst, FarFirst, FarFirst}
	for selection := SelectNegative; selection < SelectBest; selection++ {
		for bits := range 8 {
			strategy := Strategy{
				ByAge: 1, ByWeight: bits % 3, Selection: selection, Precedence: precedences[(bits+int(selection))%len(precedences)],
				Split: bits&1 != 0, SimplifyPassive: bits&2 != 0, Levels: bits&4 != 0, Lazy: (bits/4+int(selection))%2 == 0,
			}
			clauses, reduce := cnf, (bits/2+int(selection))%2 == 1
			if reduce {
				clauses = preprocess.Clauses(p, problem.Premises, cnf, nil)
			}
			s := New(p, clauses, strategy, Focus{})
			if got := s.Continue(time.Minute); got != Refuted {
				t.Fatalf("status %d by %+v, preprocessed %t, for\n%s", got, strategy, reduce, text)
			}
			if _, err := certify.Proof(t.Context(), problem, s.Proof()); err != nil {
				t.Fatalf("%v by %+v, preprocessed %t, for\n%s", err, strategy, reduce, text)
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
		// Preprocessing must allow for equal terms that do not unify, and for definitions that say something.
		"(= (f 1) (f 2)) (p (f 1)) (not (p (f 2)))",
		"(= a 1) (p a) (not (p 1))",
		"(forall (x) (= x (f x))) (forall (x) (p x (f x))) (forall (y) (not (p y y)))",
		"(= P Q) (forall (x) (iff (P x) (r x))) (r a) (not (Q a))",
		"(forall (x) (iff (p x) (q x))) (forall (x) (iff (q x) (not (p x))))",
		"(forall (x) (iff (p x) (= x 1))) (forall (x) (iff (p x) (= x 2)))",
		"(forall (x y) (iff (p x) (= y 1))) (q 2)",
		"(= (f a) (f b)) (forall (x) (iff (p (f x)) (r x))) (r a) (not (r b))",
		"(forall (x) (if (p x) (iff (p x) (r x)))) (p a) (not (r a))",
		"(forall (x y) (iff (p x y) (r x))) (r a) (forall (...s) (not (p a ...s)))",
		"(forall (...s ...t) (iff (p ...s ...t) (r ...s))) (r a) (not (r))",
		"(forall (...s) (exists (x) (and (p x) (r x ...s)))) (forall (x) (not (and (p x) (r x a b))))",
		// A marker may be empty, may need a second unifier, and may hide the place of a rewrite.
		"(forall (...s) (p a ...s)) (not (p a))",
		"(forall (...s ...t) (or (p ...s) (p ...t))) (forall (...s ...t) (not (and (p ...s) (p ...t))))",
		"(p a b c) (forall (...s x ...t) (if (p ...s x ...t) (q x))) (not (and (q a) (q b) (q c)))",
		"(forall (...s) (p a ...s)) (forall (...t) (not (p ...t b)))",
		"(forall (...s) (= (f a ...s) (g ...s))) (p (f a b c)) (not (p (g b c)))",
		"(= a b) (forall (...s) (p ...s a)) (not (p c c c c c b))",
		"(forall (...s ...t) (if (p ...s) (q ...t))) (p) (not (q a b))",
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
	testenv.Slow(t)
	// Given the axioms, the ways to write one atom are the same where x and y are a.
	const axioms = "(= a b) (= (f a) c)"
	shapes := [][]string{
		{"(p%d)"}, {"(p%d a)", "(p%d b)", "(p%d x)", "(p%d x)", "(p%d y)"}, {"(p%d c)", "(p%d (f b))", "(p%d (f x))"},
		{"(= (g%d a) c)", "(= (g%d x) c)", "(= (g%d x) (f x))"},
	}
	mustRefuteContradictions(t, axioms, "x y", shapes)
}

func TestNoNeededClauseWithMarkersIsLost(t *testing.T) {
	testenv.Slow(t)
	// The ways to write one atom are the same where x is a, ...s is ⟨a, c⟩ and ...t is empty.
	mustRefuteContradictions(t, "(= a b)", "x ...s ...t", [][]string{
		{"(p%d)", "(p%d ...t)"}, {"(p%d a c)", "(p%d ...s)", "(p%d x c ...t)", "(p%d b c)"},
		{"(p%d c a c)", "(p%d c ...s)", "(p%d c x c)"}, {"(p%d (f ...s) a)", "(p%d (f b c) x ...t)", "(p%d (f x c) b)"},
		{"(= (g%d a c) c)", "(= (g%d ...s) c)", "(= (g%d x c ...t) c)"},
	})
}

func mustRefuteContradictions(t *testing.T, axioms, bound string, shapes [][]string) {
	t.Helper()
	for seed := range uint64(100) {
		r := rand.New(rand.NewPCG(seed, 1))
		mustRefute(t, axioms+"\n"+writeContradiction(r, 4+r.IntN(4), bound, shapes))
	}
}

// writeContradiction writes each of the n atoms of a minimal contradiction in the ways of one of the shapes.
func writeContradiction(r *rand.Rand, n int, bound string, shapes [][]string) string {
	kinds := make([]int, n)
	for i := range kinds {
		kinds[i] = r.IntN(len(shapes))
	}
	var lines []string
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
		lines = append(lines, "(forall ("+bound+") (or "+strings.Join(literals, " ")+"))")
	}
	return strings.Join(lines, "\n")
}
