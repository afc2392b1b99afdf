package prover

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/translate"
)

// seeded returns a theory whose pool has a ring of 40 individuals, which no search would choose.
func seeded(t *testing.T, text string) *Prepared {
	t.Helper()
	var ring strings.Builder
	for i := range 40 {
		fmt.Fprintf(&ring, "(next e%d e%d)\n", i, (i+1)%40)
	}
	p := Prepare(fixture.Theory(t, text))
	if err := p.AddFacts(t.Context(), fixture.Theory(t, ring.String())); err != nil {
		t.Fatal(err)
	}
	return p
}

const successors = "(forall (x) (exists (y) (next x y))) (forall (x) (not (next x x)))\n"

func TestAModelAtHandAnswersFirst(t *testing.T) {
	for goal, want := range map[string]Verdict{
		"(forall (x y) (if (next x y) (next y x)))":   NotEntailed,
		"(not (and (next new1 new2) (next new2 n3)))": NotEntailed,
		"(exists (x y) (next x y))":                   Proved,
	} {
		got, err := seeded(t, successors).Prove(limited(t), fixture.Theory(t, goal).Axioms[0], Options{Jobs: 1})
		if err != nil || got.Verdict != want || want == NotEntailed && got.Model.Size != 40 {
			t.Errorf("%s: got %+v and %v", goal, got, err)
		}
	}
}

func TestAModelAtHandIsNotBelieved(t *testing.T) {
	for _, addition := range []string{"(next a a)", "(forall (x y) (= x y))", "(= 1 2)"} {
		p := seeded(t, successors)
		if got, err := p.Check(limited(t), Options{Jobs: 1}); err != nil || got.Verdict != Consistent {
			t.Fatalf("got %+v and %v", got, err)
		}
		// The old sentences are the same objects, so their values are remembered.
		revised, diagnostics := p.Theory().Widen(fixture.Theory(t, addition).Axioms...)
		if clif.HasErrors(diagnostics) {
			t.Fatal(diagnostics)
		}
		got, err := p.Revise(plus(revised, fixture.Theory(t, addition).Axioms[0])).Check(limited(t), Options{Jobs: 1})
		if err != nil || got.Verdict != Inconsistent {
			t.Errorf("%s: got %+v and %v", addition, got, err)
		}
	}
}

func TestBadSeeds(t *testing.T) {
	p := Prepare(fixture.Theory(t, successors))
	if p.AddModel([]byte(`{"version":1,"size":0}`)) == nil || p.AddModel([]byte(`[`)) == nil {
		t.Error("a damaged model was taken")
	}
	if _, ok := errors.AsType[*InputError](p.AddFacts(t.Context(), fixture.Theory(t, "(forall (x) (p x))"))); !ok {
		t.Error("a rule was taken for a fact")
	}
}

// A model of one random theory is fitted and repaired for the next, and the incremental checker is compared with the plain one.
func TestReuseAgreesWithThePlainChecker(t *testing.T) {
	testenv.Slow(t)
	fitted, repaired, refused := 0, 0, 0
	for seed := range 300 {
		text, _ := randomTheory(seed)
		other, _ := randomTheory(seed + 1000)
		all := fixture.Theory(t, text+"\n"+strings.Split(other, "\n")[0])
		old := withAxioms(all, all.Axioms[:len(all.Axioms)-1])
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		defer cancel()
		finder := func(theory *clif.Theory) *model.Finder {
			return model.NewFinder(translate.Theory(pace.New(t.Context()), theory), 1<<26, new(progress.Board))
		}
		s := finder(old).Find(pace.New(ctx)).Structure
		if s == nil {
			continue
		}
		m := newPooledModel(s)
		if err := m.memo.Model(t.Context(), old, s.Denotes); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		// Other denotations must not get the remembered values.
		moved := *s
		moved.Denotes = maps.Clone(s.Denotes)
		for _, name := range all.Discourse.Names() {
			moved.Denotes[name] = (s.Denotes[name] + seed) % s.Size
		}
		for _, candidate := range []*structure.Structure{&moved, s} {
			plain, incremental := certify.Model(t.Context(), all, candidate), m.memo.Model(t.Context(), all, candidate.Denotes)
			if (plain == nil) != (incremental == nil) {
				t.Errorf("seed %d: the plain checker says %v, and the incremental one %v", seed, plain, incremental)
			}
			if plain == nil {
				fitted++
			} else {
				refused++
			}
		}
		if mended := finder(all).Repair(pace.New(ctx), s); mended != nil {
			if repaired++; certify.Model(t.Context(), all, mended) != nil {
				t.Errorf("seed %d: the repair is no model", seed)
			}
		}
	}
	if min(fitted, repaired, refused) < 30 {
		t.Errorf("%d fitted, %d repaired and %d refused, so the test lacks variety", fitted, repaired, refused)
	}
}

func TestLemmasLeadToAProofFromTheAxioms(t *testing.T) {
	theory := fixture.Theory(t, "(p a) (forall (x) (if (p x) (q x))) (forall (x) (if (q x) (r x))) (idle b)")
	p := Prepare(theory)
	if got, err := p.Prove(limited(t), fixture.Theory(t, "(q a)").Axioms[0], Options{Jobs: 1}); err != nil || got.Verdict != Proved {
		t.Fatalf("got %+v and %v", got, err)
	}
	if lemmas := p.pool.lemmasOf(withAxioms(theory, theory.Axioms[1:])); len(lemmas) != 0 {
		t.Error("a lemma outlived an axiom of its proof")
	}
	denial := denialOf(fixture.Theory(t, "(r a)").Axioms[0])
	q := question{theory: plus(theory, denial), denial: denial}
	found := q.proveByLemmas(pace.New(limited(t)), translate.Theory(pace.New(t.Context()), q.theory), p.pool.lemmasOf(theory))
	if found.Proof == nil {
		t.Fatal("no proof")
	}
	if core, err := certify.Proof(t.Context(), found.Problem, found.Proof); err != nil || len(core) != 4 {
		t.Errorf("the core is %v, and the error %v", core, err)
	}
}
