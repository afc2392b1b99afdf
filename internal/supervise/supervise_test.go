package supervise

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// The clock in a bubble is not the real one.
func TestWorkIsAbandonedAfterTheOvertime(t *testing.T) {
	for work, want := range map[time.Duration]error{
		500 * time.Millisecond:  nil,
		1050 * time.Millisecond: nil,
		1150 * time.Millisecond: ErrAbandoned,
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			overtime, end := Overtime(ctx, func(error) time.Duration { return 100 * time.Millisecond })
			defer end()
			if err := Run(overtime, func() { time.Sleep(work) }); !errors.Is(err, want) {
				t.Errorf("work of %s gives %v", work, err)
			}
			if time.Sleep(2 * time.Second); !errors.Is(context.Cause(overtime), context.DeadlineExceeded) {
				t.Errorf("the overtime ended with %v", context.Cause(overtime))
			}
		})
	}
}

func TestPanicIsAnError(t *testing.T) {
	if err := Run(t.Context(), func() { panic("a fault") }); err == nil || !strings.HasPrefix(err.Error(), "panic: a fault") {
		t.Errorf("got %v", err)
	}
}

func TestAbandonedWorkNeitherPassesTheGateNorEndsTheProcess(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		var gate Gate
		passed := 0
		err := Run(ctx, func() {
			gate.Pass(func() { passed++ })
			time.Sleep(time.Minute)
			gate.Pass(func() { passed++ })
			panic("too late to matter")
		})
		gate.Close()
		if time.Sleep(time.Hour); !errors.Is(err, ErrAbandoned) || passed != 1 {
			t.Errorf("got %v, and %d calls passed", err, passed)
		}
	})
}
