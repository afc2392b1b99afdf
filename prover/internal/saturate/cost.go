package saturate

import "github.com/clreason/clreason/clif/term"

// cost is what the queue by weight goes by.
func (s *Search) cost(c *clause) int64 {
	st := &s.strategy
	cost, positives := st.LiteralCost*len(c.literals)+st.AssertionCost*len(c.assertions), 0
	for _, l := range c.literals {
		positives += sign(!l.negative)
		if l.right == nil {
			cost += s.termCost(l.left, 0)
		} else {
			cost += s.foreignCost(s.predicate(l)) + s.termCost(l.left, 1) + s.termCost(l.right, 1)
		}
	}
	total := int64(cost + st.PositiveCost*max(positives-1, 0))
	if s.hasGoal && !c.fromGoal {
		total += total * int64(st.AxiomSurcharge) / 100
	}
	return min(total, 1<<30)
}

// termCost returns the cost of an atom, at depth 0, or of a term.
func (s *Search) termCost(t *term.Term, depth int) int {
	if t.Kind() != term.KindApplication {
		return t.Weight()
	}
	cost, args := 1+s.strategy.SymbolCost+s.foreignCost(t.Index()), t.Args()
	if len(args) == 0 || s.goalTerms != nil && t.Ground() && s.goalTerms[t] {
		return cost
	}
	if depth > 1 {
		cost += s.strategy.NestingCost
	}
	for _, a := range args {
		cost += s.termCost(a, depth+1)
	}
	return cost
}

func (s *Search) foreignCost(symbol int) int {
	switch {
	case !s.hasGoal:
		return 0
	case s.strategy.Graded:
		return s.strategy.ForeignCost * s.distances[symbol]
	}
	return s.strategy.ForeignCost * min(s.distances[symbol], 1)
}

func (s *Search) noteGoalTerms(c *clause) {
	if !s.strategy.GoalTerms {
		return
	}
	for _, l := range c.literals {
		for _, side := range l.plain().Sides() {
			for _, t := range s.rewritable(side) {
				if t.Ground() && len(t.Args()) > 0 {
					if s.goalTerms == nil {
						s.goalTerms = map[*term.Term]bool{}
					}
					s.goalTerms[t] = true
				}
			}
		}
	}
}
