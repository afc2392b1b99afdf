package fragments_test

import (
	"fmt"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

func ExampleClassify() {
	f, a := term.Name("f"), term.Name("a")
	s, t := term.Marker(0, "...s"), term.Marker(1, "...t")
	// (f a ...s) = (f ...t a)
	fmt.Println(fragments.Classify(fragments.Equation{Left: term.Apply(f, a, s), Right: term.Apply(f, t, a)}))
	// (f a ...s) = (f ...s a)
	fmt.Println(fragments.Classify(fragments.Equation{Left: term.Apply(f, a, s), Right: term.Apply(f, s, a)}))
	// Output:
	// linear u-post u-pre uv
	// none
}

func ExampleExplain() {
	f, a, s := term.Name("f"), term.Name("a"), term.Marker(0, "...s")
	// (f a ...s) = (f ...s a)
	for _, v := range fragments.Explain(fragments.Equation{Left: term.Apply(f, a, s), Right: term.Apply(f, s, a)}) {
		if v.Fragment == fragments.UniquePostfix {
			fmt.Println(v.At.Variable, "in", v.At.In, "and in", v.Other.In)
		}
	}
	// Output: ...s in (f ...s a) and in (f a ...s)
}
