package saturate

// This file matches the literals of one clause against those of another, for subsumption and demodulation.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

// matchBudget bounds the steps of one match with markers, which can take exponentially many.
const matchBudget = 500

// A matcher finds a substitution that turns patterns into subjects, one pair at a
// time, and can take pairs back. The variables of a subject are constants.
type matcher struct {
	bank   *term.Bank
	values []*term.Term
	trail  []int32

	// With markers one pair can match in many ways, so package unify gets all the pairs together.
	hasMarker bool
	pairs     []unify.Equation
	found     term.Substitution
}

// start clears the matcher for patterns from c.
func (m *matcher) start(c *clause) {
	m.undo(0)
	m.hasMarker = c.hasMarker
	if n := int(c.variables) - len(m.values); n > 0 {
		m.values = append(m.values, make([]*term.Term, n)...)
	}
}

func (m *matcher) mark() int { return len(m.trail) + len(m.pairs) }

func (m *matcher) undo(mark int) {
	if m.hasMarker {
		m.pairs = m.pairs[:mark]
		return
	}
	for _, i := range m.trail[mark:] {
		m.values[i] = nil
	}
	m.trail = m.trail[:mark]
}

// literal adds the atoms of two literals. After a failure the caller must undo.
func (m *matcher) literal(pattern, subject *literal, flip bool) bool {
	left, right := subject.sides(flip)
	return m.term(pattern.left, left) && (right == nil || m.term(pattern.right, right))
}

func (m *matcher) term(pattern, subject *term.Term) bool {
	if !m.hasMarker {
		return m.firstOrder(pattern, subject)
	}
	if pattern.Weight() > subject.Weight() || pattern.Head() != nil && pattern.Head() != subject.Head() {
		return false
	}
	m.pairs = append(m.pairs, unify.Equation{Left: pattern, Right: subject})
	var ok bool
	m.found, ok = unify.Match(m.pairs...).NextWithin(matchBudget)
	return ok
}

func (m *matcher) firstOrder(pattern, subject *term.Term) bool {
	if pattern.Kind() == term.KindVariable {
		i := pattern.Index()
		if value := m.values[i]; value != nil || subject.IsSequence() {
			return value == subject
		}
		m.values[i] = subject
		m.trail = append(m.trail, int32(i))
		return true
	}
	if pattern.Ground() {
		return pattern == subject
	}
	patterns, subjects := pattern.Args(), subject.Args()
	if pattern.Head() != subject.Head() || pattern.Weight() > subject.Weight() || len(patterns) != len(subjects) {
		return false
	}
	for i, p := range patterns {
		if !m.firstOrder(p, subjects[i]) {
			return false
		}
	}
	return true
}

// instance applies the matcher to a term whose variables it all binds.
func (m *matcher) instance(t *term.Term) *term.Term {
	switch {
	case t.Ground():
		return t
	case m.hasMarker:
		return intern(m.bank, m.found.Apply(t), 0)
	case t.Kind() == term.KindVariable:
		return m.values[t.Index()]
	}
	var buffer [8]*term.Term
	args := buffer[:0]
	for _, a := range t.Args() {
		args = append(args, m.instance(a))
	}
	return m.bank.Apply(t.Head(), args)
}

func (m *matcher) substitution() term.Substitution {
	if m.hasMarker {
		return m.found
	}
	sigma := make(term.Substitution, len(m.trail))
	for k, i := range m.trail {
		sigma[k] = term.Binding{Variable: m.bank.Variable(int(i)), Value: term.Hedge{m.values[i]}}
	}
	return sigma
}
