package unify_test

import (
	"fmt"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

// first times a search up to its first solution or its end, classification included.
func first(b *testing.B, name string, begin func(...unify.Equation) *unify.Search, equations []unify.Equation, procedure string, solvable bool) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		start := cpuTime()
		for b.Loop() {
			search := begin(equations...)
			if _, ok := search.Next(b.Context()); ok != solvable || search.Procedure() != procedure {
				b.Fatalf("%s gave %v", search.Procedure(), ok)
			}
		}
		if used := cpuTime() - start; used > 0 {
			b.ReportMetric(float64(used)/float64(b.N), "cpu-ns/op")
		}
	})
}

func BenchmarkLong(b *testing.B) {
	for _, n := range []int{1000, 10000} {
		kif := read("(f" + numbered("(g ?x%[1]d ...X%[1]d)", 0, n) + " ...Z) (f" + numbered("(g a b ?y%d)", 0, n) + " c)")
		first(b, fmt.Sprint("kif/", n), unify.Solve, kif, "kif", true)
		first(b, fmt.Sprint("i-kif/", n), unify.Solve, pairs(term.Hedge{mirror(kif[0].Left), mirror(kif[0].Right)}), "i-kif", true)
	}
}

func BenchmarkFailingLinearMatch(b *testing.B) {
	first(b, "20x1000", unify.Match, read(failingMatch(" b ...Z")), "matching", false)
	// Each of the 19 segments is found only after a scan, and the first never.
	subject := "(f" + numbered("(g a%d)", 0, 1000) + ")"
	pattern := "(f ...X (?x b)"
	for i := 1; i < 19; i++ {
		pattern += fmt.Sprintf(" ...X%[1]d (?x%[1]d a%d)", i, 50*i)
	}
	first(b, "20x1000-nested", unify.Match, read(pattern+" ...Z) "+subject), "matching", false)
}

func BenchmarkSmall(b *testing.B) {
	first(b, "kif", unify.Solve, read("(p ?x (f ?y) ...X) (p a ?z b ...Y) ?n ?n"), "kif", true)
	first(b, "match", unify.Match, read("(p ?x (f ?y) ...X) (p a (f b) c d)"), "matching", true)
	first(b, "match-with-choice", unify.Match, read("(p ...X (f ?y) ...Y) (p a (f b) c d)"), "matching", true)
	first(b, "linear", unify.Solve, read("(p ...X ?x ...Y) (p a ...Z b)"), "linear", true)
}
