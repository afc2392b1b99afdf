package machine

import (
	"strings"
	"testing"
)

// Plain backtracking would not finish any of these.
func TestLinearPatternsMeetNoDeadBranch(t *testing.T) {
	times := strings.Repeat
	flat, nested := times("a, ", 80)+"a", times("f(a, a, a), ", 60)+"a"
	for _, c := range [][3]string{
		{times("s_, a, ", 30) + "s_, b, s_", flat, ""},
		{times("s_, f(s_, a, s_), ", 20) + "s_, f(s_, b, s_), s_", nested, ""},
		{"g(" + times("s_, a, ", 30) + "s_), g(s_, b, s_)", "g(" + flat + "), g(a)", ""},
		{times("c_(f(", 20) + "b" + times("))", 20), times("f(", 80) + "a" + times(")", 80), ""},
		{times("c_(a), ", 59) + "c_(b), a", nested, ""},
		{times("s_, (a | i_), ", 30) + "s_, i_ ? integer, s_", flat, ""},
		{times("s_ @ (s_ ? atom, a), ", 30) + "b", flat, ""},
		{times("s_, a, ", 30) + "s_, b, s_, " + times("a, s_, ", 30) + "c", times("a, ", 30) + "b, " + flat + ", b, c", "yes"},
	} {
		pattern, subject := "("+c[0]+")", "("+c[1]+")"
		for _, strategy := range []string{"id", "prox(1)"} {
			got, err := start(t, "", strategy+" :: "+subject+" ==> "+pattern, 0).Next(t.Context())
			if err != nil || (got != nil) != (c[2] != "") {
				t.Errorf("%s on %.60s: got %v, %v", strategy, pattern, got, err)
			}
		}
		expect(t, "t :: "+pattern+" ==> yes.", [][2]string{{"first_one(t) :: " + subject + " ==> i_R", c[2]}})
	}
	expect(t, "proximity(a, c, 0.5).  t(i_B) :: ("+times("s_, a, ", 30)+"s_, i_B, s_) ==> yes.", [][2]string{
		{"t(b) :: (" + flat + ") ==> i_R", ""},
		{"prox(0.5) :: (" + nested + ") ==> (" + times("s_, f(s_, c, s_), ", 20) + "s_, f(s_, b, s_), s_)", ""},
	})
}

func TestExtendedPatterns(t *testing.T) {
	expect(t, `
proximity(a, b, 0.6).
keep :: (s_, i_X @ f(s_), s_) ==> i_X.
run :: (s_N ? integer, i_X ? atom, s_) ==> (i_X, s_N).
among(i_A, i_B) :: (s_, i_X @ (i_A | i_B), s_) ==> i_X.
`, [][2]string{
		{"keep :: (a, f(b), g(c), f) ==> i_X", "f(b); f"},
		{"run :: (1, 2, a, 3) ==> s_X", "(a, 1, 2)"},
		{"among(c, a) :: (a, b, c) ==> i_X", "a; c"},
		{"id :: f(a, b) ==> f((i_X, b) | (a, i_X))", "a; b"},
		{"id :: (1, 2) ==> s_X, id :: (1, 2, a) ==> (s_X ? integer, s_Y)", "(1, 2) a"},
		{"id :: eps ==> s_X, id :: a ==> (s_X @ (a | eps), s_Y)", "eps a"},
		{"id :: (f(1), f, 2) ==> (s_X ? head(f), i_ ? number)", "(f(1), f)"},
		{`id :: f(c) =\=> f(a | b)`, "yes"},
		{"prox(0.5) :: f(a) ==> i_X @ f(b | c)", "f(b) @0.6"},
		{"id :: @(a, ?(b, c)) ==> @(i_X, ?(i_Y, i_))", "a b"},
	})
}

func TestStandardOrder(t *testing.T) {
	const sorted = `(-3, 1.0, 1, 1.5, 99999999999999999999, Z, a, ab, b, "a", z(z), a(a, b), a(b, a), b(a, a))`
	expect(t, `
swap :: (s_X, i_M, i_N, s_Y) ==> (s_X, i_N, i_M, s_Y) :- i_M @> i_N.
back :: (s_X, i_M, i_N, s_Y) ==> (s_X, i_N, i_M, s_Y) :- i_M @< i_N.
`, [][2]string{
		{"first_one(nf(back)) :: " + sorted + " ==> (b(a, a), a(b, a), s_, -3)", "yes"},
		{"compose(first_one(nf(back)), first_one(nf(swap))) :: " + sorted + " ==> s_X", sorted},
		{`f(a) == f(a), 1 \== 1.0, 1 + 1 \== 2, a @=< a, a @>= a`, "yes"},
		{"1 == 1.0", ""},
		{`f(a) \== f(a)`, ""},
	})
}
