package prover

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
)

func repeat(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

func TestCounting(t *testing.T) {
	testenv.Slow(t)
	holes := repeat(12, "(= x hole%[1]d) ")
	for text, want := range map[string]Verdict{
		"(forall (x y) (= x y)) (p " + repeat(150, "%[1]d ") + ")":                              Inconsistent,
		"(forall (x) (or " + holes + ")) (p " + repeat(13, "%[1]d ") + ")":                      Inconsistent,
		"(forall (x) (or " + holes + ")) (p " + repeat(12, "%[1]d ") + ")":                      Consistent,
		"(forall (x) (if (H x) (or " + holes + "))) (q 'x' 'y') " + repeat(13, "(H %[1]d)"):     Inconsistent,
		"(forall (x) (if (H x) (or " + holes + "))) (q 'x' 'y') " + repeat(12, "(H %[1]d)"):     Consistent,
		"(forall (x) (or " + holes + ")) (forall (x y) (if (= (s x) (s y)) (= x y))) (p (s 0))": Consistent,
		"(forall (x) (or " + holes + ")) (forall (x y) (if (= (s x) (s y)) (= x y)))" + missing: Inconsistent,
		"(forall (x) (if (H x) (or " + holes + ")))" + repeat(13, "(P %[1]d)") + eachHasItsOwn:  Inconsistent,
	} {
		if got := check(t, text); got.Verdict != want {
			t.Errorf("%s: got %s, want %s", text, got.Verdict, want)
		}
	}
}

const (
	missing       = "(forall (x) (not (= (s x) hole0)))"
	eachHasItsOwn = "(forall (x) (if (P x) (exists (y) (and (H y) (in x y))))) (forall (x y z) (if (and (in x z) (in y z)) (= x y)))"
)

func TestManyFacts(t *testing.T) {
	facts := repeat(manyFacts+1, "(knows p%d p%d)")
	for _, test := range []struct {
		rules string
		// size is that of the model, or 0 if there is none.
		size int
	}{
		{"", 1},
		{"(forall (x) (not (knows x x)))", manyFacts + 2},
		{"(= (age p0) 1) (= (age p1) 2)", manyFacts + 4},
		{"(forall (x y) (if (knows x y) (Person y))) (not (Person p9))", 0},
	} {
		got := check(t, facts+test.rules)
		if test.size == 0 && len(got.Core) != 3 || test.size > 0 && (got.Model == nil || got.Model.Size > test.size) {
			t.Errorf("with %s: %s, and a core of %d", test.rules, got.Verdict, len(got.Core))
		}
	}
}

func TestAnswersAreAnnouncedOnce(t *testing.T) {
	theory := fixture.Theory(t, largeTheory(false)+repeat(60, "(below k%d k%d)")+
		"(forall (x y z) (if (and (below x y) (below y z)) (below x z))) (forall (x) (or (left x) (right x) (= x (f x))))")
	x, announced := term.Variable(0, "?x"), map[string]int{}
	query := Query{
		Sentence: &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{term.Apply(term.Name("below"), term.Name("k0"), x)}}, Variables: []*term.Term{x},
		Limit: 59, Found: func(s term.Substitution) { announced[s.String()]++ },
	}
	got, err := Ask(limited(t), theory, query, Options{Jobs: 1})
	if err != nil || len(got.Values) != 59 || len(announced) != 59 {
		t.Fatalf("got %+v and %v, with %d announced", got, err, len(announced))
	}
	for _, values := range got.Values {
		if announced[values.String()] != 1 {
			t.Errorf("%s was announced %d times", values, announced[values.String()])
		}
	}
}

func TestManyFactsUnderAMarkerGetAutomata(t *testing.T) {
	theory := fixture.Theory(t, repeat(manyFacts+1, "(knows p%d p%d)")+"(forall (...s) (if (p ...s) (r a ...s)))")
	if modelOfOne(t.Context(), theory) != nil {
		t.Error("a model with tables alone")
	}
}

func TestAnswersOutliveTheSearchThatFoundThem(t *testing.T) {
	a, answers := &announcer{limit: 2, seen: map[string]bool{}}, new(Answers)
	for _, name := range []string{"a", "a", "b", "c"} {
		a.announce(term.Substitution{{Variable: term.Variable(0, "?x"), Value: term.Hedge{term.Name(name)}}})
	}
	if a.close(answers); len(answers.Values) != 2 || answers.Values[1][0].Value[0] != term.Name("b") {
		t.Errorf("got %v", answers.Values)
	}
}
