package chase

import "github.com/clreason/clreason/prover/internal/pace"

// A budget counts the work and the memory of one attempt. Once it has halted, the rules or their consequences may be incomplete.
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

// scan paces a pass over so many items within one step, where wide formulas make
// such passes quadratic. It does not count as work, and unwinds if the pacer stops.
func (b *budget) scan(items int) { b.pacer.Spend(items / 16) }

// keepFor takes memory for good.
func (b *budget) keepFor(bytes int) {
	b.memory -= bytes
	b.reserve(0)
}

// reserve halts the attempt unless so much memory is left.
func (b *budget) reserve(bytes int) { b.halted = b.halted || bytes > b.memory }
