package chase

// This file assigns, propagates and retracts atoms.
//
// The trail holds the atoms that have a value, in the order in which they got it, each with
// the rule instance or learned clause that forced it. An atom with no value counts as false.
//
// A SAT solver that undoes a decision undoes all later ones too. Here most of those
// are about other individuals, and took long to find. So only what depends on the
// decision is retracted (Ginsberg, "Dynamic backtracking").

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

func (s *search) value(l literal) int8 {
	if l.isNegated() {
		return -s.values[l.atom()]
	}
	return s.values[l.atom()]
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
	if level == 0 { // It will never be retracted, or explained.
		clause = nil
	}
	s.assign(l, level, clause)
}

// decide makes an atom true, for as long as the literals of its support stay false.
func (s *search) decide(a atom, support []literal) {
	s.decisions++
	s.assign(positive(a), s.decisions, support)
	s.atoms[a].isDecision = true
	s.current.decisions++
	s.wasRetracted = false
}

func (s *search) assign(l literal, level int32, reason []literal) {
	state := &s.atoms[l.atom()]
	state.level, state.reason, state.isDecision = level, reason, false
	if s.values[l.atom()] = yes; l.isNegated() {
		s.values[l.atom()] = no
	}
	s.trail = append(s.trail, l)
}

// retractFrom undoes the literal at a place of the trail, and all that depends on it.
func (s *search) retractFrom(place int) {
	level := s.level(s.trail[place])
	s.retract(place, func(_ literal, i int) bool { return i == place }, level)
}

// retract undoes the literals from a place of the trail on for which isRetracted holds, and all that
// depends on them. It keeps every literal below the level.
func (s *search) retract(from int, isRetracted func(l literal, place int) bool, level int32) {
	s.spend((len(s.trail) - from) / 2)
	kept, watched, joined := s.trail[:from], s.watched, s.joined
	for i, l := range s.trail[from:] {
		state := &s.atoms[l.atom()]
		if state.level < level || !isRetracted(l, from+i) && !s.hasLostSupport(l, state.reason) {
			kept = append(kept, l)
			continue
		}
		s.unassign(l)
		if from+i < s.watched {
			watched--
		}
		if from+i < s.joined {
			joined--
		}
	}
	s.trail, s.watched, s.joined = kept, watched, joined
}

func (s *search) hasLostSupport(l literal, reason []literal) bool {
	for _, other := range reason {
		if s.values[other.atom()] == unset && other != l {
			return true
		}
	}
	return false
}

func (s *search) unassign(l literal) {
	a := l.atom()
	s.values[a], s.atoms[a].reason = unset, nil
	if !l.isNegated() {
		s.unindex(a)
		s.retracted = append(s.retracted, a)
	}
}

func (s *search) unindex(a atom) {
	if !s.atoms[a].indexed {
		return
	}
	r, tuple := s.relationOf(a), s.tuple(a)
	s.atoms[a].indexed = false
	r.count--
	for _, x := range r.indexes {
		x.remove(a, tuple)
	}
	s.countFeatures(r, tuple, -1)
	s.spend(2 + len(r.indexes))
}

// propagate draws all consequences of the trail, and returns a false clause if it meets one.
func (s *search) propagate() []literal {
	s.conflict = nil
	for s.conflict == nil && !s.halted {
		switch {
		case s.watched < len(s.trail):
			if s.visitWatches(s.trail[s.watched].not()); s.conflict == nil {
				s.watched++
			}
		case s.joined < len(s.trail):
			// A join that a conflict cuts short is done again, if its atom survives.
			if l := s.trail[s.joined]; l.isNegated() || !s.join(l.atom()) {
				s.joined++
			}
		case s.rederived < len(s.retracted):
			if !s.rederive(s.retracted[s.rederived]) {
				s.rederived++
			}
		default:
			s.retracted, s.rederived = s.retracted[:0], 0
			return nil
		}
	}
	return s.conflict
}

// join fires the instances whose bodies a true atom completes, and reports whether a conflict cut that short.
func (s *search) join(a atom) bool {
	r, tuple := s.relationOf(a), s.tuple(a)
	if !s.atoms[a].indexed {
		s.atoms[a].indexed = true
		r.count++
		for _, x := range r.indexes {
			x.insert(a, tuple)
		}
		s.countFeatures(r, tuple, 1)
		s.spend(2 + len(r.indexes))
		if r.witness != nil {
			s.addExistential(a)
		}
	}
	return r.inBodies.each(tuple, func(t trigger) bool {
		t.rule.matched[t.position] = a
		return s.violations(t.rule, t.position, tuple, s.firing)
	})
}

// rederive fires the instances that a retracted atom satisfied, and reports whether a conflict cut that short.
func (s *search) rederive(a atom) bool {
	r, tuple := s.relationOf(a), s.tuple(a)
	if r.existential != nil {
		if e := r.existential.find(tuple[:r.arity-1]); s.truth(e) == yes {
			s.addExistential(e)
		}
	}
	r.inHeads.each(tuple, func(t trigger) bool {
		return s.values[a] == yes ||
			s.violations(t.rule, t.position, tuple, func(r *rule) bool { return s.fire(r) || s.values[a] == yes })
	})
	return s.conflict != nil
}

// fire acts on an instance with a true body, and reports whether it is a conflict.
func (s *search) fire(r *rule) bool {
	clause := s.scratch[:0]
	for _, h := range r.heads {
		s.scan(len(clause))
		if l := positive(s.intern(h, r.env)); !slices.Contains(clause, l) {
			clause = append(clause, l)
		}
	}
	heads := len(clause)
	for _, a := range r.matched {
		if s.atoms[a].level > 0 {
			clause = append(clause, positive(a).not())
		}
	}
	s.scratch = clause
	s.spend(2 * (len(r.heads) + len(r.body)))
	s.reserve(len(s.atoms)*atomBytes + len(s.goals)*goalBytes)
	if len(clause) == 0 && len(r.equal) == 1 && s.merge(r.env[r.equal[0][0]], r.env[r.equal[0][1]]) {
		s.hasMerged = true
		return false
	}
	for _, sides := range r.equal {
		s.equate(r.env[sides[0]], r.env[sides[1]])
		s.equate(r.env[sides[1]], r.env[sides[0]])
	}
	clause = s.keepClause(clause)
	if s.propagateClause(clause, heads) {
		return s.conflict != nil
	}
	s.addClause(r, clause, heads)
	return false
}

// keepClause returns a copy that is never nil.
func (s *search) keepClause(clause []literal) []literal {
	if len(s.arena) <= len(clause) {
		s.arena = make([]literal, max(len(clause), 1024))
	}
	kept := s.arena[:len(clause):len(clause)]
	s.arena = s.arena[copy(kept, clause):]
	return kept
}

// propagateClause handles a clause that leaves no choice: one that is true, is a conflict, or has one head
// left, which it makes true. It reports whether the clause was of that kind. All literals but the heads
// must be false.
func (s *search) propagateClause(clause []literal, heads int) bool {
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
