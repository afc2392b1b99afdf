package main

// How run, match, rewrite and unify keep to their limits. The engines watch their
// context, but a parser, a printer or one long multiplication does not. So each
// runs in a goroutine that the command can leave behind.

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
)

const (
	// The time after --timeout for putting what was found into words is a share of it, or else the least.
	overtimeShare = 32
	leastOvertime = 80 * time.Millisecond
	// interruptOvertime is that time after Ctrl-C.
	interruptOvertime = 2 * time.Second

	// Sharing lets a small term have a text that no memory holds.
	printSymbols = 10_000_000
	printBytes   = 128 << 20
)

// searchLimitFlags adds the limits of a command that uses one core.
func searchLimitFlags(command *cobra.Command, what string) *limits.Limits {
	l := &limits.Limits{Timeout: limits.Duration(30 * time.Second), Memory: 4 * limits.GiB}
	command.Flags().Var(&l.Timeout, "timeout", "time for "+what+", or 0 for no limit")
	command.Flags().Var(&l.Memory, "memory", "memory for the whole run")
	return l
}

// A stint is the time and memory for one query or goal.
type stint struct {
	// ctx ends at a limit. overtime ends a little later, when nothing is waited for any more.
	ctx, overtime context.Context
	end           func()
}

func startStint(ctx context.Context, governor *limits.Governor) stint {
	ctx, done := governor.Start(ctx)
	overtime, cancel := context.WithCancelCause(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() {
		grace := max(leastOvertime, time.Duration(governor.Timeout)/overtimeShare)
		switch cause := context.Cause(ctx); {
		case errors.Is(cause, limits.ErrInterrupted):
			grace = interruptOvertime
		case !errors.Is(cause, context.DeadlineExceeded):
			// A quarter of the memory is left, and a byte takes about a nanosecond to fill.
			grace = min(grace, time.Duration(governor.Memory/4))
		}
		// Short naps stretch on a crowded machine, as the work does.
		const naps = 10
		for range naps {
			time.Sleep(grace / naps)
		}
		cancel(context.Cause(ctx))
	})
	return stint{ctx, overtime, func() { stop(); done(); cancel(nil) }}
}

// limitReached words the limit that has ended ctx.
func limitReached(ctx context.Context) string {
	if cause := context.Cause(ctx); !errors.Is(cause, context.DeadlineExceeded) {
		return cause.Error()
	}
	return "stopped at --timeout"
}

// within reports whether work ended before ctx did. If not, it may still be
// running, and the caller must leave alone all that it writes.
func within(ctx context.Context, work func()) bool {
	if ctx.Err() != nil {
		return false
	}
	done := make(chan struct{})
	go func() {
		work()
		close(done)
	}()
	select {
	case <-done:
		return true
	case <-ctx.Done():
		return false
	}
}

// A gate keeps work that was left behind from what the command goes on to use.
type gate struct {
	mu   sync.Mutex
	shut bool
}

func (g *gate) pass(do func()) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if !g.shut {
		do()
	}
}

func (g *gate) close() { g.pass(func() { g.shut = true }) }

func tooLongToPrint(s term.Substitution) bool {
	symbols, bytes := 0, 0
	for _, b := range s {
		for _, t := range b.Value {
			if symbols += min(t.Weight(), printSymbols+1); symbols > printSymbols {
				return true
			}
			for leaf := range t.Subterms() {
				if bytes += textSize(leaf); bytes > printBytes {
					return true
				}
			}
		}
	}
	return false
}

// textSize is about the length of a leaf, and 0 for an application. It spells no number.
func textSize(t *term.Term) int {
	if _, small := t.Int64(); small || t.Kind() == term.KindReal {
		return 1
	} else if t.Kind() == term.KindInteger {
		return t.BigInt().BitLen() * 3 / 10
	}
	return len(t.Text())
}
