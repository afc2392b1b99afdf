package saturate

// This file applies the simplification rules in order: forwards to a new clause, and backwards from it to
// those that are kept.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/index"
)

// The simplifierSet holds the clauses that simplify new ones and are simplified by them.
type simplifierSet struct {
	// byKey files each clause under one of its literals, by sign. A clause can
	// simplify another only if that has an instance of this literal's atom.
	byKey [2]index.Tree[member]
	// equations holds the left sides of the rewrite rules.
	equations index.Tree[demodulator]
	// bySymbol lists the clauses in which each symbol occurs; equality comes last.
	// Clauses that have left are removed when a list is read.
	bySymbol [][]member
	reads    int
}

// A demodulator is a unit equation, read from the side that flip names.
type demodulator struct {
	clause     *clause
	generation int32
	flip       bool
}

// A member repeats what filters need of a clause, so that they read memory in order.
type member struct {
	features      features
	clause        *clause
	length, epoch int32
}

func (m member) current() bool { return m.clause.epoch == m.epoch }

// simplify returns c, or the simpler clause that replaces it, or nil if it is redundant.
func (s *Search) simplify(c *clause, lazy bool) *clause {
	for c != nil && len(c.literals) > 0 && !s.pacer.Stopped() {
		if s.numbers != nil {
			if next, changed := s.simplifyNumbers(c); changed {
				c = next
				continue
			}
		}
		if s.solveIfEasy(c) {
			return nil
		}
		if s.holdsByAC(c) {
			s.retire(c, nil)
			return nil
		}
		next, changed := s.eliminateVariable(c)
		if changed {
			s.retire(c, nil)
		} else if next, changed = s.demodulate(c); !changed && (!lazy || len(c.literals) <= 3) {
			if next, changed = s.subsumeForward(c); !changed && s.subsumeByEquation(c) {
				return nil
			}
		}
		if !changed {
			break
		}
		c = next
	}
	return c
}

// simplifyOthers makes c a simplifier, and applies it to the other ones.
func (s *Search) simplifyOthers(c *clause) {
	s.subsumeBackward(c)
	s.updateSimplifiers(c, true)
	s.demodulateBackward(c)
}

// updateSimplifiers inserts c into the simplifier set, or removes it.
func (s *Search) updateSimplifiers(c *clause, insert bool) {
	set := &s.simplifiers
	m := member{c.features(), c, int32(len(c.literals)), c.epoch}
	if c.simplifier = insert; insert {
		c.key = int32(best(c, func(literal) bool { return true }, s.rarity))
		s.eachSymbol(c.literals, func(symbol int) {
			if list := set.bySymbol[symbol]; len(list) == 0 || list[len(list)-1] != m {
				set.bySymbol[symbol] = append(list, m)
			}
		})
	}
	key := c.literals[c.key]
	update(&set.byKey[sign(key.negative)], s.keys.Literal(key.left, key.right), m, insert)
	flips := demodulators(c)
	if insert && len(flips) > 0 {
		s.rewriter.generation++
		c.generation, s.hasUnoriented = s.rewriter.generation, s.hasUnoriented || !c.literals[0].oriented
	}
	for _, flip := range flips {
		from, _ := c.literals[0].sides(flip)
		update(&set.equations, s.keys.Term(from), demodulator{c, c.generation, flip}, insert)
	}
}

// rarity is high for a literal of which few clauses have an instance.
func (s *Search) rarity(l literal) int {
	return symbolCount(l)<<20 - len(s.simplifiers.bySymbol[s.predicate(l)])
}

func (s *Search) predicate(l literal) int {
	if l.right == nil {
		return l.left.Index()
	}
	return len(s.simplifiers.bySymbol) - 1
}

func (s *Search) eachSymbol(literals []literal, visit func(int)) {
	for _, l := range literals {
		if l.right != nil {
			visit(s.predicate(l))
			visitSymbols(l.right, visit)
		}
		visitSymbols(l.left, visit)
	}
}

func visitSymbols(t *term.Term, visit func(int)) {
	if t.Kind() == term.KindApplication {
		visit(t.Index())
		for _, a := range t.Args() {
			visitSymbols(a, visit)
		}
	}
}

// candidates returns the simplifiers that have the rarest symbol of the literals, and some that have left.
func (s *Search) candidates(literals []literal) []member {
	set := &s.simplifiers
	rarest := -1
	s.eachSymbol(literals, func(symbol int) {
		if rarest < 0 || len(set.bySymbol[symbol]) < len(set.bySymbol[rarest]) {
			rarest = symbol
		}
	})
	// Removing them reads every clause, which the filters avoid, so it is done only now and then.
	if set.reads++; set.reads%128 == 0 {
		set.bySymbol[rarest] = slices.DeleteFunc(set.bySymbol[rarest], func(m member) bool { return !m.current() })
	}
	s.pacer.Stop(1 + len(set.bySymbol[rarest])/8)
	return set.bySymbol[rarest]
}
