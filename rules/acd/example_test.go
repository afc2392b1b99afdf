package acd_test

import (
	"context"
	"fmt"

	"github.com/clreason/clreason/rules/acd"
)

func Example() {
	program, _ := acd.Parse("values.acd", []byte(`
		value @ Name = N \ Name <=> number(N) | N.
		add   @ M + N <=> number(M) /\ number(N) | M $+ N.`))
	goal, _ := program.ParseGoal("goal", []byte(`x = 3 /\ (y > x + z + 4 \/ done)`))
	result, steps, err := program.Rewrite(context.Background(), goal, acd.Options{MaxSteps: 1000})
	fmt.Println(acd.Format(result))
	fmt.Println(steps, err)
	// Output:
	// x = 3 /\ (y > 7 + z \/ done)
	// 2 <nil>
}

func ExampleParse() {
	_, diagnostics := acd.Parse("sign.acd", []byte(`sign(X) <=> Y > 0 | plus.`))
	fmt.Println(diagnostics[0])
	// Output:
	// sign.acd:1:13: error: nothing gives "Y" a value: a variable of a guard must be in the head or the context
}

func ExampleProgram_Rewrite() {
	program, _ := acd.Parse("count.acd", []byte(`next @ from(N) <=> [N | from(N $+ 1)].`))
	goal, _ := program.ParseGoal("goal", []byte(`from(1)`))
	result, _, err := program.Rewrite(context.Background(), goal, acd.Options{
		MaxSteps: 2,
		Trace:    func(s acd.Step) { fmt.Println(s.Rule, s.Position, acd.Format(s.Redex)) },
	})
	fmt.Println(acd.Format(result))
	fmt.Println(err)
	// Output:
	// next [] from(1)
	// next [2] from(2)
	// [1, 2 | from(3)]
	// the limit on steps was reached
}
