// Package ac matches modulo associativity and commutativity. Terms are flat, so
// the operands of an operator are a multiset. Each operand of the pattern that is no
// variable takes one operand of the subject, and each variable takes one or more.
// The problem is NP-complete; the order below keeps usual patterns cheap. Variables
// go last, when most are bound and only have to be taken out of the multiset.
package ac

import (
	"cmp"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A Share says which values are tried for a variable among the operands of an operator.
type Share uint8

// The shares.
const (
	// AnyShare tries every set of operands, the smaller first.
	AnyShare Share = iota
	// OneOperand tries each operand on its own.
	OneOperand
	// SomeShare tries just one set, of about an equal part of what is left. It
	// loses no match of the rest of the pattern if the variable occurs only once.
	SomeShare
)

// A Pattern is a term prepared for matching modulo AC. Its operators are
// [term.Operator]s, joined with [term.Join], and it has no markers or variable heads.
type Pattern struct {
	term *term.Term
	// parts holds the arguments or, for an operator, the operands that are no variables.
	parts     []*Pattern
	variables []variable
	// plain: there is no operator above a variable, so there is at most one match.
	plain bool
}

type variable struct {
	index, copies int
	share         Share
}

// NewPattern prepares a pattern. If share is nil, every variable has AnyShare.
func NewPattern(pattern *term.Term, share func(v *term.Term) Share) *Pattern {
	p := &Pattern{term: pattern, plain: true}
	if pattern.Ground() && !isOperation(pattern) {
		return p
	}
	for _, a := range pattern.Args() {
		if !isOperation(pattern) || a.Kind() != term.KindVariable {
			p.parts = append(p.parts, NewPattern(a, share))
			p.plain = p.plain && p.parts[len(p.parts)-1].plain
			continue
		}
		p.plain = false
		if i := slices.IndexFunc(p.variables, func(v variable) bool { return v.index == a.Index() }); i >= 0 {
			p.variables[i].copies++
			continue
		}
		v := variable{index: a.Index(), copies: 1}
		if share != nil {
			v.share = share(a)
		}
		p.variables = append(p.variables, v)
	}
	if isOperation(pattern) {
		p.plain = pattern.Ground()
		slices.SortStableFunc(p.parts, func(a, b *Pattern) int { return cmp.Compare(b.term.Weight(), a.term.Weight()) })
		slices.SortStableFunc(p.variables, func(a, b variable) int { return cmp.Compare(b.need(), a.need()) })
	}
	return p
}

// need is greater for a variable that fewer values suit.
func (v variable) need() int {
	return 4*v.copies + [...]int{AnyShare: 1, OneOperand: 2, SomeShare: 0}[v.share]
}

func isOperation(t *term.Term) bool { return t.Head() != nil && t.Head().Kind() == term.KindOperator }

// A Matcher holds the values of variables while patterns are matched, so that
// one match can go on from another. It is not safe for concurrent use.
type Matcher struct {
	// Values has an entry for the index of each variable, which is nil until it is bound.
	Values []*term.Term
	// Stop, if not nil, is asked at each choice whether to give up. Once true, it must stay true.
	Stop func() bool

	trail []int
	marks []bool
}

// Match calls accept for each way to make the pattern equal to the ground
// subject, until accept returns true. It then returns true and leaves that match
// in Values. Otherwise it leaves Values as they were. A match can come up twice
// if the subject repeats an operand.
func (m *Matcher) Match(p *Pattern, subject *term.Term, accept func() bool) bool {
	mark := len(m.trail)
	if p.plain {
		return m.settle(mark, m.matchPlain(p.term, subject) && accept())
	}
	if p.term.Head() != subject.Head() {
		return false
	}
	if isOperation(p.term) {
		return m.matchOperands(p, subject, false, func([]bool) bool { return accept() })
	}
	args := subject.Args()
	if len(args) != len(p.parts) {
		return false
	}
	for i, part := range p.parts {
		if part.plain && !m.matchPlain(part.term, args[i]) {
			return m.settle(mark, false)
		}
	}
	return m.settle(mark, m.matchArguments(p.parts, args, accept))
}

// MatchPart is like Match, but a pattern that applies an operator may leave some
// operands of the subject over. The argument of accept, valid during the call,
// says which operands were matched; it is nil for any other pattern.
func (m *Matcher) MatchPart(p *Pattern, subject *term.Term, accept func(matched []bool) bool) bool {
	if !isOperation(p.term) {
		return m.Match(p, subject, func() bool { return accept(nil) })
	}
	return p.term.Head() == subject.Head() && m.matchOperands(p, subject, true, accept)
}

// settle drops the trail above mark, and after a failure its bindings too.
func (m *Matcher) settle(mark int, ok bool) bool {
	if !ok {
		for _, index := range m.trail[mark:] {
			m.Values[index] = nil
		}
	}
	m.trail = m.trail[:mark]
	return ok
}

func (m *Matcher) matchPlain(pattern, subject *term.Term) bool {
	switch {
	case pattern.Ground():
		return term.Equal(pattern, subject)
	case pattern.Kind() == term.KindVariable:
		if value := m.Values[pattern.Index()]; value != nil {
			return term.Equal(value, subject)
		}
		m.Values[pattern.Index()], m.trail = subject, append(m.trail, pattern.Index())
		return true
	}
	args := subject.Args()
	if pattern.Head() != subject.Head() || len(pattern.Args()) != len(args) {
		return false
	}
	for i, a := range pattern.Args() {
		if !m.matchPlain(a, args[i]) {
			return false
		}
	}
	return true
}

// matchArguments matches the parts that are not plain.
func (m *Matcher) matchArguments(parts []*Pattern, args term.Hedge, accept func() bool) bool {
	for len(parts) > 0 && parts[0].plain {
		parts, args = parts[1:], args[1:]
	}
	if len(parts) == 0 {
		return accept()
	}
	return m.Match(parts[0], args[0], func() bool { return m.matchArguments(parts[1:], args[1:], accept) })
}
