package ac

// This file matches the operands of one AC operator, by backtracking over the ways to divide a multiset.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A sharing is the search for a way to share a subject's operands out among a pattern's.
type sharing struct {
	operator *term.Term
	operands term.Hedge
	taken    []bool
	left     int
	partial  bool
}

func (m *Matcher) matchOperands(p *Pattern, subject *term.Term, partial bool, accept func([]bool) bool) bool {
	operands := subject.Args()
	if len(operands) < len(p.term.Args()) || !partial && len(p.variables) == 0 && len(operands) != len(p.parts) {
		return false
	}
	base := len(m.marks)
	m.marks = append(m.marks, make([]bool, len(operands))...)
	s := sharing{subject.Head(), operands, m.marks[base:len(m.marks):len(m.marks)], len(operands), partial}
	ok := m.shareParts(&s, p.parts, p.variables, accept)
	m.marks = m.marks[:base]
	return ok
}

func (m *Matcher) stopped() bool { return m.Stop != nil && m.Stop() }

func (s *sharing) take(i int) { s.taken[i], s.left = true, s.left-1 }

func (s *sharing) release(i int) { s.taken[i], s.left = false, s.left+1 }

func (m *Matcher) shareParts(s *sharing, parts []*Pattern, variables []variable, accept func([]bool) bool) bool {
	if len(parts) == 0 {
		return m.shareVariables(s, variables, accept)
	}
	part := parts[0].term
	rest := func() bool { return m.shareParts(s, parts[1:], variables, accept) }
	for i, operand := range s.operands {
		// Equal numbers and symbols need not be one node, so only a pattern with variables is told by its head.
		if s.taken[i] || part.Ground() && operand.Hash() != part.Hash() ||
			!part.Ground() && operand.Head() != part.Head() {
			continue
		}
		if s.take(i); m.Match(parts[0], operand, rest) {
			return true
		}
		if s.release(i); m.stopped() {
			break
		}
	}
	return false
}

func (m *Matcher) shareVariables(s *sharing, variables []variable, accept func([]bool) bool) bool {
	if len(variables) == 0 {
		return (s.partial || s.left == 0) && accept(s.taken)
	}
	// A bound variable leaves no choice, so it goes before those that do.
	if i := slices.IndexFunc(variables, func(v variable) bool { return m.Values[v.index] != nil }); i >= 0 {
		var rest [8]variable
		value := m.Values[variables[i].index : variables[i].index+1]
		if value[0].Head() == s.operator {
			value = value[0].Args()
		}
		return s.remove(value, variables[i].copies, func() bool {
			return m.shareVariables(s, append(append(rest[:0], variables[:i]...), variables[i+1:]...), accept)
		})
	}
	v, later := variables[0], 0
	for _, w := range variables[1:] {
		later += w.copies
	}
	smallest, largest := 1, (s.left-later)/v.copies
	switch {
	case later == 0 && !s.partial:
		smallest = (s.left + v.copies - 1) / v.copies
	case v.share == SomeShare:
		smallest = max(1, s.left/(later+1))
	}
	switch v.share {
	case OneOperand:
		largest = min(largest, 1)
	case SomeShare:
		largest = min(largest, smallest)
	}
	var buffer [16]int
	for size := max(smallest, 1); size <= largest; size++ {
		if m.choose(s, variables, buffer[:0], size, accept) {
			return true
		}
	}
	return false
}

// remove takes copies of each of the terms, and calls then.
func (s *sharing) remove(terms term.Hedge, copies int, then func() bool) bool {
	var buffer [16]int
	removed := buffer[:0]
	for _, t := range terms {
		for range copies {
			if i := s.find(t, 0); i >= 0 {
				s.take(i)
				removed = append(removed, i)
			}
		}
	}
	if len(removed) == copies*len(terms) && then() {
		return true
	}
	for _, i := range removed {
		s.release(i)
	}
	return false
}

// find returns the first operand, from a place on, that is free and equal to t; or -1.
func (s *sharing) find(t *term.Term, from int) int {
	for i := from; i < len(s.operands); i++ {
		if s.operands[i].Hash() == t.Hash() && !s.taken[i] && term.Equal(s.operands[i], t) {
			return i
		}
	}
	return -1
}

// choose adds later operands to those chosen for the first variable, until there are size of them.
func (m *Matcher) choose(s *sharing, variables []variable, chosen []int, size int, accept func([]bool) bool) bool {
	v := variables[0]
	if v.copies == 1 && len(chosen) == 0 && (v.share == SomeShare || size == s.left) {
		return m.chooseFirst(s, variables, size, accept)
	}
	if len(chosen) == size {
		return m.bindShare(s, variables, chosen, accept)
	}
	from := 0
	if len(chosen) > 0 {
		from = chosen[len(chosen)-1] + 1
	}
	for i := from; i+size-len(chosen) <= len(s.operands) && !m.stopped(); i++ {
		if s.taken[i] {
			continue
		}
		s.take(i)
		if s.remove(s.operands[i:i+1], v.copies-1,
			func() bool { return m.choose(s, variables, append(chosen, i), size, accept) }) {
			return true
		}
		s.release(i)
	}
	return false
}

// chooseFirst tries only the first free operands.
func (m *Matcher) chooseFirst(s *sharing, variables []variable, size int, accept func([]bool) bool) bool {
	var buffer [16]int
	chosen := buffer[:0]
	for i := 0; len(chosen) < size; i++ {
		if !s.taken[i] {
			s.take(i)
			chosen = append(chosen, i)
		}
	}
	if m.bindShare(s, variables, chosen, accept) {
		return true
	}
	for _, i := range chosen {
		s.release(i)
	}
	return false
}

func (m *Matcher) bindShare(s *sharing, variables []variable, chosen []int, accept func([]bool) bool) bool {
	var buffer [16]*term.Term
	value := buffer[:0]
	for _, i := range chosen {
		value = append(value, s.operands[i])
	}
	index := variables[0].index
	if m.Values[index] = term.Join(s.operator, value...); m.shareVariables(s, variables[1:], accept) {
		return true
	}
	m.Values[index] = nil
	return false
}
