package prover

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/saved"
)

// saved returns the theory and the evidence of an example in testdata.
func sample(f *testing.F, name string) (*clif.Theory, []byte) {
	f.Helper()
	read := func(extension string) []byte {
		data, err := os.ReadFile(filepath.Join("testdata", "saved", "v1", name+extension))
		if err != nil {
			f.Fatal(err)
		}
		return data
	}
	return fixture.Theory(f, string(read(".clif"))), read(".json")
}

// edited takes edits in threes: two bytes pick a number in data, and the third
// replaces it. Unlike most changes to bytes, that leaves JSON for the checker to judge.
func edited(data, edits []byte) []byte {
	numbers := number.FindAllIndex(data, -1)
	values := map[int]int{}
	for ; len(edits) >= 3 && len(numbers) > 0; edits = edits[3:] {
		values[(int(edits[0])<<8|int(edits[1]))%len(numbers)] = int(edits[2])%40 - 1
	}
	var out []byte
	end := 0
	for i, at := range numbers {
		if value, ok := values[i]; ok {
			out, end = strconv.AppendInt(append(out, data[end:at[0]]...), int64(value), 10), at[1]
		}
	}
	return append(out, data[end:]...)
}

func briefly(t *testing.T) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	t.Cleanup(cancel)
	return ctx
}

// Each seed is a real proof, made to cite a theory in which one axiom is so
// changed that there is a model. No change to the file may make it refute that theory.
func FuzzVerifyProof(f *testing.F) {
	var consistent []*clif.Theory
	for _, name := range []string{"splitting", "equality", "definitions", "markers", "unfolding", "restriction", "goal", "trivial", "tautology"} {
		theory, data := sample(f, name)
		before := len(consistent)
		for i, axiom := range theory.Axioms {
			escape := &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{term.Apply(term.Name("escape"))}}
			weaker := &clif.Axiom{Sentence: joined(clif.Or, []*clif.Sentence{axiom.Sentence, escape})}
			for _, changed := range []*clif.Axiom{weaker, denialOf(axiom)} {
				other := withAxioms(theory, slices.Replace(slices.Clone(theory.Axioms), i, i+1, changed))
				ctx, cancel := context.WithTimeout(f.Context(), 5*time.Second)
				result, err := Check(ctx, other, Options{Jobs: 1})
				if cancel(); err != nil {
					f.Fatal(err)
				}
				if result.Model != nil {
					f.Add(uint(len(consistent)), citing(f, data, axiom, changed), []byte{})
					consistent = append(consistent, other)
				}
			}
		}
		if len(consistent) == before {
			f.Fatalf("no variant of %s has a model", name)
		}
	}
	f.Fuzz(func(t *testing.T, which uint, data, edits []byte) {
		theory := consistent[which%uint(len(consistent))]
		data = edited(data, edits)
		v, err := VerifyProof(briefly(t), theory, data)
		if err != nil || v.Verdict != Valid {
			return
		}
		var result *Result
		switch v.Claim {
		case ClaimContradiction:
			t.Fatalf("this refutes a theory that has a model:\n%s", data)
		case ClaimGoal:
			result, err = Prove(briefly(t), theory, &clif.Axiom{Sentence: v.Goal}, Options{Jobs: 1})
		case ClaimTrivial:
			result, err = CheckNontrivial(briefly(t), theory, Options{Jobs: 1})
		}
		if err != nil || result.Model != nil {
			t.Fatalf("the claim %s is valid, but a search gives %+v, %v:\n%s", v.Claim, result, err, data)
		}
	})
}

// citing returns a saved proof with one axiom in the place of another.
func citing(f *testing.F, data []byte, old, changed *clif.Axiom) []byte {
	f.Helper()
	var file saved.Proof
	if err := json.Unmarshal(data, &file); err != nil {
		f.Fatal(err)
	}
	for i, a := range file.Axioms {
		if a.Sentence == saved.NormalForm(old.Sentence) {
			file.Axioms[i].Sentence = saved.NormalForm(changed.Sentence)
		}
	}
	data, err := file.Marshal()
	if err != nil {
		f.Fatal(err)
	}
	return data
}

// Each seed is a real model, of a theory that then also denies one of its axioms.
// No change to the file may make it satisfy both.
func FuzzVerifyModel(f *testing.F) {
	var inconsistent []*clif.Theory
	for _, name := range []string{"tables", "automata"} {
		theory, data := sample(f, name)
		for _, axiom := range theory.Axioms {
			f.Add(uint(len(inconsistent)), data, []byte{})
			inconsistent = append(inconsistent, withAxioms(theory, append(slices.Clip(theory.Axioms), denialOf(axiom))))
		}
		// These contradictions lie in what a model must be, not in a sentence and its denial.
		for _, text := range []string{
			"(= 1 'one')", "(forall (x y) (= x y)) (not (= a b))", "(= p f) (p a) (not (f a))",
			"(forall (...s) (even ...s)) (not (even ...f))", "(forall (x) (iff (q x) (not (p x x)))) (q a) (p a a)",
		} {
			f.Add(uint(len(inconsistent)), data, []byte{})
			inconsistent = append(inconsistent, fixture.Theory(f, text))
		}
	}
	f.Fuzz(func(t *testing.T, which uint, data, edits []byte) {
		data = edited(data, edits)
		if v, err := VerifyModel(briefly(t), inconsistent[which%uint(len(inconsistent))], data); err == nil && v.Verdict == Valid {
			t.Fatalf("this satisfies a theory that has no model:\n%s", data)
		}
	})
}
