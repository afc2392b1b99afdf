package rules_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"

	"github.com/clreason/clreason/rules"
)

func ExampleQuery_Derive() {
	program, _ := rules.Parse("half.rho", []byte("half :: i_X ==> i_Y :- i_X mod 2 =:= 0, i_Y is i_X // 2."))
	query, _ := program.Query("half :: 7 ==> i_Y")
	derivation := query.Derive(rules.Options{})
	fmt.Println(derivation.Next(context.Background()))
	if err := derivation.WriteText(os.Stdout, rules.CompactView); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <nil> <nil>
	// ✗ ?- half :: 7 ==> i_Y
	// └─ ✗ half :: 7 ==> i_Y  has no result
	//    └─ ✗ half :: i_X ==> i_Y  with i_X = 7  (half.rho:1)
	//       └─ ✗ 7 mod 2 =:= 0  is false: 1 =:= 0  (half.rho:1)
}

func ExampleLoadDerivation() {
	ctx := context.Background()
	program, _ := rules.Parse("peel.rho", []byte("peel :: f(i_X) ==> i_X."))
	query, _ := program.Query("nf(peel) :: f(f(a)) ==> i_X")
	shallow := query.Derive(rules.Options{MaxDepth: 1})
	fmt.Println(shallow.Next(ctx))
	var file bytes.Buffer
	if err := shallow.Save(&file); err != nil {
		log.Fatal(err)
	}

	derivation, err := rules.LoadDerivation(ctx, file.Bytes())
	if err != nil {
		log.Fatal(err)
	}
	derivation.Expand(rules.Options{MaxDepth: 10})
	fmt.Println(derivation.Next(ctx))
	// Output:
	// <nil> <nil>
	// i_X = a <nil>
}
