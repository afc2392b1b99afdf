package machine

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A site is a place from which strategies are called. It remembers the last one.
type site struct {
	m        *Machine
	place    *clif.Position
	template template
	input    arguments
	// If splits is set, the hedge in the wide slot tail follows input.
	splits bool
	tail   int

	// A last call passes its frame's continuation on. Any other returns to its landing.
	last, single bool
	landing      int32
	filter       int

	seen     *term.Term
	strategy *strategy
}

func (s *site) continuation() continuation {
	if f := &s.m.frames[s.m.frame]; s.last || s.repeats(f.continuation) {
		return continuation{f.next, f.frame, f.single || s.single}
	}
	return continuation{next: s.landing, frame: s.m.frame}
}

// repeats reports whether then will do to a result what the rest of the site's clause does.
func (s *site) repeats(then continuation) bool {
	return s.filter != 0 && !then.single && s.m.landings[then.next].filter == s.filter
}

// isDirect reports whether the site calls a name that the program defines, on an input that is split or of fixed length.
func (s *site) isDirect() bool {
	if s.template.form != constant || s.input.whole != nil {
		return false
	}
	target := s.m.strategies[s.template.term]
	return target != nil && !target.builtin
}

func (s *site) directOp() *op {
	m := s.m
	s.strategy = m.strategies[s.template.term]
	return &op{direct: s, run: func() *op { return m.call(s.loadDirect(m.slots()), s.continuation()) }}
}

// loadDirect is load and clauses for a direct site, which cannot be the place of an error.
func (s *site) loadDirect(slots []*term.Term) []*clause {
	m, scratch, each := s.m, s.input.scratch, s.input.each
	for i := range each {
		scratch[i] = each[i].build(slots)
	}
	if m.front = 0; s.splits {
		scratch = s.loadTail()
	}
	m.strategy, m.args, m.volatile = s.template.term, scratch, true
	return s.strategy.candidates(scratch)
}

// load sets m.strategy and m.args.
func (s *site) load() {
	m := s.m
	if s.place != nil {
		m.place = s.place
	}
	if s.template.form == constant {
		m.strategy = s.template.term
	} else {
		m.strategy = s.template.build(m.slots())
	}
	m.args, m.volatile = s.input.load(m)
	m.front = 0
}

func (s *site) clauses() []*clause {
	if s.m.strategy != s.seen && !s.resolve(s.m.strategy) {
		return nil
	}
	return s.strategy.candidates(s.m.args)
}

// resolve finds the clauses of a strategy, or records an error and reports false.
func (s *site) resolve(t *term.Term) bool {
	if s.seen == nil || program.Functor(t) != program.Functor(s.seen) || len(t.Args()) != len(s.seen.Args()) {
		if s.seen, s.strategy = nil, s.m.lookUp(t); s.strategy == nil {
			return false
		}
	}
	s.seen = t
	return true
}
