package ontologies_test

// The prover judges what ACD programs do to quantified sentences: the text that went
// in and the text that was printed must each follow from the other.

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover"
	"github.com/clreason/clreason/rules/acd"
)

// randomSentence draws on few names, so that quantifiers shadow each other and free
// names, and p is a function as well as a relation.
func randomSentence(r *rand.Rand, depth int) string {
	name := func() string { return []string{"x", "x", "x", "y", "y", "a", "(p x)"}[r.IntN(7)] }
	if depth == 0 {
		switch r.IntN(12) {
		case 0:
			return []string{"(and)", "(or)", "(s)"}[r.IntN(3)]
		case 1:
			return "(= " + name() + " " + name() + ")"
		case 2, 3:
			return "(r " + name() + " " + name() + ")"
		}
		return "(" + []string{"p", "p", "q"}[r.IntN(3)] + " " + name() + ")"
	}
	part := func() string { return randomSentence(r, max(0, depth-1-r.IntN(2))) }
	switch op := []string{"forall", "forall", "exists", "exists", "not", "and", "and", "or", "or", "if", "iff"}[r.IntN(11)]; op {
	case "forall", "exists":
		return fmt.Sprintf("(%s (%s) %s)", op, []string{"x", "x", "y"}[r.IntN(3)], part())
	case "not":
		return "(not " + part() + ")"
	default:
		first := part()
		if r.IntN(4) == 0 {
			return fmt.Sprintf("(%s %s (or %s %s))", op, first, first, part())
		}
		return fmt.Sprintf("(%s %s %s)", op, first, part())
	}
}

func load(t *testing.T, text string) *clif.Theory {
	t.Helper()
	theory, diagnostics := (&imports.Loader{Stdin: strings.NewReader(text)}).Load(t.Context(), "-")
	if theory == nil {
		t.Fatal(text, diagnostics)
	}
	return theory
}

// refute returns the verdict on a text with the negation of a theory.
func refute(t *testing.T, text string, goal *clif.Theory) prover.Verdict {
	t.Helper()
	text += "\n(not (and"
	for _, a := range goal.Axioms {
		text += " " + a.Sentence.String()
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	result, err := prover.Check(ctx, load(t, text+"))"), prover.Options{Jobs: 1})
	if err != nil {
		t.Fatal(text, err)
	}
	return result.Verdict
}

// judge counts the verdicts on random theories that the program changes, and returns one whose meaning it changed.
func judge(t *testing.T, program *acd.Program, theories int) (verdicts map[prover.Verdict]int, counterexample string) {
	t.Helper()
	verdicts = map[prover.Verdict]int{}
	for r := rand.New(rand.NewPCG(5, 2)); theories > 0; {
		var text string
		for range 1 + r.IntN(3) {
			text += randomSentence(r, 1+r.IntN(4)) + "\n"
		}
		before := load(t, text)
		result, err := program.RewriteOntology(t.Context(), before, acd.Options{MaxSteps: 100_000})
		if err != nil || len(result.Diagnostics) > 0 {
			t.Fatal(text, err, result.Diagnostics)
		}
		printed := result.Text.String()
		after := load(t, printed)
		if len(after.Discourse.Names()) != len(before.Discourse.Names()) {
			t.Fatalf("%sgives\n%swith another discourse", text, printed)
		}
		if result.Steps == 0 {
			continue
		}
		theories--
		verdicts[refute(t, text, after)]++
		verdicts[refute(t, printed, before)]++
		if verdicts[prover.Consistent] > 0 {
			return verdicts, text + "gives\n" + printed
		}
	}
	return verdicts, ""
}

func TestACDProgramsKeepTheMeaning(t *testing.T) {
	testenv.Slow(t)
	// These rules are sound only if variables are kept apart. They copy quantifiers, move them, and use equations.
	const prenex = `
		X = T \ X <=> var(X) /\ atom(T) | T.
		exists(X, P) \ P <=> P \== true /\ P \== false | true.
		if(P, Q) <=> ~P \/ Q.
		iff(P, Q) <=> P /\ Q \/ ~P /\ ~Q.
		~forall(X, P) <=> exists(X, ~P).
		~exists(X, P) <=> forall(X, ~P).
		forall(X, P) \/ Q <=> forall(X, P \/ Q).
		exists(X, P) /\ exists(Y, Q) <=> exists(X, exists(Y, P /\ Q)).`
	for _, c := range []struct{ name, file, more string }{{"simplify", "simplify.acd", ""}, {"cnf", "cnf.acd", ""}, {"prenex", "simplify.acd", prenex}} {
		t.Run(c.name, func(t *testing.T) {
			const theories = 200
			verdicts, counterexample := judge(t, acdProgram(t, c.file, c.more), theories)
			t.Log(verdicts)
			if counterexample != "" || verdicts[prover.Inconsistent] < 2*theories*9/10 {
				t.Errorf("%v\n%s", verdicts, counterexample)
			}
		})
	}
}

func TestTheProverCatchesAnUnsoundRule(t *testing.T) {
	testenv.Slow(t)
	program := acdProgram(t, "simplify.acd", `exists(X, forall(Y, P)) <=> forall(Y, exists(X, P)). forall(X, P \/ Q) <=> forall(X, P) \/ forall(X, Q).`)
	if verdicts, counterexample := judge(t, program, 500); counterexample == "" {
		t.Error(verdicts)
	}
}
