package unify_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/unify"
)

func pairs(sides term.Hedge) (equations []unify.Equation) {
	for pair := range slices.Chunk(sides, 2) {
		equations = append(equations, unify.Equation{Left: pair[0], Right: pair[1]})
	}
	return equations
}

func read(text string) []unify.Equation { return pairs(new(termtest.Scope).Hedge(text)) }

// solutions runs a search that must be complete.
func solutions(tb testing.TB, search *unify.Search) (all []term.Substitution) {
	tb.Helper()
	for ctx := context.Background(); ; {
		if search.Complete() {
			tb.Fatal("the search is complete before its end")
		}
		s, ok := search.Next(ctx)
		if !ok {
			break
		}
		all = append(all, s)
	}
	if _, again := search.Next(context.Background()); again || !search.Complete() || search.Err() != nil {
		tb.Fatalf("the search did not end cleanly: %v", search.Err())
	}
	return all
}

func show(all []term.Substitution) string {
	var parts []string
	for _, s := range all {
		s = slices.Clone(s)
		slices.SortFunc(s, func(a, b term.Binding) int { return a.Variable.Index() - b.Variable.Index() })
		parts = append(parts, s.String())
	}
	return strings.Join(parts, " ")
}

func TestSolve(t *testing.T) {
	for _, c := range []struct{ problem, procedure, want string }{
		// From Kutsia's slides on unification.
		{"(f ?x b (g ?z)) (f (f ?y) ?y (g ?u))", "first-order", "{?x ↦ (f b), ?z ↦ ?u, ?y ↦ b}"},
		{"(p (f a) (g ?x)) (p ?y ?y)", "first-order", ""},
		{"(p a ?x (h (g ?z))) (p ?z (h ?y) (h ?y))", "first-order", "{?x ↦ (h (g a)), ?z ↦ a, ?y ↦ (g a)}"},
		{"(p ?x ?x) (p ?y (f ?y))", "first-order", ""},
		{"(less ?x (s ?x)) (less (s ?y) ?y)", "first-order", ""},
		// Examples 3 and 5 of Kutsia and Marin.
		{"(?x) (?x ...Y)", "kif", "{...Y ↦ ⟨⟩}"},
		{"(f ?x) (g a)", "first-order", ""},
		{"(?x a) ((f ?x) a)", "first-order", ""},
		{"(?x) ?x", "first-order", ""},
		{
			"((f a ...X) (g ?x ?y ...X) ...Y) ((f ?x a ...Y) (g a ...Z) ...U)", "kif",
			"{...X ↦ ⟨a ...U⟩, ?x ↦ a, ...Y ↦ ⟨...U⟩, ...Z ↦ ⟨?y a ...U⟩}",
		},

		{"", "first-order", "{}"},
		{"(f) f", "first-order", ""},
		{"(?x a) ((f b) ?y)", "first-order", "{?x ↦ (f b), ?y ↦ a}"},
		{"?x (f ?x) ?y (f ?y) ?x ?y", "first-order", ""},
		{"(f ?x) (f ...!s)", "first-order", ""},
		{"(f ?x ?y) (f ?y ...!s)", "first-order", ""},
		{"(f ?x ...!s) (f a ...!s)", "first-order", "{?x ↦ a}"},
		{"(f ?x ...X) (f ?y ...!s a)", "kif", "{?x ↦ ?y, ...X ↦ ⟨...!s a⟩}"},
		{"(f ?x ...X) (f ...!s ?y)", "kif", ""},
		{"(f ...X) (f a ...X)", "kif", ""},
		{"(f ...X) (f (g ...X))", "kif", ""},
		{"(f ...X) (f ...X)", "first-order", "{}"},
		{"...X (f ?y)", "kif", "{...X ↦ ⟨(f ?y)⟩}"},
		{"(f a) (f ...X ...Y) (g ?z) (g b)", "matching", "{...X ↦ ⟨⟩, ...Y ↦ ⟨a⟩, ?z ↦ b} {...X ↦ ⟨a⟩, ...Y ↦ ⟨⟩, ?z ↦ b}"},
	} {
		search := unify.Solve(read(c.problem)...)
		if got := show(solutions(t, search)); got != c.want || search.Procedure() != c.procedure {
			t.Errorf("%s: %s gave %q, want %q from %s", c.problem, search.Procedure(), got, c.want, c.procedure)
		}
	}
}

func TestMatchTakesTheSubjectAsConstant(t *testing.T) {
	for problem, want := range map[string]string{
		"(f ?x) (f (g ?x))":             "{?x ↦ (g ?x)}",
		"(f ?x ?y) (f ?y ?x)":           "{?x ↦ ?y, ?y ↦ ?x}",
		"(f ?x) (f ?x)":                 "{?x ↦ ?x}",
		"(f ?x ?x) (f ?x a)":            "",
		"(f a) (f ?x)":                  "",
		"(f ?x) (f ...X)":               "",
		"(f ...X) (f a ...X)":           "{...X ↦ ⟨a ...X⟩}",
		"(f ...X ...X) (f a ?y a ?y)":   "{...X ↦ ⟨a ?y⟩}",
		"(f ...X ...X) (f ...X a ...X)": "",
	} {
		if got := show(solutions(t, unify.Match(read(problem)...))); got != want {
			t.Errorf("%s: got %q, want %q", problem, got, want)
		}
	}
}

func TestASkolemSequenceIsOneLetter(t *testing.T) {
	f, sk := term.Symbol(0, "f"), term.SequenceSymbol(1, "sk")
	x, y, s := term.Variable(0, "?x"), term.Variable(1, "?y"), term.Marker(2, "...s")
	subject := term.Apply(f, term.Apply(sk, y))
	for left, want := range map[*term.Term]string{
		term.Apply(f, x):                    "",
		term.Apply(f, x, s):                 "",
		term.Apply(f, term.Apply(x, y)):     "",
		term.Apply(f, s):                    "{...s ↦ ⟨(sk ?y)⟩}",
		term.Apply(f, term.Apply(sk, x), s): "{?x ↦ ?y, ...s ↦ ⟨⟩}",
	} {
		e := unify.Equation{Left: left, Right: subject}
		if solved, matched := show(solutions(t, unify.Solve(e))), show(solutions(t, unify.Match(e))); solved != want || matched != want {
			t.Errorf("%s: Solve gave %q and Match %q, want %q", left, solved, matched, want)
		}
	}
}

func TestProblemsWithNoProcedureAreIncomplete(t *testing.T) {
	for _, problem := range []string{"(...X ...Y) (f ...Z)", "(f (...X a) ...Y b) (f ?x ...Y ?z)"} {
		search := unify.Solve(read(problem)...)
		if _, ok := search.Next(t.Context()); ok || search.Complete() || !errors.Is(search.Err(), unify.ErrNoProcedure) {
			t.Errorf("%s: ok %v, complete %v, error %v", problem, ok, search.Complete(), search.Err())
		}
	}
}

func TestCancelledSearchesAreIncomplete(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, problem := range []string{"?x a", "(f ...X) (f ?y)", "(f ...X a) (f a)"} {
		search := unify.Solve(read(problem)...)
		if _, ok := search.Next(ctx); ok || search.Complete() || !errors.Is(search.Err(), context.Canceled) {
			t.Errorf("%s: ok %v, complete %v, error %v", problem, ok, search.Complete(), search.Err())
		}
	}
}

func numbered(format string, from, to int) string {
	var b strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&b, " "+format, i)
	}
	return b.String()
}

func TestMatchingIsLazy(t *testing.T) {
	search := unify.Match(read("(f" + numbered("...X%d", 0, 30) + ") (f" + numbered("a%d", 0, 1000) + ")")...)
	for i := range 3 {
		if s, ok := search.Next(t.Context()); !ok || len(s[28].Value) != i || len(s[29].Value) != 1000-i {
			t.Fatalf("matcher %d is missing or out of order", i)
		}
	}
}

// doubling is a problem whose unifier has 2^n leaves when it is written out.
func doubling(n int) string {
	return "(p" + numbered("?x%d", 1, n+1) + numbered("?y%d", 1, n+1) + fmt.Sprintf(" ?x%d) (p", n) +
		numbered("(f ?x%[1]d ?x%[1]d)", 0, n) + numbered("(f ?y%[1]d ?y%[1]d)", 0, n) + fmt.Sprintf(" ?y%d)", n)
}

func TestUnifiersShareTheirSubterms(t *testing.T) {
	for _, extra := range []string{"", " (g ...X) (g ...Y)"} {
		if got := solutions(t, unify.Solve(read(doubling(300)+extra)...)); len(got) != 1 {
			t.Errorf("got %d unifiers", len(got))
		}
		if got := solutions(t, unify.Solve(read(doubling(300)+extra+" ?x0 ?y300")...)); len(got) != 0 {
			t.Error("the occurs check missed a long cycle")
		}
	}
}
