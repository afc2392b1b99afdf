package machine

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

func start(tb testing.TB, source, query string, maxDepth int) *Machine {
	tb.Helper()
	p, diagnostics := syntax.ParseProgram("p.rho", []byte(source))
	if p == nil {
		tb.Fatalf("the program: %v", diagnostics)
	}
	q, diagnostics := syntax.ParseQuery(p, query)
	if q == nil {
		tb.Fatalf("%s: %v", query, diagnostics)
	}
	return New(p, q, maxDepth)
}

// answers returns the values of each answer, with its degree if that is below 1.
func answers(ctx context.Context, m *Machine) (string, error) {
	var all []string
	for len(all) < 100 {
		a, err := m.Next(ctx)
		if a == nil {
			return strings.Join(all, "; "), err
		}
		var parts []string
		for _, b := range a.Bindings {
			parts = append(parts, syntax.FormatHedge(b.Value))
		}
		if len(parts) == 0 {
			parts = []string{"yes"}
		}
		if a.Degree < 1 {
			parts = append(parts, fmt.Sprintf("@%v", a.Degree))
		}
		all = append(all, strings.Join(parts, " "))
	}
	return strings.Join(all, "; "), errors.New("too many answers")
}

func expect(t *testing.T, source string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		if got, err := answers(t.Context(), start(t, source, c[0], 0)); got != c[1] || err != nil {
			t.Errorf("%s\n got %s, %v\nwant %s", c[0], got, err, c[1])
		}
	}
}

// graph has the edges a→b, a→c, b→d and c→d, and a cycle.
const graph = `
e :: a ==> b.  e :: a ==> c.  e :: b ==> d.  e :: c ==> d.
cycle :: x ==> y.  cycle :: y ==> x.
none :: never ==> never.
twice :: i_X ==> (i_X, i_X).
wrap :: i_X ==> w(i_X).
by(i_S) :: s_X ==> s_Y :- i_S :: s_X ==> s_Y.
proximity(a, b, 0.6).  proximity(c, d, 0.8).
`

func TestStrategies(t *testing.T) {
	var cases [][2]string
	for _, c := range [][3]string{
		{"id", "(a, b)", "(a, b)"},
		{"compose(e, e)", "a", "d; d"},
		{"compose(e, wrap, twice)", "a", "(w(b), w(b)); (w(c), w(c))"},
		{"compose", "a", "a"},
		{"choice(wrap, none, e)", "a", "w(a); b; c"},
		{"choice", "a", ""},
		{"first_one(none, e, wrap)", "a", "b"},
		{"first_all(none, e, wrap)", "a", "b; c"},
		{"first_one(none)", "a", ""},
		{"nf(e)", "a", "d; d"},
		{"nf(e)", "d", "d"},
		{"first_one(nf(e))", "a", "d"},
		{"nfq(e)", "a", ""},
		{"nfq(e)", "d", "d"},
		{"repeat(e, id)", "a", "d; b; d; c; a"},
		{"until(id, e)", "a", "a; b; d; c; d"},
		{"iterate(e, 0)", "a", "a"},
		{"iterate(e, 1)", "a", "b; c"},
		{"iterate(e, 3)", "a", ""},
		{"closure(e)", "a", "b; c; d"},
		{"closure(cycle)", "x", "y; x"},
		{"map1(e)", "(a, b, a)", "(b, d, b); (b, d, c); (c, d, b); (c, d, c)"},
		{"map1(twice)", "a", ""},
		{"map(twice)", "(a, b)", "(a, a, b, b)"},
		{"map(e)", "eps", "eps"},
		{"rewrite(e)", "f(g(a), b)", "f(g(b), b); f(g(c), b); f(g(a), d)"},
		{"rewrite(e)", "(b, f(c))", "(d, f(c)); (b, f(d))"},
		{"rewrite(wrap)", "f(g(a), b)", "w(f(g(a), b)); f(w(g(a)), b); f(g(w(a)), b); f(g(a), w(b))"},
		{"rewrite(wrap, left_in)", "f(g(a), b)", "f(g(w(a)), b); f(w(g(a)), b); f(g(a), w(b)); w(f(g(a), b))"},
		{"rewrite(wrap, left_out, prohibit(g))", "f(g(a))", "w(f(g(a))); f(w(g(a)))"},
		{"rewrite(rewrite(e))", "f(b, g(c))", "f(d, g(c)); f(b, g(d)); f(d, g(c)); f(b, g(d)); f(b, g(d))"},
		{"rewrite(twice)", "f(a)", ""},
		{"all_answers(e)", "a", "(ans(b), ans(c))"},
		{"all_answers(choice(twice, all_answers(none)))", "a", "(ans(a, a), ans)"},
		{"all_answers(none)", "a", "eps"},
	} {
		for _, strategy := range []string{c[0], "by(" + c[0] + ")"} {
			cases = append(cases, [2]string{strategy + " :: " + c[1] + " ==> s_X", c[2]})
		}
	}
	expect(t, graph, cases)
}

func TestMatching(t *testing.T) {
	expect(t, graph+"either :: (s_X, 1, s_Y) | (s_Y, 2, s_X) ==> (s_X, m, s_Y).", [][2]string{
		{"id :: (a, b) ==> (s_X, s_Y)", "eps (a, b); a b; (a, b) eps"},
		{"id :: (a, b, a, b) ==> (s_X, s_X)", "(a, b)"},
		{"id :: (a, b, c) ==> (i_X, s_Y, i_Z)", "a b c"},
		{"id :: (f(a), b, f(a)) ==> (s_, i_X, s_, i_X, s_)", "f(a)"},
		{"id :: f ==> f(s_X)", "eps"},
		{"id :: (a, g(b)) ==> (f_F, f_G(s_X))", "a g b"},
		{"id :: f(a, g(a)) ==> c_C(a)", "f(hole, g(a)); f(a, g(hole))"},
		{"id :: (f(a, c), f(b, c)) ==> (c_C(a), c_C(i_X))", "f(hole, c) b"},
		{"id :: f(g(a), g(b)) ==> c_C(g(c_D(b)))", "f(g(a), hole) hole"},
		{"id :: (1, 1.0) ==> (i_X, i_X)", ""},
		{"either :: (a, 2, 1) ==> s_X", "(a, 2, m); (1, m, a)"},
		{"id :: (a, b) ==> (i_X, i_) | (i_, i_X), wrap :: i_X ==> i_Y", "a w(a); b w(b)"},
		{"e :: a ==> c | b | i_", "yes; yes; yes; yes"},
		{"id :: a ==> i_X | i_, id :: b ==> i_X", "b"},
		{"id :: a ==> i_X | s_Y", "a; a"},
	})
}

func TestNegation(t *testing.T) {
	expect(t, graph, [][2]string{
		{`e :: d =\=> s_`, "yes"},
		{`e :: a =\=> c`, ""},
		{`e :: a =\=> d | c`, ""},
		{`until(id, e) :: a ==> i_X, e :: i_X =\=> d, e :: a =\=> i_X`, "a; d; d"},
	})
}

func TestDegrees(t *testing.T) {
	expect(t, graph+"near(i_S) :: s_X ==> i_Y :- i_S :: s_X ==> f(b, i_Y) | g(i_Y), id :: i_Y ==> d.", [][2]string{
		{"prox(0.5) :: (a, c) ==> (b, d)", "yes @0.6"},
		{"prox(0.7) :: (a, c) ==> (b, d)", ""},
		{"prox(0.5) :: c ==> d, prox(0.5) :: a ==> b | a", "yes @0.6; yes @0.8"},
		{"choice(prox(0.5), e) :: a ==> b", "yes @0.6; yes"},
		{"near(prox(0.5)) :: f(a, d) ==> i_X", "d @0.6"},
		{"near(id) :: g(d) ==> i_X", "d"},
		{`prox(0.5) :: a =\=> d`, "yes"},
		{"all_answers(prox(0.7)) :: c ==> (i_, i_)", "yes @0.8"},
	})
}

func TestLastCallsStillMatchTheirResult(t *testing.T) {
	expect(t, graph+`
one :: i_X ==> i_Y :- twice :: i_X ==> i_Y.
pair :: 0 ==> (a, b).  pair :: 0 ==> (c, c).  pair :: 0 ==> a.
pair :: 1 ==> (i_A, i_B) :- pair :: 0 ==> (i_A, i_B).
pair :: 2 ==> (i_A, i_A) :- pair :: 1 ==> (i_A, i_A).
pair :: 3 ==> (i_A, i_B) :- pair :: 2 ==> (i_A, i_B).
split :: 0 ==> a.
split :: i_N ==> (s_A, s_B) :- i_N > 0, i_M is i_N - 1, split :: i_M ==> (s_A, s_B).
top :: 2 ==> done :- top :: 1 ==> s_.
top :: 1 ==> i_X :- top :: 0 ==> i_X.
top :: 0 ==> done :- twice :: a ==> s_.
`, [][2]string{
		{"one :: a ==> s_X", ""},
		{"pair :: 1 ==> s_X", "(a, b); (c, c)"},
		{"pair :: 3 ==> s_X", "(c, c)"},
		{"split :: 2 ==> s_X", "a; a; a; a"},
		{"top :: 2 ==> s_X", "done"},
	})
}

func TestDepthLimitNeverAddsAnAnswer(t *testing.T) {
	for _, c := range []struct {
		query string
		depth int
		want  string
		cut   bool
	}{
		{"compose(e, e) :: a ==> s_X", 2, "d; d", false},
		{"compose(e, e) :: a ==> s_X", 1, "", true},
		{"until(id, cycle) :: x ==> s_X", 3, "x; y; x", true},
		{"nf(e) :: a ==> s_X", 1, "", true},
		{"first_one(nf(e)) :: a ==> s_X", 1, "", true},
		{`compose(e, e) :: a =\=> s_`, 1, "", true},
		{"nfq(compose(e, e)) :: a ==> s_X", 1, "", true},
		{"first_one(choice(compose(e, e), id)) :: a ==> s_X", 1, "", true},
		{"first_all(compose(e, e), id) :: a ==> s_X", 1, "", true},
		{"all_answers(choice(id, compose(e, e))) :: a ==> s_X", 1, "", true},
		{"closure(e) :: a ==> s_X", 1, "b; c", true},
	} {
		m := start(t, graph, c.query, c.depth)
		if got, err := answers(t.Context(), m); got != c.want || err != nil || m.CutOff() != c.cut {
			t.Errorf("%s to depth %d: got %q, %v, cut off %v", c.query, c.depth, got, err, m.CutOff())
		}
	}
}

func TestErrorsHaveTheirPlace(t *testing.T) {
	const source = `by(i_S) :: s_X ==> s_Y :- i_S :: s_X ==> s_Y.
half :: i_X ==> i_Y :- i_Y is 1 // i_X.
sign :: i_ ==> any.
sign :: i_X ==> plus :- i_X > 0.
`
	for _, c := range [][3]string{
		{"half :: 0 ==> s_X", "", "p.rho:2:24: division by zero"},
		{"half :: f(a) ==> s_X", "", "p.rho:2:24: f(...) is not a number"},
		{"sign :: a ==> s_X", "any", "p.rho:4:25: a is not a number"},
		{"id :: missing ==> i_S, by(i_S) :: a ==> s_X", "", "p.rho:1:27: the strategy missing is not defined"},
		{"id :: nf ==> i_S, by(i_S) :: a ==> s_X", "", "p.rho:1:27: nf has 0 arguments"},
		{"id :: -1 ==> i_N, by(iterate(id, i_N)) :: a ==> s_X", "", "p.rho:1:27: the number of steps"},
		{"id :: 2 ==> i_N, by(prox(i_N)) :: a ==> s_X", "", "p.rho:1:27: the degree of prox"},
		{"id :: up ==> i_O, by(rewrite(id, i_O)) :: a ==> s_X", "", "p.rho:1:27: an option of rewrite"},
	} {
		m := start(t, source, c[0], 0)
		got, err := answers(t.Context(), m)
		if e, ok := errors.AsType[*program.Error](err); !ok || got != c[1] || !strings.HasPrefix(e.Error(), c[2]) || m.Exhausted() {
			t.Errorf("%s: got %q, %v", c[0], got, err)
		}
	}
}

func TestIndexKeepsTheOrderOfClauses(t *testing.T) {
	var source strings.Builder
	source.WriteString("t :: (s_, k7) ==> first.\n")
	for i := range 50 {
		fmt.Fprintf(&source, "t :: (i_, k%d) ==> %d.  t :: (x, %d) ==> n%d.  t :: (x, k%d(i_X)) ==> i_X.\n", i, i, i, i, i)
	}
	source.WriteString("t :: (y, s_) ==> last.\n")
	expect(t, source.String(), [][2]string{
		{"t :: (y, k7) ==> i_X", "first; 7; last"},
		{"t :: (x, k8(a)) ==> i_X", "a"},
		{"t :: (x, 9) ==> i_X", "n9"},
		{"t :: (y, other) ==> i_X", "last"},
		{"t :: k7 ==> i_X", "first"},
		{"t :: eps ==> i_X", ""},
	})
	m := start(t, source.String(), "t :: (x, k3) ==> i_X", 0)
	if a, _ := m.Next(t.Context()); a == nil || !m.Exhausted() {
		t.Error("the one answer left a choice")
	}
	if tried := len(m.strategies[app("t")].candidates(hedge(app("x"), app("k3")))); tried > 4 {
		t.Errorf("%d clauses are tried for one key", tried)
	}
}

func TestClausesThatOverlapAreAllTried(t *testing.T) {
	expect(t, `
p :: (i_X, i_Y) ==> a :- i_X =< i_Y.   p :: (i_X, i_Y) ==> b :- i_X >= i_Y.
q :: (i_X, i_Y) ==> a :- i_X < i_Y.    q :: (i_Y, i_X) ==> b :- i_X > i_Y.
r :: i_X ==> a :- i_X mod 2 =:= 0.     r :: i_X ==> b :- i_X mod 3 =:= 1.
u :: i_X ==> a :- i_X =:= 1.           u :: i_X ==> b :- i_X =:= 1.0.
v :: f(s_, a) ==> a.                   v :: f(b, s_) ==> b.   v :: c_(b) ==> c.
w :: (f(s_, i_Y, s_), i_X) ==> a :- i_X > i_Y.   w :: (f(s_, i_Y, s_), i_X) ==> b :- i_X < i_Y.
`, [][2]string{
		{"p :: (1, 1) ==> i_X", "a; b"},
		{"q :: (1, 2) ==> i_X", "a; b"},
		{"r :: 4 ==> i_X", "a; b"},
		{"u :: 1 ==> i_X", "a; b"},
		{"v :: f(b, a) ==> i_X", "a; b; c"},
		{"w :: (f(1, 3), 2) ==> i_X", "a; b"},
	})
}

func TestLongChains(t *testing.T) {
	tower := func(n int, inner string) string { return strings.Repeat("s(", n) + inner + strings.Repeat(")", n) }
	list := func(from, to int, last string) string {
		var b strings.Builder
		for i := from; i < to; i++ {
			fmt.Fprintf(&b, "c(%d, ", i)
		}
		return b.String() + last + strings.Repeat(")", to-from)
	}
	const source = graph + `
add :: (z, i_Y) ==> i_Y.  add :: (z, i_) ==> again.
add :: (s(i_X), i_Y) ==> s(i_Z) :- add :: (i_X, i_Y) ==> i_Z.
app :: (nil, i_L) ==> i_L.
app :: (c(i_X, i_K), i_L) ==> c(i_X, i_M) :- app :: (i_K, i_L) ==> i_M.
`
	sum := "add :: (" + tower(200, "z") + ", y) ==> i_X"
	expect(t, source, [][2]string{
		{sum, tower(200, "y") + "; " + tower(200, "again")},
		{"add :: (" + tower(20, "s(z, z)") + ", y) ==> i_X", ""},
		{"app :: (" + list(0, 200, "nil") + ", y) ==> i_X", list(0, 200, "y")},
		{"rewrite(e) :: " + tower(20, "s(b, s(s(c)))") + " ==> i_X", tower(20, "s(d, s(s(c)))") + "; " + tower(20, "s(b, s(s(d)))")},
		{"rewrite(e, left_in) :: " + tower(20, "b") + " ==> i_X", tower(20, "d")},
	})
	for depth, want := range map[int]bool{200: false, 201: true} {
		if a, _ := start(t, source, sum, depth).Next(t.Context()); (a != nil) != want {
			t.Errorf("to depth %d: got %v", depth, a)
		}
	}
}

func TestVariableStrategyInAHead(t *testing.T) {
	expect(t, "p :: a ==> 1.  f_F(s_A) :: a ==> f_F(2, s_A).  p :: a ==> 3.", [][2]string{
		{"p :: a ==> i_X", "1; p(2); 3"},
		{"q(b) :: a ==> i_X", "q(2, b)"},
	})
}
