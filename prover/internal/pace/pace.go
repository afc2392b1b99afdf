// Package pace lets searches share a fixed number of cores by turns, and stops
// them promptly. A search calls [Pacer.Stop] or [Pacer.Spend] in its loops and
// knows nothing else about time.
package pace

import (
	"context"
	"time"
)

const (
	// pollInterval is the work between two looks at the clock.
	pollInterval = 2048
	// A first turn is short, so that an easy answer from any search comes soon.
	// Turns then grow, so that searches do not keep evicting each other's caches.
	firstTurn   = 4 * time.Millisecond
	longestTurn = 64 * time.Millisecond
)

// A Pacer belongs to one search, on one goroutine.
type Pacer struct {
	done     <-chan struct{}
	deadline time.Time
	cores    chan struct{} // holds a token for each core in use; nil if cores are not shared
	share    float64
	holding  bool
	turn     time.Duration
	began    time.Time
	used     time.Duration
	credit   int
	stopped  bool
	isOver   func() bool // may be nil
}

// New returns a pacer that stops when ctx is done, for a search that shares no core.
func New(ctx context.Context) *Pacer {
	deadline, _ := ctx.Deadline()
	return &Pacer{done: ctx.Done(), deadline: deadline, began: time.Now()}
}

// Stop records work, in units of some tens of nanoseconds, and reports whether
// the search must end. It may wait for the search's next turn. Once true, it stays true.
func (p *Pacer) Stop(work int) bool {
	p.credit -= work
	return p.credit < 0 && p.poll()
}

// StopWhen makes the search end also once isOver returns true.
func (p *Pacer) StopWhen(isOver func() bool) { p.isOver = isOver }

// Stopped reports whether Stop has returned true.
func (p *Pacer) Stopped() bool { return p.stopped }

// Used returns how long the search has had a core.
func (p *Pacer) Used() time.Duration { return p.used + time.Since(p.began) }

func (p *Pacer) poll() bool {
	if p.stopped {
		return true
	}
	now := time.Now()
	if p.holding && now.Sub(p.began) >= time.Duration(p.share*float64(p.turn)) {
		p.used += now.Sub(p.began)
		p.turn = min(2*p.turn, longestTurn)
		p.release()
		p.acquire()
		now = p.began
	}
	select {
	case <-p.done:
		p.stopped = true
	default:
		// On one busy core the context's own timer can be late.
		p.stopped = !p.deadline.IsZero() && !now.Before(p.deadline) || p.isOver != nil && p.isOver()
	}
	p.credit = pollInterval
	if p.stopped {
		p.credit = -1
	}
	return p.stopped
}

// Await gives up the search's core until ready is closed. It reports false if the search must end instead.
func (p *Pacer) Await(ready <-chan struct{}) bool {
	held := p.holding
	p.used += time.Since(p.began)
	p.release()
	select {
	case <-ready:
	case <-p.done:
	}
	if p.began = time.Now(); held {
		p.acquire()
	}
	return !p.poll()
}

// acquire waits for a core. A channel serves its waiters in order, which makes the turns fair.
func (p *Pacer) acquire() {
	select {
	case p.cores <- struct{}{}:
		p.holding = true
	case <-p.done:
	}
	p.began = time.Now()
}

func (p *Pacer) release() {
	if p.holding {
		p.holding = false
		<-p.cores
	}
}
