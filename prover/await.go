package prover

import (
	"context"
	"errors"
	"time"

	"github.com/clreason/clreason/internal/supervise"
)

// The time that work has to notice that its context has ended. After a cancellation it
// is long, since work that was stopped for memory should have let go of it.
const (
	afterDeadline     = 80 * time.Millisecond
	afterCancellation = 2 * time.Second
)

// await runs work that polls ctx. A plain pass over a huge problem looks at no clock,
// so the work is abandoned if it goes on for long after ctx has ended.
func await(ctx context.Context, work func()) error {
	overtime, cancel := supervise.Overtime(ctx, func(cause error) time.Duration {
		if errors.Is(cause, context.DeadlineExceeded) {
			return afterDeadline
		}
		return afterCancellation
	})
	defer cancel()
	return supervise.Run(overtime, work)
}

// partOfTime returns a context that ends after one nth of the time that is left, if that is limited.
func partOfTime(ctx context.Context, n time.Duration) (context.Context, context.CancelFunc) {
	deadline, ok := ctx.Deadline()
	if !ok {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Until(deadline)/n)
}
