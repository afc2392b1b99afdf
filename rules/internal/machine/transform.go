package machine

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

var identity, proximate = term.Name("id"), term.Name("prox")

// transform compiles the literal Strategy :: Input ==> Output. It reports false
// if it has compiled the goals after it as well.
func (c *compiler) transform(l *program.Literal, rest []goal) bool {
	m, name := c.m, program.Functor(l.Strategy)
	s := &site{m: m, template: c.template(l.Strategy), input: c.arguments(l.Input)}
	if l.Position.Line > 0 {
		s.place = &l.Position
	}
	if name == proximate {
		c.do(func(next *op) *op { return &op{func() *op { s.load(); return next }} })
		return c.alternatives(l, rest, (*compiler).matchProximate)
	}
	if l.Strategy == identity {
		c.do(func(next *op) *op {
			return &op{func() *op {
				if s.load(); !m.deepen() {
					return nil
				}
				return next
			}}
		})
		return c.alternatives(l, rest, (*compiler).matchArgs)
	}
	// A strategy that turns out to be prox should see the pattern, and not list every neighbour.
	mayBeProx := !name.Ground() && s.place != nil
	filter := 0
	if len(rest) == 0 {
		if single, ok := c.passesOn(l); ok {
			c.end(func() *op {
				s.load()
				f := &m.frames[m.frame]
				return m.call(s.clauses(), continuation{f.next, f.frame, f.single || single})
			})
			return false
		}
		filter = c.filter(l)
	}
	var near *op
	var after junction
	if mayBeProx {
		near = c.branch(func(c *compiler) {
			if c.alternatives(l, rest, (*compiler).matchProximate) {
				after.leave(c)
			}
		})
	}
	slot := -1
	if len(l.Output) == 1 && c.isNewVariable(l.Output[0]) {
		slot, _ = c.bind(l.Output[0][0])
	}
	c.do(func(next *op) *op {
		here := m.land(landing{next: next, slot: slot, filter: filter})
		return &op{func() *op {
			if s.load(); near != nil && m.strategy.Head() == proximate {
				return near
			}
			if filter != 0 {
				if f := &m.frames[m.frame]; m.landings[f.next].filter == filter && !f.single {
					return m.call(s.clauses(), f.continuation)
				}
			}
			return m.call(s.clauses(), continuation{next: here, frame: m.frame})
		}}
	})
	if slot < 0 && !c.alternatives(l, rest, (*compiler).matchArgs) {
		return false
	}
	if mayBeProx {
		after.arrive(c)
	}
	return true
}

// A site is a place from which strategies are called. It remembers the last one.
type site struct {
	m        *Machine
	place    *clif.Position
	template template
	input    arguments

	last     *term.Term
	strategy *strategy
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
}

func (s *site) clauses() []*clause {
	if s.m.strategy != s.last && !s.resolve(s.m.strategy) {
		return nil
	}
	return s.strategy.candidates(s.m.args)
}

// resolve finds the clauses of a strategy, or records an error and reports false.
func (s *site) resolve(t *term.Term) bool {
	if s.last == nil || program.Functor(t) != program.Functor(s.last) || len(t.Args()) != len(s.last.Args()) {
		if s.last, s.strategy = nil, s.m.lookUp(t); s.strategy == nil {
			return false
		}
	}
	s.last = t
	return true
}

// alternatives compiles matching m.args against each alternative of the output of l in turn.
// If they bind different variables that are needed later, each gets its own copy of rest,
// and it reports false.
func (c *compiler) alternatives(l *program.Literal, rest []goal, match func(*compiler, term.Hedge)) bool {
	if len(l.Output) == 1 {
		match(c, l.Output[0])
		return true
	}
	m, shared := c.m, c.bindAlike(l)
	var after junction
	var entry *op
	for _, alternative := range slices.Backward(l.Output) {
		first, others := c.branch(func(c *compiler) {
			if match(c, alternative); shared {
				after.leave(c)
			} else {
				c.goals(rest)
			}
		}), entry
		if entry = first; others == nil {
			continue
		}
		retry := &op{func() *op {
			m.strategy, m.args, m.volatile = m.top().strategy, m.top().input, false
			m.pop()
			return others
		}}
		entry = &op{func() *op {
			k := m.push(retry, m.frame)
			k.strategy, k.input = m.strategy, m.stable()
			return first
		}}
	}
	c.end(entry.run)
	if shared {
		for _, v := range c.needed(l, l.Output[0]) {
			c.markBound(v)
		}
		after.arrive(c)
	}
	return shared
}

// bindAlike reports whether the alternatives of the output of l bind the same variables, of those that are needed later.
func (c *compiler) bindAlike(l *program.Literal) bool {
	if len(l.Output) == 1 {
		return true
	}
	first := c.needed(l, l.Output[0])
	return !slices.ContainsFunc(l.Output[1:], func(h term.Hedge) bool { return !slices.Equal(c.needed(l, h), first) })
}

// needed returns the set of new variables of a pattern of l that are used after l.
func (c *compiler) needed(l *program.Literal, pattern term.Hedge) []int {
	indexes := slices.DeleteFunc(variables(pattern), func(v int) bool { return c.bound[v] || c.lastUse[v] == l })
	slices.Sort(indexes)
	return slices.Compact(indexes)
}
