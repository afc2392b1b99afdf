package rules_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/rules"
)

func ExampleProgram_WithOntology() {
	ctx := context.Background()
	loader := imports.Loader{Stdin: strings.NewReader("(cl:comment 'pets' (forall (x) (if (cat x) (pet x))))")}
	theory, _ := loader.Load(ctx, "-")
	program, _ := rules.Parse("turn.rho", []byte("turn :: if(i_A, i_B) ==> if(not(i_B), not(i_A))."))
	program, _ = program.WithOntology(theory)
	query, _ := program.Query("rewrite(turn) :: ontology ==> s_New")
	answer, _ := query.Run(rules.Options{}).Next(ctx)
	text, _ := query.CLIF([]*rules.Answer{answer})
	fmt.Print(text)
	// Output:
	// (cl:comment 'pets'
	//   (forall (x) (if (not (pet x)) (not (cat x)))))
}

func ExampleFromTheory() {
	ctx := context.Background()
	loader := imports.Loader{Stdin: strings.NewReader("(forall (x ...s) (rotate (f x ...s) (f ...s x)))")}
	theory, _ := loader.Load(ctx, "-")
	program, _ := rules.FromTheory(theory)
	query, _ := program.Query("(rotate (f a (b) c) (f ?first ...rest))")
	answer, _ := query.Run(rules.Options{}).Next(ctx)
	fmt.Println(answer)
	// Output: ?first = (b), ...rest = ⟨c a⟩
}
