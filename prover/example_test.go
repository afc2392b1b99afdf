package prover_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/prover"
)

func ExampleCheck() {
	loader := imports.Loader{Stdin: strings.NewReader(`
		(forall (x) (iff (shaves barber x) (not (shaves x x))))
		(lives-in barber village)`)}
	theory, _ := loader.Load(context.Background(), "-")

	result, err := prover.Check(context.Background(), theory, prover.Options{})
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Verdict)
	for _, axiom := range result.Core {
		fmt.Println(axiom.Position.Line, axiom.Text)
	}
	// Output:
	// inconsistent
	// 2 (forall (x) (iff (shaves barber x) (not (shaves x x))))
}

func ExampleProve() {
	read := func(text string) *clif.Theory {
		theory, _ := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(context.Background(), "-")
		return theory
	}
	theory := read("(Man socrates) (forall (x) (if (Man x) (Mortal x)))")
	for _, goal := range read("(Mortal socrates) (Mortal zeus)").Axioms {
		result, err := prover.Prove(context.Background(), theory, goal, prover.Options{})
		if err != nil {
			panic(err)
		}
		fmt.Println(goal.Text, result.Verdict)
	}
	// Output:
	// (Mortal socrates) proved
	// (Mortal zeus) not-entailed
}
