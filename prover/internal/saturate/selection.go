package saturate

// This file is literal selection, which runs when a clause becomes active.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/order"
)

// Selection says which literals of a clause take part in inferences. The calculus
// is complete if they are either one negative literal or all the maximal ones.
type Selection uint8

// The selections. A literal is the better, the more symbols it has.
const (
	// SelectNegative takes the best negative literal, and so reasons forwards from facts.
	SelectNegative Selection = iota
	// SelectMaximal takes the best negative literal that is maximal.
	SelectMaximal
	// SelectBestIfNegative takes the best literal if it is negative, and otherwise is SelectMaximal.
	SelectBestIfNegative
	// SelectFewestPartners takes what has the fewest partners among the active clauses.
	SelectFewestPartners
	// SelectAvoidingHeads takes a negative literal whose predicate no positive one has, a ground one first.
	SelectAvoidingHeads
	// SelectUnlessOneMaximal is SelectAvoidingHeads, unless the clause has just one maximal literal.
	SelectUnlessOneMaximal
	// SelectBest takes the best literal, whatever its sign. It is not complete.
	SelectBest
	// SelectAnyFewestPartners is SelectFewestPartners over all literals. It is not complete.
	SelectAnyFewestPartners
	// SelectFewestVariables takes the literal with the fewest arguments that are variables, whatever its
	// sign. It is not complete.
	SelectFewestVariables
)

func (s *Search) selectLiterals(c *clause) {
	c.hasSeveralMaximal = false
	if len(c.literals) == 1 {
		c.literals[0].eligible = true
		return
	}
	maximal := s.markMaximal(c)
	selected := s.choose(c, maximal)
	if selected < 0 {
		c.hasSeveralMaximal = maximal > 1
		return
	}
	for i := range c.literals {
		c.literals[i].eligible = i == selected
	}
}

// markMaximal makes the maximal literals eligible, and counts them.
func (s *Search) markMaximal(c *clause) int {
	count := 0
	for i := range c.literals {
		l := &c.literals[i]
		if l.eligible = !l.waits(); !l.eligible {
			continue
		}
		s.meter.spend(len(c.literals))
		for j, m := range c.literals {
			if j != i && !m.waits() && s.order.Literals(m.plain(), l.plain()) == order.Greater {
				l.eligible = false
				break
			}
		}
		if l.eligible {
			count++
		}
	}
	return count
}

// choose returns the one literal to select, or -1 to keep the maximal ones.
func (s *Search) choose(c *clause, maximal int) int {
	every := func(l literal) bool { return !s.isAnswerLiteral(l) && !l.waits() }
	negative := func(l literal) bool { return l.negative && !l.waits() }
	maximalNegative := func(l literal) bool { return l.negative && l.eligible }

	switch s.strategy.Selection {
	case SelectNegative:
		return best(c, negative, quality)
	case SelectBestIfNegative:
		if i := best(c, every, quality); i >= 0 && c.literals[i].negative {
			return i
		}
	case SelectFewestPartners:
		i, fewest := s.fewestPartners(c, negative)
		if i >= 0 && best(c, maximalNegative, quality) < 0 && s.eligiblePartners(c, fewest) < fewest {
			return -1
		}
		return i
	case SelectAvoidingHeads, SelectUnlessOneMaximal:
		if maximal == 1 && s.strategy.Selection == SelectUnlessOneMaximal {
			return -1
		}
		return best(c, negative, func(l literal) int {
			isHead := slices.ContainsFunc(c.literals, func(m literal) bool {
				return !m.negative && m.head == l.head && l.right == nil
			})
			return sign(l.ground())<<24 + sign(!isHead)<<20 + quality(l)
		})
	case SelectFewestVariables:
		return best(c, every, func(l literal) int {
			return sign(l.right == nil || l.negative)<<24 - topVariables(l)<<12 + quality(l)
		})
	case SelectBest:
		return best(c, every, quality)
	case SelectAnyFewestPartners:
		i, _ := s.fewestPartners(c, every)
		return i
	}
	return best(c, maximalNegative, quality)
}

func best(c *clause, allowed func(literal) bool, score func(literal) int) int {
	winner, top := -1, 0
	for i, l := range c.literals {
		if allowed(l) {
			if n := score(l); winner < 0 || n > top {
				winner, top = i, n
			}
		}
	}
	return winner
}

// quality is high for a literal that is likely to unify with few others.
func quality(l literal) int {
	q := 4*symbolCount(l) + 2*l.weight() + sign(l.negative)
	if l.right != nil && !l.negative && l.right.Kind() == term.KindVariable {
		q -= 4
	}
	return q
}

func topVariables(l literal) (n int) {
	for _, side := range [...]*term.Term{l.left, l.right} {
		if side != nil {
			n += 2 * sign(side.Head() == nil)
			for _, a := range side.Args() {
				n += sign(a.Head() == nil)
			}
		}
	}
	return n
}

// symbolCount returns the weight of l without its variables.
func symbolCount(l literal) int {
	n := symbolsIn(l.left)
	if l.right != nil {
		n += symbolsIn(l.right)
	}
	return n
}

func symbolsIn(t *term.Term) int {
	if t.Ground() {
		return t.Weight()
	}
	if t.Kind() != term.KindApplication {
		return 0
	}
	n := 1
	for _, a := range t.Args() {
		n += symbolsIn(a)
	}
	return n
}
