package prover

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/preprocess"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/translate"
)

var (
	theoryCount = flag.Int("theories", 400, "how many random theories each property test makes")
	testLimit   = flag.Duration("limit", time.Minute, "the time after which a search that should succeed counts as hung")
	firstSeed   = flag.Int("first", 0, "the seed of the first random theory")
)

// A generator writes random theories.
type generator struct {
	*rand.Rand
	equality, functions, variableHeads, values bool
	scope                                      []string
	bound                                      int
}

func (g *generator) pick(options ...string) string { return options[g.IntN(len(options))] }

func (g *generator) term(depth int) string {
	switch n := g.IntN(10); {
	case n < 6 && len(g.scope) > 0:
		return g.pick(g.scope...)
	case n >= 7 && depth > 0 && g.functions:
		if g.IntN(5) == 0 {
			return fmt.Sprintf("(%s %s %s)", g.head("g"), g.term(depth-1), g.term(0))
		}
		return fmt.Sprintf("(%s %s)", g.head("f"), g.term(depth-1))
	case g.values && g.IntN(2) == 0:
		return g.pick("1", "2", "'s'")
	case g.variableHeads && g.IntN(3) == 0:
		return g.pick("p", "q")
	}
	return g.pick("a", "b")
}

func (g *generator) head(names ...string) string {
	if g.variableHeads && len(g.scope) > 0 && g.IntN(3) == 0 {
		return g.pick(g.scope...)
	}
	return g.pick(names...)
}

func (g *generator) atom() string {
	switch n := g.IntN(10); {
	case n < 4 && g.equality:
		return fmt.Sprintf("(= %s %s)", g.term(2), g.term(1))
	case n < 7:
		return fmt.Sprintf("(%s %s)", g.head("p", "q"), g.term(2))
	}
	return fmt.Sprintf("(%s %s %s)", g.head("r", "p"), g.term(1), g.term(1))
}

func (g *generator) sentence(depth int) string {
	switch n := g.IntN(12); {
	case depth == 0 || n == 0:
		return fmt.Sprintf(g.pick("%s", "(not %s)"), g.atom())
	case n < 5 && len(g.scope) < 3 || len(g.scope) == 0:
		g.bound++
		v := fmt.Sprint("x", g.bound)
		g.scope = append(g.scope, v)
		defer func() { g.scope = g.scope[:len(g.scope)-1] }()
		return fmt.Sprintf("(%s (%s) %s)", g.pick("forall", "forall", "exists"), v, g.sentence(depth-1))
	case n == 5:
		return "(not " + g.sentence(depth-1) + ")"
	}
	return fmt.Sprintf("(%s %s %s)", g.pick("and", "or", "or", "if", "iff"), g.sentence(depth-1), g.sentence(depth-1))
}

// randomTheory returns a text, and a size that none of its models exceeds, or 0.
func randomTheory(seed int) (string, int) {
	g := generator{Rand: rand.New(rand.NewPCG(uint64(seed), 1))}
	g.equality, g.functions, g.variableHeads, g.values = g.IntN(4) > 0, g.IntN(3) > 0, g.IntN(3) == 0, g.IntN(6) == 0
	var lines []string
	for range 3 + g.IntN(5) {
		lines = append(lines, g.sentence(2+g.IntN(3)))
	}
	// With a bound, brute force can show that there is no model at all.
	bound := 0
	if g.IntN(3) == 0 {
		bound = 2
		lines = append(lines, g.pick("(forall (x) (or (= x a) (= x b)))", "(forall (x y z) (or (= x y) (= y z) (= x z)))"))
	}
	return strings.Join(lines, "\n"), bound
}

func randomStrategy(r *rand.Rand) saturate.Strategy {
	return saturate.Strategy{
		ByAge: 1, ByWeight: r.IntN(6), BySize: r.IntN(2),
		Selection:  saturate.Selection(r.IntN(int(saturate.SelectFewestVariables) + 1)),
		Precedence: saturate.Precedence(r.IntN(int(saturate.Unranked) + 1)), Seed: r.IntN(3),
		Path: r.IntN(3) == 0, Weighting: saturate.Weighting(r.IntN(int(saturate.FarHeavy) + 1)),
		Levels: r.IntN(2) == 0, Split: r.IntN(2) == 0, SimplifyPassive: r.IntN(2) == 0,
		ForeignCost: r.IntN(2), AxiomSurcharge: r.IntN(200), AgeByDistance: r.IntN(2) == 0, Support: r.IntN(8) == 0,
		Lazy: r.IntN(2) == 0, NestingCost: r.IntN(5), GoalTerms: r.IntN(2) == 0,
		UnitResulting: r.IntN(3) == 0, Extensionality: r.IntN(3) == 0, AC: r.IntN(8) == 0, Horizon: r.IntN(8) / 7,
		DropOrphans: r.IntN(8) == 0, InOrder: r.IntN(3) == 0, GreaterSurcharge: r.IntN(200),
	}
}

// votes collects who says that a theory has a model, and who says that it has none.
type votes struct{ some, none []string }

// pollProvers runs random strategies, and checks each proof. The time limit only bounds how many of them vote.
func (v *votes) pollProvers(t *testing.T, seed int, problem *logic.Problem) {
	t.Helper()
	r := rand.New(rand.NewPCG(uint64(seed), 2))
	for range 4 {
		strategy := randomStrategy(r)
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Second)
		p := pace.New(ctx)
		cnf := clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{Threshold: 1 + r.IntN(10)})
		var focus saturate.Focus
		if r.IntN(2) == 0 { // any premise may play the goal
			for range problem.Premises {
				focus.Distances = append(focus.Distances, r.IntN(3))
			}
		}
		if r.IntN(2) == 0 {
			cnf = preprocess.Clauses(p, problem.Premises, preprocess.Inline(p, cnf), focus.Distances)
		}
		search := saturate.New(p, cnf, strategy, focus)
		switch search.Continue(5 * time.Millisecond) {
		case saturate.Refuted:
			v.none = append(v.none, fmt.Sprintf("refutation by %+v", strategy))
			if _, err := certify.Proof(t.Context(), problem, search.Proof()); err != nil {
				t.Errorf("seed %d, %+v: %v", seed, strategy, err)
			}
		case saturate.Saturated:
			v.some = append(v.some, fmt.Sprintf("saturation by %+v", strategy))
		}
		cancel()
	}
}

// pollFinder runs the model finder, and checks its model.
func (v *votes) pollFinder(t *testing.T, seed int, theory *clif.Theory, problem *logic.Problem, limit time.Duration) model.Outcome {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), limit)
	defer cancel()
	found := model.NewFinder(problem, 1<<30, new(progress.Board)).Find(pace.New(ctx))
	if found.Structure != nil {
		v.some = append(v.some, "the model finder")
		if err := certify.Model(t.Context(), theory, found.Structure); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
	return found
}

func TestProverFinderAndBruteForceAgree(t *testing.T) {
	consistent, inconsistent := 0, 0
	for seed := *firstSeed; seed < *firstSeed+*theoryCount && !t.Failed(); seed++ {
		text, bound := randomTheory(seed)
		theory := fixture.Theory(t, text)
		problem := translate.Theory(pace.New(t.Context()), theory)

		var v votes
		v.pollProvers(t, seed, problem)
		found := v.pollFinder(t, seed, theory, problem, 5*time.Millisecond)
		for size := 1; size <= 3; size++ {
			has, known := hasModelOfSize(theory, size)
			if has {
				v.some = append(v.some, "brute force")
				if found.Refuted >= size {
					t.Errorf("seed %d: the finder denies a model of size %d of\n%s", seed, size, text)
				}
			}
			if has || !known {
				break
			}
			if size == bound {
				v.none = append(v.none, "brute force")
				break
			}
		}
		if len(v.some) > 0 && len(v.none) > 0 {
			t.Errorf("seed %d: a model by %q, but none by %q, for\n%s", seed, v.some, v.none, text)
		}
		consistent, inconsistent = consistent+min(len(v.some)/2, 1), inconsistent+min(len(v.none)/2, 1)
	}
	t.Logf("two or more agreed on %d consistent and %d inconsistent theories", consistent, inconsistent)
	if least := *theoryCount / 20; consistent < least || inconsistent < least {
		t.Error("too few theories were compared")
	}
}
