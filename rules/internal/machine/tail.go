package machine

// This file keeps recursion over a hedge linear in time.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A recursion over a hedge passes (t1, ..., tn, s_Rest) to a head of the same form. To copy the
// rest for each call would make it quadratic. So such a call is split: it passes the rest beside
// the terms, and the head takes a slice of it. Where the two must be joined, the new hedge gets
// spare room in front for the next time.

// splitTail returns the terms before a final hedge variable, and that, if it is the only one at the top of h.
// Otherwise it returns h and nil.
func splitTail(h term.Hedge) (front term.Hedge, tail *term.Term) {
	if n := len(h) - 1; n >= 0 && slices.IndexFunc(h, isHedgeVariable) == n {
		return h[:n], h[n]
	}
	return h, nil
}

// simpleHead reports whether the strategy is a name, and the input is terms and then, perhaps, a new hedge
// variable.
func (r *rule) simpleHead() (front term.Hedge, tail *term.Term, ok bool) {
	front, tail = splitTail(r.input)
	return front, tail, r.self == nil && r.strategy.Kind() == term.KindName &&
		!slices.ContainsFunc(front, isHedgeVariable) &&
		(tail == nil || !slices.Contains(variables(front), tail.Index()))
}

// inspectedWidth returns how many terms of an input decide which heads match it, or -1 if a head is not simple.
func (s *strategy) inspectedWidth() int {
	if s.width == 0 {
		for _, c := range s.clauses {
			front, tail, ok := c.simpleHead()
			if !ok {
				s.width = -1
				break
			}
			if s.width = max(s.width, len(front), 1); tail == nil {
				s.width = max(s.width, len(front)+1) // one more shows that an input is too long
			}
		}
	}
	return s.width
}

// split makes s A callSite that splits its input, and reports whether it could.
func (c *compiler) split(s *callSite, input term.Hedge) bool {
	front, tail := splitTail(input)
	if tail == nil || len(front) == 0 || s.template.form != constant {
		return false
	}
	target := c.m.strategies[s.template.term]
	if target == nil || target.builtin || target.inspectedWidth() < 0 {
		return false
	}
	s.input = arguments{each: c.templates(front), scratch: make(term.Hedge, max(len(front), target.inspectedWidth()))}
	s.splits, s.tail = true, c.slot(tail)
	return true
}

// loadTail completes the scratch of A callSite that splits, and returns the part in use.
func (s *callSite) loadTail() term.Hedge {
	m, scratch, n := s.m, s.input.scratch, len(s.input.each)
	tail := m.hedgeSlots[m.hedgeBase+s.tail].hedge
	m.front, m.tail = n, tail
	for i := 0; n < len(scratch) && i < len(tail); i, n = i+1, n+1 {
		scratch[n] = tail[i]
	}
	return scratch[:n]
}

// matchWithTail matches the input of the call against a head that ends in a hedge variable.
func (m *Machine) matchWithTail(c *clause, slots []*term.Term) bool {
	n := len(c.head)
	if len(m.args) < n || !matchAll(c.head, m.args[:n], slots) {
		return false
	}
	switch rest := &m.hedgeSlots[m.hedgeBase+c.tail].hedge; {
	case m.front == 0:
		*rest = m.stableArgs()[n:]
	case m.front <= n:
		*rest = m.tail[n-m.front:]
	default:
		*rest = m.join(m.args[n:m.front], m.tail)
	}
	return true
}

// input returns the whole input of the call, which is safe to keep.
func (m *Machine) input() term.Hedge {
	if m.front > 0 {
		m.args, m.argsAreScratch, m.front = m.join(m.args[:m.front], m.tail), false, 0
	}
	return m.stableArgs()
}

// shortHedge is the length up to which a copy costs no more than spare room does.
const shortHedge = 16

// join returns front followed by tail. It does not keep front.
func (m *Machine) join(front, tail term.Hedge) term.Hedge {
	length, room := len(front)+len(tail), 0
	if len(tail) > shortHedge && m.joinedStart < len(m.joined) && &tail[0] == &m.joined[m.joinedStart] {
		if len(front) <= m.joinedStart {
			m.joinedStart -= len(front)
			copy(m.joined[m.joinedStart:], front)
			return m.joined[m.joinedStart : m.joinedStart+length]
		}
		room = length
	}
	buffer := make(term.Hedge, room+length)
	copy(buffer[room+copy(buffer[room:], front):], tail)
	if length > shortHedge {
		m.joined, m.joinedStart = buffer, room
	}
	return buffer[room:]
}
