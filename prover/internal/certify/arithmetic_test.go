package certify_test

import (
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

// claim returns a proof that has a clause of SUO-KIF as a fact of arithmetic, and then refutes (p) and (not (p)).
func claim(t *testing.T, clause string, singleUniverse bool) (*logic.Problem, *proof.Proof) {
	t.Helper()
	loader := imports.Loader{Arithmetic: true, SingleUniverse: singleUniverse, From: imports.KIF, Stdin: strings.NewReader(clause + " (p a) (not (p a))")}
	theory, diagnostics := loader.Load(t.Context(), "-")
	if theory == nil {
		t.Fatal(diagnostics)
	}
	problem := translate.Theory(pace.New(t.Context()), theory)
	var literals func(f *logic.Formula) logic.Clause
	literals = func(f *logic.Formula) (c logic.Clause) {
		if f.Op == logic.Lit {
			return logic.Clause{f.Literal}
		}
		for _, g := range f.Operands {
			c = append(c, literals(g)...)
		}
		return c
	}
	return problem, &proof.Proof{Signature: problem.Signature.Fork(), Steps: []proof.Step{
		{Kind: proof.Arithmetic, Clause: literals(problem.Premises[0].Formula)},
		{Kind: proof.Opposite, Source: 1, Other: 2},
	}}
}

func TestFactsOfArithmetic(t *testing.T) {
	for want, clauses := range map[bool][]string{
		true: {
			"(equal (AdditionFn 0.1 0.2) 0.3)", "(equal -1 (SubtractionFn 2 3))", "(equal (MultiplicationFn -2 1.5) -3)",
			"(equal (DivisionFn 1 4) 0.25)", "(equal (SuccessorFn 1) 2)", "(equal (PredecessorFn 1) 0)",
			"(lessThan 1 2)", "(not (lessThan 2 2))", "(lessThanOrEqualTo 2 2)", "(not (greaterThan 2 2))", "(greaterThanOrEqualTo 2 2)",
			"(equal (ListLengthFn (ListFn a ?X)) 2)", "(equal (ListOrderFn (ListFn a b @ROW) 2) b)", "(inList a (ListFn @ROW a))",
			"(or (not (inList c (ListFn a b))) (equal c a) (equal b c))", "(not (inList a (ListFn)))",
		},
		false: {
			"(equal (AdditionFn 2 2) 5)", "(not (equal (AdditionFn 2 2) 4))", "(equal (SubtractionFn 2 3) 1)", "(equal (AdditionFn a 0) a)",
			"(equal (DivisionFn 0 0) 0)", "(equal (MultiplicationFn ?X 0) 0)", "(equal (SuccessorFn 1 1) 2)", "(equal (f 1 1) 2)",
			"(lessThan 2 2)", "(not (lessThan 1 2))", "(not (lessThan a a))", `(not (lessThan "2" "1"))`, "(not (r 1 2))",
			"(not (AdditionFn 1 2))", "(lessThan 1 2 0)", "(not (?R 2 1))",
			"(equal (ListLengthFn (ListFn a @ROW)) 2)", "(equal (ListLengthFn (f a)) 1)", "(equal (ListOrderFn (ListFn @ROW b) 2) b)",
			"(equal (ListOrderFn (ListFn a b) 1) b)", "(equal (ListOrderFn (ListFn a) 0) a)", "(equal (ListOrderFn (ListFn a) 2) a)",
			"(equal (ListOrderFn (ListFn a b c) 1.5) c)", "(inList c (ListFn a b))", "(not (inList c (ListFn a b)))",
			"(inList @ROW (ListFn @ROW))", "(not (inList a b))", "(or (not (inList c (ListFn a b))) (equal c a))",
			"(or (not (inList c (ListFn a @ROW))) (equal c a))", "(or (not (inList c (ListFn a))) (not (equal c a)))",
			"(or (not (inList c (ListFn a))) (equal b a))", "(or (inList c (ListFn a)) (equal c a))",
		},
	} {
		for _, clause := range clauses {
			for _, singleUniverse := range []bool{false, true} {
				problem, p := claim(t, clause, singleUniverse)
				if _, err := certify.Proof(t.Context(), problem, p); (err == nil) != want || err != nil && !strings.HasPrefix(err.Error(), "step 0") {
					t.Errorf("%s: got %v, want it accepted: %t", clause, err, want)
				}
				problem.Signature.Arithmetic = nil // The proof's signature still claims it.
				if _, err := certify.Proof(t.Context(), problem, p); err == nil {
					t.Errorf("%s is accepted without arithmetic", clause)
				}
			}
		}
	}
}

func TestAProofMayAddOnlyNumeralsOfNewNumbers(t *testing.T) {
	for name, want := range map[*term.Term]bool{
		term.Numeral("3"): true, term.Numeral("2"): false, term.Numeral("2.0"): false, term.Numeral("x"): false,
		term.Name("3"): false, term.String("3"): false, nil: false,
	} {
		problem, p := claim(t, "(lessThan 1 2)", false)
		p.Signature.Add("new", logic.Symbol{Sort: logic.Individual, Origin: logic.Value, Name: name})
		if _, err := certify.Proof(t.Context(), problem, p); (err == nil) != want {
			t.Errorf("%v: got %v, want it accepted: %t", name, err, want)
		}
	}
}
