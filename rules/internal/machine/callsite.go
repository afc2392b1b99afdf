package machine

// This file loads the strategy and the input of a call, and finds the clauses to try.

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A callSite is a place from which strategies are called. As an inline cache, it remembers the last one and
// its clauses.
type callSite struct {
	m        *Machine
	place    *clif.Position
	template template
	input    arguments
	// If splits is set, the hedge in the hedge slot tail follows input.
	splits bool
	tail   int

	// A last call passes its frame's continuation on. Any other returns to its return point.
	last, single bool
	returnPoint  int32
	resultFilter int

	lastStrategy *term.Term
	strategy     *strategy
}

func (s *callSite) continuation() continuation {
	if f := &s.m.frames[s.m.frame]; s.last || s.isRedundantAfter(f.continuation) {
		return continuation{f.next, f.frame, f.single || s.single}
	}
	return continuation{next: s.returnPoint, frame: s.m.frame}
}

// isRedundantAfter reports whether the continuation will do to a result what the rest of the site's clause
// does, so that the clause's frame can be dropped.
func (s *callSite) isRedundantAfter(then continuation) bool {
	return s.resultFilter != 0 && !then.single && s.m.returnPoints[then.next].resultFilter == s.resultFilter
}

// isDirect reports whether the site calls a name that the program defines, on an input that is split or of
// fixed length.
func (s *callSite) isDirect() bool {
	if s.template.form != constant || s.input.whole != nil {
		return false
	}
	target := s.m.strategies[s.template.term]
	return target != nil && !target.builtin
}

func (s *callSite) directOp() *op {
	m := s.m
	s.strategy = m.strategies[s.template.term]
	return &op{direct: s, run: func() *op { return m.call(s.loadDirect(m.slots()), s.continuation()) }}
}

// loadDirect is load and clauses for a direct site, which cannot be the place of an error.
func (s *callSite) loadDirect(slots []*term.Term) []*clause {
	m, scratch, each := s.m, s.input.scratch, s.input.each
	for i := range each {
		scratch[i] = each[i].build(slots)
	}
	if m.front = 0; s.splits {
		scratch = s.loadTail()
	}
	m.strategy, m.args, m.argsAreScratch = s.template.term, scratch, true
	return s.strategy.candidates(scratch)
}

// load sets m.strategy and m.args.
func (s *callSite) load() {
	m := s.m
	if s.place != nil {
		m.place = s.place
	}
	if s.template.form == constant {
		m.strategy = s.template.term
	} else {
		m.strategy = s.template.build(m.slots())
	}
	m.args, m.argsAreScratch = s.input.load(m)
	m.front = 0
}

func (s *callSite) clauses() []*clause {
	if s.m.strategy != s.lastStrategy && !s.resolve(s.m.strategy) {
		return nil
	}
	return s.strategy.candidates(s.m.args)
}

// resolve finds the clauses of a strategy, or records an error and reports false.
func (s *callSite) resolve(t *term.Term) bool {
	if s.lastStrategy == nil || program.Functor(t) != program.Functor(s.lastStrategy) ||
		len(t.Args()) != len(s.lastStrategy.Args()) {
		if s.lastStrategy, s.strategy = nil, s.m.lookUp(t); s.strategy == nil {
			return false
		}
	}
	s.lastStrategy = t
	return true
}
