package job

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/supervise"
)

// How run, match, rewrite and unify keep to their limits. The engines watch their
// context, but a parser, a printer or one long multiplication does not. So each
// step runs under package supervise, which can abandon it.

const (
	// The time after --timeout for putting what was found into words is a share of it, or else the least.
	overtimeShare = 32
	leastOvertime = 80 * time.Millisecond
	// interruptOvertime is that time after Ctrl-C.
	interruptOvertime = 2 * time.Second
)

// A Task is the time and memory for one query or goal.
type Task struct {
	// ctx ends at a limit. overtime ends a little later, when nothing is waited for any more.
	ctx, overtime context.Context
	governor      *limits.Governor
	// End must be called when the work is done.
	End func()
}

// StartTask starts the clock.
func StartTask(ctx context.Context, governor *limits.Governor) Task {
	ctx, done := governor.Start(ctx)
	overtime, cancel := supervise.Overtime(ctx, func(cause error) time.Duration {
		length := max(leastOvertime, time.Duration(governor.Timeout)/overtimeShare)
		switch {
		case errors.Is(cause, limits.ErrInterrupted):
			return interruptOvertime
		case errors.Is(cause, context.DeadlineExceeded):
			return length
		}
		// A quarter of the memory is left, and a byte takes about a nanosecond to fill.
		return min(length, time.Duration(governor.Memory/4))
	})
	return Task{ctx, overtime, governor, func() { cancel(); done() }}
}

// Context ends when nothing is waited for any more.
func (t Task) Context() context.Context { return t.overtime }

// limit words the limit that has ended the task, and adds when that was. It is "" if none has.
func (t Task) limit(when string) string {
	switch cause := context.Cause(t.ctx); {
	case cause == nil:
		return ""
	case errors.Is(cause, context.DeadlineExceeded):
		return "stopped at --timeout" + when
	default:
		return cause.Error() + when
	}
}

const whileReading = ", while reading"

// finishes reports whether work returned before ctx ended. If not, the caller must
// leave alone all that it writes. A panic becomes a diagnostic of the result.
func finishes(ctx context.Context, r *result.Diagnosed, work func()) bool {
	fault := supervise.Run(ctx, work)
	if fault != nil && !errors.Is(fault, supervise.ErrAbandoned) {
		r.Diagnose(internalError([]string{"clreason"}, fault))
	}
	return fault == nil
}

// Timed returns a writer that fails with [context.DeadlineExceeded] once the
// overtime after --timeout has passed. Other limits leave a file to be finished.
func (t Task) Timed(w io.Writer) io.Writer { return timedWriter{w, t.overtime} }

type timedWriter struct {
	io.Writer
	ctx context.Context
}

func (w timedWriter) Write(p []byte) (int, error) {
	if cause := context.Cause(w.ctx); errors.Is(cause, context.DeadlineExceeded) {
		return 0, cause
	}
	return w.Writer.Write(p)
}
