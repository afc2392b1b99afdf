package saturate

import "slices"

// The passiveSet hands out the oldest and the lightest clause by turns. The turns
// by age make the search fair. A clause that leaves the set stays in the heaps
// until it comes up.
type passiveSet struct {
	byAge, byWeight, bySize heap
	// turn counts the clauses that have been handed out.
	turn int
	// byContent finds copies of a passive clause, which the simplifiers may not.
	byContent map[uint64]*clause
}

func (p *passiveSet) push(c *clause, cost int64, strategy *Strategy) {
	c.state = passive
	if strategy.InOrder {
		c.age = c.id
	}
	p.byAge.push(entry{int64(c.age)<<32 | cost, c})
	p.byWeight.push(entry{cost<<32 | int64(c.id), c})
	if strategy.BySize > 0 {
		p.bySize.push(entry{int64(c.weight)<<32 | int64(c.id), c})
	}
}

// pop returns the next given clause, or nil if there is none.
func (p *passiveSet) pop(strategy *Strategy) *clause {
	p.turn++
	h := &p.byWeight
	if turn := p.turn % (strategy.ByAge + strategy.ByWeight + strategy.BySize); turn < strategy.ByAge {
		h = &p.byAge
	} else if turn >= strategy.ByAge+strategy.ByWeight {
		h = &p.bySize
	}
	for len(*h) > 0 {
		if c := h.pop(); c.state == passive {
			if strategy.DropOrphans && !c.simplifier && c.isOrphan() {
				c.state = deleted
				continue
			}
			c.state = unprocessed
			return c
		}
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

type entry struct {
	priority int64
	clause   *clause
}

// A heap gives the least priority first. container/heap would box every entry.
type heap []entry

func (h *heap) push(e entry) {
	*h = append(*h, e)
	a, i := *h, len(*h)-1
	for ; i > 0 && a[(i-1)/2].priority > e.priority; i = (i - 1) / 2 {
		a[i] = a[(i-1)/2]
	}
	a[i] = e
}

func (h *heap) pop() *clause {
	a := *h
	top, last := a[0].clause, a[len(a)-1]
	a = a[:len(a)-1]
	*h = a
	if len(a) == 0 {
		return top
	}
	i := 0
	for child := 1; child < len(a); child = 2*i + 1 {
		if child+1 < len(a) && a[child+1].priority < a[child].priority {
			child++
		}
		if a[child].priority >= last.priority {
			break
		}
		a[i], i = a[child], child
	}
	a[i] = last
	return top
}
