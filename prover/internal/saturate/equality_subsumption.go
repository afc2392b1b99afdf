package saturate

import "github.com/clreason/clreason/clif/term"

// Equality subsumption deletes a clause whose equation is a unit equation in a context:
//
//	l = r    C ∨ u[lσ] = u[rσ]    u is not empty, so that the unit is the smaller
//
// Demodulation does that if lσ and rσ can be compared. This is for those that cannot, as with commutativity.

// subsumeByEquation retires c if a simplifier subsumes it in that way, and reports whether one did.
func (s *Search) subsumeByEquation(c *clause) bool {
	if !s.hasUnoriented {
		return false
	}
	for _, l := range c.literals {
		if l.right == nil || l.negative || l.oriented {
			continue
		}
		for a, b := onlyDifference(l.left, l.right); a != nil; a, b = onlyDifference(a, b) {
			if by := s.equationWithInstance(a, b); by != nil {
				s.retire(c, by.assertions)
				return true
			}
		}
	}
	return false
}

// onlyDifference returns the arguments of two applications of one symbol, if they differ in just one place
// and both are individuals.
func onlyDifference(s, t *term.Term) (a, b *term.Term) {
	if s.Head() == nil || s.Head() != t.Head() || len(s.Args()) != len(t.Args()) || s.HasMarker() || t.HasMarker() {
		return nil, nil
	}
	for i, x := range s.Args() {
		if y := t.Args()[i]; x != y {
			if a != nil || x.IsSequence() || y.IsSequence() {
				return nil, nil
			}
			a, b = x, y
		}
	}
	return a, b
}

func (s *Search) equationWithInstance(a, b *term.Term) *clause {
	if a.Head() == nil {
		return nil
	}
	for _, group := range s.simplifiers.equations.Generalisations(s.keys.Term(a)) {
		s.pacer.Stop(2 + len(group))
		for _, at := range group {
			from, to := at.clause.literals[0].sides(at.flip)
			if s.matcher.start(at.clause); !at.clause.literals[0].oriented &&
				s.matcher.term(from, a) && s.matcher.term(to, b) {
				return at.clause
			}
		}
	}
	return nil
}
