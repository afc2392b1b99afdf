package rules_test

// The worked examples of the papers that define the language, in its syntax:
//
//   - the ρLog-prox paper;
//   - Mircea Marin and Florina Piroi, "Rule-based Deduction and Views in Mathematica";
//   - Temur Kutsia and Mircea Marin, "Solving, Reasoning, and Programming in Common Logic".

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/rules"
)

// A worked example is a query and its answers in order. If the paper gives only the
// first ones, or there is no end to them, the last is "...".
type worked struct {
	name, query string
	want        []string
}

// workedAnswers returns up to limit answers, each with its degree if that is not 1.
func workedAnswers(t *testing.T, source, text string, limit int) (answers []string) {
	t.Helper()
	program, diagnostics := rules.Parse("paper.rho", []byte(source))
	if program == nil {
		t.Fatal(diagnostics)
	}
	query, diagnostics := program.Query(text)
	if query == nil {
		t.Fatal(diagnostics)
	}
	for search := query.Run(rules.Options{}); len(answers) < limit; {
		switch a, err := search.Next(t.Context()); {
		case err != nil:
			t.Fatal(err)
		case a == nil:
			return answers
		case a.Degree == 1:
			answers = append(answers, a.String())
		default:
			answers = append(answers, fmt.Sprintf("%s @%v", a, a.Degree))
		}
	}
	return answers
}

func checkWorked(t *testing.T, source string, examples []worked) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			want, limit := e.want, len(e.want)+1
			if n := len(want) - 1; n >= 0 && want[n] == "..." {
				want, limit = want[:n], n
			}
			if got := workedAnswers(t, source, e.query, limit); !slices.Equal(got, want) {
				t.Errorf("%s\ngot  %q\nwant %q", e.query, got, want)
			}
		})
	}
}

func TestWorkedExamplesOfRhoLogProx(t *testing.T) {
	const tree = "f(g(a, b, e, h(c, c)), h(c), g(a, e, b, h(c)))"
	checkWorked(t, `
		proximity(a, e, 0.6).
		proximity(b, d, 0.7).
		merge :: (s_X, i_X, s_Y, i_X, s_Z) ==> (s_X, i_X, s_Y, s_Z).
		merge(i_L) :: (s_X, i_X, s_Y, i_Y, s_Z) ==> (s_X, i_X, s_Y, s_Z) :- prox(i_L) :: i_X ==> i_Y.
		merge_all_ways(i_L) :: s_X ==> s_Y :- nf(merge(i_L)) :: s_X ==> s_Y.
		merge_all(i_L) :: s_X ==> s_Y :- first_one(nf(merge(i_L))) :: s_X ==> s_Y.
		branches(i_L) :: c_X(f_Y(s_X)) ==> c_X(f_Y(s_Y)) :- merge(i_L) :: s_X ==> s_Y.
		all_branches(i_L) :: i_X ==> i_Y :- first_one(nf(branches(i_L))) :: i_X ==> i_Y.
	`, []worked{
		{"1", "id :: (f(a), g(b, f(b), f(a, f(b))), b, c) ==> (f_X(a), s_X, c_Y(f_X(s_X, i_Y)), s_Z)", []string{
			"f_X = f, s_X = eps, c_Y = g(b, hole, f(a, f(b))), i_Y = b, s_Z = (b, c)",
			"f_X = f, s_X = eps, c_Y = g(b, f(b), f(a, hole)), i_Y = b, s_Z = (b, c)",
		}},
		{"3 exact", "merge :: (a, b, c, b, a) ==> s_X", []string{"s_X = (a, b, c, b)", "s_X = (a, b, c, a)"}},
		{"3 at 1", "merge(1) :: (a, b, c, b, a) ==> s_X", []string{"s_X = (a, b, c, b)", "s_X = (a, b, c, a)"}},
		{"3 at 0.8", "merge(0.8) :: (a, b, c, d, e) ==> s_X", nil},
		{"3 at 0.7", "merge(0.7) :: (a, b, c, d, e) ==> s_X", []string{"s_X = (a, b, c, e) @0.7"}},
		{"3 at 0.6", "merge(0.6) :: (a, b, c, d, e) ==> s_X", []string{"s_X = (a, b, c, d) @0.6", "s_X = (a, b, c, e) @0.7"}},
		{"3 nf", "merge_all_ways(0.6) :: (a, b, c, d, e) ==> s_X", []string{"s_X = (a, b, c) @0.6", "s_X = (a, b, c) @0.6"}},
		{"3 first_one", "merge_all(0.6) :: (a, b, c, d, e) ==> s_X", []string{"s_X = (a, b, c) @0.6"}},
		{"3 branches", "branches(0.6) :: " + tree + " ==> i_X", []string{
			"i_X = f(g(a, b, h(c, c)), h(c), g(a, e, b, h(c))) @0.6",
			"i_X = f(g(a, b, e, h(c)), h(c), g(a, e, b, h(c)))",
			"i_X = f(g(a, b, e, h(c, c)), h(c), g(a, b, h(c))) @0.6",
		}},
		{"3 contexts", "branches(0.6) :: " + tree + " ==> c_X(h(c, c))", []string{
			"c_X = f(g(a, b, hole), h(c), g(a, e, b, h(c))) @0.6",
			"c_X = f(g(a, b, e, hole), h(c), g(a, b, h(c))) @0.6",
		}},
		{"3 all branches", "all_branches(0.6) :: " + tree + " ==> i_X", []string{"i_X = f(g(a, b, h(c)), h(c)) @0.6"}},
	})
}

// Examples 2 and 4. The paper gives the matchers as a set, and says that each has the
// degree of the cut. In fact the symbol h1, h2 or h3 decides the degree, as here.
func TestWorkedProximityMatchers(t *testing.T) {
	const relation = `
		proximity(g1, h1, 0.4). proximity(g2, h1, 0.4). proximity(g1, h2, 0.5). proximity(g2, h2, 0.5).
		proximity(g2, h3, 0.6). proximity(g3, h3, 0.6). proximity(a, b, 0.7).`
	degrees := map[string]float64{"g1": 1, "h1": 0.4, "h2": 0.5}
	all := map[string]float64{}
	for _, leaves := range [][2]string{{"a", "a"}, {"a", "b"}, {"b", "a"}, {"b", "b"}} {
		for _, h := range []string{"h1", "h2"} {
			for _, g := range []string{"g3", "h3"} {
				all[fmt.Sprintf("s_X = eps, i_X = %s(%s), c_Y = hole, s_Z = f(%s(%s))", h, leaves[0], g, leaves[1])] = degrees[h]
			}
		}
		for g, degree := range degrees {
			all[fmt.Sprintf("s_X = %s(%s), i_X = h3(%s), c_Y = f(hole), s_Z = eps", g, leaves[0], leaves[1])] = min(degree, 0.6)
		}
	}
	for cut, count := range map[float64]int{0.4: 28, 0.5: 16, 0.6: 4, 0.7: 0} {
		var want []string
		for matcher, degree := range all {
			if degree >= cut {
				want = append(want, fmt.Sprintf("%s @%v", matcher, degree))
			}
		}
		got := workedAnswers(t, relation, fmt.Sprintf("prox(%v) :: f(g1(a), g2(b), f(g3(a))) ==> f(s_X, i_X, c_Y(i_X), s_Z)", cut), 100)
		slices.Sort(got)
		if slices.Sort(want); len(got) != count || !slices.Equal(got, want) {
			t.Errorf("at %v, want %d matchers:\n%s\ngot:\n%s", cut, count, strings.Join(want, "\n"), strings.Join(got, "\n"))
		}
	}
}

// A list is a hedge here, and a selection is a context or a step of rewrite.
func TestWorkedExamplesOfRuleBasedDeduction(t *testing.T) {
	const (
		redex = "app(z, app(lam(x, app(x, lam(y, app(x, y)))), lam(z, z)))"
		once  = "app(z, app(lam(z, z), lam(y, app(lam(z, z), y))))"
		value = "app(z, lam(y, app(lam(z, z), y)))"
	)
	checkWorked(t, `
		select(i_Old, i_New) :: c_E(i_Old) ==> c_E(i_New).
		minus :: (i_X, i_Y) ==> i_Z :- integer(i_X), integer(i_Y), i_X > i_Y, i_Z is i_X - i_Y.
		second :: list(i_, i_X, s_) ==> i_X.
		split :: (s_X, s_Y) ==> s_X :- length(s_X) > length(s_Y).
		perm :: (s_X, i_M, s_Y, i_N, s_Z) ==> (s_X, i_N, s_Y, i_M, s_Z) :- i_M > i_N.
		test :: (s_, i_M, s_, i_N, s_) ==> false :- i_M > i_N.
		else :: s_ ==> true.
		f :: i_X ==> i_Y :- real(i_X), i_X < 0, i_Y is i_X + 7.
		g :: i_X ==> i_Y :- real(i_X), i_X > 0, i_Y is sqrt(i_X).
		sort := repeat(perm, id).

		beta :: app(lam(i_X, i_M), i_N) ==> i_R :- repl(i_X, i_N) :: i_M ==> i_R.
		repl(i_X, i_N) := first_one(repl_case(i_X, i_N)).
		repl_case(i_X, i_) :: lam(i_X, i_M) ==> lam(i_X, i_M).
		repl_case(i_X, i_N) :: i_X ==> i_N.
		repl_case(i_X, i_N) :: lam(i_Y, i_M) ==> lam(i_Y, i_R) :- repl(i_X, i_N) :: i_M ==> i_R.
		repl_case(i_X, i_N) :: app(s_M) ==> app(s_R) :- map1(repl(i_X, i_N)) :: s_M ==> s_R.
		repl_case(i_, i_) := id.
		beta_elim := rewrite(beta, left_out, prohibit(lam)).

		a :: f(f(i_X, i_Y), i_Z) ==> f(i_X, f(i_Y, i_Z)).
		n :: f(i_X, e) ==> i_X.
		i :: f(i_X, i(i_X)) ==> e.
		group := rewrite(choice(a, n, i), left_out).
		eq :: eq(i_X, i_X) ==> true.
		join := until(eq, group).

		comm :: and(i_X, i_Y) ==> and(i_Y, i_X).

		f1 :: i_X ==> i_Y :- real(i_X), i_X < 0, i_Y is i_X + 7.
		f2 :: i_X ==> i_Y :- real(i_X), i_X < 1, i_Y is i_X + 4.
		half :: i_X ==> i_Y :- real(i_X), i_X > 0, i_Y is i_X / 2.
		fg := compose(choice(f1, f2), half).
	`, []worked{
		{"1 whole", "select(f(f(x, e), e), z) :: f(f(x, e), e) ==> i_X", []string{"i_X = z"}},
		{"1 inside", "select(f(x, e), z) :: f(f(f(x, e), x), y) ==> i_X", []string{"i_X = f(f(z, x), y)"}},
		{"2", "id :: (a, 2, 1, 2, b) ==> (s_X, 1, s_Y) | (s_Y, 2, s_X)", []string{
			"s_X = (a, 2), s_Y = (2, b)", "s_X = (1, 2, b), s_Y = a", "s_X = b, s_Y = (a, 2, 1)",
		}},
		{"3 defined", "minus :: (5, 3) ==> i_X", []string{"i_X = 2"}},
		{"3 smaller", "minus :: (3, 5) ==> i_X", nil},
		{"3 real", "minus :: (5.5, 3) ==> i_X", nil},
		{"4 defined", "second :: list(a, b, c) ==> i_X", []string{"i_X = b"}},
		{"4 too short", "second :: list(a) ==> i_X", nil},
		{"5 matchers", "id :: (a, b, c) ==> (s_X, s_Y)", []string{"s_X = eps, s_Y = (a, b, c)", "s_X = a, s_Y = (b, c)", "s_X = (a, b), s_Y = c", "..."}},
		{"5", "split :: (a, b, c) ==> s_X", []string{"s_X = (a, b)", "s_X = (a, b, c)"}},
		{"6", "perm :: (1, 2, 5, 4, 3) ==> s_X", []string{"s_X = (1, 2, 4, 5, 3)", "..."}},
		{"6 matcher", "id :: (1, 2, 5, 4, 3) ==> (s_X, i_M, s_Y, i_N, s_Z), i_M > i_N", []string{"s_X = (1, 2), i_M = 5, s_Y = eps, i_N = 4, s_Z = 3", "..."}},
		{"7 ascending", "choice(test, else) :: (1, 2, 3) ==> i_X", []string{"i_X = true"}},
		{"7 not ascending", "choice(test, else) :: (1, 3, 2) ==> i_X", []string{"i_X = false", "i_X = true"}},
		{"8", "compose(f, g) :: -2.0 ==> i_X", []string{"i_X = 2.23606797749979"}},
		{"8 undefined", "compose(f, g) :: -7.0 ==> i_X", nil},
		{"9", "repeat(perm, id) :: (3, 1, 2) ==> s_X", []string{"s_X = (1, 2, 3)", "..."}},
		{"9 steps", "perm :: (3, 1, 2) ==> s_X, perm :: s_X ==> s_Y", []string{"s_X = (1, 3, 2), s_Y = (1, 2, 3)", "..."}},
		{"10", "rewrite(n, left_out) :: f(f(x, e), y) ==> i_X", []string{"i_X = f(x, y)"}},
		{"11 first step", "beta_elim :: " + redex + " ==> i_X", []string{"i_X = " + once}},
		{"11 second step", "beta_elim :: " + once + " ==> i_X", []string{"i_X = " + value}},
		{"11 no third step", "beta_elim :: " + value + " ==> i_X", nil},
		{"11 value", "repeat(beta_elim, id) :: " + redex + " ==> i_X", []string{"i_X = " + value, "i_X = " + once, "i_X = " + redex}},
		{"12", "nf(perm) :: (3, 1, 4, 2) ==> s_X", []string{"s_X = (1, 2, 3, 4)", "..."}},
		{"12 unique", `nf(perm) :: (3, 1, 4, 2) ==> s_X, id :: s_X =\=> (1, 2, 3, 4)`, nil},
		{"13", "sort :: (3, 1, 2) ==> s_X", []string{"s_X = (1, 2, 3)", "..."}},
		{"groups are not confluent", "nf(group) :: f(f(x, e), x) ==> i_X", []string{"i_X = f(x, f(e, x))", "i_X = f(x, x)"}},
		{"groups join", "join :: eq(f(f(x, e), i(x)), f(f(e, y), i(y))) ==> i_X", []string{"i_X = true", "..."}},
		{"groups do not join", "join :: eq(f(x, f(e, x)), f(x, x)) ==> i_X", nil},
		{"an infinite tree", "until(id, comm) :: and(a, b) ==> i_X", []string{"i_X = and(a, b)", "i_X = and(b, a)", "i_X = and(a, b)", "..."}},
		{"14", "fg :: -4.0 ==> i_X", []string{"i_X = 1.5"}},
		{"15", "id :: (a, 1, x, s, 2) ==> (s_X, i_Y, s_Z), integer(i_Y)", []string{
			"s_X = a, i_Y = 1, s_Z = (x, s, 2)", "s_X = (a, 1, x, s), i_Y = 2, s_Z = eps",
		}},
		{"a condition on lengths", "id :: (1, 2) ==> (s_X, s_Y), length(s_X) < length(s_Y)", []string{"s_X = eps, s_Y = (1, 2)"}},
	})
}

func TestWorkedExampleOfCommonLogic(t *testing.T) {
	results := []string{"i_X = f(a, b)", "i_X = f(a, f(b, c))", "i_X = f(f(a, b), b)"}
	checkWorked(t, `
		rw(i_Z) :: i_X ==> i_Y :- i_Z :: i_X ==> i_Y.
		rw(i_Z) :: f_U(s_X, i_X, s_Y) ==> f_U(s_X, i_Y, s_Y) :- rw(i_Z) :: i_X ==> i_Y.
		r :: f(i_X, i_Y) ==> i_X.
	`, []worked{
		{"7", "rw(r) :: f(f(a, b), f(b, c)) ==> i_X", results},
		{"7 built in", "rewrite(r) :: f(f(a, b), f(b, c)) ==> i_X", results},
	})
}
