// Package progress is where searches post how far they have come, for someone who is waiting.
package progress

import (
	"fmt"
	"strings"
	"sync/atomic"
)

// A Board is safe for concurrent use. A figure is 0 until it is posted.
type Board struct {
	// Trying is the size of model that the exhaustive search has reached, and Building that of the
	// builder's attempt.
	Trying, Building atomic.Int64
	// Facts counts those derived by forward chaining, and Clauses the given clauses of all provers.
	Facts, Clauses atomic.Int64
	// Covered counts the axioms that some selection has included, out of Axioms.
	Covered, Axioms atomic.Int64
}

// Reset clears the figures for a question about so many axioms.
func (b *Board) Reset(axioms int) {
	for _, figure := range []*atomic.Int64{&b.Trying, &b.Building, &b.Facts, &b.Clauses, &b.Covered} {
		figure.Store(0)
	}
	b.Axioms.Store(int64(axioms))
}

// String returns a few words on one line, or "".
func (b *Board) String() string {
	var parts []string
	add := func(format string, figure *atomic.Int64) {
		if n := figure.Load(); n > 0 {
			parts = append(parts, fmt.Sprintf(format, n))
		}
	}
	add("trying size %d", &b.Trying)
	add("building with %d individuals", &b.Building)
	add("%d of "+fmt.Sprint(b.Axioms.Load())+" axioms covered", &b.Covered)
	add("%d facts", &b.Facts)
	add("%d clauses", &b.Clauses)
	return strings.Join(parts, ", ")
}
