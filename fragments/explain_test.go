package fragments_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/termtest"
)

// shows reports whether a violation is what its fragment forbids.
func shows(v fragments.Violation) bool {
	before := func(o fragments.Occurrence) string { return o.In.Args()[:o.Place-1].String() }
	after := func(o fragments.Occurrence) string { return o.In.Args()[o.Place:].String() }
	if !term.Equal(append(term.Hedge{v.At.In.Head()}, v.At.In.Args()...)[v.At.Place], v.At.Variable) {
		return false
	}
	marker := v.At.Variable.Kind() == term.KindMarker
	twice := v.Other != nil && term.Equal(v.At.Variable, v.Other.Variable)
	switch v.Fragment {
	case fragments.FirstOrder:
		return marker
	case fragments.Linear:
		return twice
	case fragments.KIF:
		return marker && after(v.At) != ""
	case fragments.InverseKIF:
		return marker && before(v.At) != ""
	case fragments.UniquePostfix:
		return marker && twice && after(v.At) != after(*v.Other)
	case fragments.UniquePrefix:
		return marker && twice && before(v.At) != before(*v.Other)
	default:
		return v.Other != nil
	}
}

// The padding takes problems past the sizes at which Classify starts its tables.
func TestExplainAndClassifyAgreeWithTheDefinitions(t *testing.T) {
	var scope termtest.Scope
	r := rand.New(rand.NewPCG(4, 4))
	g := termtest.Grammar{Heads: scope.Hedge("f f f ?x"), Arguments: scope.Hedge("a a a ?x ?y ...X ...Y ...Z")}
	heavy := func() *term.Term {
		return term.Apply(term.Name("g"), append(slices.Repeat(scope.Hedge("a"), 300), scope.Term("?w"))...)
	}
	g.Arguments = append(g.Arguments, heavy(), heavy())
	var padding term.Hedge
	for i := range 40 {
		padding = append(padding, scope.Hedge(fmt.Sprintf("(f ?p%d) (f a)", i))...)
	}
	for range 4000 {
		sides := slices.Clone(padding[:80*r.IntN(2)])
		for range 2 + 2*r.IntN(2) {
			sides = append(sides, g.Term(r, 2))
		}
		set, violations := fragments.Classify(pairs(sides)...), fragments.Explain(pairs(sides)...)
		for f, want := range definitions(sides) {
			i := slices.IndexFunc(violations, func(v fragments.Violation) bool { return v.Fragment == f })
			if set.Has(f) != want || (i < 0) != want || i >= 0 && !shows(violations[i]) {
				t.Fatalf("%s: in %s is %t, but the set is %s and the violations are %v", sides, f, want, set, violations)
			}
		}
	}
}

func small() []fragments.Equation {
	return pairs(new(termtest.Scope).Hedge("(p ?x (f a ...X) (g ?y ...X)) (p (h ?z) (f ?u ...Y) ?v)"))
}

func TestSmallProblemsAllocateNothing(t *testing.T) {
	problem := small()
	if n := testing.AllocsPerRun(10, func() { fragments.Classify(problem...) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkSmall(b *testing.B) {
	problem := small()
	for b.Loop() {
		fragments.Classify(problem...)
	}
}

// Each marker's postfix holds all the markers after it, and the sides share nothing.
func BenchmarkNested(b *testing.B) {
	for _, n := range []int{1000, 10000, 100000} {
		side := func() *term.Term {
			t := term.Name("a")
			for i := range n {
				t = term.Apply(term.Name("f"), term.Marker(i, ""), t)
			}
			return t
		}
		problem := fragments.Equation{Left: side(), Right: side()}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				fragments.Classify(problem)
			}
		})
	}
}
