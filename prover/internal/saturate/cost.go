package saturate

import "github.com/clreason/clreason/clif/term"

// cost returns the priority of a clause in the queue by weight, and sets c.cost.
func (s *Search) cost(c *clause) int64 {
	cost, positive := 0, 0
	for _, l := range c.literals {
		positive += 1 - sign(l.negative)
		if l.right == nil {
			cost += s.termCost(l.left, 0)
		} else {
			left, right := s.termCost(l.left, 1), s.termCost(l.right, 1)
			greater := left + right*sign(!l.oriented)
			cost += s.foreignCost(s.predicate(l)) + left + right + greater*s.strategy.GreaterSurcharge/100
		}
	}
	c.cost = int32(min(cost+max(positive-1, 0)*s.strategy.CaseCost, 1<<29))
	return s.withSurcharge(int64(c.cost), c.fromGoal)
}

func (s *Search) withSurcharge(cost int64, fromGoal bool) int64 {
	if s.hasGoal && !fromGoal {
		cost += cost * int64(s.strategy.AxiomSurcharge) / 100
	}
	return min(cost, 1<<30)
}

// termCost returns the cost of an atom, at depth 0, or of a term.
func (s *Search) termCost(t *term.Term, depth int) int {
	if t.Kind() != term.KindApplication {
		return t.Weight() + s.strategy.VariableCost
	}
	if s.goalTerms != nil && t.Ground() && s.goalTerms[t] {
		return 1
	}
	cost, args := 1+s.strategy.SymbolCost+s.foreignCost(t.Index()), t.Args()
	if depth > 1 && len(args) > 0 {
		cost += s.strategy.NestingCost
	}
	for _, a := range args {
		cost += s.termCost(a, depth+1)
	}
	return cost
}

func (s *Search) foreignCost(symbol int) int {
	if !s.hasGoal || s.distances[symbol] == 0 {
		return 0
	}
	return s.strategy.ForeignCost
}
