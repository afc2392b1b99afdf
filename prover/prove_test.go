package prover

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
)

// limited returns a context whose deadline only keeps a broken search from hanging the test.
func limited(t *testing.T) context.Context {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), *testLimit)
	t.Cleanup(cancel)
	return ctx
}

func prove(t *testing.T, text, goal string) *Result {
	t.Helper()
	axiom := fixture.Theory(t, goal).Axioms[0]
	axiom.Position.File = "goal"
	result, err := Prove(limited(t), fixture.Theory(t, text), axiom, Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func linesOf(axioms []*clif.Axiom) []int {
	lines := []int{}
	for _, axiom := range axioms {
		lines = append(lines, axiom.Position.Line)
	}
	return lines
}

func TestProve(t *testing.T) {
	const mortal = "(man socrates)\n(dog fido)\n(forall (x) (if (man x) (mortal x)))"
	for _, c := range []struct {
		text, goal string
		want       Verdict
		core       []int
	}{
		{mortal, "(mortal socrates)", Proved, []int{1, 3}},
		{mortal, "(mortal fido)", NotEntailed, nil},
		{mortal, "(or (mortal fido) (not (mortal fido)))", Proved, nil},
		{"(p)\n(not (p))", "(q)", ContradictoryAxioms, []int{1, 2}},
		{"(p)\n(forall (x ...s) (if (p ...s) (p x ...s)))", "(forall (...s) (p ...s))", Proved, []int{1, 2}},
		// The goal puts P and Q in the domain of discourse, which has one individual.
		{"(forall (x y) (= x y))\n(P a)", "(Q a)", NotEntailed, nil},
		{"(forall (x y) (= x y))\n(P a)", "(or (Q a) (r P Q))", Proved, []int{1, 2}},
	} {
		got := prove(t, c.text, c.goal)
		if got.Verdict != c.want || !slices.Equal(linesOf(got.Core), c.core) || (got.Model != nil) != (c.want == NotEntailed) {
			t.Errorf("%s: got %s from lines %v, want %s from %v", c.goal, got.Verdict, linesOf(got.Core), c.want, c.core)
		}
	}
}

func TestGoalOutsideTheDiscourse(t *testing.T) {
	theory := fixture.Theory(t, "(cl:text (cl:outdiscourse p) (p a))")
	_, err := Prove(t.Context(), theory, fixture.Theory(t, "(q p)").Axioms[0], Options{})
	if _, ok := errors.AsType[*InputError](err); !ok {
		t.Errorf("got %v", err)
	}
}

// largeTheory has many axioms about other things, and a contradiction that no symbol of a goal leads to, if asked.
func largeTheory(contradictory bool) string {
	var b strings.Builder
	for i := range 1200 {
		fmt.Fprintf(&b, "(forall (x) (if (c%d x) (c%d x)))\n", i, i+1+i%3*2000)
	}
	if contradictory {
		b.WriteString("(far away) (not (far away))\n")
	}
	return b.String() + "(c0 a)"
}

func TestSelectionNeverShowsThatAGoalDoesNotFollow(t *testing.T) {
	if got := prove(t, largeTheory(false), "(c1 a)"); got.Verdict != Proved {
		t.Errorf("got %s", got.Verdict)
	}
	if got := prove(t, largeTheory(true), "(c7 a)"); got.Verdict != ContradictoryAxioms {
		t.Errorf("got %s", got.Verdict)
	}
}

func TestNontrivial(t *testing.T) {
	for text, want := range map[string][]string{
		"(forall (x y) (if (less x y) (not (less y x))))":                      nil,
		"(forall (x) (r x x)) (p) (forall (...s) (q ...s))":                    nil,
		"(forall (x) (not (p x)))\n(q a)\n(forall (x y) (or (= x y) (r x y)))": {"p/1 true [1]", "r/2 false [3]"},
		"(forall (x y) (if (r x y) (= x y)))":                                  {"r/2 true [1]"},
		"(forall (x y) (not (and (p x) (q y))))":                               {"p/1 true q/1 true [1]"},
	} {
		result, err := CheckNontrivial(limited(t), fixture.Theory(t, text), Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, conflict := range result.Conflicts {
			description := ""
			for _, d := range conflict.Demands {
				description += fmt.Sprintf("%s/%d %t ", d.Predicate, d.Arity, d.Holds)
			}
			got = append(got, description+fmt.Sprint(linesOf(conflict.Axioms)))
		}
		if slices.Sort(got); !slices.Equal(got, want) || (result.Verdict == Consistent) != (want == nil) {
			t.Errorf("%s: got %s with %q, want %q", text, result.Verdict, got, want)
		}
	}
}

func TestRedundant(t *testing.T) {
	r, err := Redundant(limited(t), fixture.Theory(t, `(forall (x) (if (p x) (q x)))
		(forall (y) (or (q y) (not (p y))))
		(p a)
		(q a)
		(or (r) (not (r)))
		(exists (x) (q x))
		(s b)`), Options{})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, removable := range r.Removable {
		got = append(got, fmt.Sprint(removable.Axiom.Position.Line, linesOf(removable.From)))
	}
	if want := []string{"2 [1]", "4 [1 3]", "5 []", "6 [1 3]"}; !slices.Equal(got, want) || !slices.Equal(linesOf(r.Independent), []int{1, 3, 7}) {
		t.Errorf("removable %q, want %q; independent %v", got, want, linesOf(r.Independent))
	}
}

// Whatever is removable goes at once, and brute force must then find no model that breaks a removed axiom.
func TestRemovableAxiomsFollowFromTheRest(t *testing.T) {
	testenv.Slow(t)
	removed := 0
	for seed := *firstSeed; seed < *firstSeed+*theoryCount/10; seed++ {
		text, _ := randomTheory(seed)
		theory := fixture.Theory(t, text)
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		r, err := Redundant(ctx, theory, Options{Jobs: 1})
		if cancel(); err != nil {
			t.Fatal(err)
		}
		kept := slices.Concat(r.Independent, r.Undecided)
		for _, removable := range r.Removable {
			removed++
			if slices.ContainsFunc(removable.From, func(a *clif.Axiom) bool { return !slices.Contains(kept, a) }) {
				t.Errorf("seed %d: an axiom rests on one that is removed", seed)
			}
			if has, _ := hasModelOfSize(withAxioms(theory, append(removable.From, denialOf(removable.Axiom))), 2); has {
				t.Errorf("seed %d: line %d does not follow in\n%s", seed, removable.Axiom.Position.Line, text)
			}
		}
	}
	if removed == 0 {
		t.Error("nothing was removed")
	}
}
