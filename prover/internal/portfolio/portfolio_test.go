package portfolio

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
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
		f, _ := New(problemOf(t, text, hasGoal), Options{Cores: 1, Board: new(progress.Board)})
		for _, a := range f.interleaved {
			if a.form.reduced {
				r := &runner{attempt: a, credit: time.Minute}
				r.turn(pace.New(t.Context()), f)
				check(r, r.status)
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

func TestASweepCoversEveryAxiom(t *testing.T) {
	var text strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&text, "(forall (x) (if (c%d x) (d%[1]d x)))", i)
	}
	text.WriteString("(forall (x) (= (f x) (g x))) (forall (x) (p (f x))) (forall (x) (not (p (g x))))")
	problem, p, board := problemOf(t, text.String(), false), pace.New(t.Context()), new(progress.Board)
	sweep := startSweep(p, newViews(problem).of(p, form{}), board)
	if status := sweep.Continue(time.Minute); status != saturate.Refuted || board.Covered.Load() != 2000 {
		t.Fatalf("status %d with %d covered", status, board.Covered.Load())
	}
	if core, err := certify.Proof(t.Context(), problem, sweep.Proof()); err != nil || len(core) != 3 {
		t.Errorf("core %v and error %v", core, err)
	}
}

func TestRecipesAreReadAsTheyAreWritten(t *testing.T) {
	for seed := range uint64(200) {
		want := randomRecipe(seed, seed%2 == 0)
		if got, err := ParseRecipe(want.String()); got != want || err != nil {
			t.Errorf("%s was read as %s: %v", want, got, err)
		}
		if got, err := ParseRecipe(fmt.Sprintf("%s,vary=%d", want, seed)); got == want || err != nil {
			t.Errorf("%s was varied to %s: %v", want, got, err)
		}
	}
	for _, text := range []string{"", "age", "age=-1", "age=1,select=99", "lpo=1"} {
		if _, err := ParseRecipe(text); err == nil {
			t.Errorf("%q was read", text)
		}
	}
}

func TestTheSequentialScheduleNeverRunsOut(t *testing.T) {
	if read := len(scheduledRuns()["small"]) + len(scheduledRuns()["large"]); read != strings.Count(sequentialTable, "\n") {
		t.Errorf("only %d lines of the table were read", read)
	}
	for _, text := range []string{"(p a)", strings.Repeat("(p a) ", LargeTheory+1)} {
		r, recipes := sequentialSchedule{problem: problemOf(t, text, true)}, map[Recipe]bool{}
		for range 2000 {
			recipes[r.nextRun().recipe] = true
		}
		if len(recipes) < 1500 {
			t.Errorf("only %d of 2,000 runs differ", len(recipes))
		}
	}
}

// A core with no interleaved attempt has only the sequential schedule, and must end with the others.
func TestAllCoresEndWhenTheOpeningHasGivenUp(t *testing.T) {
	testenv.Slow(t)
	const cores = 40
	f, _ := New(problemOf(t, "(p ...free)", false), Options{Cores: cores, Memory: 1 << 30, Board: new(progress.Board)})
	outcomes, tasks := make([]Outcome, cores), make([]pace.Task, cores)
	for i := range tasks {
		tasks[i] = pace.Task{Share: 1, Run: func(p *pace.Pacer) { outcomes[i] = f.Run(p, i) }}
	}
	if err := pace.Run(t.Context(), 2, tasks...); err != nil || !strings.Contains(f.Merge(outcomes).GaveUp, "marker is free") {
		t.Errorf("got %+v and %v", f.Merge(outcomes), err)
	}
}
