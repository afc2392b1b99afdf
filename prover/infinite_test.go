package prover

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/model/infinite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/portfolio"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/translate"
)

const endlessOrder = "(forall (x) (not (lt x x))) (forall (x y z) (if (and (lt x y) (lt y z)) (lt x z))) (forall (x) (exists (y) (lt x y)))"

func TestInfiniteModelIsSavedAndUsedAgain(t *testing.T) {
	testenv.Slow(t)
	theory := fixture.Theory(t, endlessOrder+"(forall (x y) (iff (gt x y) (lt y x)))")
	r, err := Prove(limited(t), theory, fixture.Theory(t, "(exists (x) (forall (y) (not (gt x y))))").Axioms[0], Options{})
	if err != nil || r.Verdict != NotEntailed || r.Method != InfiniteModel {
		t.Fatalf("got %+v, %v", r, err)
	}
	data, err := r.MarshalModel()
	if err != nil {
		t.Fatal(err)
	}
	for more, want := range map[string]Verdict{"": Valid, "(exists (x) (lt x x))": Invalid, "(exists (x) (p x))": Unknown, "(lt a b)": Unknown} {
		v, err := VerifyModel(t.Context(), fixture.Theory(t, endlessOrder+"(forall (x y) (iff (gt x y) (lt y x)))"+more), data)
		if err != nil || v.Verdict != want {
			t.Errorf("with %q: got %+v, %v", more, v, err)
		}
	}
	prepared := Prepare(theory)
	if err := prepared.AddModel(data); err != nil || prepared.pool.reuseDefined(t.Context(), theory) == nil {
		t.Errorf("the model was not used again: %v", err)
	}
}

// The files are never made anew. Each has a base of its own.
func TestVersion2ModelsStillVerify(t *testing.T) {
	for _, name := range []string{"intervals", "successor", "tree"} {
		text, err := os.ReadFile("testdata/saved/v2/" + name + ".clif")
		data, other := os.ReadFile("testdata/saved/v2/" + name + ".json")
		if err != nil || other != nil {
			t.Fatal(err, other)
		}
		if v, err := VerifyModel(t.Context(), fixture.Theory(t, string(text)), data); err != nil || v.Verdict != Valid {
			t.Errorf("%s: got %+v, %v", name, v, err)
		}
	}
}

func TestWhyNoModelIsFinite(t *testing.T) {
	for text, want := range map[string]string{
		endlessOrder: "lt is an order with no last element",
		"(forall (x y) (if (= (s x) (s y)) (= x y))) (forall (x) (not (= (s x) zero)))": "s is one to one but not onto",
		"(forall (x y z) (if (and (lt x y) (lt y z)) (lt x z))) (forall (x) (not (lt x x))) (lt a b)" +
			"(forall (x) (if (lt x b) (exists (y) (and (lt x y) (lt y b)))))": "approached from below",
	} {
		q := question{theory: fixture.Theory(t, text), resources: Options{}.resources(t.Context())}
		if got := q.whyInfinite(pace.New(t.Context()), time.Minute); !strings.Contains(got, want) {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestAxiomsOfInfinityHaveNoSmallModel(t *testing.T) {
	for _, denial := range infinityDenials(fixture.Theory(t, "(forall (x) (r x (f x)))")) {
		theory := fixture.Theory(t, "(not "+denial.Sentence.String()+")")
		for size := 1; size <= 3; size++ {
			if has, known := hasModelOfSize(theory, size); has || !known {
				t.Errorf("%s: size %d gives %v, %v", denial.Note, size, has, known)
			}
		}
	}
}

// orderTheory returns an endless order with a few random clauses about it.
func orderTheory(r *rand.Rand) string {
	pick := func(options ...string) string { return options[r.IntN(len(options))] }
	text := endlessOrder
	for range 1 + r.IntN(3) {
		var literals []string
		for range 1 + r.IntN(3) {
			atom := fmt.Sprintf("(%s %s %s)", pick("lt", "lt", "=", "r"), pick("x", "y", "z", "a"), pick("x", "y", "z", "(f x)"))
			literals = append(literals, pick(atom, "(not "+atom+")"))
		}
		text += fmt.Sprintf("(forall (x) (%s (y) (%s (z) (or %s))))", pick("forall", "exists"), pick("forall", "exists"), strings.Join(literals, " "))
	}
	return text
}

func TestNoTheoryIsRefutedAndHasAnInfiniteModel(t *testing.T) {
	testenv.Slow(t)
	models, refutations := 0, 0
	briefly := func() *pace.Pacer {
		p, polls := pace.New(t.Context()), 0
		p.StopWhen(func() bool { polls++; return polls > 300 })
		return p
	}
	for seed := range uint64(100) {
		text := orderTheory(rand.New(rand.NewPCG(seed, 2)))
		theory := fixture.Theory(t, text)
		problem := translate.Theory(pace.New(t.Context()), theory)
		searches, _ := portfolio.New(problem, portfolio.Options{Cores: 1, Memory: 1 << 28, Board: new(progress.Board)})
		isRefuted := searches.Run(briefly(), 0).Proof != nil
		s := infinite.Find(briefly(), theory, func() {}, func(s *structure.Defined) bool { return defined.Model(context.Background(), theory, s) == nil })
		switch {
		case s != nil && isRefuted:
			t.Errorf("%s has both", text)
		case s != nil:
			models++
		case isRefuted:
			refutations++
		}
	}
	if min(models, refutations) < 15 {
		t.Errorf("only %d models and %d refutations", models, refutations)
	}
}
