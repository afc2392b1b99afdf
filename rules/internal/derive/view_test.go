package derive

import (
	"math"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/internal/testenv"
)

func drawn(r *Run, v View) string {
	var b strings.Builder
	w := terminal.NewWriter(&b)
	r.WriteText(w, v)
	_ = w.Flush() // a Builder never fails
	return b.String()
}

// derived runs a query to its end, or its first error.
func derived(t *testing.T, source, text string, maxDepth int) *Run {
	t.Helper()
	p, query := parse(t, source, text)
	r := New(p, query, maxDepth)
	_, _ = r.Answer(t.Context(), math.MaxInt)
	return r
}

// Example 14 of Marin and Piroi, "Rule-based Deduction and Views in Mathematica".
const example14 = `f1 :: i_X ==> i_Y :- real(i_X), i_X < 0, i_Y is i_X + 7.
f2 :: i_X ==> i_Y :- real(i_X), i_X < 1, i_Y is i_X + 4.
g :: i_X ==> i_Y :- real(i_X), i_X > 0, i_Y is i_X / 2.
f := choice(f1, f2).
fg := compose(f, g).`

func TestExample14(t *testing.T) {
	r := derived(t, example14, "fg :: -4.0 ==> i_E", 0)
	for view, want := range map[View]string{Compact: `
✓ ?- fg :: -4.0 ==> i_E
├─ ✓ fg :: -4.0 ==> 1.5  (test.rho:5)
│  ├─ ✓ f1 :: -4.0 ==> 3.0  (test.rho:1)
│  ├─ ✓ f2 :: -4.0 ==> 0.0  (test.rho:2)
│  ├─ ✓ g :: 3.0 ==> 1.5  (test.rho:3)
│  └─ ✗ g :: 0.0 ==> s_  has no result
│     └─ ✗ g :: i_X ==> i_Y  with i_X = 0.0  (test.rho:3)
│        └─ ✗ 0.0 > 0  is false  (test.rho:3)
└─ ✓ i_E = 1.5  answer
`, Verbose: `
✓ ?- fg :: -4.0 ==> i_E
├─ ✓ fg :: -4.0 ==> 1.5
│  └─ ✓ fg := compose(f, g)  (test.rho:5)
│     └─ ✓ compose(f, g) :: -4.0 ==> 1.5  each strategy on the results of the one before
│        ├─ ✓ f :: -4.0 ==> 3.0 ; 0.0
│        │  └─ ✓ f := choice(f1, f2)  (test.rho:4)
│        │     └─ ✓ choice(f1, f2) :: -4.0 ==> 3.0 ; 0.0  the results of each strategy in turn
│        │        ├─ ✓ f1 :: -4.0 ==> 3.0
│        │        │  └─ ✓ f1 :: i_X ==> i_Y  with i_X = -4.0  (test.rho:1)
│        │        │     ├─ ✓ real(-4.0)  is true  (test.rho:1)
│        │        │     ├─ ✓ -4.0 < 0  is true  (test.rho:1)
│        │        │     └─ ✓ i_Y is -4.0 + 7  gives 3.0  (test.rho:1)
│        │        └─ ✓ f2 :: -4.0 ==> 0.0
│        │           └─ ✓ f2 :: i_X ==> i_Y  with i_X = -4.0  (test.rho:2)
│        │              ├─ ✓ real(-4.0)  is true  (test.rho:2)
│        │              ├─ ✓ -4.0 < 1  is true  (test.rho:2)
│        │              └─ ✓ i_Y is -4.0 + 4  gives 0.0  (test.rho:2)
│        ├─ ✓ g :: 3.0 ==> 1.5
│        │  └─ ✓ g :: i_X ==> i_Y  with i_X = 3.0  (test.rho:3)
│        │     ├─ ✓ real(3.0)  is true  (test.rho:3)
│        │     ├─ ✓ 3.0 > 0  is true  (test.rho:3)
│        │     └─ ✓ i_Y is 3.0 / 2  gives 1.5  (test.rho:3)
│        └─ ✗ g :: 0.0 ==> s_  has no result
│           └─ ✗ g :: i_X ==> i_Y  with i_X = 0.0  (test.rho:3)
│              ├─ ✓ real(0.0)  is true  (test.rho:3)
│              └─ ✗ 0.0 > 0  is false  (test.rho:3)
└─ ✓ i_E = 1.5  answer
`} {
		if diff := cmp.Diff(want[1:], drawn(r, view)); diff != "" {
			t.Errorf("%s view: %s\n%s", view, diff, drawn(r, view))
		}
	}
}

func TestEachFailureHasItsReason(t *testing.T) {
	const source = `r :: f(i_X) ==> i_X.
r :: (i_X, i_Y) ==> i_Y :- i_X + 1 > i_Y * 2.
r :: g(i_X) ==> i_X :- 3 is i_X + 1.
r :: h(i_X) ==> i_X :- atom(i_X).
twice :: i_X ==> (i_X, i_X).
proximity(a, b, 0.5).`
	for _, c := range []struct {
		query    string
		maxDepth int
		want     string
	}{
		{"r :: a ==> s_", 0, "✗ r :: f(i_X) ==> i_X  does not match  (test.rho:1)"},
		{"r :: (1, 2) ==> s_", 0, "✗ 1 + 1 > 2 * 2  is false: 2 > 4  (test.rho:2)"},
		{"r :: g(5) ==> s_", 0, "✗ 3 is 5 + 1  is false: the value is 6"},
		{"r :: h(5) ==> s_", 0, "✗ atom(5)  is false"},
		{"r :: f(a) ==> b | c", 0, "✗ a  does not fit the pattern b | c"},
		{`r :: f(a) =\=> i_`, 0, `✗ r :: f(a) =\=> i_  is false: it found the result a`},
		{"nfq(r) :: f(a) ==> s_", 0, "✗ f(a)  is not a normal form"},
		{"map1(twice) :: a ==> s_", 0, "✗ (a, a)  is not one term"},
		{"prox(0.6) :: a ==> b", 0, "✗ a  is not close enough"},
		{`compose(id, r) :: f(a) =\=> b`, 1, "is undecided"},
		{"nf(r) :: f(f(a)) ==> s_", 1, "? cut off at the depth limit"},
		{"r :: g(a) ==> s_", 0, "? error: a is not a number  (test.rho:3)"},
	} {
		r := derived(t, source, c.query, c.maxDepth)
		for _, view := range []View{Compact, Verbose} {
			if got := drawn(r, view); r.Found() > 0 || !strings.Contains(got, c.want) {
				t.Errorf("%s: the %s view lacks %q:\n%s", c.query, view, c.want, got)
			}
		}
	}
}

// The run is interrupted at every kind of moment, even within a match.
func TestGoesOnAfterAnInterruption(t *testing.T) {
	const source, text = "proximity(a, b, 0.5). pick :: (s_, i_X, s_) ==> i_X.", "compose(prox(0.5), pick) :: (a, c, b) ==> i_X"
	whole := derived(t, source, text, 0)
	for checks := range 150 {
		r := New(whole.program, whole.query, 0)
		if _, err := r.Answer(&testenv.Fuse{Context: t.Context(), Left: checks}, math.MaxInt); err != nil && !strings.Contains(drawn(r, Compact), "not tried yet") {
			t.Fatalf("nothing is pending:\n%s", drawn(r, Compact))
		}
		if _, _ = r.Answer(t.Context(), math.MaxInt); drawn(r, Objects) != drawn(whole, Objects) {
			t.Fatalf("after %d checks:\n%s", checks, drawn(r, Objects))
		}
	}
}

func TestDeepAndHuge(t *testing.T) {
	testenv.Slow(t)
	// No recursion over so deep a tree or term fits in this stack.
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 18))
	const source = `build :: 0 ==> z.
build :: i_N ==> s(i_X) :- i_N > 0, i_M is i_N - 1, build :: i_M ==> i_X.
double :: i_X ==> f(i_X, i_X).`
	for _, text := range []string{"build :: 10000 ==> i_X", "iterate(double, 100) :: a ==> i_X"} {
		r := derived(t, source, text, 0)
		loaded, err := Load(t.Context(), saved(t, r))
		if err != nil || loaded.Found() != 1 {
			t.Fatalf("%s: %v", text, err)
		}
		for _, view := range []View{Compact, Verbose, Objects} {
			got := drawn(loaded, view)
			if len(got) > 2<<20 || !strings.Contains(got, elisionNote) || !strings.Contains(got, "answer") {
				t.Errorf("%s: the %s view has %d bytes, and ends %s", text, view, len(got), got[max(0, len(got)-500):])
			}
		}
	}
}
