package prover

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func TestARestatedAxiomTakesOneStep(t *testing.T) {
	const axiom = `(forall (x y) (if (and (p x) (r x y)) (exists (z) (and (r y z) (iff (q z) (forall (u ...s) (or (r u z) (s u ...s))))))))`
	for goal, want := range map[string]bool{
		axiom: true,
		`(forall (b a) (if (and (r a b) (p a)) (exists (c) (and (iff (q c) (forall (d ...t) (or (s d ...t) (r d c)))) (r b c)))))`: true,
		`(forall (x y) (if (and (p x) (q x) (r x y) (s y)) (exists (z) (r y z))))`:                                                 true,
		`(forall (x y) (if (and (p y) (r x y)) (exists (z) (and (r y z) (iff (q z) (forall (u ...s) (or (r u z) (s u ...s))))))))`: false,
		`(exists (z) (forall (x y) (if (and (p x) (r x y)) (and (r y z) (iff (q z) (forall (u ...s) (or (r u z) (s u ...s))))))))`: false,
	} {
		denial := denialOf(fixture.Theory(t, goal).Axioms[0])
		q := question{theory: plus(fixture.Theory(t, axiom), denial), denial: denial}
		problem := translate.Theory(pace.New(t.Context()), q.theory)
		if q.aim(problem); (asRestated(t.Context(), problem).Proof != nil) != want {
			t.Errorf("%s: want %t", goal, want)
		}
	}
	result := prove(t, axiom, axiom)
	if data, err := result.MarshalProof(t.Context()); err != nil || len(result.Proof) != 3 || !strings.Contains(string(data), `"version":2`) {
		t.Errorf("%d steps, saved as %s: %v", len(result.Proof), data, err)
	}
}

// Each goal is its axiom with one word changed, or none. Whenever the comparison accepts it, no finite model may tell them apart.
func TestWhatIsRestatedFollows(t *testing.T) {
	testenv.Slow(t)
	same, changed := 0, 0
	for seed := range 1500 {
		g := generator{Rand: rand.New(rand.NewPCG(uint64(seed), 7)), equality: seed%2 == 0}
		axiom := g.sentence(4)
		swap := [][2]string{{"forall", "exists"}, {"exists", "forall"}, {"(or", "(and"}, {"(and", "(or"}, {"(iff", "(if"}, {"(if ", "(iff "}, {"x1)", "a)"}, {"", ""}}[g.IntN(8)]
		at := g.IntN(len(axiom))
		goal := axiom[:at] + strings.Replace(axiom[at:], swap[0], swap[1], 1)
		if strings.Contains(goal, " a) (") && swap[0] == "x1)" { // It may have been a binding.
			continue
		}
		theory := fixture.Theory(t, axiom+"\n(not "+goal+")")
		problem := translate.Theory(pace.New(t.Context()), theory)
		problem.Premises[1].Goal = true
		if asRestated(t.Context(), problem).Proof == nil {
			continue
		}
		if same++; goal != axiom {
			changed++
		}
		var v votes
		if v.pollFinder(t, seed, theory, problem, time.Millisecond); len(v.some) > 0 {
			t.Errorf("%s was taken to follow from %s", goal, axiom)
		}
	}
	if same < 500 || changed < 50 {
		t.Errorf("only %d goals were accepted, and %d that differ", same, changed)
	}
}
