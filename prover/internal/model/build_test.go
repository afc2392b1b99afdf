package model_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

// builtSize returns the size of the builder's model once the checker has accepted it, or 0 if there is none.
func builtSize(t *testing.T, name string, theory *clif.Theory, memory, turns, effort int) int {
	t.Helper()
	s := model.Build(pace.New(t.Context()), translate.Theory(pace.New(t.Context()), theory), memory, turns, effort)
	if s == nil {
		return 0
	}
	if err := certify.Model(t.Context(), theory, s); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return s.Size
}

func (g *generator) firstOrder(variables []string, depth int) string {
	part := func() string { return g.firstOrder(variables, depth-1) }
	individual := func() string {
		x := g.pick(append([]string{"a", "b", "1", "2"}[:2+2*g.IntN(2)], variables...)...)
		if g.IntN(10) == 0 {
			return "(f " + x + ")"
		}
		return x
	}
	switch choice := g.IntN(9); {
	case depth == 0 && choice < 2:
		return fmt.Sprintf("(= %s %s)", individual(), individual())
	case depth == 0 && choice < 5:
		return fmt.Sprintf("(%s %s)", g.pick("p", "q"), individual())
	case depth == 0:
		return fmt.Sprintf("(%s %s %s)", g.pick("r", "s"), individual(), individual())
	case choice == 0:
		return "(not " + part() + ")"
	case choice < 5:
		return fmt.Sprintf("(%s %s %s)", g.pick("and", "and", "or", "if", "iff"), part(), part())
	}
	g.bound++
	x := fmt.Sprint("x", g.bound)
	variables = append([]string{x, x, x}, variables...)
	return fmt.Sprintf("(%s (%s) %s)", g.pick("forall", "exists"), x, part())
}

func TestWhatIsBuiltIsAModel(t *testing.T) {
	testenv.Slow(t)
	const theories = 1500
	built := 0
	for seed := range uint64(theories) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 2))}
		var text strings.Builder
		for range 1 + g.IntN(5) {
			text.WriteString(g.firstOrder(nil, 2+g.IntN(4)) + "\n")
		}
		if builtSize(t, text.String(), read(t, text.String()), 1<<26, 50, 1000) > 0 {
			built++
		}
	}
	if built < theories/2 || built == theories {
		t.Errorf("%d of %d theories got a model, so the test lacks variety", built, theories)
	}
}

func TestBuilder(t *testing.T) {
	var chain strings.Builder
	for i := range 200 {
		fmt.Fprintf(&chain, "(forall (x) (if (C%d x) (exists (y) (and (next x y) (C%d y) (kind y %d)))))\n", i, (i+1)%200, i)
	}
	for _, test := range []struct {
		name, text string
		size       int
	}{
		{"nothing", `(and)`, 1},
		{"an element is reused", `(P a) (forall (x) (if (P x) (exists (y) (and (P y) (R x y)))))`, 1},
		{"names that must be one", `(= a b) (P a) (not (P c))`, 2},
		{"values stay apart when names do not", `(= a b) (P 1 2 3) (forall (x) (or (= x 1) (= x 2) (= x 3)))`, 3},
		{"a ring of kinds", chain.String() + `(exists (x) (C0 x)) (forall (x k l) (if (and (kind x k) (kind x l)) (= k l)))`, 400},
		{"a contradiction", `(P a) (forall (x) (if (P x) (exists (y) (R x y)))) (forall (x y) (not (R x y)))`, 0},
		{"values cannot be one", `(= a 1) (= a 2)`, 0},
	} {
		// A numeral is not taken as a witness, and an element that is there for no constant may go unused.
		if got := builtSize(t, test.name, read(t, test.text), 1<<28, 1, 1<<28); got < test.size || got > 2*test.size {
			t.Errorf("%s: size %d, want about %d", test.name, got, test.size)
		}
	}
}

func TestBuilderEndsOnAnInfiniteTheory(t *testing.T) {
	theory := read(t, `(forall (x) (and (not (< x x)) (exists (y) (< x y)))) (forall (x y z) (if (and (< x y) (< y z)) (< x z)))`)
	if size := builtSize(t, "with little memory", theory, 200_000, 1, math.MaxInt/2); size != 0 {
		t.Errorf("a model of size %d", size)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if model.Build(pace.New(ctx), translate.Theory(pace.New(t.Context()), theory), 1<<30, 1, math.MaxInt/2) != nil {
		t.Error("a model after cancellation")
	}
}

func TestAllOfBFOGetsAModel(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Corpus(t, "bfo", "common-logic"), "*.cl"))
	theory, diagnostics := new(imports.Loader).Load(t.Context(), paths...)
	if theory == nil || len(paths) != 13 {
		t.Fatal(paths, diagnostics)
	}
	checkedSize(t, "BFO", theory)
}
