package pace

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"
)

// patience is how long work may take to notice a deadline.
const patience = 80 * time.Millisecond

// Await runs work, and reports whether it ended. A plain pass over a huge problem
// looks at no clock, so shortly after the deadline of ctx the work is left behind, to end
// at its next poll. The caller must then not touch what it writes.
//
// It does wait if ctx is cancelled, since work that was stopped for memory must have let go of it.
func Await(ctx context.Context, work func()) (ended bool) {
	done := make(chan struct{})
	var fault error
	go func() {
		defer close(done)
		defer func() {
			if cause := recover(); cause != nil {
				fault = fmt.Errorf("%v\n%s", cause, debug.Stack())
			}
		}()
		work()
	}()
	defer func() {
		if ended && fault != nil { // Only the caller can keep a panic from ending the process.
			panic(fault)
		}
	}()
	select {
	case <-done:
		return true
	case <-ctx.Done():
	}
	var late <-chan time.Time
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		late = time.After(patience)
	}
	select {
	case <-done:
		return true
	case <-late:
		return false
	}
}
