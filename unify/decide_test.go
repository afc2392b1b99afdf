package unify

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/unify/internal/word"
)

func decided(left, right *term.Term, with shortcuts) (answer word.Answer) {
	d := newDecision([]equation{{left.Args(), right.Args()}}, nil, with)
	for steps := 0; answer == word.Open && steps < 1_000_000; steps++ {
		answer = d.step()
	}
	return answer
}

// hasGroundUnifier tries, for each variable, every sequence of at most three small terms and instances of the problem's own subterms.
func hasGroundUnifier(left, right *term.Term, small term.Hedge) bool {
	variables := variablesOf([]Equation{{Left: left, Right: right}})
	if len(variables) == 0 {
		return term.Equal(left, right)
	}
	// Any variable may be the one whose value the others are built from.
	for _, v := range variables {
		pieces := slices.Clone(small)
		for _, side := range []*term.Term{left, right} {
			for t := range side.Subterms() {
				if t != side && t.Ground() && !slices.ContainsFunc(pieces, func(u *term.Term) bool { return term.Equal(t, u) }) {
					pieces = append(pieces, t)
				}
			}
		}
		values := []term.Hedge{nil}
		for i := 0; i < len(values) && len(values[i]) < 3 && (i == 0 || isMarker(v)); i++ {
			for _, t := range pieces {
				values = append(values, append(slices.Clip(values[i]), t))
			}
		}
		for _, value := range values {
			s := term.Substitution{{Variable: v, Value: value}}
			if (isMarker(v) || len(value) == 1 && !value[0].IsSequence()) && hasGroundUnifier(s.Apply(left), s.Apply(right), small) {
				return true
			}
		}
	}
	return false
}

func checkDecision(t *testing.T, left, right *term.Term, small term.Hedge) (solvable bool) {
	t.Helper()
	want := word.Unsolvable
	if solvable = hasGroundUnifier(left, right, small); solvable {
		want = word.Solvable
	}
	for _, with := range []shortcuts{{}, {descent: true, counting: true}} {
		if got := decided(left, right, with); got != want {
			t.Errorf("%s = %s with %+v: got %d, want %d", left, right, with, got, want)
		}
	}
	return solvable
}

func TestTheDecisionAgreesWithBruteForceOnAllTinyProblems(t *testing.T) {
	var scope termtest.Scope
	elements, f := scope.Hedge("a ?x ...X (g ...X) (?x a) (g a) ...!s"), scope.Term("f")
	var sides term.Hedge
	for _, s := range elements {
		sides = append(sides, term.Apply(f, s))
		for _, u := range elements {
			sides = append(sides, term.Apply(f, s, u))
		}
	}
	solvable := 0
	for i, left := range sides {
		for _, right := range sides[:i] {
			if checkDecision(t, left, right, scope.Hedge("a")) {
				solvable++
			}
		}
	}
	if solvable < 100 {
		t.Errorf("only %d were solvable", solvable)
	}
}

func TestTheDecisionAgreesWithBruteForceOnTwoMarkers(t *testing.T) {
	var scope termtest.Scope
	elements, f := scope.Hedge("a ...X ...Y ...X ...Y (g ...X) (g ...Y) (g ...X a) (g a ...Y) (g (g ...X))"), scope.Term("f")
	r, solvable := rand.New(rand.NewPCG(1, 1)), 0
	side := func() *term.Term {
		return term.Apply(f, elements[r.IntN(len(elements))], elements[r.IntN(len(elements))])
	}
	for range 100 {
		if checkDecision(t, side(), side(), scope.Hedge("a")) {
			solvable++
		}
	}
	if solvable < 15 || solvable > 85 {
		t.Errorf("%d were solvable", solvable)
	}
}

// ends returns the number of unifiers, and whether the search was complete within some steps.
func ends(search *Search, steps int) (unifiers int, complete bool) {
	for ; steps > 0 && !search.Done(); steps -= pollInterval {
		if _, ok := search.NextWithin(pollInterval); ok {
			unifiers++
		}
	}
	return unifiers, search.Complete()
}

func TestAFiniteSetOfUnifiersEnds(t *testing.T) {
	for text, want := range map[string]int{
		"(f a ...X ...X b) (f ...X b a ...X)":                              0,
		"(f a ...X ...X b) (f ...X a b ...X)":                              1,
		"(f (g ?y) ...X ...X b) (f ...X b (g a) ...X)":                     0,
		"(p (?h a ...X ...X ?y) b) (p (f ...X a ?y ...X) ?y)":              1,
		"(f ...X b ...X a ...X a) (f ...Y ...X ...Z ...X ...Y ...Z)":       0,
		"(f ...X (g ...Y) ...X ...X) (f (g ...X) ...X ...X (g ...Y) ...Y)": 0,
	} {
		sides := new(termtest.Scope).Hedge(text)
		if got, complete := ends(Solve(Equation{Left: sides[0], Right: sides[1]}), 100_000); got != want || !complete {
			t.Errorf("%s: %d unifiers, complete %t; want %d", text, got, complete, want)
		}
	}
}

func TestTheTraceNamesTheArgument(t *testing.T) {
	sides := new(termtest.Scope).Hedge("(f a ...X ...X b) (f ...X b a ...X)")
	search, named := Solve(Equation{Left: sides[0], Right: sides[1]}), false
	search.Trace(func(s Step) {
		named = named || s.From == 1 && strings.HasPrefix(s.Rule, ruleRefuted) && strings.Contains(s.Rule, "period")
	})
	if ends(search, 10_000); !named {
		t.Error("no step refutes the problem by its period")
	}
}

func TestMostHardEquationsAreRefuted(t *testing.T) {
	data, err := os.ReadFile(testenv.Corpus(t, "word-equations.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, refuted := strings.Split(strings.TrimSpace(string(data)), "\n")[1:], 0
	for _, row := range rows {
		sides := new(termtest.Scope).Hedge(strings.ReplaceAll(row, "\t", " "))
		if unifiers, complete := ends(Solve(Equation{Left: sides[0], Right: sides[1]}), 20_000); complete && unifiers == 0 {
			refuted++
		}
	}
	if 100*refuted < 92*len(rows) {
		t.Errorf("%d of %d were refuted in 20,000 steps", refuted, len(rows))
	}
}
