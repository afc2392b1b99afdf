package term_test

import (
	"fmt"

	"github.com/clreason/clreason/clif/term"
)

func Example() {
	f, a := term.Name("f"), term.Name("a")
	t := term.Apply(term.Apply(f, a), term.Variable(0, "?x"), term.Marker(1, "...s"))
	fmt.Println(t, t.Head(), t.Ground())
	fmt.Println(term.Equal(term.Apply(f), f))
	// Output:
	// ((f a) ?x ...s) (f a) false
	// false
}

func ExampleBank() {
	var bank term.Bank
	f, args := term.Name("f"), term.Hedge{bank.Variable(0)}
	first, second := bank.Apply(f, args), bank.Apply(f, args)
	fmt.Println(first == second)
	// Output: true
}

func ExampleSubstitution_Apply() {
	x, rest := term.Variable(0, "?x"), term.Marker(1, "...rest")
	s := term.Substitution{
		{Variable: x, Value: term.Hedge{term.Name("f")}},
		{Variable: rest, Value: term.Hedge{term.Name("a"), term.Name("b")}},
	}
	fmt.Println(s.Apply(term.Apply(x, rest, x)))
	// Output: (f a b f)
}

func ExampleSubstitution_Compose() {
	a, s, t := term.Name("a"), term.Marker(0, "...s"), term.Marker(1, "...t")
	first := term.Substitution{{Variable: s, Value: term.Hedge{a, t}}}
	second := term.Substitution{{Variable: t}}
	fmt.Println(first.Compose(second))
	// Output: {...s ↦ ⟨a⟩, ...t ↦ ⟨⟩}
}
