package pace

import (
	"context"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// The clock in a bubble is not the real one.
func TestAwait(t *testing.T) {
	for name, c := range map[string]struct {
		work      time.Duration
		cancelled bool
		ended     bool
	}{
		"in time":       {time.Second / 2, false, true},
		"a little over": {time.Second + patience/2, false, true},
		"far over":      {time.Minute, false, false},
		"cancelled":     {time.Minute, true, true},
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			if c.cancelled {
				cancel()
			}
			if ended := Await(ctx, func() { time.Sleep(c.work) }); ended != c.ended {
				t.Errorf("%s: ended is %t", name, ended)
			}
			time.Sleep(c.work)
		})
	}
}

func TestAwaitHandsOnAPanic(t *testing.T) {
	defer func() {
		if err, _ := recover().(error); err == nil || !strings.HasPrefix(err.Error(), "a fault") {
			t.Errorf("recovered %v", err)
		}
	}()
	Await(t.Context(), func() { panic("a fault") })
}
