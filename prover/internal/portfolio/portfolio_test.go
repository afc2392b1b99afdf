package portfolio

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/translate"
)

func problemOf(t *testing.T, text string, firstIsGoal bool) *logic.Problem {
	t.Helper()
	problem := translate.Theory(pace.New(t.Context()), fixture.Theory(t, text))
	problem.Premises[0].Goal = firstIsGoal
	return problem
}

// eachPreprocessed runs each attempt that preprocesses to its end, with a goal and without.
func eachPreprocessed(t *testing.T, text string, check func(*runner, saturate.Status)) {
	t.Helper()
	for _, hasGoal := range []bool{false, true} {
		ran := 0
		for _, a := range attempts(problemOf(t, text, hasGoal)) {
			if a.view.base != nil {
				r := &runner{attempt: a, credit: time.Minute}
				check(r, r.turn(pace.New(t.Context()), new(Outcome), new(progress.Board)))
				ran++
			}
		}
		if ran == 0 {
			t.Errorf("with goal %t no attempt preprocesses", hasGoal)
		}
	}
}

func TestPreprocessingNeverShowsConsistency(t *testing.T) {
	eachPreprocessed(t, "(p a) (forall (x) (if (p x) (q x)))", func(r *runner, status saturate.Status) {
		if status != saturate.GaveUp {
			t.Errorf("status %d by %+v", status, r.strategy)
		}
	})
}

func TestProofsAfterPreprocessingAreChecked(t *testing.T) {
	const text = "(p a) (forall (x) (iff (unused x) (exists (y) (r x y)))) (forall (x) (if (p x) (q (f x)))) (not (q (f b))) (= a b)"
	eachPreprocessed(t, text, func(r *runner, status saturate.Status) {
		if status != saturate.Refuted {
			t.Fatalf("status %d by %+v", status, r.strategy)
		}
		if core, err := certify.Proof(t.Context(), r.view.problem, r.search.Proof()); err != nil || len(core) != 4 {
			t.Errorf("core %v and error %v by %+v", core, err, r.strategy)
		}
	})
}

// A portfolio with no attempt would give no reason for ending, and hide that the others gave up.
func TestEveryPortfolioHasAnAttempt(t *testing.T) {
	portfolios := len(Divide(100))
	for name, problem := range map[string]*logic.Problem{
		"no goal": problemOf(t, "(p a)", false),
		"goal":    problemOf(t, "(p a)", true),
		"large":   problemOf(t, strings.Repeat("(p a) ", LargeTheory+1), true),
	} {
		if n := len(attempts(problem)); n < portfolios {
			t.Errorf("%s: %d attempts for %d portfolios", name, n, portfolios)
		}
	}
}

func TestASweepCoversEveryAxiom(t *testing.T) {
	var text strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&text, "(forall (x) (if (c%d x) (d%[1]d x)))", i)
	}
	text.WriteString("(forall (x) (= (f x) (g x))) (forall (x) (p (f x))) (forall (x) (not (p (g x))))")
	problem, p, board := problemOf(t, text.String(), false), pace.New(t.Context()), new(progress.Board)
	whole := newViews(problem).of(form{})
	whole.prepare(p)
	sweep := startSweep(p, whole, board)
	if status := sweep.Continue(time.Minute); status != saturate.Refuted || board.Covered.Load() != 2000 {
		t.Fatalf("status %d with %d covered", status, board.Covered.Load())
	}
	if core, err := certify.Proof(t.Context(), problem, sweep.Proof()); err != nil || len(core) != 3 {
		t.Errorf("core %v and error %v", core, err)
	}
}
