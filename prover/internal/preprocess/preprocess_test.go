package preprocess

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func clausesOf(t *testing.T, text string) (before, after *clausify.CNF) {
	t.Helper()
	problem, p := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text)), pace.New(t.Context())
	before = clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{})
	return before, Clauses(p, problem.Premises, before, nil)
}

func TestWhatIsLeft(t *testing.T) {
	const recursive = "(r a a) (not (r b b)) (forall (x y z) (if (and (r x y) (r y z)) (r x z)))" // three clauses that stay
	for _, c := range []struct {
		name, text string
		remaining  int
	}{
		{"pure", "(p a) (forall (x) (if (p x) (q x)))", 0},
		{"pure and variadic", "(forall (...s) (p a ...s))", 0},
		{"blocked", "(forall (x) (or (p x) (q x))) (forall (x) (not (and (p x) (q x))))", 0},
		{"unused definition", recursive + "(forall (x) (iff (p x) (exists (y) (r x y))))", 3},
		{"half a definition", recursive + "(forall (x) (iff (p x) (exists (y) (r x y)))) (p c)", 4},
		{"guarded definition", recursive + "(forall (x) (if (r x x) (iff (p x) (exists (y) (r x y)))))", 3},
		{"circular definition", "(forall (x) (iff (p x) (not (p (f x)))))", 2},
		{"a variable that the atom lacks", recursive + "(forall (x y) (iff (p x) (r x y)))", 4},
		{"names may be equal", "(p a) (not (p b))", 1},
		{"values may not", "(p 1) (not (p 2))", 0},
		{"heads in the discourse", "(forall (x y) (= x y)) (r P Q) (P a) (not (Q a))", 3},
		{"a pure head in the discourse", "(= P Q) (P a)", 2},
		{"markers", "(forall (...s) (p a ...s)) (not (p a b c))", 2},
	} {
		if _, after := clausesOf(t, c.text); len(after.Clauses) != c.remaining {
			t.Errorf("%s: %d clauses are left, want %d", c.name, len(after.Clauses), c.remaining)
		}
	}
}

func TestExponentialResolventIsRefused(t *testing.T) {
	var xs, left, right []string
	for i := range 60 {
		x := fmt.Sprint("x", i)
		xs, left, right = append(xs, x), append(left, fmt.Sprintf("x%d (f %s %s)", i+1, x, x)), append(right, x+" "+x)
	}
	bound := strings.Join(xs, " ")
	text := fmt.Sprintf("(forall (%s x60) (or (= x60 a) (p %s))) (forall (%s) (not (p %s)))", bound, strings.Join(left, " "), bound, strings.Join(right, " "))
	if _, after := clausesOf(t, text); len(after.Clauses) != 2 {
		t.Errorf("%d clauses are left, want both", len(after.Clauses))
	}
}

// A writer makes small theories over many predicates, so that each occurs seldom and the rules apply.
type writer struct{ *rand.Rand }

func (w writer) pick(options ...string) string { return options[w.IntN(len(options))] }

func (w writer) literal(terms ...string) string {
	atom := fmt.Sprintf("(%s %s)", w.pick("p", "q", "s"), w.pick(terms...))
	switch w.IntN(7) {
	case 0:
		atom = fmt.Sprintf("(= %s %s)", w.pick(terms...), w.pick(terms...))
	case 1, 2:
		atom = fmt.Sprintf("(r %s %s)", w.pick(terms...), w.pick(terms...))
	}
	return fmt.Sprintf(w.pick("%s", "(not %s)"), atom)
}

func (w writer) sentence() string {
	open := func() string { return w.literal("x", "x", "x", "y", "y", "a", "(f x)", "(f y)") }
	switch w.IntN(8) {
	case 0, 1:
		return w.literal("a", "b", "(f a)")
	case 2:
		return "(forall (x y) " + open() + ")"
	case 3, 4:
		head := fmt.Sprintf(w.pick("%s", "%s", "(not %s)"), w.pick("(p x)", "(q x)", "(s x)", "(r x x)", "(p (f x))", "(r x y)"))
		body := fmt.Sprintf(w.pick("(exists (y) %s)", "(forall (y) %s)", "%s"), w.pick(open(), "(and "+open()+open()+")"))
		definition := "(iff " + head + body + ")"
		return "(forall (x y) " + w.pick(definition, definition, "(or "+open()+definition+")") + ")"
	}
	return "(forall (x y) (or " + open() + open() + w.pick("", "", open()) + "))"
}

// The rules keep the domain, so they keep whether there is a model of each size.
func TestModelSizesAreKept(t *testing.T) {
	testenv.Slow(t)
	telling := 0
	for seed := range 6000 {
		w, text := writer{rand.New(rand.NewPCG(uint64(seed), 1))}, ""
		for range 3 + w.IntN(5) {
			text += w.sentence() + "\n"
		}
		before, after := clausesOf(t, text)
		for size := 1; size <= 2; size++ {
			want := hasModel(before, size)
			if hasModel(after, size) != want {
				t.Fatalf("seed %d: a model of size %d is %t before and not after, for\n%s", seed, size, want, text)
			}
			if !want && len(after.Clauses) < len(before.Clauses) {
				telling++
			}
		}
	}
	if telling < 500 {
		t.Errorf("clauses went from only %d sets with no model", telling)
	}
}
