package saturate

// Most conclusions are never given, and building them takes most of a search's time. So a costly one is kept
// as the inference that yields it, and built only when it nears the front of a queue. Waldmeister keeps its
// critical pairs in a like way (Hillenbrand and Löchner). The cost is estimated from the unifier, so it
// overlooks what simplification or splitting would take away.

const (
	// eagerClauses is how many clauses a search builds before it postpones any.
	eagerClauses = 2000
	// buildsPerRound is how many postponed conclusions are built before they are simplified.
	buildsPerRound = 16
	// blockSize is the number of inferences that are allocated together.
	blockSize = 1024
)

// A postponedSet has the queues of the passiveSet, for inferences.
type postponedSet struct {
	// An inference with no rule has been drawn.
	blocks          [][]inference
	count           int32
	byAge, byWeight heap[int32]
}

func (p *postponedSet) at(i int32) *inference { return &p.blocks[i/blockSize][i%blockSize] }

// postpone keeps s.current for later if its conclusion under s.bindings would not be given soon. It reports
// whether it did.
func (s *Search) postpone() bool {
	n, p := &s.current, &s.postponed
	if s.strategy.Postpone == 0 || s.clauseCount < eagerClauses || n.second == nil || n.detail != nil {
		return false
	}
	if len(n.first.literals)+len(n.second.literals) <= 2+sign(n.rule == &resolution) { // A unit may simplify others.
		return false
	}
	cost := s.estimateCost(n) * 100 / int64(s.strategy.Postpone)
	if cost <= s.passive.lastCost {
		return false
	}
	if p.count%blockSize == 0 {
		p.blocks = append(p.blocks, make([]inference, blockSize))
	}
	*p.at(p.count) = *n
	age := max(n.first.age, n.second.age) + 1
	if s.strategy.InOrder {
		age = s.clauseCount
	}
	p.byAge.push(int64(age)<<32|cost, p.count)
	p.byWeight.push(cost<<32|int64(s.clauseCount), p.count)
	p.count++
	return true
}

// estimateCost takes the symbols of a conclusion to cost as much as those of its premises do on average.
func (s *Search) estimateCost(n *inference) int64 {
	weight := s.weightOfRest(n.first, n.i, 0)
	if n.rule == &superposition {
		from, to := n.first.literals[n.i].sides(n.flipI)
		weight += s.weightOfRest(n.second, -1, n.offset()) + s.bindings.weight(to, 0) - s.bindings.weight(from, 0)
	} else {
		weight += s.weightOfRest(n.second, n.j, n.offset())
	}
	cost := int64(min(weight, weightLimit)) * int64(n.first.cost+n.second.cost) / int64(n.first.weight+n.second.weight)
	return s.withSurcharge(cost, n.first.fromGoal || n.second.fromGoal)
}

// weightOfRest returns the weight of what addRest would add.
func (s *Search) weightOfRest(c *clause, skip, offset int32) (weight int) {
	for i := range c.literals {
		if l := &c.literals[i]; int32(i) != skip {
			if weight += s.bindings.weight(l.left, offset); l.right != nil {
				weight += s.bindings.weight(l.right, offset)
			}
		}
	}
	return weight
}

// drawPostponed draws some inferences whose conclusions may come before the next given clause, and reports
// whether there were any. It drops one whose premise has left the active set.
func (s *Search) drawPostponed() bool {
	p := &s.postponed
	if p.count == 0 {
		return false
	}
	passive, waiting := &s.passive.byWeight, &p.byWeight
	if s.passive.nextQueue(&s.strategy) == &s.passive.byAge {
		passive, waiting = &s.passive.byAge, &p.byAge
	}
	front, drawn := frontOf(passive), 0
	for ; drawn < buildsPerRound && len(*waiting) > 0 && (*waiting)[0].priority < front; drawn++ {
		n := p.at(waiting.pop())
		if n.rule != nil && n.first.state == active && n.second.state == active {
			s.current = *n
			if s.bindings.reset(n.slots()); s.bindings.unify(n.rule.terms(n)) {
				s.enqueue(s.buildCurrent())
			}
		}
		n.rule = nil
	}
	return drawn > 0
}
