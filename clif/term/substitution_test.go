package term_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/internal/testenv"
)

func TestApply(t *testing.T) {
	for _, c := range [][3]string{
		{"(?y ?x) (?x b)", "(p ?x ?y (f a))", "(p b ?x (f a))"},
		{"(?x (f ?y)) (?y ?z)", "(p ?x ?y (g ?z))", "(p (f ?y) ?z (g ?z))"},
		{"(?x (f a)) (...s) (...t a ...s)", "(?x ...s ...t ...u)", "((f a) a ...s ...u)"},
		{"(...s a)", "...s", "a"},
		{"(...s a b)", "...s", "...s"},
	} {
		var scope termtest.Scope
		if got := scope.Substitution(c[0]).Apply(scope.Term(c[1])); got.String() != c[2] {
			t.Errorf("%s on %s = %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestCompose(t *testing.T) {
	for _, c := range [][3]string{
		{"(?x (f ?y)) (?y ?z)", "(?x a) (?y b) (?z ?y)", "{?x ↦ (f b), ?z ↦ ?y}"},
		{"(?x (f ?y)) (?y ?z)", "(?x a) (?z b)", "{?x ↦ (f ?y), ?y ↦ b, ?z ↦ b}"},
		{"(?x ?y) (?u (f ?y ?z))", "(?y ?z)", "{?x ↦ ?z, ?u ↦ (f ?z ?z), ?y ↦ ?z}"},
		{"(?x (f b)) (?y b) (?z ?u)", "(?u ?z)", "{?x ↦ (f b), ?y ↦ b, ?u ↦ ?z}"},
		{"", "(?x a)", "{?x ↦ a}"},
		{"(?x a)", "", "{?x ↦ a}"},
	} {
		var scope termtest.Scope
		if got := scope.Substitution(c[0]).Compose(scope.Substitution(c[1])); got.String() != c[2] {
			t.Errorf("%s then %s = %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestLookupTellsEmptyFromUnbound(t *testing.T) {
	s := term.Substitution{{Variable: term.Marker(0, "")}}
	if value, bound := s.Lookup(term.Marker(0, "...other")); !bound || len(value) != 0 {
		t.Errorf("the marker has %v, %v", value, bound)
	}
	if _, bound := s.Lookup(term.Variable(0, "")); bound {
		t.Error("a variable has the value of a marker")
	}
}

func TestSubstitutionLaws(t *testing.T) {
	testenv.Slow(t)
	var scope termtest.Scope
	r, g := rand.New(rand.NewPCG(2, 2)), grammar(&scope)
	random := func() (s term.Substitution) {
		for _, v := range scope.Hedge("?x ?y ...s ...t") {
			value := g.Term(r, 2).Args()
			if !v.IsSequence() && (len(value) != 1 || value[0].IsSequence()) {
				value = term.Hedge{g.Term(r, 1)}
			}
			if r.IntN(3) > 0 {
				s = append(s, term.Binding{Variable: v, Value: value})
			}
		}
		for i := range r.IntN(2) * 20 {
			s = append(s, scope.Substitution(fmt.Sprintf("(?unused%d a)", i))...)
		}
		return s
	}
	for range 2000 {
		e, first, second, third := g.Term(r, 3), random(), random(), random()
		var pairs []string
		for _, b := range first {
			pairs = append(pairs, b.Variable.String(), b.Value.String())
		}
		if want := scope.Term(strings.NewReplacer(pairs...).Replace(e.String())); !term.Equal(first.Apply(e), want) {
			t.Fatalf("%s on %s = %s, want %s", first, e, first.Apply(e), want)
		}
		want := third.Apply(second.Apply(first.Apply(e)))
		if !term.Equal(first.Compose(second).Compose(third).Apply(e), want) ||
			!term.Equal(first.Compose(second.Compose(third)).Apply(e), want) {
			t.Fatalf("composing %s, %s and %s is wrong on %s", first, second, third, e)
		}
	}
}

func TestApplyKeepsSharing(t *testing.T) {
	x := term.Variable(0, "")
	e := x
	for range 200 {
		e = term.Apply(term.Name("f"), e, e)
	}
	if !(term.Substitution{{Variable: x, Value: term.Hedge{term.Name("a")}}}).Apply(e).Ground() {
		t.Error("the instance is not ground")
	}
}
