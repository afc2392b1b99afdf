package chase

// This file learns a clause from each conflict. As in a SAT solver, the conflict is resolved up to the
// first unique implication point, and the clause is then propagated by two watched literals.

import "slices"

// maxLearned is how many learned clauses are kept at first.
const maxLearned = 10_000

// A learnedClause has its two watched literals first.
type learnedClause struct {
	literals []literal
	used     int // the last conflict before it propagated
}

// visitWatches visits the learned clauses that watch a literal that has become false. They
// are redundant, so it does no harm that backtracking can leave one unnoticed.
func (s *search) visitWatches(falsified literal) {
	if int(falsified) >= len(s.watches) {
		return
	}
	list := s.watches[falsified]
	kept := list[:0]
	for i, m := range list {
		c := m.literals
		if c[0] == falsified {
			c[0], c[1] = c[1], c[0]
		}
		if s.value(c[0]) != yes {
			if j := slices.IndexFunc(c[2:], func(l literal) bool { return s.value(l) != no }); j >= 0 {
				c[1], c[2+j] = c[2+j], c[1]
				s.watch(c[1], m)
				continue
			}
			m.used = s.conflicts
			if s.value(c[0]) == no {
				s.conflict, kept = c, append(kept, list[i:]...)
				break
			}
			s.imply(c[0], c)
		}
		kept = append(kept, m)
	}
	s.watches[falsified] = kept
	s.spend(len(list))
}

func (s *search) watch(l literal, m *learnedClause) {
	if missing := int(l) + 1 - len(s.watches); missing > 0 {
		s.watches = append(s.watches, make([][]*learnedClause, missing)...)
	}
	s.watches[l] = append(s.watches[l], m)
}

// resolve learns from a false clause, and retracts the latest decision that is to
// blame. It reports false if there is none.
func (s *search) resolve(conflict []literal) bool {
	var level int32
	for _, l := range conflict {
		level = max(level, s.level(l))
	}
	if level == 0 {
		return false
	}
	s.conflicts++
	learned, pending, place := []literal{none}, 0, len(s.trail)
	for pivot := literal(none); ; {
		for _, l := range conflict {
			if state := &s.atoms[l.atom()]; l != pivot && !state.seen && state.level > 0 {
				state.seen = true
				if state.level == level {
					pending++
				} else {
					learned = append(learned, l)
				}
			}
		}
		for place--; !s.atoms[s.trail[place].atom()].seen || s.level(s.trail[place]) != level; {
			place--
		}
		pivot = s.trail[place]
		state := &s.atoms[pivot.atom()]
		state.seen, conflict = false, state.reason
		if pending--; pending == 0 {
			learned[0] = pivot.not()
			break
		}
	}
	learned = s.minimize(learned)
	for state := &s.atoms[s.trail[place].atom()]; state.level != level || !state.isDecision; place-- {
		state = &s.atoms[s.trail[place-1].atom()]
	}
	s.spend((len(s.trail)-place)/2 + 10*len(learned))
	if level < s.decisions || s.wasRetracted { // It is more than a first guess that failed at once.
		s.current.conflicts++
	}
	s.wasRetracted = true
	s.retractFrom(place)
	s.keep(learned)
	s.imply(learned[0], learned)
	return true
}

// minimize drops the literals that follow from the others, and clears their marks.
func (s *search) minimize(learned []literal) []literal {
	needed := []literal{learned[0]}
	isOutside := func(l literal) bool { return !s.atoms[l.atom()].seen && s.level(l) > 0 }
	for _, l := range learned[1:] {
		if state := &s.atoms[l.atom()]; state.isDecision || slices.ContainsFunc(state.reason, isOutside) {
			needed = append(needed, l)
		}
	}
	for _, l := range learned {
		s.atoms[l.atom()].seen = false
	}
	return needed
}

// keep stores a learned clause, and watches its first literal and the latest of the others.
func (s *search) keep(learned []literal) {
	if len(learned) < 2 {
		return
	}
	for i := 2; i < len(learned); i++ {
		if s.level(learned[i]) > s.level(learned[1]) {
			learned[1], learned[i] = learned[i], learned[1]
		}
	}
	if len(s.learnedClauses) > maxLearned+s.conflicts/8 {
		s.forget()
	}
	m := &learnedClause{literals: learned, used: s.conflicts}
	s.learnedClauses = append(s.learnedClauses, m)
	s.watch(learned[0], m)
	s.watch(learned[1], m)
}

// forget keeps the half of the learned clauses that was used last.
func (s *search) forget() {
	slices.SortStableFunc(s.learnedClauses, func(a, b *learnedClause) int { return b.used - a.used })
	s.learnedClauses = slices.Delete(s.learnedClauses, len(s.learnedClauses)/2, len(s.learnedClauses))
	clear(s.watches)
	for _, m := range s.learnedClauses {
		s.watch(m.literals[0], m)
		s.watch(m.literals[1], m)
	}
}
