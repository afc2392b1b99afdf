package compare

import (
	"context"
	"flag"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover"
)

var effort = flag.Int("effort", 1, "multiply the number of random theories")

// load reads SUO-KIF if the text starts with a semicolon.
func load(t *testing.T, text string) *clif.Theory {
	t.Helper()
	loader := &imports.Loader{Stdin: strings.NewReader(text)}
	if strings.HasPrefix(text, ";") {
		loader.From = imports.KIF
	}
	theory, diagnostics := loader.Load(t.Context(), "-")
	if theory == nil {
		t.Fatalf("%s: %v", text, diagnostics)
	}
	return theory
}

func run(t *testing.T, q Request, limit time.Duration) *Comparison {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	c, err := Run(ctx, q, prover.Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func conservative(t *testing.T, base, extension *clif.Theory, limit time.Duration) *Conservativity {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	c, err := conservativity(ctx, prover.Prepare(base), extension, prover.Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestUnchanged(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"(forall (x y) (if (p x) (q y)))", "(cl:comment 'new' (forall (u v)\n(if (p u) (q v))))", true},
		{"(forall ((x p)) (or (q x) (= x a)))", "(forall (y) (if (p y) (or (= a y) (q y))))", true},
		{"(and (exists (x) (p x)) (forall (y ...s) (q y ...s)))", "(and (forall (x ...t) (q x ...t)) (exists (x) (p x)))", true},
		{"(forall (x) (exists (y) (r x y)))", "(forall (x) (exists (y) (r y x)))", false},
		{"(if (p) (q))", "(if (q) (p))", false},
		{"(p 1)", "(p '1')", false},
		{`(p "a b")`, "(p a b)", false},
		{"(forall (x) (p x))", "(forall (...x) (p ...x))", false},
		{"(forall (...x) (p ...x))", "(cl:restrict d (forall (...x) (p ...x)))", false},
		{";\n(knows A (exists (?X) (p ?X)))", ";\n(knows A\n  (exists (?Y) (p ?Y)))", true},
		{";\n(knows A (exists (?X) (p ?X)))", ";\n(knows A (forall (?X) (p ?X)))", false},
		{";\n(knows ?X (not (p ?X)))", ";\n(knows ?X (not (p ?X))) (domain knows 1 Agent)", false},
	} {
		if axioms, setAside := changed(load(t, c.a), load(t, c.b)); (len(axioms)+len(setAside) == 0) != c.same {
			t.Errorf("%s and %s: want the same to be %v", c.a, c.b, c.same)
		}
	}
}

const order = "(forall (x) (leq x x)) (forall (x y z) (if (and (leq x y) (leq y z)) (leq x z)))"

// doublingChain has definitions whose unfolding is exponential.
func doublingChain(n int) string {
	text := "(forall (x) (iff (p0 x) (leq x x)))"
	for i := range n {
		text += fmt.Sprintf("(forall (x) (iff (p%d x) (exists (y) (and (p%d x) (not (p%[2]d y))))))", i+1, i)
	}
	return text
}

func TestConservativity(t *testing.T) {
	const yes, no, open = prover.Proved, prover.NotEntailed, prover.Unknown
	for name, c := range map[string]struct {
		base, extension string
		want            prover.Verdict
	}{
		"definitions":            {order, "(forall (x) (iff (top x) (forall (y) (not (lt x y))))) (forall (x y) (iff (lt x y) (not (leq y x))))", yes},
		"a creative definition":  {order, "(forall (x y) (iff (top x) (leq y x)))", no},
		"a repeated argument":    {order, "(forall (x y) (iff (s x x) (leq y x)))", no},
		"a circle":               {order, "(forall (x) (iff (p x) (not (q x)))) (forall (x) (iff (q x) (p x)))", no},
		"two definitions":        {order, "(forall (x y) (iff (s x y) (leq x y))) (forall (x y) (iff (s x y) (leq y x)))", no},
		"a theorem":              {order, "(forall (x y) (iff (geq x y) (leq y x))) (forall (x) (geq x x))", yes},
		"a doubling chain":       {order, doublingChain(40), yes},
		"a function":             {order, "(forall (x) (leq x (up x)))", yes},
		"no such function":       {order, "(forall (x) (not (leq (up x) x)))", no},
		"an involution":          {order, "(forall (x) (= (f (f x)) x))", yes},
		"two uses of a function": {"(not (= a b))", "(forall (x y) (= (f x) (f y))) (forall (x) (not (= (f x) x)))", no},
		"subclasses":             {"(dog rex)", "(forall (x) (if (dog x) (pet x))) (forall (x) (if (pet x) (animal x))) (animal tom)", yes},
		"disjoint classes":       {"(dog rex) (cat tom)", "(forall (x) (if (dog x) (p x))) (forall (x) (if (cat x) (not (p x))))", no},
		"a second individual":    {"(p a)", "(q b) (not (q c))", no},
		"only odd sizes fail":    {"(not (= a b))", "(forall (x) (and (= (f (f x)) x) (not (= (f x) x))))", no},
		"another arity":          {"(p a)", "(p a a)", no},
		"a new numeral":          {"(p 1)", "(q 2)", no},
		"numerals of their own":  {"(forall (x) (= x a))", "(cl:indiscourse 1 2)", no},
		"room for a numeral":     {"(p 1) (not (p a))", "(q 2)", yes},
		"a relation as a thing":  {"(forall (x y) (= x y)) (p a) (not (q a))", "(r p q)", no},
		"Russell's definition":   {"(forall (x) (or (x x) (p x)))", "(forall (x) (iff (q x) (not (x x))))", no},
		"a marker":               {"(p a)", "(forall (x ...s) (iff (q x ...s) (p ...s x)))", yes},
		"a marker and an arity":  {"(p a)", "(forall (...s) (iff (q ...s) (p ...s))) (not (q a))", no},
		"a higher-order base":    {";\n(knows A (not (p B)))", "(forall (x) (iff (q x) (p x)))", yes},
		"a name set aside":       {";\n(knows A (not (p B)))", "(forall (x) (p x))", open},
		"a higher-order part":    {";\n(p A)", ";\n(knows A (not (p A)))", open},
	} {
		got := conservative(t, load(t, c.base), load(t, c.extension), time.Minute)
		if got.Verdict != c.want {
			t.Errorf("%s: %s %s, want %s", name, got.Verdict, got.Reason, c.want)
		}
	}
}

// By compactness the extension has no new consequence, but the natural numbers cannot be expanded to it.
func TestNoVerdictWhereTheNotionsDiffer(t *testing.T) {
	base := `(forall (x y) (if (= (s x) (s y)) (= x y))) (forall (x) (not (= (s x) z)))`
	extension := `(p z) (forall (x) (if (p x) (p (s x)))) (not (p c))`
	if got := conservative(t, load(t, base), load(t, extension), time.Second); got.Verdict != prover.Unknown {
		t.Errorf("%s, want unknown", got.Verdict)
	}
}

func TestAUniqueNameNeedsAnIndividualOfItsOwn(t *testing.T) {
	for base, want := range map[string]prover.Verdict{"(p a)": prover.NotEntailed, "(p a) (exists (x) (not (p x)))": prover.Proved} {
		left, right := load(t, base), load(t, "(q b)")
		left.UniqueNames, right.UniqueNames = true, true
		if got := conservative(t, left, right, time.Minute); got.Verdict != want {
			t.Errorf("%s: %s %s, want %s", base, got.Verdict, got.Reason, want)
		}
	}
}

func TestAContradictionFromTheOtherSidesNamesProvesNothing(t *testing.T) {
	left := "(forall (x y) (= x y)) (p a) (not (q a))"
	c := run(t, Request{Left: prover.Prepare(load(t, left)), Right: load(t, left+"(cl:indiscourse p q)")}, time.Minute)
	if c.Forward.Verdict() != prover.Unknown || c.Backward.Verdict() != prover.Proved {
		t.Errorf("%s and %s, want unknown and proved", c.Forward.Verdict(), c.Backward.Verdict())
	}
}

func TestDomainConditions(t *testing.T) {
	for _, c := range []struct {
		left, right string
		want        prover.Verdict
		empty       bool
	}{
		{"(d a) (forall ((x d)) (and (d (f x)) (p (f x))))", "(forall (x) (p (f x)))", prover.Proved, false},
		{"(d a) (forall ((x d)) (p (f x)))", "(forall (x) (p (f x)))", prover.NotEntailed, false},
		{"(d a) (p b)", "(p b)", prover.NotEntailed, false},
		{"(forall ((x d)) (p x))", "(forall (x) (p x))", prover.NotEntailed, false},
		{"(forall (x) (not (d x)))", "(forall (x) (p x))", prover.NotEntailed, true},
		{"(d a) (p ...s)", "(p ...s)", prover.Unknown, false},
	} {
		got := run(t, Request{Left: prover.Prepare(load(t, c.left)), Right: load(t, c.right), Domain: term.Name("d")}, time.Minute)
		if got.Forward.Verdict() != prover.Proved || got.Interprets() != c.want || got.EmptyDomain() != c.empty {
			t.Errorf("%s: entails: %s, interprets: %s, empty: %v", c.left, got.Forward.Verdict(), got.Interprets(), got.EmptyDomain())
		}
	}
}
