package prover

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
)

const twoChiefs = `(forall (x y z) (if (and (ceoOf x z) (ceoOf y z)) (= x y)))
(Company acme) (ceoOf alice acme) (ceoOf bob acme)`

func withUniqueNames(theory *clif.Theory) *clif.Theory {
	unique := *theory
	unique.UniqueNames = true
	return &unique
}

func checked(t *testing.T, theory *clif.Theory) *Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), *testLimit)
	defer cancel()
	r, err := Check(ctx, theory, Options{Jobs: 1})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func goalOf(t *testing.T, text string) *clif.Axiom {
	t.Helper()
	return fixture.Theory(t, text).Axioms[0]
}

// The flag must mean what the inequalities do. With a bound on the size, brute force decides those.
func TestUniqueNamesAreInequalities(t *testing.T) {
	testenv.Slow(t)
	changed := 0
	for seed := range *theoryCount {
		text, bound := randomTheory(seed)
		if bound == 0 {
			continue
		}
		theory := fixture.Theory(t, text)
		spelt, names := text, theory.Discourse.Names()
		for i, a := range names {
			for _, b := range names[:i] {
				spelt += fmt.Sprintf("(not (= %s %s))", a, b)
			}
		}
		one, _ := hasModelOfSize(fixture.Theory(t, spelt), 1)
		two, known := hasModelOfSize(fixture.Theory(t, spelt), 2)
		if !known {
			continue
		}
		if got := checked(t, withUniqueNames(theory)).Verdict; got != Unknown && (got == Consistent) != (one || two) {
			t.Errorf("seed %d: %s with unique names:\n%s", seed, got, text)
		} else if got != checked(t, theory).Verdict {
			changed++
		}
	}
	if changed == 0 {
		t.Error("unique names changed no verdict")
	}
}

func TestEvidenceWithAndWithoutUniqueNames(t *testing.T) {
	plain := fixture.Theory(t, twoChiefs)
	unique := withUniqueNames(plain)
	r := checked(t, unique)
	if r.Verdict != Inconsistent || !slices.ContainsFunc(r.Readings, func(s string) bool { return strings.Contains(s, "names are unique") }) {
		t.Fatalf("got %s with the readings %q", r.Verdict, r.Readings)
	}
	proof, err := r.MarshalProof(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	model, err := checked(t, plain).MarshalModel()
	if err != nil {
		t.Fatal(err)
	}
	for theory, want := range map[*clif.Theory][2]Verdict{plain: {Invalid, Valid}, unique: {Valid, Invalid}} {
		if v, err := VerifyProof(t.Context(), theory, proof); err != nil || v.Verdict != want[0] {
			t.Errorf("unique names %t: the proof gives %+v, %v", theory.UniqueNames, v, err)
		}
		if v, err := VerifyModel(t.Context(), theory, model); err != nil || v.Verdict != want[1] {
			t.Errorf("unique names %t: the model gives %+v, %v", theory.UniqueNames, v, err)
		}
	}
	hinted := Prepare(unique)
	if err := hinted.AddModel(model); err != nil {
		t.Fatal(err)
	}
	if r, err := hinted.Check(t.Context(), Options{Jobs: 1}); err != nil || r.Verdict != Inconsistent {
		t.Errorf("from a model in which names coincide: %+v, %v", r, err)
	}
}

func TestUniqueNamesOfAGoal(t *testing.T) {
	theory := withUniqueNames(fixture.Theory(t, "(forall (x) (= x a))"))
	r, err := Prove(t.Context(), theory, goalOf(t, "(P b)"), Options{Jobs: 1})
	if err != nil || r.Verdict != ContradictoryAxioms || fmt.Sprint(r.AddedNames) != "[b]" {
		t.Errorf("got %+v, %v", r, err)
	}
	r, err = Prove(t.Context(), withUniqueNames(fixture.Theory(t, "(P a)")), goalOf(t, "(not (= a b))"), Options{Jobs: 1})
	if err != nil || r.Verdict != Proved {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestUniqueNamesInInfiniteModels(t *testing.T) {
	const endless = `(forall (x) (not (less x x))) (forall (x) (exists (y) (less x y)))
		(forall (x y z) (if (and (less x y) (less y z)) (less x z))) (P a) (P b)`
	if r := checked(t, withUniqueNames(fixture.Theory(t, endless))); r.Method != InfiniteModel {
		t.Errorf("got %s by %s", r.Verdict, r.Method)
	}
	same := fixture.Theory(t, endless+"(= a b)")
	model, err := checked(t, same).MarshalModel()
	if err != nil {
		t.Fatal(err)
	}
	if v, err := VerifyModel(t.Context(), withUniqueNames(same), model); err != nil || v.Verdict != Invalid {
		t.Errorf("got %+v, %v", v, err)
	}
}

func TestUniqueNamesWithArithmetic(t *testing.T) {
	for text, want := range map[string]Verdict{
		"(= n (+ 2 3))": Inconsistent,
		"(= (age ann) 30) (= (age bob) (+ (age ann) 1))": Consistent,
		"(Operation +) (not (= (+ 1 1) 2))":              Inconsistent,
	} {
		loader := &imports.Loader{Arithmetic: true, UniqueNames: true, Stdin: strings.NewReader(text)}
		theory, _ := loader.Load(t.Context(), "-")
		if got := checked(t, theory).Verdict; got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
