package chase

// The trail holds the atoms that have a value, each with the rule instance or learned
// clause that forced it. An atom with no value counts as false, and is never decided.
// A literal's level is the highest among its reasons, wherever it stands on the trail.

import "slices"

// A literal is twice an atom, plus one if it is negated.
type literal int32

func positive(a atom) literal     { return literal(2 * a) }
func (l literal) not() literal    { return l ^ 1 }
func (l literal) atom() atom      { return atom(l >> 1) }
func (l literal) isNegated() bool { return l&1 != 0 }

const (
	unset int8 = 0
	yes   int8 = 1
	no    int8 = -1
)

// A mark is the state of the stacks just before a decision.
type mark struct {
	trail    int
	progress progress
}

func (s *search) value(l literal) int8 {
	if l.isNegated() {
		return -s.atoms[l.atom()].value
	}
	return s.atoms[l.atom()].value
}

func (s *search) level(l literal) int32 { return s.atoms[l.atom()].level }

// imply makes l true, because all other literals of the clause are false.
func (s *search) imply(l literal, clause []literal) {
	var level int32
	for _, other := range clause {
		if other != l {
			level = max(level, s.level(other))
		}
	}
	s.assign(l, level, clause)
}

func (s *search) decide(a atom) {
	s.marks = append(s.marks, mark{len(s.trail), s.progress})
	s.assign(positive(a), int32(len(s.marks)), nil)
}

func (s *search) assign(l literal, level int32, reason []literal) {
	state := &s.atoms[l.atom()]
	state.value, state.level, state.reason, state.wasTrue = yes, level, reason, !l.isNegated()
	if l.isNegated() {
		state.value = no
	}
	s.trail = append(s.trail, l)
}

// backtrack undoes the levels above the given one. Literals that stay, but stood among them, propagate again.
func (s *search) backtrack(level int32) {
	if int(level) >= len(s.marks) {
		return
	}
	m := s.marks[level]
	for _, l := range slices.Backward(s.trail[m.trail:]) {
		if state := &s.atoms[l.atom()]; state.indexed {
			state.indexed = false
			for _, x := range state.relation.indexes {
				x.pop(s.tuple(l.atom()))
			}
		}
	}
	s.spend(len(s.trail) - m.trail)
	kept := s.trail[:m.trail]
	for _, l := range s.trail[m.trail:] {
		if state := &s.atoms[l.atom()]; state.level <= level {
			kept = append(kept, l)
		} else {
			state.value, state.reason = unset, nil
		}
	}
	s.trail, s.marks, s.watched, s.joined = kept, s.marks[:level], m.trail, m.trail
	s.progress = m.progress
}

// propagate draws all consequences of the trail, and returns a false clause if it meets one.
func (s *search) propagate() []literal {
	s.conflict = nil
	for s.conflict == nil && !s.halted {
		switch {
		case s.watched < len(s.trail):
			s.watched++
			s.visitLemmas(s.trail[s.watched-1].not())
		case s.joined < len(s.trail):
			s.joined++
			if l := s.trail[s.joined-1]; !l.isNegated() {
				s.join(l.atom())
			}
		default:
			return nil
		}
	}
	return s.conflict
}

func (s *search) join(a atom) {
	r, tuple := s.atoms[a].relation, s.tuple(a)
	s.atoms[a].indexed = true
	for _, x := range r.indexes {
		x.push(a, tuple)
	}
	if r.isInner {
		s.add(innerRank, goal{existential: a})
	} else if r.witness != nil {
		s.add(existentialRank, goal{existential: a})
	}
	fire := s.fire
	pull := func(t trigger) bool {
		t.rule.matched[t.position] = a
		return s.violations(t.rule, t.position, tuple, fire)
	}
	if slices.ContainsFunc(r.general, pull) {
		return
	}
	for place, byElement := range r.special {
		if slices.ContainsFunc(byElement[tuple[place]], pull) {
			return
		}
	}
}

// fire acts on an instance with a true body, and reports whether it is a conflict.
func (s *search) fire(r *rule) bool {
	size := len(r.heads) + len(r.body)
	if len(s.slab) < size {
		s.slab = make([]literal, max(size, 1024))
	}
	clause := s.slab[:0:size]
	s.slab = s.slab[size:]
	for _, h := range r.heads {
		s.scan(len(clause))
		if l := positive(s.intern(h, r.env)); !slices.Contains(clause, l) {
			clause = append(clause, l)
		}
	}
	heads := len(clause)
	for _, a := range r.matched {
		clause = append(clause, positive(a).not())
	}
	s.spend(2 * size)
	s.reserve(len(s.atoms)*atomBytes + s.progress[clauseRank].all*goalBytes)
	for _, sides := range r.equal {
		s.contrasted[pair(r.env[sides[0]], r.env[sides[1]])] = true
	}
	if s.settle(clause, heads) {
		return s.conflict != nil
	}
	s.add(clauseRank, goal{existential: none, clause: clause, heads: heads})
	return false
}

// settle deals with a clause that leaves no choice, and reports whether it was one. Only its heads may be other than false.
func (s *search) settle(clause []literal, heads int) bool {
	open, last := 0, literal(none)
	for _, l := range clause[:heads] {
		switch s.value(l) {
		case yes:
			return true
		case unset:
			open, last = open+1, l
		}
	}
	switch open {
	case 0:
		s.conflict = clause
	case 1:
		s.imply(last, clause)
	}
	return open < 2
}
