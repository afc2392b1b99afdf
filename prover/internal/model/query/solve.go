package query

// Goals are solved by backtracking. Each is tested as soon as its slots have values, and
// the next values come from the atom that the fewest rows could make true.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// isConjunction reports whether the goal is met by meeting its operands, with some value for its variable.
func (g goal) isConjunction() bool {
	if g.truth {
		return g.Op == finite.And || g.Op == finite.Exists
	}
	return g.Op == finite.Or || g.Op == finite.Forall
}

// alternatives returns the ways to meet a goal that is a disjunction or an equivalence, and otherwise nil.
func (g goal) alternatives() (ways [][]goal) {
	switch {
	case g.Op == finite.Iff:
		a, b := g.Operands[0], g.Operands[1]
		return [][]goal{{{a, true}, {b, g.truth}}, {{a, false}, {b, !g.truth}}}
	case (g.Op == finite.And || g.Op == finite.Or) && !g.isConjunction():
		for _, f := range g.Operands {
			ways = append(ways, []goal{{f, g.truth}})
		}
	}
	return ways
}

// solve calls visit with values that meet all the goals, until it returns true, and reports
// whether it did. A slot that is still open then may have any value. The same values can come twice.
func (s *solver) solve(goals []goal, visit func() bool) bool {
	s.pacer.Spend(2 * len(goals))
	s.effort -= 2 * len(goals)
	goals, possible := s.simplify(make([]goal, 0, len(goals)+2), goals)
	switch {
	case !possible || s.effort < 0:
		return false
	case len(goals) == 0:
		return visit()
	}
	if atom, rows := s.narrowest(goals); atom != nil {
		return s.eachRow(atom, rows, func() bool { return s.solve(goals, visit) })
	}
	for i, g := range goals {
		if ways := g.alternatives(); ways != nil && len(goals) <= 4 {
			return slices.ContainsFunc(ways, func(way []goal) bool {
				return s.solve(slices.Concat(goals[:i], way, goals[i+1:]), visit)
			})
		}
	}
	free := s.freeSlots(goals[0].Formula)
	return s.eachValue(free[slices.IndexFunc(free, s.isOpen)], func() bool { return s.solve(goals, visit) })
}

// simplify tests the goals that have no open slot, and appends the others to rest, with conjunctions taken apart.
func (s *solver) simplify(rest, goals []goal) (_ []goal, possible bool) {
	for _, g := range goals {
		switch {
		case !slices.ContainsFunc(s.freeSlots(g.Formula), s.isOpen):
			if s.holds(g.Formula) != g.truth {
				return nil, false
			}
		case g.isConjunction():
			for _, f := range g.Operands {
				if rest, possible = s.simplify(rest, []goal{{f, g.truth}}); !possible {
					return nil, false
				}
			}
		default:
			rest = append(rest, g)
		}
	}
	return rest, true
}

// narrowest returns the arguments of the literal that leaves the fewest rows to try, or nil if none gives values.
func (s *solver) narrowest(goals []goal) (args []*finite.Term, rows []finite.Row) {
	for _, g := range goals {
		if g.Op != finite.Atom && g.Op != finite.Equal || g.truth == g.Negative {
			continue
		}
		if g.Op == finite.Equal {
			for _, sides := range [][2]*finite.Term{{g.Left, g.Right}, {g.Right, g.Left}} {
				if value := s.value(sides[1]); value != unknown && s.isOpen(s.slot(sides[0])) {
					return []*finite.Term{sides[0]}, []finite.Row{{Args: []int{value}}}
				}
			}
		} else if slices.ContainsFunc(g.Left.Args, func(t *finite.Term) bool { return s.isOpen(s.slot(t)) }) {
			var buffer [8]int
			if found := s.rows(g.Left.Index, s.valuesOf(buffer[:0], g.Left.Args)); args == nil || len(found) < len(rows) {
				args, rows = g.Left.Args, found
			}
		}
	}
	return args, rows
}

// eachRow gives the open arguments their values from each row, until try returns true.
func (s *solver) eachRow(args []*finite.Term, rows []finite.Row, try func() bool) (done bool) {
	var places []int
	for i, t := range args {
		if s.isOpen(s.slot(t)) {
			places = append(places, i)
		}
	}
	for i := 0; i < len(rows) && !done && s.effort >= 0; i++ {
		for _, place := range places {
			s.values[s.slot(args[place])] = rows[i].Args[place]
		}
		done = try()
	}
	for _, place := range places {
		s.values[s.slot(args[place])] = unknown
	}
	return done
}

// eachValue gives an open slot each element, until try returns true.
func (s *solver) eachValue(slot int, try func() bool) (done bool) {
	for e := 0; e < s.size && !done && s.effort >= 0; e++ {
		s.values[slot] = e
		done = try()
	}
	s.values[slot] = unknown
	return done
}
