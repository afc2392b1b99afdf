package rules_test

import (
	"context"
	"fmt"
	"log"

	"github.com/clreason/clreason/rules"
)

func Example() {
	program, diagnostics := rules.Parse("merge.rho", []byte(`
		proximity(a, e, 0.6).
		proximity(b, d, 0.7).
		merge(i_L) :: (s_X, i_X, s_Y, i_Y, s_Z) ==> (s_X, i_X, s_Y, s_Z) :- prox(i_L) :: i_X ==> i_Y.
	`))
	if program == nil {
		log.Fatal(diagnostics)
	}
	query, diagnostics := program.Query("merge(0.6) :: (a, b, c, d, e) ==> s_X")
	if query == nil {
		log.Fatal(diagnostics)
	}
	search := query.Run(rules.Options{})
	for {
		answer, err := search.Next(context.Background())
		if err != nil {
			log.Fatal(err)
		}
		if answer == nil {
			break
		}
		fmt.Println(answer, answer.Degree)
	}
	fmt.Println("complete:", search.Complete())
	// Output:
	// s_X = (a, b, c, d) 0.6
	// s_X = (a, b, c, e) 0.7
	// complete: true
}

func ExampleParse() {
	_, diagnostics := rules.Parse("sort.rho", []byte("swap :: (i_X, i_Y) ==> (i_Y, i_X).\nsort := nf(swop)."))
	fmt.Println(diagnostics[0])
	// Output: sort.rho:2:12: error: the strategy swop is not defined; the nearest is swap
}

func ExampleProgram_WithProximity() {
	program, _ := rules.Parse("empty.rho", nil)
	program, _ = program.WithProximity("words.csv", []byte("car,auto,0.9\n"))
	query, _ := program.Query("prox(0.8) :: red(car) ==> f_Colour(auto)")
	answer, _ := query.Run(rules.Options{}).Next(context.Background())
	fmt.Println(answer, answer.Degree)
	// Output: f_Colour = red 0.9
}
