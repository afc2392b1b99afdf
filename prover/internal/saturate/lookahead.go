package saturate

// This file counts the partners of literals, for look-ahead selection (Hoder, Reger, Suda and Voronkov).
// Only the least count matters, so each stops at a limit.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/index"
)

// firstLimit is the limit of the first count. It grows until some literal has fewer partners.
const firstLimit = 16

// fewestPartners returns the allowed literal that has the fewest, with their number. The better literal
// wins a tie. It returns -1 if none is allowed.
func (s *Search) fewestPartners(c *clause, allowed func(literal) bool) (winner, fewest int) {
	for limit := firstLimit; ; limit *= 8 {
		fewest = limit
		winner = best(c, allowed, func(l literal) int {
			n := s.partners(l, fewest+1)
			fewest = min(fewest, n)
			return min(quality(l), 1<<12-1) - n<<12
		})
		if winner < 0 || fewest < limit {
			return winner, fewest
		}
	}
}

func (s *Search) eligiblePartners(c *clause, limit int) (n int) {
	for _, l := range c.literals {
		if l.eligible {
			n += s.partners(l, limit-n)
		}
	}
	return n
}

// partners estimates the inferences that l would have with the active clauses. A result that is not
// below the limit may be too low.
func (s *Search) partners(l literal, limit int) (n int) {
	count := func(tree *index.Tree[place], t *term.Term) {
		if n >= limit {
			return
		}
		groups := tree.SomeUnifiable(s.keys.Term(t), limit-n)
		for _, group := range groups {
			n += len(group)
		}
		s.pacer.Stop(4 + len(groups))
	}
	for _, flip := range l.greaterFlips() {
		side, _ := l.sides(flip)
		if l.right == nil {
			count(&s.active.atoms[sign(!l.negative)], side)
		} else if !l.negative {
			count(&s.active.subterms, side)
		}
		if !s.active.equations.Empty() {
			for _, u := range s.rewritable(side) {
				count(&s.active.equations, u)
			}
		}
	}
	return n
}
