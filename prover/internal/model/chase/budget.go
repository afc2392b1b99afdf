package chase

// This file keeps an attempt within its time and memory.

import "github.com/clreason/clreason/prover/internal/pace"

// A budget counts the work and the memory of one attempt. Once it has halted, the rules or their
// consequences may be incomplete.
type budget struct {
	pacer  *pace.Pacer
	work   int
	memory int // the bytes that are left
	halted bool
}

// spend records work, and reports whether the attempt has halted.
func (b *budget) spend(work int) bool {
	b.work += work
	b.halted = b.pacer.Stop(work) || b.halted
	return b.halted
}

// scan tells the pacer of a pass over so many items within one step, since long formulas make such passes
// quadratic. It does not count as work. If the pacer has stopped, it panics up to [pace.Try].
func (b *budget) scan(items int) { b.pacer.Spend(items / 16) }

// allocate takes memory for the rest of the attempt.
func (b *budget) allocate(bytes int) {
	b.memory -= bytes
	b.reserve(0)
}

// reserve halts the attempt unless so much memory is left.
func (b *budget) reserve(bytes int) { b.halted = b.halted || bytes > b.memory }
