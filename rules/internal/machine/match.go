package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A pattern compiles to a function for all that can match in only one way. The
// rest, which is context variables and runs of several hedge variables, is put in
// spare slots and deferred. Deferred parts become choices, from left to right.

// matchArgs compiles the match of m.args.
func (c *compiler) matchArgs(pattern term.Hedge) {
	m, match := c.m, c.matchHedge(pattern)
	if slices.ContainsFunc(pattern, isHedgeVariable) {
		c.test(func() bool { return match(m.stable()) })
	} else {
		c.test(func() bool { return match(m.args) })
	}
	c.matchDeferred()
}

func (c *compiler) matchDeferred() {
	parts := c.deferred
	c.deferred = nil
	for _, part := range parts {
		part()
		c.matchDeferred()
	}
}

func (c *compiler) matchTerm(pattern *term.Term) func(*term.Term) bool {
	m, head := c.m, pattern.Head()
	switch {
	case pattern.Kind() == term.KindName:
		return func(t *term.Term) bool { return t == pattern }
	case pattern.Ground():
		return func(t *term.Term) bool { return term.Equal(t, pattern) }
	case head == nil:
		slot, first := c.bind(pattern)
		if first {
			return func(t *term.Term) bool { m.terms[m.termBase+slot] = t; return true }
		}
		return func(t *term.Term) bool { return term.Equal(m.terms[m.termBase+slot], t) }
	case head.Kind() == term.KindContextVariable:
		slot := c.newTermSlot()
		c.deferred = append(c.deferred, func() { c.matchContext(head, pattern.Args()[0], slot) })
		return func(t *term.Term) bool { m.terms[m.termBase+slot] = t; return true }
	case head.Kind() == term.KindName && !slices.ContainsFunc(pattern.Args(), isHedgeVariable):
		if slot, ok := c.bindsAlone(pattern.Args()); ok {
			return func(t *term.Term) bool {
				args := t.Args()
				if t.Head() != head || len(args) != 1 {
					return false
				}
				m.terms[m.termBase+slot] = args[0]
				return true
			}
		}
		args := c.matchHedge(pattern.Args())
		return func(t *term.Term) bool { return t.Head() == head && args(t.Args()) }
	}
	functor, args := c.matchTerm(head), c.matchHedge(pattern.Args())
	return func(t *term.Term) bool { return functor(program.Functor(t)) && args(t.Args()) }
}

// bindsAlone binds the pattern and returns its slot, if it is one new term variable.
func (c *compiler) bindsAlone(pattern term.Hedge) (int, bool) {
	if len(pattern) != 1 || pattern[0].Kind() != term.KindVariable || c.bound[pattern[0].Index()] {
		return 0, false
	}
	return c.bind(pattern[0])
}

func (c *compiler) matchHedge(pattern term.Hedge) func(term.Hedge) bool {
	from := slices.IndexFunc(pattern, isHedgeVariable)
	if from < 0 {
		return c.matchTerms(pattern)
	}
	to := len(pattern)
	for !isHedgeVariable(pattern[to-1]) {
		to--
	}
	if len(pattern) == 1 {
		return c.matchMiddle(pattern)
	}
	least, after := leastLength(pattern), len(pattern)-to
	prefix, middle, suffix := c.matchTerms(pattern[:from]), c.matchMiddle(pattern[from:to]), c.matchTerms(pattern[to:])
	if after == 0 {
		return func(h term.Hedge) bool { return len(h) >= least && prefix(h[:from]) && middle(h[from:]) }
	}
	return func(h term.Hedge) bool {
		return len(h) >= least && prefix(h[:from]) && middle(h[from:len(h)-after]) && suffix(h[len(h)-after:])
	}
}

func leastLength(pattern term.Hedge) int {
	return len(slices.DeleteFunc(slices.Clone(pattern), isHedgeVariable))
}

// matchTerms compiles a hedge with no hedge variable among its elements.
func (c *compiler) matchTerms(pattern term.Hedge) func(term.Hedge) bool {
	m := c.m
	if slot, ok := c.bindsAlone(pattern); ok {
		return func(h term.Hedge) bool {
			if len(h) != 1 {
				return false
			}
			m.terms[m.termBase+slot] = h[0]
			return true
		}
	}
	each := make([]func(*term.Term) bool, len(pattern))
	for i, p := range pattern {
		each[i] = c.matchTerm(p)
	}
	if len(each) == 2 {
		first, second := each[0], each[1]
		return func(h term.Hedge) bool { return len(h) == 2 && first(h[0]) && second(h[1]) }
	}
	return func(h term.Hedge) bool {
		if len(h) != len(each) {
			return false
		}
		for i, match := range each {
			if !match(h[i]) {
				return false
			}
		}
		return true
	}
}

// matchMiddle compiles a hedge that starts and ends with a hedge variable.
func (c *compiler) matchMiddle(pattern term.Hedge) func(term.Hedge) bool {
	m := c.m
	var slot int
	if len(pattern) > 1 {
		slot = c.newWideSlot()
		c.deferred = append(c.deferred, func() { c.matchSplit(pattern, slot) })
	} else {
		var first bool
		if slot, first = c.bind(pattern[0]); !first {
			return func(h term.Hedge) bool { return slices.EqualFunc(m.wides[m.wideBase+slot].hedge, h, term.Equal) }
		}
	}
	return func(h term.Hedge) bool { m.wides[m.wideBase+slot].hedge = h; return true }
}

// matchSplit compiles the choice of a value for the hedge variable that starts the pattern, the shortest first.
func (c *compiler) matchSplit(pattern term.Hedge, subject int) {
	m := c.m
	slot, first := c.bind(pattern[0])
	rest, least := c.matchHedge(pattern[1:]), leastLength(pattern)
	if !first {
		c.test(func() bool {
			h, value := m.wides[m.wideBase+subject].hedge, m.wides[m.wideBase+slot].hedge
			return len(value) <= len(h) && slices.EqualFunc(value, h[:len(value)], term.Equal) && rest(h[len(value):])
		})
		return
	}
	// The tests that follow run inside the loop, so a length that fails them costs no choice.
	c.steps = append(c.steps, step{link: func(test func() bool, next *op) *op {
		retry := new(op)
		from := func(n int) *op {
			h := m.wides[m.wideBase+subject].hedge
			m.fuel -= len(h) / 8
			for longest := len(h) - least; n <= longest && m.err == nil; n++ {
				if m.wides[m.wideBase+slot].hedge = h[:n]; rest(h[n:]) && (test == nil || test()) {
					if n < longest {
						m.push(retry, m.frame)
					}
					return next
				}
			}
			return nil
		}
		retry.run = func() *op { m.pop(); return from(len(m.wides[m.wideBase+slot].hedge) + 1) }
		return &op{func() *op { return from(0) }}
	}})
}
