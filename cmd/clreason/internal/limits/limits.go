// Package limits holds a process to its limits on time, cores and memory. Each
// limit ends work by cancelling its context, with a cause that a user can read.
//
// Go cannot tell whose memory is whose. So when the live heap nears the limit,
// the task that has run longest is ended: a search grows as it runs, and the
// short tasks beside it are spared.
package limits

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"sync"
	"syscall"
	"time"
)

const (
	// gcPercent trades memory for time while memory is plentiful. Near the limit
	// the collector runs as often as it must.
	gcPercent = 400
	// A text of largeInput bytes is itself some 100 MiB of live data, which that would multiply.
	largeInput     = 2 << 20
	largeGCPercent = 125
	// liveShare is how much of the limit may be live. Beyond it the process would
	// do little but collect garbage.
	liveShare     = 0.75
	watchInterval = 10 * time.Millisecond
)

// Limits are what the user allows.
type Limits struct {
	// Timeout is for each task.
	Timeout Duration
	// Jobs is the number of cores; 0 is all of them.
	Jobs int
	// Memory is for the whole process. Enforce replaces 0 by the default.
	Memory Bytes
}

// Cores returns the number of cores to use.
func (l Limits) Cores() int {
	if l.Jobs > 0 {
		return l.Jobs
	}
	return runtime.GOMAXPROCS(0)
}

// A Governor enforces limits on the tasks of a process.
type Governor struct {
	Limits

	mu      sync.Mutex
	running []*task // oldest first
	// stale means that a task has ended since the watcher last collected garbage,
	// so the live heap may count what is now free.
	stale bool
	// started wakes the watcher, which sleeps while there is no task to end.
	started chan struct{}
}

type task struct{ cancel context.CancelCauseFunc }

// Enforce sets the runtime up for the limits, and watches memory until ctx ends.
// A process calls it once.
func Enforce(ctx context.Context, l Limits) *Governor {
	if l.Memory == 0 {
		l.Memory = defaultMemory()
	}
	// The collector's threads count too: one job means one core.
	if l.Cores() < runtime.GOMAXPROCS(0) {
		runtime.GOMAXPROCS(l.Cores())
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(gcPercent)
	}
	debug.SetMemoryLimit(int64(l.Memory))
	g := &Governor{Limits: l, started: make(chan struct{}, 1)}
	go g.watch(ctx)
	return g
}

// Expect tells the governor of files that are about to be read.
func (g *Governor) Expect(files []string) {
	var size int64
	for _, file := range files {
		if info, err := os.Stat(file); err == nil {
			size += info.Size()
		}
	}
	if size >= largeInput && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(largeGCPercent)
	}
}

// Start returns the context for one task, and a function to call when it has ended.
func (g *Governor) Start(ctx context.Context) (context.Context, func()) {
	if g.Timeout == 0 {
		return g.StartUntimed(ctx)
	}
	ctx, release := context.WithTimeout(ctx, time.Duration(g.Timeout))
	ctx, done := g.StartUntimed(ctx)
	return ctx, func() { done(); release() }
}

// StartUntimed is like Start, for a task that only the limit on memory ends.
func (g *Governor) StartUntimed(ctx context.Context) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	t := &task{cancel}
	g.mu.Lock()
	defer g.mu.Unlock()
	g.running = append(g.running, t)
	select {
	case g.started <- struct{}{}:
	default:
	}
	return ctx, func() {
		cancel(nil)
		g.mu.Lock()
		defer g.mu.Unlock()
		g.running = slices.DeleteFunc(g.running, func(other *task) bool { return other == t })
		g.stale = true
	}
}

func (g *Governor) watch(ctx context.Context) {
	ticker := time.NewTicker(watchInterval)
	defer ticker.Stop()
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	for {
		tick := ticker.C
		if g.idle() {
			tick = nil
		}
		select {
		case <-ctx.Done():
			return
		case <-g.started:
			continue
		case <-tick:
		}
		metrics.Read(samples)
		if live := samples[0].Value.Uint64() + samples[1].Value.Uint64(); float64(live) > liveShare*float64(g.Memory) {
			g.relieve()
		}
	}
}

func (g *Governor) idle() bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	return len(g.running) == 0
}

// relieve ends the oldest task, unless the heap must first be measured again.
func (g *Governor) relieve() {
	g.mu.Lock()
	stale := g.stale
	g.stale = false
	if !stale && len(g.running) > 0 {
		g.running[0].cancel(fmt.Errorf("the memory limit of %s was reached", g.Memory))
	}
	g.mu.Unlock()
	if stale {
		runtime.GC()
	}
}

// ErrInterrupted is the cause of a context that [Interruptible] ended.
var ErrInterrupted = errors.New("interrupted")

// Interruptible returns a context that ends at the first Ctrl-C or SIGTERM. A
// second one kills the process, as it does by default.
func Interruptible(ctx context.Context) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		select {
		case <-signals:
		case <-ctx.Done():
		}
		signal.Stop(signals)
		cancel(ErrInterrupted)
	}()
	return ctx, func() { cancel(nil) }
}

// heapFloor is never read or written, so it takes no physical memory.
var heapFloor []byte //nolint:unused // being live is its whole job

// RaiseHeapFloor is for work that keeps little and allocates fast, as a rule program does. The
// garbage collector paces itself by the live heap, and would otherwise run every few milliseconds.
func (g *Governor) RaiseHeapFloor() { heapFloor = make([]byte, min(8<<20, g.Memory/64)) }
