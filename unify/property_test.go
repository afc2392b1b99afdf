package unify_test

import (
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/unify"
)

// variablesOf lists each variable and marker once, in the order of first occurrence.
func variablesOf(sides ...*term.Term) (found term.Hedge) {
	for _, side := range sides {
		for v := range side.Variables() {
			if !slices.ContainsFunc(found, func(w *term.Term) bool { return term.Equal(v, w) }) {
				found = append(found, v)
			}
		}
	}
	return found
}

// assignments yields every way to give the variables values from the hedges. The
// first variable changes most slowly. Each result is valid until the next.
func assignments(variables term.Hedge, hedges []term.Hedge) iter.Seq[term.Substitution] {
	return func(yield func(term.Substitution) bool) {
		s := make(term.Substitution, len(variables))
		var from func(int) bool
		from = func(i int) bool {
			if i == len(s) {
				return yield(s)
			}
			for _, h := range hedges {
				s[i] = term.Binding{Variable: variables[i], Value: h}
				if (variables[i].IsSequence() || len(h) == 1 && !h[0].IsSequence()) && !from(i+1) {
					return false
				}
			}
			return true
		}
		from(0)
	}
}

func unifies(s term.Substitution, equations []unify.Equation) bool {
	return !slices.ContainsFunc(equations, func(e unify.Equation) bool { return !term.Equal(s.Apply(e.Left), s.Apply(e.Right)) })
}

// absorbs reports whether general followed by s is s. For an idempotent general,
// that is to say that s is an instance of it.
func absorbs(s, general term.Substitution, variables term.Hedge) bool {
	return !slices.ContainsFunc(variables, func(v *term.Term) bool {
		return !slices.EqualFunc(s.ApplyHedge(general.ApplyHedge(term.Hedge{v})), s.ApplyHedge(term.Hedge{v}), term.Equal)
	})
}

func TestSolveAgainstBruteForce(t *testing.T) {
	var scope termtest.Scope
	var values []term.Hedge
	for _, text := range []string{"", "a", "f", "(f)", "(f a)", "...!s", "a a", "a ...!s", "...!s a", "(f) a", "a (f)", "a a a"} {
		values = append(values, scope.Hedge(text))
	}
	heads, leaves, markers := scope.Hedge("f f f ?x"), scope.Hedge("a a a ?x ?x ?y ?y ...!s"), scope.Hedge("...X ...Y")
	plain, kif := termtest.Grammar{Heads: heads, Arguments: leaves}, termtest.Grammar{Heads: heads, Arguments: leaves, Last: markers}
	anywhere := termtest.Grammar{Heads: heads, Arguments: slices.Concat(leaves, markers, markers, markers)}
	ground := termtest.Grammar{Heads: heads[:1], Arguments: scope.Hedge("a a a ...!s")}
	for name, grammars := range map[string][2]termtest.Grammar{
		"first-order": {plain, plain}, "kif": {kif, kif}, "matching": {anywhere, ground},
	} {
		r, covered := rand.New(rand.NewPCG(4, 4)), 0
		for range 3000 {
			var sides term.Hedge
			for range 1 + r.IntN(4)/3 {
				flip := r.IntN(2)
				sides = append(sides, grammars[flip].Term(r, 2), grammars[1-flip].Term(r, 2))
			}
			search := unify.Solve(pairs(sides)...)
			if checkUnifiers(t, sides, solutions(t, search), values) && search.Procedure() == name {
				covered++
			}
		}
		if covered < 100 {
			t.Errorf("%s: only %d problems were solvable by brute force", name, covered)
		}
	}
}

// checkUnifiers reports whether brute force found any unifier.
func checkUnifiers(t *testing.T, sides term.Hedge, unifiers []term.Substitution, values []term.Hedge) (solvable bool) {
	equations, variables := pairs(sides), variablesOf(sides...)
	for i, s := range unifiers {
		if !unifies(s, equations) {
			t.Fatalf("%s: %s is not a unifier", sides, s)
		}
		for _, b := range s {
			if !b.Variable.IsSequence() && (len(b.Value) != 1 || b.Value[0].IsSequence()) {
				t.Fatalf("%s: %s gives a variable a sequence", sides, s)
			}
		}
		for j, other := range unifiers {
			if absorbs(s, other, variables) != (i == j) {
				t.Fatalf("%s: %s are not idempotent and minimal", sides, show(unifiers))
			}
		}
	}
	for s := range assignments(variables, values) {
		if unifies(s, equations) {
			solvable = true
			if !slices.ContainsFunc(unifiers, func(general term.Substitution) bool { return absorbs(s, general, variables) }) {
				t.Fatalf("%s: %s is not an instance of any of %q", sides, s, show(unifiers))
			}
		}
	}
	return solvable
}

// pieces lists every hedge that a matcher can use, each once.
func pieces(subject *term.Term) []term.Hedge {
	all := []term.Hedge{nil}
	add := func(h term.Hedge) {
		if !slices.ContainsFunc(all, func(old term.Hedge) bool { return slices.EqualFunc(old, h, term.Equal) }) {
			all = append(all, h)
		}
	}
	for s := range subject.Subterms() {
		add(term.Hedge{s})
		for end := range len(s.Args()) + 1 {
			for start := range end {
				add(s.Args()[start:end])
			}
		}
	}
	slices.SortStableFunc(all, func(a, b term.Hedge) int { return len(a) - len(b) })
	return all
}

func TestMatchAgainstBruteForce(t *testing.T) {
	var scope termtest.Scope
	r, ambiguous := rand.New(rand.NewPCG(5, 5)), 0
	patterns := termtest.Grammar{Heads: scope.Hedge("f f f ?x"), Arguments: scope.Hedge("a ?x ...X ...X ...Y ...Y ...Z")}
	subjects := termtest.Grammar{Heads: scope.Hedge("f"), Arguments: scope.Hedge("a a a ?x ...X")}
	for range 3000 {
		pattern, subject := patterns.Term(r, 2), subjects.Term(r, 2)
		var want []term.Substitution
		for s := range assignments(variablesOf(pattern), pieces(subject)) {
			if term.Equal(s.Apply(pattern), subject) {
				want = append(want, slices.Clone(s))
			}
		}
		got := solutions(t, unify.Match(unify.Equation{Left: pattern, Right: subject}))
		// What comes before a marker fixes where it starts, so lengths order the matchers.
		slices.SortFunc(want, func(a, b term.Substitution) int {
			return slices.CompareFunc(a, b, func(x, y term.Binding) int { return len(x.Value) - len(y.Value) })
		})
		if show(got) != show(want) {
			t.Fatalf("%s against %s: got %s, want %s", pattern, subject, show(got), show(want))
		}
		if len(want) > 1 {
			ambiguous++
		}
	}
	if ambiguous < 100 {
		t.Errorf("only %d problems had several matchers", ambiguous)
	}
}
