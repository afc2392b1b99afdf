package prover

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
)

// ask takes the query as an exists over its variables, and returns the answers sorted.
func ask(t *testing.T, text, query string, limit int) ([]string, *Answers) {
	t.Helper()
	closed := fixture.Theory(t, query).Axioms[0].Sentence
	q := Query{Sentence: closed.Operands[0], Limit: limit}
	for _, b := range closed.Bindings {
		q.Variables = append(q.Variables, b.Variable)
	}
	answers, err := Ask(limited(t), fixture.Theory(t, text), q, Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, values := range answers.Values {
		var parts []string
		for _, b := range values {
			parts = append(parts, b.Value.String())
		}
		got = append(got, strings.Join(parts, ","))
	}
	slices.Sort(got)
	return got, answers
}

func TestAsk(t *testing.T) {
	const (
		cycle = "(e a b) (e b c) (e c a) (forall (x y) (if (e x y) (path x y))) (forall (x y z) (if (and (path x y) (e y z)) (path x z)))"
		// Its saturation never ends, and it has finite models.
		infiniteChain = `(less a b) (less b c) (forall (x y z) (if (and (less x y) (less y z)) (less x z)))
			(forall (x) (exists (y) (less x y))) (forall (x y) (or (less x y) (not (near x y)) (= x y)))`
		split = "(forall (...a ...b) (cut (list ...a ...b) (list ...a) (list ...b)))"
	)
	for _, c := range []struct {
		text, query, want string
		method            Method
		complete          bool
	}{
		{cycle, "(exists (x) (path a x))", "a|b|c", TabledResolution, true},
		{cycle, "(exists (x) (path d x))", "", TabledResolution, true},
		{cycle, "(exists (x) (or (e a x) (e x a)))", "b|c", TabledResolution, true},
		{cycle, "(exists (r) (r b c))", "e|path", TabledResolution, true},
		{cycle + "(forall (x) (not (e x d)))", "(exists (x) (path a x))", "a|b|c", AnswerLiterals, true},
		{split, "(exists (...s ...t) (cut (list a b) (list ...s) (list ...t)))", ",a b|a b,|a,b", TabledResolution, true},
		{"(forall (x) (likes x x))", "(exists (x y) (likes x y))", "?_1,?_1", TabledResolution, true},
		{"(exists (x) (p x)) (p a)", "(exists (x) (p x))", "a", TabledResolution, true},
		{"(nat z) (forall (x) (if (nat x) (nat (s x))))", "(exists (x) (and (nat (s (s z))) (nat (s (f x)))))", "", TabledResolution, true},
		{"(or (p a) (p b)) (p c)", "(exists (x) (p x))", "c", AnswerLiterals, true},
		{"(or (q) (p a)) (or (not (q)) (p a))", "(exists (x) (p x))", "a", AnswerLiterals, true},
		{"(forall (x) (if (p x) (not (q x)))) (q a)", "(exists (x) (not (p x)))", "a", AnswerLiterals, true},
		{"(= (father ann) bob)", "(exists (x) (and (= (father ann) x) (= x bob)))", "bob", AnswerLiterals, false},
		{"(= a b) (p a) (q c)", "(exists (x) (p x))", "a|b", EachName, true},
		{infiniteChain, "(exists (x) (less a x))", "b|c", EachName, true},
		{"(= a b) (p a)", "(exists (x) (q x))", "", AnswerLiterals, true},
	} {
		got, answers := ask(t, c.text, c.query, 0)
		if strings.Join(got, "|") != c.want || answers.Method != c.method || answers.Complete != c.complete || answers.Complete != (answers.Reason == "") {
			t.Errorf("%s: got %q by %s, complete %t (%s)", c.query, got, answers.Method, answers.Complete, answers.Reason)
		}
	}
}

func TestAskLimit(t *testing.T) {
	const numbers = "(nat z) (forall (x) (if (nat x) (nat (s x))))"
	if got, answers := ask(t, numbers, "(exists (x) (nat x))", 3); !slices.Equal(got, []string{"(s (s z))", "(s z)", "z"}) || answers.Complete {
		t.Errorf("got %q, complete %t", got, answers.Complete)
	}
	if got, answers := ask(t, "(p a) (p b)", "(exists (x) (p x))", 2); len(got) != 2 || !answers.Complete {
		t.Errorf("got %q, complete %t", got, answers.Complete)
	}
}

// The search for a second answer would never end here, and the context sets no deadline.
func TestAskStopsAtItsLimit(t *testing.T) {
	testenv.Slow(t)
	theory := fixture.Theory(t, "(p a) (nat z) (forall (x) (if (nat x) (nat (s x))))"+
		"(forall (x y) (if (and (nat x) (never x y)) (p y)))")
	query := fixture.Theory(t, "(exists (x) (p x))").Axioms[0].Sentence
	q := Query{Sentence: query.Operands[0], Variables: []*term.Term{query.Bindings[0].Variable}, Limit: 1}
	answers, err := Ask(t.Context(), theory, q, Options{Jobs: 1})
	if err != nil || len(answers.Values) != 1 || answers.Complete || !strings.Contains(answers.Reason, "limit on answers") {
		t.Errorf("got %+v, %v", answers, err)
	}
}

func TestAskInALargeTheory(t *testing.T) {
	got, answers := ask(t, largeTheory(false)+"(or (u) (v)) (c1 b)", "(exists (x) (c1 x))", 0)
	if !slices.Equal(got, []string{"a", "b"}) || !answers.Complete {
		t.Errorf("got %q, complete %t", got, answers.Complete)
	}
}

func TestAskContradictoryAxioms(t *testing.T) {
	if _, answers := ask(t, "(q) (not (q))", "(exists (x) (p x))", 0); answers.Contradiction == nil || len(answers.Contradiction.Core) != 2 {
		t.Errorf("got %+v", answers)
	}
}

// Both methods must give the transitive closure of a random graph.
func TestAskAgreesWithWarshall(t *testing.T) {
	const n = 6
	for seed := range *theoryCount / 10 {
		r := rand.New(rand.NewPCG(uint64(seed), 4))
		text := "(forall (x y) (if (e x y) (path x y))) (forall (x y z) (if (and " +
			[]string{"(path x y) (e y z)", "(e x y) (path y z)", "(path x y) (path y z)"}[seed%3] + ") (path x z)))" +
			[]string{"", "(or (u) (v))"}[seed%2]
		var reach [n][n]bool
		for range 7 {
			i, j := r.IntN(n), r.IntN(n)
			reach[i][j] = true
			text += fmt.Sprintf("(e n%d n%d)", i, j)
		}
		for k := range n * n * n {
			via, i, j := k/n/n, k/n%n, k%n
			reach[i][j] = reach[i][j] || reach[i][via] && reach[via][j]
		}
		var want []string
		for k := range n * n {
			if reach[k/n][k%n] {
				want = append(want, fmt.Sprintf("n%d,n%d", k/n, k%n))
			}
		}
		if got, answers := ask(t, text, "(exists (x y) (path x y))", 0); !slices.Equal(got, want) || !answers.Complete {
			t.Errorf("seed %d: got %q, want %q; complete %t", seed, got, want, answers.Complete)
		}
	}
}
