package saturate

// This file indexes the active clauses, so that the given clause finds its partners for resolution and
// superposition.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/index"
)

// A place is a literal of a clause, one of its sides, and perhaps a subterm of that.
type place struct {
	clause  *clause
	subterm *term.Term
	literal int32
	flip    bool
}

// The activeSet indexes the eligible literals of the active clauses.
type activeSet struct {
	atoms     [2]index.Tree[place] // by sign
	equations index.Tree[place]    // the sides that superposition goes from
	subterms  index.Tree[place]    // the terms that it goes into
}

func sign(negative bool) int {
	if negative {
		return 1
	}
	return 0
}

func update[E comparable](tree *index.Tree[E], key index.Key, e E, insert bool) {
	if insert {
		tree.Insert(key, e)
	} else {
		tree.Remove(key, e)
	}
}

// updateActive inserts c into the active set, or removes it.
func (s *Search) updateActive(c *clause, insert bool) {
	if s.strategy.UnitResulting {
		s.updateUnitIndex(c, insert)
	}
	for i, l := range c.literals {
		if !l.eligible {
			continue
		}
		for _, flip := range l.greaterFlips() {
			at := place{clause: c, literal: int32(i), flip: flip}
			side, _ := l.sides(flip)
			if l.right == nil {
				update(&s.active.atoms[sign(l.negative)], s.keys.Term(side), at, insert)
			} else if !l.negative {
				update(&s.active.equations, s.keys.Term(side), at, insert)
			}
			if s.hasEquality {
				for _, at.subterm = range s.rewritable(side) {
					update(&s.active.subterms, s.keys.Term(at.subterm), at, insert)
				}
			}
		}
	}
}
