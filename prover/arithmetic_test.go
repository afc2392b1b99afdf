package prover

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
)

// withArithmetic reads a text, which is SUO-KIF if it starts with a semicolon.
func withArithmetic(t *testing.T, text string) (*imports.Loader, *clif.Theory) {
	t.Helper()
	loader := &imports.Loader{Arithmetic: true, Stdin: strings.NewReader(text)}
	if strings.HasPrefix(text, ";") {
		loader.From = imports.KIF
	}
	theory, diagnostics := loader.Load(t.Context(), "-")
	if theory == nil {
		t.Fatalf("%v in\n%s", diagnostics, text)
	}
	return loader, theory
}

// refuted returns the saved refutation of a theory, or nil if none is found before ctx ends.
func refuted(ctx context.Context, t *testing.T, theory *clif.Theory) []byte {
	t.Helper()
	d, err := decide(ctx, question{theory: theory, resources: Prepare(theory).resources(ctx, Options{Jobs: 1})})
	switch {
	case err != nil:
		t.Fatal(err)
	case d.saturated:
		t.Fatal("a saturation counts as a verdict")
	case d.proof == nil:
		return nil
	}
	data, err := (&Result{evidence: d}).MarshalProof(t.Context()) // This replays it too.
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// aMoment is for a search that must find nothing.
func aMoment(t *testing.T) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), 40*time.Millisecond)
	t.Cleanup(cancel)
	return ctx
}

const (
	factorialFunction = "(= (fact 0) 1) (forall (n) (if (> n 0) (= (fact n) (* n (fact (- n 1))))))"
	factorialRelation = "(Fact 0 1) (forall (n m) (if (and (> n 0) (Fact (- n 1) m)) (Fact n (* n m))))"
)

func TestArithmeticRefutes(t *testing.T) {
	testenv.Slow(t)
	for _, text := range []string{
		"(= (+ 2 2) 5)",
		"(not (= (+ 0.1 0.2) 0.30))",
		"(not (= (* 3 (/ 1 3)) 1.0))",
		"(not (= (- 1/3 1) -2/3))",
		"(not (=< 2 2))",
		"(forall (p) (if (Employee p) (>= (age p) 16))) (Employee tim) (= (age tim) 9)",
		"(forall (o f d) (if (and (founded o f) (dissolved o d)) (< f d))) (founded acme 1999) (dissolved acme 1950)",
		"(forall (o) (iff (Large o) (> (headcount o) 250))) (= (headcount acme) 300) (not (Large acme))",
		"(forall (x) (if (> x 5) (P x))) (forall (x) (if (< x 7) (not (P x))))",
		"(forall (x) (if (> x 5) (P x))) (> c 5) (not (P c))",
		"(not (exists (x) (= (+ x 2) 5)))",
		"(not (exists (x y) (and (= (+ x 1) 4) (= (* x y) 1))))",
		"(forall (x y) (= x y))",
		"(forall (x) (P (+ x 2))) (not (P 4))",
		"(or (= a 1) (= a 2)) (not (< (* a a) 5))",
		"(forall (x) (if (P x) (= (f x) 2))) (P a) (Q (+ (f a) 2)) (not (Q 4))",
		"(forall (x) (= (square x) (* x x))) (not (= (square (square 3)) 81))",
		"(forall (x y z) (if (and (< x y) (< y z)) (< x z))) (< a 3) (not (< a 5))",
		"(= plus +) (= (plus 2 2) 5)",
		"(forall (r) (if (Order r) (r 2 1))) (Order <)",
		"(forall (...s) (= (sum ...s) (+ ...s))) (= (sum 1 2) 4)",
		factorialFunction + "(not (= (fact 6) 720))",
		factorialRelation + "(not (Fact 6 720))",
		"(= (fib 0) 0) (= (fib 1) 1) (forall (n) (if (> n 1) (= (fib n) (+ (fib (- n 1)) (fib (- n 2)))))) (not (= (fib 8) 21))",
		";\n(instance lessThan Relation) (instance SuccessorFn Function) (lessThan (SuccessorFn 2) (PredecessorFn 4))",
		";\n(not (equal (ListLengthFn (ListFn a b c)) 3))",
		";\n(not (equal (ListOrderFn (ListFn a b c) 2) b))",
		";\n(not (inList b (ListFn a b c)))",
		";\n(inList 3 (ListFn 1 2))",
		";\n(inList a (ListFn))",
		";\n(equal l (ListFn a b)) (inList c l) (p a) (p b) (not (p c))",
		";\n(equal l (ListFn a b)) (not (equal (ListOrderFn l (ListLengthFn l)) b))",
		";\n(=> (and (team @ROW) (inList ?X (ListFn @ROW))) (player ?X)) (team a b c) (not (player b))",
	} {
		if _, theory := withArithmetic(t, text); refuted(limited(t), t, theory) == nil {
			t.Errorf("no refutation of %s", text)
		}
	}
}

func TestArithmeticSaysNothingOfOtherThings(t *testing.T) {
	for _, text := range []string{
		"(> (f a) 5) (< (f a) 3)",
		"(exists (x) (< x x))",
		"(not (= (+ a 0) a))",
		"(= (/ 1 0) 7) (= (/ 2 0) 7) (not (= (* 0 (/ 3 0)) 0))",
		"(< 'b' 'a') (< 'a' 'b')",
		`(< "2.5" "-1")`,
		"(lessThan 2 1)",
		"(+ 1 2) (not (+ 2 1)) (= (< 2 1) 3)",
		"(forall (x) (if (> x 5) (P x))) (forall (x) (if (<= x 5) (not (P x))))",
		";\n(equal (ListOrderFn (ListFn a b) 3) 1) (equal (ListOrderFn (ListFn a b) 1.5) 1) (equal a 2) (equal b 2)",
		";\n(exists (@ROW) (equal (ListLengthFn (ListFn @ROW)) 2))",
	} {
		if _, theory := withArithmetic(t, text); refuted(aMoment(t), t, theory) != nil {
			t.Errorf("a refutation of %s", text)
		}
	}
}

func TestAskComputes(t *testing.T) {
	for _, c := range []struct{ text, query, want string }{
		{";\n(p a)", "(equal ?X (AdditionFn 2 3))", "5"},
		{";\n(p a)", "(equal b (ListOrderFn (ListFn a b c) ?N))", "2"},
		{"(p a)", "(= (* 3 ?x) -1)", "-1/3"},
		{"(price tea 2.50) (forall (x p) (if (price x p) (gross x (* p 1.2))))", "(gross tea ?x)", "3"},
		{"(age ann 30) (age tim 9) (forall (x n) (if (and (age x n) (> n 17)) (Adult x)))", "(Adult ?x)", "ann"},
		{"(forall (x) (= (double x) (* 2 x)))", "(= ?x (double 1/3))", "2/3"},
		{factorialFunction, "(= ?x (fact 25))", "15511210043330985984000000"},
		{factorialRelation, "(Fact 10 ?x)", "3628800"},
	} {
		loader, theory := withArithmetic(t, c.text)
		theory, goal, diagnostics := loader.ReadQuery(theory, "query", c.query)
		if goal == nil {
			t.Fatal(diagnostics)
		}
		ctx, cancel := context.WithCancel(limited(t))
		var got []string
		found := func(values term.Substitution) {
			if got = append(got, values[0].Value.String()); slices.Contains(got, c.want) {
				cancel()
			}
		}
		answers, err := Ask(ctx, theory, Query{Sentence: goal.Sentence, Variables: goal.Variables, Found: found}, Options{Jobs: 1})
		if cancel(); err != nil {
			t.Fatal(err)
		}
		if !slices.Contains(got, c.want) || answers.Complete {
			t.Errorf("%s: got %q (complete: %t), want %s", c.query, got, answers.Complete, c.want)
		}
	}
}

func TestSavedArithmeticIsChecked(t *testing.T) {
	const text = "(forall (x) (if (> x 5) (P (* x 7)))) (forall (y) (if (< y 50) (not (P y))))"
	_, theory := withArithmetic(t, text)
	data := string(refuted(limited(t), t, theory))
	verdict := func(theory *clif.Theory, data string) *Verification {
		v, err := VerifyProof(t.Context(), theory, []byte(data))
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
	if v := verdict(theory, data); v.Verdict != Valid || !strings.Contains(data, `"version":2`) {
		t.Fatalf("%+v for %s", v, data)
	}
	plain := *theory
	plain.Arithmetic = nil
	if v := verdict(&plain, data); v.Verdict != Invalid || !strings.Contains(v.Reason, "--arithmetic") {
		t.Errorf("without arithmetic: %+v", v)
	}
	for _, edit := range [][2]string{{`"name":"42"`, `"name":"43"`}, {`"name":"6"`, `"name":"4"`}, {`"kind":"arithmetic"`, `"kind":"derived"`}} {
		if v := verdict(theory, strings.Replace(data, edit[0], edit[1], 1)); v.Verdict != Invalid {
			t.Errorf("with %s for %s: %+v", edit[1], edit[0], v)
		}
	}
}

// The file stands for what users have stored. Never write it again.
func TestStoredArithmeticStillVerifies(t *testing.T) {
	const path = "testdata/saved/v2/arithmetic"
	_, theory := withArithmetic(t, readFile(t, path+".clif"))
	if v, err := VerifyProof(t.Context(), theory, []byte(readFile(t, path+".json"))); err != nil || v.Verdict != Valid {
		t.Errorf("%+v, %v", v, err)
	}
}
