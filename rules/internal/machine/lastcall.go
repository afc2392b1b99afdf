package machine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// This file decides where last-call optimisation applies. A loop runs in constant memory if its last call
// drops the caller's frame. But a result is matched after the call returns, so the frame can be dropped in
// only two cases:
//
//   - The clause returns the result unchanged; see [compiler.passesOn].
//   - What the clause does to the result, the frame below will do again; see [compiler.resultFilter].

// passesOn reports whether the result of l, a last call, is that of the clause, and if so whether it must
// be one term.
func (c *compiler) passesOn(l *program.Literal) (single, ok bool) {
	if len(c.output) != 1 || len(l.Output) != 1 || len(l.Output[0]) != 1 {
		return false, false
	}
	v := c.output[0]
	single = v.Kind() == term.KindVariable
	return single, (single || isHedgeVariable(v)) && term.Equal(v, l.Output[0][0]) && !c.bound[v.Index()]
}

// resultFilter returns a number for what the clause does to the result of l, a last call. Clauses that do
// the same get the same number. It returns 0 unless that action depends on the result alone, and is
// idempotent.
func (c *compiler) resultFilter(l *program.Literal) int {
	if !c.returns || len(l.Output) != 1 || l.Output.Extended() {
		return 0
	}
	pattern := l.Output[0]
	ignores := len(pattern) == 1 && isGround(c.output) &&
		(isHedgeVariable(pattern[0]) || pattern[0].Kind() == term.KindVariable && len(c.output) == 1)
	if !ignores && !slices.EqualFunc(pattern, c.output, term.Equal) {
		return 0
	}
	s := patternKey{compiler: c, numbers: map[int]int{}}
	if !s.hedge(pattern) || !s.hedge(c.output) {
		return 0
	}
	key := s.text.String()
	if c.m.resultFilters[key] == 0 {
		c.m.resultFilters[key] = len(c.m.resultFilters) + 1
	}
	return c.m.resultFilters[key]
}

// A patternKey writes patterns as a string, which is the same for those that differ only in the names of
// their variables.
type patternKey struct {
	*compiler
	text    strings.Builder
	numbers map[int]int
}

// maxPatternWeight bounds the weight of a pattern that is analysed, and so the depth of the recursion over
// it.
const maxPatternWeight = 1000

// hedge reports false if the pattern has a bound variable, or might match in several ways.
func (s *patternKey) hedge(pattern term.Hedge) bool {
	s.text.WriteByte('(')
	defer s.text.WriteByte(')')
	return len(pattern)-leastLength(pattern) <= 1 &&
		!slices.ContainsFunc(pattern, func(t *term.Term) bool { return !s.term(t) })
}

func (s *patternKey) term(t *term.Term) bool {
	switch {
	case t.Head() != nil:
		return t.Weight() <= maxPatternWeight && s.term(t.Head()) && s.hedge(t.Args())
	case t.Ground():
		fmt.Fprintf(&s.text, "%d:%d%q", t.Kind(), t.Index(), t.Text())
		return true
	}
	if s.numbers[t.Index()] == 0 {
		s.numbers[t.Index()] = len(s.numbers) + 1
	}
	fmt.Fprintf(&s.text, "%d#%d ", t.Kind(), s.numbers[t.Index()])
	return !s.bound[t.Index()] && t.Kind() != term.KindContextVariable
}
