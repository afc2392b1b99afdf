package job

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

func TestSpreadYieldsResultsAsTheyCome(t *testing.T) {
	seen := make(chan struct{})
	work := func(_ context.Context, item string, cores int) string {
		if cores != 2 {
			t.Errorf("%s has %d of 4 cores", item, cores)
		}
		if item == "slow" {
			<-seen
		}
		return item
	}
	var got []string
	for item := range Spread(t.Context(), []string{"slow", "quick"}, 4, work) {
		if got = append(got, item); item == "quick" {
			close(seen)
		}
	}
	if !slices.Equal(got, []string{"quick", "slow"}) {
		t.Errorf("got %q", got)
	}
}

func TestLimitComesFromItsCause(t *testing.T) {
	for cause, want := range map[error]result.Limit{limits.ErrInterrupted: result.Interrupt, errors.New("any words"): result.MemoryLimit} {
		ctx, cancel := context.WithCancelCause(t.Context())
		if cancel(cause); limitReached(ctx) != want {
			t.Errorf("%v gives %q", cause, limitReached(ctx))
		}
	}
	late, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	if limitReached(late) != result.TimeLimit || limitReached(t.Context()) != "" {
		t.Errorf("got %q after the deadline, and %q with none", limitReached(late), limitReached(t.Context()))
	}
}

func TestPanicIsAnErrorAndNotAVerdict(t *testing.T) {
	r := Runner{Governor: new(limits.Governor)} // a nil Loader panics
	c := r.Check(t.Context(), []string{"-"}, 1)
	if c.Verdict() != result.Error || len(c.Diagnostics) != 1 || c.Diagnostics[0].Code != result.InternalError {
		t.Errorf("got %s with %v", c.Verdict(), c.Diagnostics)
	}
}

func TestPanicInARuleCommandIsAnError(t *testing.T) {
	task := StartTask(t.Context(), new(limits.Governor))
	defer task.End()
	u := Unifier{SpellUnifier: func(term.Substitution) string { panic("a fault") }}
	if r := u.Solve(task, []string{"?x", "a"}); r.Outcome() != result.BadInput || r.Diagnostics[0].Code != result.InternalError {
		t.Errorf("got %+v", r)
	}
}
