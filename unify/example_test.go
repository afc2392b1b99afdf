package unify_test

import (
	"context"
	"fmt"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

func ExampleSolve() {
	f, a, b := term.Name("f"), term.Name("a"), term.Name("b")
	x, s, t := term.Variable(0, "?x"), term.Marker(1, "...s"), term.Marker(2, "...t")
	// (f a ...s) = (?x a b ...t)
	search := unify.Solve(unify.Equation{Left: term.Apply(f, a, s), Right: term.Apply(x, a, b, t)})
	for {
		unifier, ok := search.Next(context.Background())
		if !ok {
			break
		}
		fmt.Println(unifier)
	}
	fmt.Println(search.Procedure(), search.Complete())
	// Output:
	// {?x ↦ f, ...s ↦ ⟨b ...t⟩}
	// kif true
}

func ExampleMatch() {
	f, a, b := term.Name("f"), term.Name("a"), term.Name("b")
	s, t := term.Marker(0, "...s"), term.Marker(1, "...t")
	search := unify.Match(unify.Equation{Left: term.Apply(f, s, a, t), Right: term.Apply(f, a, b, a)})
	for {
		matcher, ok := search.Next(context.Background())
		if !ok {
			break
		}
		fmt.Println(matcher)
	}
	// Output:
	// {...s ↦ ⟨⟩, ...t ↦ ⟨b a⟩}
	// {...s ↦ ⟨a b⟩, ...t ↦ ⟨⟩}
}

func ExampleSearch_NextWithin() {
	f, a, s := term.Name("f"), term.Name("a"), term.Marker(0, "...s")
	// (f a ...s) = (f ...s a) has infinitely many unifiers.
	search := unify.Solve(unify.Equation{Left: term.Apply(f, a, s), Right: term.Apply(f, s, a)})
	for n := 0; n < 3 && !search.Done(); {
		if unifier, ok := search.NextWithin(10); ok {
			fmt.Println(unifier)
			n++
		}
	}
	fmt.Println(search.Procedure(), search.Done())
	// Output:
	// {...s ↦ ⟨⟩}
	// {...s ↦ ⟨a⟩}
	// {...s ↦ ⟨a a⟩}
	// general false
}

func ExampleSearch_Minimal() {
	f, a, s, t := term.Name("f"), term.Name("a"), term.Marker(0, "...s"), term.Marker(1, "...t")
	// (f ...s a) = (f a ...t)
	search := unify.Solve(unify.Equation{Left: term.Apply(f, s, a), Right: term.Apply(f, a, t)})
	for _, unifier := range search.Minimal(context.Background(), 100) {
		fmt.Println(unifier)
	}
	fmt.Println(search.Procedure(), search.Complete())
	// Output:
	// {...s ↦ ⟨⟩, ...t ↦ ⟨⟩}
	// {...s ↦ ⟨a ...s1⟩, ...t ↦ ⟨...s1 a⟩}
	// linear true
}

func ExampleMoreGeneral() {
	a, s, t := term.Name("a"), term.Marker(0, "...s"), term.Marker(1, "...t")
	startsWithA := term.Substitution{{Variable: s, Value: term.Hedge{a, t}}}
	justA := term.Substitution{{Variable: s, Value: term.Hedge{a}}}
	fmt.Println(unify.MoreGeneral(context.Background(), startsWithA, justA, term.Hedge{s}))
	// Output: true <nil>
}
