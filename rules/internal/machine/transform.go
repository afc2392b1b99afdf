package machine

// This file compiles a call, that is a literal Strategy :: Input ==> Output, and the matching of its
// result.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

var identity, proximate = term.Name("id"), term.Name("prox")

// transform compiles the literal Strategy :: Input ==> Output. It reports false
// if it has compiled the goals after it as well.
func (c *compiler) transform(l *program.Literal, rest []goal) bool {
	m, name := c.m, program.Functor(l.Strategy)
	s := &callSite{m: m, template: c.template(l.Strategy)}
	if !c.split(s, l.Input) {
		s.input = c.arguments(l.Input)
	}
	if l.Position.Line > 0 {
		s.place = &l.Position
	}
	// An extended pattern is matched exactly, against each neighbour that prox lists.
	plain := !l.Output.Extended()
	if name == proximate && plain {
		c.do(func(next *op) *op { return &op{run: func() *op { s.load(); return next }} })
		return c.alternatives(l, rest, (*compiler).matchProximate)
	}
	if l.Strategy == identity {
		c.do(func(next *op) *op {
			return &op{run: func() *op {
				if s.load(); !m.countStep() {
					return nil
				}
				return next
			}}
		})
		return c.alternatives(l, rest, (*compiler).matchArgs)
	}
	// A strategy that turns out to be prox should see the pattern, and not list every neighbour.
	mayBeProx := !name.Ground() && s.place != nil && plain
	if len(rest) == 0 {
		if single, ok := c.passesOn(l); ok {
			s.last, s.single = true, single
			c.do(func(*op) *op {
				if s.isDirect() {
					return s.directOp()
				}
				return &op{run: func() *op { s.load(); return m.call(s.clauses(), s.continuation()) }}
			})
			return false
		}
		s.resultFilter = c.resultFilter(l)
	}
	var near *op
	var after joinPoint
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
		s.returnPoint = m.addReturnPoint(returnPoint{next: next, slot: slot, resultFilter: s.resultFilter})
		if s.isDirect() {
			return s.directOp()
		}
		return &op{run: func() *op {
			if s.load(); near != nil && m.strategy.Head() == proximate {
				return near
			}
			return m.call(s.clauses(), s.continuation())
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

// alternatives compiles matching m.args against each alternative of the output of l in turn.
// If they bind different variables that are needed later, each gets its own copy of rest,
// and it reports false.
func (c *compiler) alternatives(l *program.Literal, rest []goal, match func(*compiler, term.Hedge)) bool {
	if len(l.Output) == 1 {
		match(c, l.Output[0])
		return true
	}
	m, shared := c.m, c.bindAlike(l)
	var after joinPoint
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
		retry := &op{run: func() *op {
			m.strategy, m.args, m.argsAreScratch = m.top().strategy, m.top().input, false
			m.pop()
			return others
		}}
		entry = &op{run: func() *op {
			k := m.push(retry, m.frame)
			k.strategy, k.input = m.strategy, m.stableArgs()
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

// bindAlike reports whether the alternatives of the output of l bind the same variables, of those that are
// needed later.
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
