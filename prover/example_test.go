package prover_test

import (
	"context"
	"fmt"
	"strings"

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
