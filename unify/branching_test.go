package unify_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/unify"
)

func TestMinimalCompleteSets(t *testing.T) {
	for _, c := range []struct {
		problem, procedure string
		want               []string
	}{
		// From section III of Kutsia and Marin.
		{"(f ...X a) (f a ...X a)", "u-post", nil},
		{"(f ...X (f ...Y ...Z)) (f a b (f ?x c))", "linear", []string{
			"(...X a b) (...Y) (...Z ?x c)", "(...X a b) (...Y ?x) (...Z c)", "(...X a b) (...Y ?x c) (...Z)",
		}},
		{"(f (f a ...X) (f ...X a)) (f ?x ?y)", "uv", []string{"(?x (f a ...X)) (?y (f ...X a))"}},
		{"(f ...X ?x) (f a ...Y b) (f ...X ?x) (f ...Y b)", "u-post", nil},
		{
			"((f a ...X (f ...Y b) ?y) ...Z) (?x ?x (g ...X (f ...Y b) ?y)) (f ...U a) (f (f ...Y b) ...X (f ...Y b) ?y)", "u-post",
			[]string{"(?y a) (?x (f a ...X (f ...Y b) a)) (...Z (f a ...X (f ...Y b) a) (g ...X (f ...Y b) a)) (...U (f ...Y b) ...X (f ...Y b))"},
		},
		{"(f ...X (g ...Y a) b) (f ...Z c (g a) ?x)", "i-kif", []string{"(...X ...Z c) (...Y) (?x b)"}},
		{"(f ?x ...X) (f b ...Y a) (f ?x ...X) (f b ...Y)", "u-pre", nil},
		{"(f ...X ...Y) (f ...Z ...U)", "linear", []string{"(...X ...Z ...N) (...U ...N ...Y)", "(...Z ...X ...N) (...Y ...N ...U)"}},
		{"(f ...X ...X) (f ...Y ...Y)", "general", []string{"(...X ...Y)"}},
		// Letter counts end the first, and a state that repeats with no way out ends the others.
		{"(f a ...X) (f ...X b)", "general", nil},
		{"(f a b ...X) (f ...X a a) (g ...Y ?y) (g ?y ...Y)", "general", nil},
		{"(f a a b b ...X) (f ...X a b a b)", "general", nil},
		{"(f (g a b) ...X) (f ...X (g b a))", "general", nil},
		// The first equation alone has infinitely many.
		{"(f a ...X) (f ...X a) (f ...X ...Y) (f a)", "general", []string{"(...X) (...Y a)", "(...X a) (...Y)"}},
	} {
		var scope termtest.Scope
		sides := scope.Hedge(c.problem)
		search, variables := unify.Solve(pairs(sides)...), variablesOf(sides...)
		got := search.Minimal(t.Context(), 100)
		ok := search.Complete() && search.Procedure() == c.procedure && len(got) == len(c.want)
		for _, text := range c.want {
			want := scope.Substitution(text)
			ok = ok && slices.ContainsFunc(got, func(s term.Substitution) bool { return covers(s, want, variables) && covers(want, s, variables) })
		}
		if !ok {
			t.Errorf("%s: %s gave %s and %v, want %q from %s", c.problem, search.Procedure(), show(got), search.Err(), c.want, c.procedure)
		}
	}
}

func TestInfiniteSets(t *testing.T) {
	for problem, want := range map[string]string{
		"(f a ...X) (f ...X a)":               "{...X ↦ ⟨⟩} {...X ↦ ⟨a⟩} {...X ↦ ⟨a a⟩}",
		"(f (f a ...X) (f ...X a)) (f ?x ?x)": "{...X ↦ ⟨⟩, ?x ↦ (f a)} {...X ↦ ⟨a⟩, ?x ↦ (f a a)} {...X ↦ ⟨a a⟩, ?x ↦ (f a a a)}",
		// Example 2 of Kutsia and Marin, without the instances in which ...Z is empty.
		"((?x ...Y) ...X f) ((?y (f ?x) ...Z) f ...X)": "{?x ↦ ?y, ...Y ↦ ⟨(f ?y) ...Z⟩, ...X ↦ ⟨⟩} " +
			"{?x ↦ ?y, ...Y ↦ ⟨(f ?y) ...Z⟩, ...X ↦ ⟨f⟩} {?x ↦ ?y, ...Y ↦ ⟨(f ?y) ...Z⟩, ...X ↦ ⟨f f⟩}",
	} {
		search := unify.Solve(read(problem)...)
		if got := show(search.Minimal(t.Context(), 3)); got != want || search.Complete() || !errors.Is(search.Err(), unify.ErrLimit) {
			t.Errorf("%s: got %s and %v, want %s", problem, got, search.Err(), want)
		}
	}
}

func TestATrivialEquationOnlyReservesIndexes(t *testing.T) {
	f, a, x, y := term.Name("f"), term.Name("a"), term.Marker(0, ""), term.Marker(1, "")
	search := unify.Solve(
		unify.Equation{Left: term.Apply(f, x, a), Right: term.Apply(f, a, y)},
		unify.Equation{Left: term.Variable(1<<29, ""), Right: term.Variable(1<<29, "")})
	want := fmt.Sprintf("{...0 ↦ ⟨⟩, ...1 ↦ ⟨⟩} {...0 ↦ ⟨a ...%[1]d⟩, ...1 ↦ ⟨...%[1]d a⟩}", 1<<29+1)
	if got := show(solutions(t, search)); got != want || search.Procedure() != "linear" {
		t.Errorf("%s gave %s", search.Procedure(), got)
	}
}

// turns counts the calls of NextWithin(1) up to the next solution or the end.
func turns(search *unify.Search, most int) (n int) {
	for ; n < most && !search.Done(); n++ {
		if _, ok := search.NextWithin(1); ok {
			break
		}
	}
	return n
}

func TestAnExponentialSetIsLazy(t *testing.T) {
	search := unify.Solve(read("(f" + numbered("...X%d", 0, 30) + ") (f" + numbered("...Y%d", 0, 30) + ")")...)
	for i := range 50 {
		if n := turns(search, 1000); n == 1000 || search.Done() {
			t.Fatalf("unifier %d took %d steps", i, n)
		}
	}
}

// failingMatch has 20 markers, whose segments can be placed in about 10^40 ways
// before the one that ends the pattern fails.
func failingMatch(last string) string {
	return "(f" + numbered("...X%d a", 0, 19) + last + ") (f" + strings.Repeat(" a", 1000) + ")"
}

func TestALinearMatchMeetsNoDeadBranch(t *testing.T) {
	for _, problem := range []string{
		failingMatch(" b ...Z"), failingMatch(" ...Z b"), failingMatch(" ...Z") + " (g ...U b ...V) (g a a)",
	} {
		if search := unify.Match(read(problem)...); turns(search, 100) == 100 || !search.Complete() {
			t.Errorf("%.40s: the search goes on", problem)
		}
	}
	// The only b is so early that the markers before it have one way to share.
	search := unify.Match(read("(f" + numbered("...X%d a", 0, 19) + " ...Y b ...Z) (f" + strings.Repeat(" a", 19) + " b" + strings.Repeat(" a", 980) + ")")...)
	if first, rest := turns(search, 200), turns(search, 200); first == 200 || rest == 200 || !search.Complete() {
		t.Errorf("the matcher took %d steps, and the end %d", first, rest)
	}
}

func TestOversizedSearchesAreIncomplete(t *testing.T) {
	var doubles strings.Builder
	for i := range 40 {
		fmt.Fprintf(&doubles, " (f ...X%d) (f ...X%[2]d ...X%[2]d)", i+1, i)
	}
	search := unify.Solve(read(doubles.String())...)
	if _, ok := search.Next(t.Context()); ok || search.Complete() || !errors.Is(search.Err(), unify.ErrTooLarge) {
		t.Errorf("ok %v, error %v", ok, search.Err())
	}
}

// The fast path for the common fragments must agree with the classifier.
func TestProcedureIsOneOfTheFragments(t *testing.T) {
	var scope termtest.Scope
	g := termtest.Grammar{Heads: scope.Hedge("f ?x"), Arguments: scope.Hedge("a b ?x ?y ...X ...Y ...Z")}
	for r, n := seeded(), 0; n < 5000; n++ {
		e := unify.Equation{Left: g.Term(r, 2), Right: g.Term(r, 2)}
		set := fragments.Classify(e).String()
		if name := unify.Solve(e).Procedure(); !term.Equal(e.Left, e.Right) && !slices.Contains(strings.Fields(set), strings.Replace(name, "general", "none", 1)) {
			t.Fatalf("%s = %s: picked %s, but the fragments are %s", e.Left, e.Right, name, set)
		}
	}
}

func TestMoreGeneralAndVariants(t *testing.T) {
	for _, c := range []struct {
		s, t, variables  string
		general, variant bool
	}{
		// From Kutsia's slides on unification.
		{"(?x ?y) (?u (f ?y ?z))", "(?x ?z) (?y ?z) (?u (f ?z ?z))", "?x ?y ?z ?u", true, false},
		{"(?x (f b)) (?y b) (?z ?u)", "(?x (f b)) (?y b) (?u ?z)", "?x ?y ?z ?u", true, true},
		{"(?x (f b)) (?y b) (?z ?u)", "(?x (f b)) (?y b) (?z a) (?u a)", "?x ?y ?z ?u", true, false},
		{"(?x (f b)) (?y b) (?z ?u)", "(?x (f b)) (?y b) (?z ?u) (?w d)", "?x ?y ?z ?u ?w", true, false},
		{"", "(?x ?u1) (?y ?u2) (?z ?u3)", "?x ?y ?z", true, true},
		{"", "(?x ?u1) (?y ?u2)", "?x ?y ?z", true, true},
		{"", "(?x ?y) (?y ?x) (?z ?u)", "?x ?y ?z", true, true},
		{"", "(?x ?y) (?z ?u)", "?x ?y ?z", true, false},
		{"", "(?x ?u) (?y ?u) (?z ?u)", "?x ?y ?z", true, false},

		{"(...X ...Y)", "(...X ...Y ...Z)", "...X", true, true},
		{"(...X ...Y)", "(...X ...Y ...Z)", "...X ...Y", false, false},
		{"(...X a) (...Y)", "(...X) (...Y a)", "...X ...Y", false, false},
		{"(...X ?x)", "(...X ...Y)", "...X", false, false},
	} {
		var scope termtest.Scope
		s, u, variables := scope.Substitution(c.s), scope.Substitution(c.t), scope.Hedge(c.variables)
		general, err := unify.MoreGeneral(t.Context(), s, u, variables)
		variant, err2 := unify.Variants(t.Context(), s, u, variables)
		if general != c.general || variant != c.variant || err != nil || err2 != nil {
			t.Errorf("%s and %s: more general %v, variants %v", s, u, general, variant)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := unify.Variants(ctx, nil, nil, term.Hedge{term.Marker(0, "")}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v from a context that has ended", err)
	}
}
