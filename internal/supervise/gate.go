package supervise

import "sync"

// A Gate lets work hand over its results as it goes, until it is abandoned. The zero value is open.
type Gate struct {
	mutex  sync.Mutex
	closed bool
}

// Pass calls do, unless the gate is closed.
func (g *Gate) Pass(do func()) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if !g.closed {
		do()
	}
}

// Close waits for the call that is passing, if there is one, and lets no other through.
func (g *Gate) Close() { g.Pass(func() { g.closed = true }) }
