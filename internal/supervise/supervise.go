// Package supervise is the one way to abandon late work, and to contain a panic.
//
// The searches watch their context. A parser, a printer, a read from a pipe or one
// long multiplication does not, and Go cannot stop a goroutine from outside. So such
// work runs in a goroutine that its caller can leave behind.
package supervise

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"
)

// ErrAbandoned says that work had not ended when its context did.
var ErrAbandoned = errors.New("the work was abandoned")

// Contain runs work, and returns its panic, if it has one, as an error with the stack.
func Contain(work func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	work()
	return nil
}

// Run is like [Contain], but returns [ErrAbandoned] as soon as ctx ends. The work may
// then still be running, so the caller must leave alone all that it writes.
func Run(ctx context.Context, work func()) error {
	select {
	case <-ctx.Done():
		return ErrAbandoned
	default:
	}
	ended := make(chan error, 1)
	go func() { ended <- Contain(work) }()
	select {
	case err := <-ended:
		return err
	case <-ctx.Done():
		return ErrAbandoned
	}
}

// Overtime returns a context that ends some time after ctx, with the same cause. Work that
// watches ctx and is run under the overtime has that long to notice, and to finish.
func Overtime(ctx context.Context, length func(cause error) time.Duration) (context.Context, context.CancelFunc) {
	overtime, cancel := context.WithCancelCause(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() {
		cause := context.Cause(ctx)
		// Short naps stretch on a crowded machine, as the work does.
		const naps = 10
		nap := length(cause) / naps
		for range naps {
			select {
			case <-time.After(nap):
			case <-overtime.Done():
				return
			}
		}
		cancel(cause)
	})
	return overtime, func() { stop(); cancel(nil) }
}
