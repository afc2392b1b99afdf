package saturate

// Subsumption deletes D if Cσ is part of it, counting repeats. Subsumption
// resolution shortens D if that holds once one literal is negated:
//
//	C ∨ L    D ∨ ¬Lσ
//	────────────────    Cσ is part of D
//	       D
//
// One search finds both. The problem is NP-complete, so the search has a budget;
// to miss a simplification costs neither soundness nor completeness.

const subsumptionBudget = 2000

// subsumer is the working space of that search.
type subsumer struct {
	general, special *clause
	options          []option
	goals            []goal
	taken            []bool
	// cut is the literal of special that is matched with the opposite sign, or -1.
	cut    int
	budget int
	visit  int32
}

// A goal is a literal of the general clause, with the range of its options.
type goal struct{ literal, from, to int32 }

// An option is a literal of the special clause that a goal matches on its own.
type option struct {
	literal       int32
	flip, negated bool
}

// subsumes reports whether c subsumes d, or does so but for the literal of d at
// cut. In the first case cut is -1. The substitution is left in s.matcher.
func (s *Search) subsumes(c, d *clause) (cut int, ok bool) {
	w := &s.subsumer
	w.general, w.special, w.cut, w.budget = c, d, -1, subsumptionBudget
	s.matcher.start(c)
	if ok = s.findOptions(); ok {
		w.taken = append(w.taken[:0], make([]bool, len(d.literals))...)
		ok = s.assign(0)
	}
	work := len(c.literals) + subsumptionBudget - w.budget
	if c.hasMarker {
		work *= 50
	}
	s.pacer.Stop(work)
	return w.cut, ok
}

// findOptions lists the goals, those with the fewest options first. It reports false if they plainly cannot be met.
func (s *Search) findOptions() bool {
	w := &s.subsumer
	w.options, w.goals = w.options[:0], w.goals[:0]
	mustNegate := 0
	for i := range w.general.literals {
		l, from, direct := &w.general.literals[i], len(w.options), false
		s.meter.spend(len(w.special.literals) / 8)
		for j := range w.special.literals {
			m := &w.special.literals[j]
			if l.head != m.head {
				continue
			}
			for _, flip := range l.flips() {
				if s.matcher.literal(l, m, flip) {
					w.options = append(w.options, option{int32(j), flip, l.negative != m.negative})
					direct = direct || l.negative == m.negative
				}
				s.matcher.undo(0)
			}
		}
		if !direct {
			if mustNegate++; mustNegate > 1 || len(w.options) == from {
				return false
			}
		}
		g := goal{int32(i), int32(from), int32(len(w.options))}
		w.goals = append(w.goals, g)
		k := len(w.goals) - 1
		for ; k > 0 && w.goals[k-1].to-w.goals[k-1].from > g.to-g.from; k-- {
			w.goals[k] = w.goals[k-1]
		}
		w.goals[k] = g
	}
	return true
}

// assign gives each goal from the kth on a literal of its own.
func (s *Search) assign(k int) bool {
	w := &s.subsumer
	if k == len(w.goals) {
		return true
	}
	g, mark := w.goals[k], s.matcher.mark()
	for _, o := range w.options[g.from:g.to] {
		if w.taken[o.literal] || o.negated && w.cut >= 0 {
			continue
		}
		if w.budget--; w.budget < 0 {
			return false
		}
		if s.matcher.literal(&w.general.literals[g.literal], &w.special.literals[o.literal], o.flip) {
			w.taken[o.literal] = true
			if o.negated {
				w.cut = int(o.literal)
			}
			if s.assign(k + 1) {
				return true
			}
			w.taken[o.literal] = false
			if o.negated {
				w.cut = -1
			}
		}
		s.matcher.undo(mark)
	}
	return false
}

// subsumeBy retires d if c subsumes or shortens it, and returns what is left of d, if anything.
func (s *Search) subsumeBy(c, d *clause) (rest *clause, ok bool) {
	cut, ok := s.subsumes(c, d)
	if !ok {
		return nil, false
	}
	s.retire(d, c.assertions)
	if cut < 0 {
		return nil, true
	}
	s.copyLiterals(d, cut)
	return s.newClause(inference{rule: &subsumptionResolution, first: d, second: c}, int(d.variables)), true
}

// subsumeForward applies subsumeBy with the first simplifier that fits d.
func (s *Search) subsumeForward(d *clause) (rest *clause, ok bool) {
	s.subsumer.visit++
	visit, length, special := s.subsumer.visit, int32(len(d.literals)), d.features()
	for _, l := range d.literals {
		for _, flip := range l.flips() {
			key := s.keys.Literal(l.sides(flip))
			for _, negated := range bothWays {
				for _, group := range s.simplifiers.byKey[sign(l.negative != negated)].Generalisations(key) {
					s.pacer.Stop(1 + len(group)/8)
					for i := range group {
						m := &group[i]
						if m.length > length || !m.features.maySimplify(special) || m.clause.visit == visit {
							continue
						}
						if m.clause.visit = visit; m.clause.weight <= d.weight {
							if rest, ok = s.subsumeBy(m.clause, d); ok {
								return rest, true
							}
						}
					}
				}
			}
		}
	}
	return nil, false
}

// subsumeBackward applies subsumeBy to each simplifier that c fits.
func (s *Search) subsumeBackward(c *clause) {
	length, general := int32(len(c.literals)), c.features()
	for _, m := range s.candidates(c.literals) {
		if m.length >= length && general.maySimplify(m.features) && m.current() && c.weight <= m.clause.weight {
			rest, _ := s.subsumeBy(c, m.clause)
			s.enqueue(rest)
		}
	}
}
