package machine

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

var identity, proximate = term.Name("id"), term.Name("prox")

// transform compiles the literal Strategy :: Input ==> Output, and the goals after it.
func (c *compiler) transform(l *program.Literal, rest []goal) {
	m, name := c.m, program.Functor(l.Strategy)
	strategy, input := c.buildTerm(l.Strategy), c.loadArgs(l.Input)
	if name == proximate {
		c.do(func(next *op) *op { return &op{func() *op { m.strategy = strategy(); input(); return next }} })
		c.matchProximate(l, rest)
		return
	}
	if l.Strategy == identity {
		c.do(func(next *op) *op {
			return &op{func() *op {
				if input(); !m.deepen() {
					return nil
				}
				return next
			}}
		})
		c.matchOutput(l.Output, rest)
		return
	}
	target := &site{m: m}
	if l.Position.Line > 0 {
		target.place = &l.Position
	}
	if single, ok := c.passesOn(l, rest); ok {
		c.end(func() *op {
			m.strategy = strategy()
			input()
			then := m.frames[m.frame].continuation
			then.single = then.single || single
			return m.call(target.clauses(), then)
		})
		return
	}
	// A strategy that turns out to be prox should see the pattern, and not list every
	// neighbour. It binds the same variables, so the goals after it are shared.
	after := new(op)
	var near *op
	if !name.Ground() && target.place != nil && len(l.Output) == 1 {
		near = c.branch(func(c *compiler) {
			c.matchProximate(l, []goal{{compile: func(c *compiler, _ []goal) { c.end(func() *op { return after }) }}})
		})
		rest = slices.Insert(slices.Clone(rest), 0, goal{compile: func(c *compiler, rest []goal) {
			c.do(func(next *op) *op { after.run = next.run; return next })
			c.goals(rest)
		}})
	}
	c.do(func(next *op) *op {
		return &op{func() *op {
			m.strategy = strategy()
			if input(); near != nil && m.strategy.Head() == proximate {
				return near
			}
			return m.call(target.clauses(), continuation{next: next, frame: m.frame})
		}}
	})
	c.matchOutput(l.Output, rest)
}

// passesOn reports whether l is a last call whose result is that of the clause, and if so whether it must be one term.
func (c *compiler) passesOn(l *program.Literal, rest []goal) (single, ok bool) {
	if len(rest) > 0 || len(c.output) != 1 || len(l.Output) != 1 || len(l.Output[0]) != 1 {
		return false, false
	}
	v := c.output[0]
	single = v.Kind() == term.KindVariable
	return single, (single || isHedgeVariable(v)) && term.Equal(v, l.Output[0][0]) && !c.bound[v.Index()]
}

// A site is a place from which strategies are called. It remembers the last one.
type site struct {
	m        *Machine
	place    *clif.Position
	name     *term.Term
	arity    int
	strategy *strategy
}

func (s *site) clauses() []*clause {
	m := s.m
	if s.place != nil {
		m.place = s.place
	}
	if name, arity := program.Functor(m.strategy), len(m.strategy.Args()); name != s.name || arity != s.arity {
		if s.name, s.strategy = nil, m.lookUp(m.strategy); s.strategy == nil {
			return nil
		}
		s.name, s.arity = name, arity
	}
	return s.strategy.candidates(m.args)
}

// matchOutput compiles the match of a result against each alternative of a pattern, and the goals after it.
func (c *compiler) matchOutput(pattern program.Pattern, rest []goal) {
	c.alternatives(pattern, func(c *compiler, alternative term.Hedge) {
		c.matchArgs(alternative)
		c.goals(rest)
	})
}

// alternatives compiles a path for each alternative, each of which starts with the same m.args and m.strategy.
func (c *compiler) alternatives(pattern program.Pattern, emit func(*compiler, term.Hedge)) {
	if len(pattern) == 1 {
		emit(c, pattern[0])
		return
	}
	m := c.m
	first := c.branch(func(c *compiler) { emit(c, pattern[0]) })
	others := c.branch(func(c *compiler) { c.alternatives(pattern[1:], emit) })
	retry := &op{func() *op {
		m.strategy, m.args, m.volatile = m.top().strategy, m.top().input, false
		m.pop()
		return others
	}}
	c.end(func() *op {
		k := m.push(retry, m.frame)
		k.strategy, k.input = m.strategy, m.stable()
		return first
	})
}
