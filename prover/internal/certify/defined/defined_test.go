package defined

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/saved"
	"github.com/clreason/clreason/prover/internal/structure"
)

func read(t *testing.T, model string) *structure.Defined {
	t.Helper()
	s, err := saved.ReadDefined([]byte(model))
	if s == nil || err != nil {
		t.Fatalf("%v in %s", err, model)
	}
	return s
}

func evaluator(t *testing.T, theory, model string) (func(*clif.Sentence) (bool, error), error) {
	t.Helper()
	return Evaluator(t.Context(), fixture.Theory(t, theory+" (and)"), read(t, model))
}

func decided(t *testing.T, holds func(*clif.Sentence) (bool, error), sentence string) bool {
	t.Helper()
	isTrue, err := holds(fixture.Theory(t, sentence).Axioms[0].Sentence)
	if err != nil {
		t.Fatalf("%s: %v", sentence, err)
	}
	return isTrue
}

const successor = `{"version": 2, "base": "integers", "sorts": [{"name": "n", "coordinates": ["t"], "where": "(<= 0 t)"}],
	"names": [{"name": "zero", "value": "(n 0)"}, {"name": "1", "value": "(n 1)"}, {"name": "'a'", "value": "(n 2)"}],
	"relations": [{"name": "even", "parameters": ["x"], "holds": "(divides 2 x.t)"}],
	"functions": [{"name": "s", "parameters": ["x"], "cases": [{"value": "(n (+ x.t 1))"}]}]}`

const peano = `(forall (x y) (if (= (s x) (s y)) (= x y))) (forall (x) (iff (= x zero) (not (exists (y) (= x (s y))))))
	(even zero) (forall (x) (iff (even x) (not (even (s x))))) (= (s 1) 'a')`

func TestDamagedStructuresAreRejected(t *testing.T) {
	theory := fixture.Theory(t, peano)
	if err := Model(t.Context(), theory, read(t, successor)); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{"(<= 0 t)", "(and (< 0 t) (< t 1))", "the domain is empty"},
		{"(<= 0 t)", "(<= 1 t)", "zero denotes (n 0), which is not in the domain"},
		{"(<= 0 t)", "(<= -1 t)", "is false"},
		{"(<= 0 t)", "(<= 0 t) (p)", "not one sentence"},
		{"(+ x.t 1)", "(- x.t 1)", "does not always have a value in the domain"},
		{`{"value": "(n (+`, `{"if": "(< x.t 9)", "value": "(n (+`, "does not always have a value in the domain"},
		{"(+ x.t 1)", "(+ x.t 0.5)", "not in the base"},
		{"(+ x.t 1)", "(* x.t x.t)", "not linear"},
		{"(+ x.t 1)", "(+ x.t 99999999999999999999)", "too large"},
		{"(+ x.t 1)", "(+ x.u 1)", "neither a number nor a coordinate"},
		{"(n 2)", "(n 1)", "denote the same individual"},
		{"(n 2)", "(n 2 2)", "a sort with its coordinates"},
		{"divides 2", "divides 3", "is false"},
		{"(divides 2 x.t)", "(exists (y) (= x x))", "not a condition without quantifiers"},
		{`"even"`, `"odd"`, "does not give the relation of even at arity 1"},
		{`"even"`, `"zero"`, "denotes an individual"},
		{`"zero"`, `"nought"`, "does not say what zero denotes"},
		{`"where"`, `"were"`, "unknown field"},
		{"integers", "rationals", "nor a comparison that the base has"},
		{"integers", "reals", "not rationals, integers or tree"},
		{`"version": 2`, `"version": 3`, "version 3"},
	} {
		s, err := saved.ReadDefined([]byte(strings.Replace(successor, c[0], c[1], 1)))
		if err == nil {
			err = Model(t.Context(), theory, s)
		}
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s: got %v, want %s", c[1], err, c[2])
		}
	}
}

func TestTrees(t *testing.T) {
	const (
		apart  = "(not (leq %[1]s %[2]s)) (not (leq %[2]s %[1]s))"
		meets  = "(forall (x y) (exists (m) (forall (z) (iff (leq z m) (and (leq z x) (leq z y))))))"
		dense  = "(forall (x y) (if (and (leq x y) (not (= x y))) (exists (z) (and (leq x z) (leq z y) (not (= x z)) (not (= z y))))))"
		ends   = "(exists (x) (or (forall (y) (leq x y)) (forall (y) (if (leq x y) (= x y)))))"
		linear = "(forall (x y z) (if (and (leq x z) (leq y z)) (or (leq x y) (leq y x))))"
	)
	// Three paths part at one place if nothing lies below just two of them.
	threeWays := "(exists (x y z) (and " + fmt.Sprintf(apart, "x", "y") + fmt.Sprintf(apart, "y", "z") + fmt.Sprintf(apart, "x", "z") +
		"(forall (w) (and (iff (and (leq w x) (leq w y)) (and (leq w y) (leq w z))) (iff (and (leq w x) (leq w y)) (and (leq w x) (leq w z)))))))"
	for _, c := range []struct {
		colours            string
		hasMeets, hasThree bool
	}{
		{`{"branches": 2}`, true, false},
		{`{"branches": 3, "numbered": true}`, true, true},
		{`{"branches": 1}, {"branches": 3}`, false, true},
		{`{"branches": 2}, {"branches": 1}`, true, false},
	} {
		holds, err := evaluator(t, "", `{"version": 2, "base": "tree", "colours": [`+c.colours+`],
			"sorts": [{"name": "node", "coordinates": ["n"], "where": "(colour-1 n)"}],
			"relations": [{"name": "leq", "parameters": ["x", "y"], "holds": "(<= x.n y.n)"}]}`)
		if err != nil {
			t.Fatal(err)
		}
		for sentence, want := range map[string]bool{meets: c.hasMeets, threeWays: c.hasThree, dense: true, ends: false, linear: true} {
			if decided(t, holds, sentence) != want {
				t.Errorf("with %s, %s is not %v", c.colours, sentence, want)
			}
		}
	}
}

func TestArithmeticIsNotUpToTheStructure(t *testing.T) {
	const model = `{"version": 2, "base": "rationals", "sorts": [{"name": "number", "coordinates": ["t"]}, {"name": "other"}],
		"relations": [{"name": "<", "parameters": ["x", "y"], "holds": "(and)"}],
		"functions": [{"name": "/", "parameters": ["x", "y"], "cases": [{"value": "other"}]}]}`
	check := func(text, model string) error {
		theory, _ := (&imports.Loader{Stdin: strings.NewReader(text), Arithmetic: true}).Load(t.Context(), "-")
		return Model(t.Context(), theory, read(t, model))
	}
	for text, want := range map[string]bool{
		"(< 1 2.5)": true, "(< 2 1)": false, "(< (/ 1 0) (/ 1 0))": true, "(= (/ 1 -4) -0.25)": true, "(= (/ 1 0) 0)": false,
		"(exists (x) (= (/ x 3) 0.5))": true, "(forall (x) (not (< x x)))": false,
	} {
		if err := check(text, model); (err == nil) != want || err != nil && !strings.Contains(err.Error(), "is false") {
			t.Errorf("%s: %v", text, err)
		}
	}
	for _, text := range []string{"(< 1 2 3)", "(not (5 1))", "(exists (x) (= (/ 1 x) x))"} {
		if _, isOpen := errors.AsType[*Undecided](check(text, model)); !isOpen {
			t.Errorf("%s was decided", text)
		}
	}
	for old, damage := range map[string]string{"rationals": "integers", `["t"]`: `["t"], "where": "(< 0 t)"`, `"relations"`: `"names": [{"name": "1", "value": "(number 7)"}], "relations"`} {
		if check("(< 1 2)", strings.Replace(model, old, damage, 1)) == nil {
			t.Errorf("it passed with %s", damage)
		}
	}
}
