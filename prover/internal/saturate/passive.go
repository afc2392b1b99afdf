package saturate

import (
	"math"
	"slices"
)

// The passiveSet hands out the oldest and the lightest clause by turns. The turns
// by age make the search fair. A clause that leaves the set stays in the heaps
// until it comes up.
type passiveSet struct {
	byAge, byWeight, bySize heap[*clause]
	// turn counts the clauses that have been handed out.
	turn int
	// lastCost is that of the last clause that was handed out for its cost.
	lastCost int64
	// byContent finds copies of a passive clause, which the simplifiers may not.
	byContent map[uint64]*clause
}

func (p *passiveSet) push(c *clause, cost int64, strategy *Strategy) {
	c.state = passive
	if strategy.InOrder {
		c.age = c.id
	}
	p.byAge.push(int64(c.age)<<32|cost, c)
	p.byWeight.push(cost<<32|int64(c.id), c)
	if strategy.BySize > 0 {
		p.bySize.push(int64(c.weight)<<32|int64(c.id), c)
	}
}

// nextQueue returns the queue whose turn comes next.
func (p *passiveSet) nextQueue(strategy *Strategy) *heap[*clause] {
	switch turn := (p.turn + 1) % (strategy.ByAge + strategy.ByWeight + strategy.BySize); {
	case turn < strategy.ByAge:
		return &p.byAge
	case turn < strategy.ByAge+strategy.ByWeight:
		return &p.byWeight
	}
	return &p.bySize
}

// frontOf returns the priority of the first passive clause of a queue, or the highest if it has none.
func frontOf(queue *heap[*clause]) int64 {
	for ; len(*queue) > 0; queue.pop() {
		if first := (*queue)[0]; first.value.state == passive {
			return first.priority
		}
	}
	return math.MaxInt64
}

// pop returns the next given clause, or nil if there is none.
func (p *passiveSet) pop(strategy *Strategy) *clause {
	h := p.nextQueue(strategy)
	p.turn++
	for front := frontOf(h); front != math.MaxInt64; front = frontOf(h) {
		c := h.pop()
		if strategy.DropOrphans && !c.simplifier && c.isOrphan() {
			c.state = deleted
			continue
		}
		if c.state = unprocessed; h == &p.byWeight {
			p.lastCost = front >> 32
		}
		return c
	}
	return nil
}

func (c *clause) isOrphan() bool {
	n := &c.origin
	for n.rule == &demodulation || n.rule == &subsumptionResolution {
		if n.first.wasActive {
			return false
		}
		n = &n.first.origin
	}
	isGone := func(premise *clause) bool { return premise != nil && premise.wasActive && premise.state == deleted }
	return n.rule.generates && (isGone(n.first) || isGone(n.second))
}

// hasDuplicate reports whether the search has a clause with the literals and assertions of c. If not, it notes c.
func (p *passiveSet) hasDuplicate(c *clause) bool {
	var hash uint64
	for _, l := range c.literals {
		h := uint64(l.left.Hash())<<1 | uint64(sign(l.negative))
		if l.right != nil {
			h += uint64(l.right.Hash()) << 1
		}
		hash += h * h * 0x9e3779b97f4a7c15
	}
	for _, a := range c.assertions {
		hash = hash*31 + uint64(a)
	}
	if d := p.byContent[hash]; d != nil && (d.state == passive || d.state == active) && isTwin(c, d) {
		return true
	}
	if p.byContent == nil {
		p.byContent = map[uint64]*clause{}
	}
	p.byContent[hash] = c
	return false
}

func isTwin(c, d *clause) bool {
	if len(c.literals) != len(d.literals) || !slices.Equal(c.assertions, d.assertions) {
		return false
	}
	for _, l := range c.literals {
		if !slices.ContainsFunc(d.literals, func(m literal) bool { return l.negative == m.negative && l.sameAtom(m) }) {
			return false
		}
	}
	return true
}
