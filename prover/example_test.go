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

func ExampleAsk() {
	loader := &imports.Loader{Stdin: strings.NewReader(`
		(part spoke wheel) (part wheel bike)
		(forall (x y z) (if (and (part x y) (part y z)) (part x z)))`)}
	theory, _ := loader.Load(context.Background(), "-")
	theory, goal, _ := loader.ReadQuery(theory, "query", "(part ?x bike)")

	query := prover.Query{Sentence: goal.Sentence, Variables: goal.Variables}
	answers, err := prover.Ask(context.Background(), theory, query, prover.Options{})
	if err != nil {
		panic(err)
	}
	for _, answer := range answers.Values {
		fmt.Println(answer[0].Variable, "=", answer[0].Value)
	}
	fmt.Println("complete:", answers.Complete)
	// Unordered output:
	// ?x = wheel
	// ?x = spoke
	// complete: true
}

func ExampleVerifyModel() {
	read := func(text string) *clif.Theory {
		theory, _ := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(context.Background(), "-")
		return theory
	}
	const birds = "(Bird tweety) (Bird pingu) (Flies tweety) (not (Flies pingu))"
	result, err := prover.Check(context.Background(), read(birds), prover.Options{})
	if err != nil {
		panic(err)
	}
	saved, err := result.Model.MarshalJSON()
	if err != nil {
		panic(err)
	}

	// Does the model survive a new axiom?
	v, err := prover.VerifyModel(context.Background(), read(birds+"(forall (x) (if (Bird x) (Flies x)))"), saved)
	if err != nil {
		panic(err)
	}
	fmt.Println(v.Verdict)
	for _, violation := range v.Violations {
		fmt.Println(violation.Axiom.Text, "fails at", violation.Witness[0].Individuals)
	}
	// Output:
	// invalid
	// (forall (x) (if (Bird x) (Flies x))) fails at [pingu]
}

func ExampleVerifyProof() {
	read := func(text string) *clif.Theory {
		theory, _ := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(context.Background(), "-")
		return theory
	}
	const axioms = "(Man socrates) (forall (x) (if (Man x) (Mortal x)))"
	result, err := prover.Prove(context.Background(), read(axioms), read("(Mortal socrates)").Axioms[0], prover.Options{})
	if err != nil {
		panic(err)
	}
	saved, err := result.MarshalProof(context.Background())
	if err != nil {
		panic(err)
	}

	// The proof holds for as long as the axioms that it uses are there.
	for _, text := range []string{axioms + "(Man plato)", "(Man socrates)"} {
		v, err := prover.VerifyProof(context.Background(), read(text), saved)
		if err != nil {
			panic(err)
		}
		if v.Verdict == prover.Valid {
			fmt.Println("proves", v.Goal)
		} else {
			fmt.Println(v.Reason)
		}
	}
	// Output:
	// proves (Mortal socrates)
	// the proof uses axioms that have changed or gone
}

func ExamplePrepared() {
	read := func(text string) *clif.Theory {
		theory, _ := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(context.Background(), "-")
		return theory
	}
	prepared := prover.Prepare(read("(forall (x) (if (Man x) (Mortal x)))"))
	if err := prepared.AddFacts(context.Background(), read("(Man socrates) (Mortal socrates) (Mortal bucephalus)")); err != nil {
		panic(err)
	}
	// The model at hand refutes this goal, with no search.
	result, err := prepared.Prove(context.Background(), read("(forall (x) (if (Mortal x) (Man x)))").Axioms[0], prover.Options{})
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Verdict, result.Model.Size)
	// Output: not-entailed 2
}
