package saturate

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/order"
)

// Demodulation replaces a clause by a smaller one:
//
//	l = r    C[lσ]
//	──────────────    lσ > rσ, and C[lσ] > (l = r)σ
//	    C[rσ]
//
// The second condition makes the premise redundant. It can fail only where lσ is
// a whole side of a positive equation.

// A rewrite is one use of the unit equation by, read from the side that flip names.
type rewrite struct {
	by    *clause
	flip  bool
	redex *term.Term
}

type rewriter struct {
	steps []rewrite
	// memory is a cache by the hash of a term. generation counts the equations that have become simplifiers.
	memory     []memo
	generation int32
}

// A memo says that an equation rewrites a term at the top or, if to is nil, that none up to a generation
// rewrites it anywhere. A new equation therefore costs each term one try of that equation alone.
type memo struct {
	term, to   *term.Term
	by         *clause
	generation int32
	flip       bool
}

// The memory grows with the search, between these sizes.
const smallestMemory, largestMemory = 1 << 9, 1 << 16

// demodulators lists the ways in which c can be read as a rewrite rule.
func demodulators(c *clause) []bool {
	l := c.literals[0]
	if len(c.literals) > 1 || l.negative || l.right == nil {
		return nil
	}
	var flips []bool
	for _, flip := range l.greaterFlips() {
		if from, to := l.sides(flip); from.Kind() == term.KindApplication && hasVariablesOf(from, to) {
			flips = append(flips, flip)
		}
	}
	return flips
}

func hasVariablesOf(s, t *term.Term) bool {
	own := slices.Collect(s.Variables())
	for v := range t.Variables() {
		if !slices.Contains(own, v) {
			return false
		}
	}
	return true
}

// demodulate retires c if it can be rewritten, and returns its normal form, which is nil for a tautology.
func (s *Search) demodulate(c *clause) (*clause, bool) {
	if s.simplifiers.equations.Empty() {
		return nil, false
	}
	w := &s.rewriter
	if len(w.memory) <= int(s.clauseCount) && len(w.memory) < largestMemory {
		w.memory = make([]memo, min(max(4*len(w.memory), smallestMemory), largestMemory))
	}
	w.steps = w.steps[:0]
	s.copyLiterals(c, -1)
	for i := range s.conclusion {
		l := &s.conclusion[i]
		switch {
		case l.right == nil:
			l.left = s.mapArgs(l.left, s.normalise)
		case l.negative:
			l.left, l.right = s.normalise(l.left), s.normalise(l.right)
		default:
			l.left = s.normaliseSide(c, i, l.left, c.literals[i].right)
			l.right = s.normaliseSide(c, i, l.right, c.literals[i].left)
		}
	}
	if len(w.steps) == 0 {
		return nil, false
	}
	var used assertions
	for _, step := range w.steps {
		used = used.union(step.by.assertions)
	}
	s.retire(c, used)
	return s.newClause(inference{rule: &demodulation, first: c, detail: &detail{rewrites: slices.Clone(w.steps)}},
		int(c.variables)), true
}

func (s *Search) normalise(t *term.Term) *term.Term {
	w := &s.rewriter
	for t.Kind() == term.KindApplication && !s.pacer.Stop(1) {
		m := *w.memoOf(t)
		if m.term == t && m.to == nil && m.generation == w.generation {
			break
		}
		if inner := s.mapArgs(t, s.normalise); inner != t {
			t, m = inner, *w.memoOf(inner)
		}
		if m.term == t && m.to != nil && m.by.simplifier {
			w.steps, t = append(w.steps, rewrite{m.by, m.flip, t}), m.to
			continue
		}
		if m.term != t || m.to != nil {
			m.generation = 0
		}
		next := s.rewriteTop(t, m.generation, nil)
		if next == nil {
			*w.memoOf(t) = memo{term: t, generation: w.generation}
			break
		}
		last := w.steps[len(w.steps)-1]
		*w.memoOf(t), t = memo{term: t, to: next, by: last.by, flip: last.flip}, next
	}
	return t
}

func (w *rewriter) memoOf(t *term.Term) *memo { return &w.memory[int(t.Hash())&(len(w.memory)-1)] }

// normaliseSide rewrites t, which with other makes up the positive equation i of c.
// Once t has become smaller, every equation that rewrites it is smaller than c.
func (s *Search) normaliseSide(c *clause, i int, t, other *term.Term) *term.Term {
	if inner := s.mapArgs(t, s.normalise); inner != t {
		return s.normalise(inner)
	}
	if t.Kind() != term.KindApplication {
		return t
	}
	since := int32(0)
	if m := s.rewriter.memoOf(t); m.term == t && m.to == nil {
		since = m.generation
	}
	next := s.rewriteTop(t, since, func(to *term.Term) bool {
		if s.order.IsGreater(other, to) {
			return true
		}
		used := literal{left: t, right: to}.plain()
		for j, l := range c.literals {
			if j != i && s.order.Literals(l.plain(), used) == order.Greater {
				return true
			}
		}
		return false
	})
	if next == nil {
		return t
	}
	return s.normalise(next)
}

// rewriteTop returns the result of one step at the top of t that allowed, if not nil, accepts; or nil.
// It tries only the equations that came after the given generation.
func (s *Search) rewriteTop(t *term.Term, since int32, allowed func(to *term.Term) bool) *term.Term {
	if since == s.rewriter.generation || !s.simplifiers.equations.MayGeneralise(t.Index()) {
		return nil
	}
	for _, group := range s.simplifiers.equations.Generalisations(s.keys.Term(t)) {
		s.pacer.Stop(2 + len(group))
		for _, at := range group {
			if at.generation <= since {
				continue
			}
			if !s.rewrites(at.clause, at.flip, t) {
				continue
			}
			_, to := at.clause.literals[0].sides(at.flip)
			if to = s.matcher.instance(to); allowed == nil || allowed(to) {
				s.rewriter.steps = append(s.rewriter.steps, rewrite{at.clause, at.flip, t})
				return to
			}
		}
	}
	return nil
}

// rewrites reports whether the unit equation c makes t smaller at the top. It leaves the match in s.matcher.
func (s *Search) rewrites(c *clause, flip bool, t *term.Term) bool {
	from, to := c.literals[0].sides(flip)
	switch s.matcher.start(c); {
	case !s.matcher.term(from, t) || s.defines(to, from):
		return false
	case c.literals[0].oriented:
		return true
	case c.hasMarker || t.HasMarker():
		return s.order.IsGreater(t, s.matcher.instance(to))
	}
	return s.order.InstanceIsGreater(t, from, to, s.matcher.values[:c.variables])
}

// demodulateBackward rewrites the simplifiers to which c, itself a simplifier, applies.
func (s *Search) demodulateBackward(c *clause) {
	for _, flip := range demodulators(c) {
		from, _ := c.literals[0].sides(flip)
		var needed features
		needed.addTerm(from)
		for _, m := range s.candidates([]literal{{left: from}}) {
			if !needed.termsWithin(m.features) || !m.current() || m.clause == c || !s.hasRedex(m.clause, c, flip) {
				continue
			}
			// A unit equation that is a rule never rewrites itself: it is not smaller than itself.
			rewritten, _ := s.demodulate(m.clause)
			s.enqueue(rewritten)
		}
	}
}

// hasRedex reports whether the unit equation c makes some term of d smaller.
func (s *Search) hasRedex(d, c *clause, flip bool) bool {
	pattern, _ := c.literals[0].sides(flip)
	var within func(t *term.Term) bool
	within = func(t *term.Term) bool {
		if t == nil || t.Weight() < pattern.Weight() {
			return false
		}
		return t.Head() == pattern.Head() && s.rewrites(c, flip, t) || slices.ContainsFunc(t.Args(), within)
	}
	s.pacer.Stop(int(d.weight))
	return slices.ContainsFunc(d.literals, func(l literal) bool { return within(l.left) || within(l.right) })
}
