package sat

// Conflict analysis resolves the false clause with the reasons of its literals
// until one literal of the last level is left, the first unique implication
// point, and then removes the literals that the others imply.

// The marks of a variable during analysis.
const (
	seen uint8 = 1 + iota
	implied
	needed
)

// deepest bounds the recursion of minimisation.
const deepest = 200

type analysis struct {
	marks  []uint8
	marked []int32
	clause []Lit
	stamps []int // by level: the last count of levels that met it
	stamp  int
}

func (a *analysis) mark(v int32, m uint8) {
	a.marks[v] = m
	a.marked = append(a.marked, v)
}

func (a *analysis) unmark() {
	for _, v := range a.marked {
		a.marks[v] = 0
	}
	a.marked = a.marked[:0]
}

// antecedent returns the literals of a reason, perhaps without the one it forced.
func (s *Solver) antecedent(reason ref, room *[1]Lit) []Lit {
	if reason < 0 {
		room[0] = Lit(^reason)
		return room[:]
	}
	return s.literals(reason)
}

// learn derives a clause from the conflict, jumps back to where that clause is
// unit, and asserts it. It returns the clause's glue.
func (s *Solver) learn(conflict ref) int {
	c := s.minimize(s.firstUIP(conflict))
	glue := s.glue(c)
	var source step
	if s.trace != nil {
		source = s.traceLearned(c, conflict)
	}
	if len(c) == 1 {
		s.backtrack(0)
		s.assignUnit(c[0], source)
		return glue
	}
	for i := 2; i < len(c); i++ {
		if s.assigned[c[i]>>1].level > s.assigned[c[1]>>1].level {
			c[1], c[i] = c[i], c[1]
		}
	}
	s.backtrack(int(s.assigned[c[1]>>1].level))
	s.assign(c[0], s.attach(c, glue, source))
	return glue
}

func (s *Solver) firstUIP(conflict ref) []Lit {
	a := &s.analysis
	c := a.clause[:0]
	c = append(c, 0) // room for the implication point
	level, open, next := int32(len(s.levels)), 0, len(s.trail)
	var room [1]Lit
	literals := s.clash[:]
	if conflict != binary {
		literals = s.literals(conflict)
	}
	for reason := conflict; ; literals = s.antecedent(reason, &room) {
		if reason > 0 && s.arena[reason+glueWord] > coreGlue {
			s.touch(reason)
		}
		s.work += len(literals)
		for _, l := range literals {
			v := int32(l >> 1)
			if a.marks[v] != 0 || s.assigned[v].level == 0 {
				continue
			}
			a.mark(v, seen)
			s.order.bump(v)
			if s.assigned[v].level == level {
				open++
			} else {
				c = append(c, l)
			}
		}
		for next--; a.marks[s.trail[next]>>1] == 0; {
			next--
		}
		if open--; open == 0 {
			c[0], a.clause = s.trail[next].Not(), c
			return c
		}
		reason = s.assigned[s.trail[next]>>1].reason
	}
}

// touch records that a learned clause took part in a conflict.
func (s *Solver) touch(c ref) {
	glue := min(s.arena[c+glueWord], Lit(s.glue(s.literals(c))))
	s.arena[c+glueWord], s.arena[c+usedWord] = glue, 1
	if glue <= tierGlue {
		s.arena[c+usedWord] = 2
	}
}

// glue counts the decision levels of the literals, and stamps those levels.
func (s *Solver) glue(literals []Lit) int {
	a := &s.analysis
	for len(a.stamps) <= len(s.levels) {
		a.stamps = append(a.stamps, 0)
	}
	a.stamp++
	count := 0
	for _, l := range literals {
		if level := s.assigned[l>>1].level; a.stamps[level] != a.stamp {
			a.stamps[level] = a.stamp
			count++
		}
	}
	return count
}

func (s *Solver) minimize(c []Lit) []Lit {
	s.glue(c)
	kept := c[:1]
	for _, l := range c[1:] {
		if !s.follows(int32(l>>1), 0) {
			kept = append(kept, l)
		}
	}
	s.analysis.unmark()
	return kept
}

// follows reports whether the value of v is forced by literals of the new clause.
func (s *Solver) follows(v int32, depth int) bool {
	a, at := &s.analysis, s.assigned[v]
	if at.reason == noClause || depth > deepest || a.stamps[at.level] != a.stamp {
		return false
	}
	var room [1]Lit
	for _, l := range s.antecedent(at.reason, &room) {
		u := int32(l >> 1)
		if u == v || a.marks[u] == seen || a.marks[u] == implied || s.assigned[u].level == 0 {
			continue
		}
		if a.marks[u] == needed || !s.follows(u, depth+1) {
			a.mark(u, needed)
			return false
		}
		a.mark(u, implied)
	}
	return true
}

// blame records the assumptions that make the given assumption false, with itself.
func (s *Solver) blame(assumption Lit) {
	s.failed = append(s.failed, assumption)
	a := &s.analysis
	a.mark(int32(assumption>>1), seen)
	var room [1]Lit
	for i := len(s.trail) - 1; i >= 0 && s.assigned[s.trail[i]>>1].level > 0; i-- {
		l := s.trail[i]
		switch reason := s.assigned[l>>1].reason; {
		case a.marks[l>>1] == 0:
		case reason == noClause:
			s.failed = append(s.failed, l)
		default:
			for _, m := range s.antecedent(reason, &room) {
				a.mark(int32(m>>1), seen)
			}
		}
	}
	a.unmark()
}
