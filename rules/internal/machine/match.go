package machine

// This file compiles the matching of patterns.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A pattern compiles to a test for all that can match in only one way. The
// rest, which is context variables and runs of several hedge variables, is put in
// unused slots and deferred. Deferred parts become choices, from left to right.

// matchArgs compiles the match of m.args.
func (c *compiler) matchArgs(pattern term.Hedge) {
	if program.Extended(pattern) {
		c.matchExtended(pattern, c.m.stableArgs)
		return
	}
	m, match := c.m, c.matchHedge(pattern)
	if slices.ContainsFunc(pattern, isHedgeVariable) {
		c.test(func() bool { return match(m.stableArgs()) })
	} else {
		c.test(func() bool { return match(m.args) })
	}
	c.matchDeferred()
}

func (c *compiler) matchDeferred() {
	parts := c.deferred
	c.deferred = nil
	c.prune(parts)
	for _, p := range parts {
		p.compile()
		c.matchDeferred()
	}
}

// A form is a case of a pattern or a template. The common cases are data that one
// loop reads, which is quicker than a closure for each node.
type form uint8

const (
	variable    form = iota // the slot
	constant                // the term, which in a pattern is a name
	unary                   // the name applied to the slot
	binary                  // the name applied to the two slots
	flat                    // the name applied to args, which are variables; only a pattern has it
	application             // the name applied to args
	integer                 // the number, which only a pattern has
	general                 // whatever the function does
)

// A pattern is a compiled term to match. Its slots are those that it binds.
type pattern struct {
	form         form
	slot, second int
	name         *term.Term
	number       int64
	args         []pattern
	match        func(*term.Term) bool
	// prefetched is never read. Summing the hashes of the arguments of a flat pattern makes the processor
	// fetch them from memory in parallel. A walk down a large tree would otherwise wait for each in turn.
	prefetched uint32
}

func matchAll(patterns []pattern, h term.Hedge, slots []*term.Term) bool {
	if len(patterns) != len(h) {
		return false
	}
	for i, t := range h {
		switch p := &patterns[i]; {
		case p.form == variable:
			slots[p.slot] = t
		case p.form == constant:
			if t != p.name {
				return false
			}
		case p.form == integer:
			if n, small := t.Int64(); !small || n != p.number {
				return false
			}
		case p.form == general:
			if !p.match(t) {
				return false
			}
		case t.Head() != p.name:
			return false
		case p.form == binary:
			args := t.Args()
			if len(args) != 2 {
				return false
			}
			slots[p.slot], slots[p.second] = args[0], args[1]
		case p.form == unary:
			args := t.Args()
			if len(args) != 1 {
				return false
			}
			slots[p.slot] = args[0]
		case p.form == flat:
			args, prefetched := t.Args(), uint32(0)
			if len(args) != len(p.args) {
				return false
			}
			for j, a := range args {
				slots[p.args[j].slot] = a
				prefetched += a.Hash()
			}
			p.prefetched = prefetched
		case !matchAll(p.args, t.Args(), slots):
			return false
		}
	}
	return true
}

// patterns compiles a hedge with no hedge variable among its elements.
func (c *compiler) patterns(h term.Hedge) []pattern {
	each := make([]pattern, len(h))
	for i, t := range h {
		each[i] = c.pattern(t)
	}
	return each
}

func (c *compiler) pattern(p *term.Term) pattern {
	m, head := c.m, p.Head()
	by := func(match func(*term.Term) bool) pattern { return pattern{form: general, match: match} }
	switch number, small := p.Int64(); {
	case small:
		return pattern{form: integer, number: number}
	case p.Kind() == term.KindName:
		return pattern{form: constant, name: p}
	case p.Ground():
		return by(func(t *term.Term) bool { return term.Equal(t, p) })
	case head == nil:
		slot, first := c.bind(p)
		if first {
			return pattern{form: variable, slot: slot}
		}
		return by(func(t *term.Term) bool { return term.Equal(m.terms[m.termBase+slot], t) })
	case head.Kind() == term.KindContextVariable:
		slot := c.newTermSlot()
		c.deferred = append(c.deferred, part{
			pattern: hedge(p),
			subject: func() term.Hedge { return m.slots()[slot : slot+1] },
			compile: func() { c.matchContext(head, p.Args()[0], slot) },
		})
		return pattern{form: variable, slot: slot}
	case head.Kind() != term.KindName:
		functor, args := c.matchTerm(head), c.matchHedge(p.Args())
		return by(func(t *term.Term) bool { return functor(program.Functor(t)) && args(t.Args()) })
	case slices.ContainsFunc(p.Args(), isHedgeVariable):
		args := c.matchHedge(p.Args())
		return by(func(t *term.Term) bool { return program.Functor(t) == head && args(t.Args()) })
	case c.isNewVariable(p.Args()):
		slot, _ := c.bind(p.Args()[0])
		return pattern{form: unary, name: head, slot: slot}
	}
	args := c.patterns(p.Args())
	if len(args) == 2 && args[0].form == variable && args[1].form == variable {
		return pattern{form: binary, name: head, slot: args[0].slot, second: args[1].slot}
	}
	if !slices.ContainsFunc(args, func(a pattern) bool { return a.form != variable }) {
		return pattern{form: flat, name: head, args: args}
	}
	return pattern{form: application, name: head, args: args}
}

func (c *compiler) matchTerm(t *term.Term) func(*term.Term) bool {
	m, p := c.m, c.patterns(hedge(t))
	switch slot := p[0].slot; p[0].form {
	case general:
		return p[0].match
	case variable:
		return func(t *term.Term) bool { m.terms[m.termBase+slot] = t; return true }
	}
	return func(t *term.Term) bool { return matchAll(p, term.Hedge{t}, m.slots()) }
}

// isNewVariable reports whether the pattern is one term variable that is not bound yet.
func (c *compiler) isNewVariable(pattern term.Hedge) bool {
	return len(pattern) == 1 && pattern[0].Kind() == term.KindVariable && !c.bound[pattern[0].Index()]
}

func (c *compiler) matchHedge(pattern term.Hedge) func(term.Hedge) bool {
	m, from := c.m, slices.IndexFunc(pattern, isHedgeVariable)
	if from < 0 {
		each := c.patterns(pattern)
		return func(h term.Hedge) bool { return matchAll(each, h, m.slots()) }
	}
	to := len(pattern)
	for !isHedgeVariable(pattern[to-1]) {
		to--
	}
	if len(pattern) == 1 {
		return c.matchMiddle(pattern)
	}
	least, after := leastLength(pattern), len(pattern)-to
	prefix := c.patterns(pattern[:from])
	if to-from == 1 && !c.bound[pattern[from].Index()] {
		slot, _ := c.bind(pattern[from])
		suffix := c.patterns(pattern[to:])
		return func(h term.Hedge) bool {
			if len(h) < least || !matchAll(prefix, h[:from], m.slots()) {
				return false
			}
			m.hedgeSlots[m.hedgeBase+slot].hedge = h[from : len(h)-after]
			return after == 0 || matchAll(suffix, h[len(h)-after:], m.slots())
		}
	}
	middle, suffix := c.matchMiddle(pattern[from:to]), c.patterns(pattern[to:])
	return func(h term.Hedge) bool {
		return len(h) >= least && matchAll(prefix, h[:from], m.slots()) && middle(h[from:len(h)-after]) &&
			(after == 0 || matchAll(suffix, h[len(h)-after:], m.slots()))
	}
}

func leastLength(pattern term.Hedge) int {
	return len(slices.DeleteFunc(slices.Clone(pattern), isHedgeVariable))
}

// matchMiddle compiles a hedge that starts and ends with a hedge variable.
func (c *compiler) matchMiddle(pattern term.Hedge) func(term.Hedge) bool {
	m := c.m
	var slot int
	if len(pattern) > 1 {
		slot = c.newHedgeSlot()
		c.deferred = append(c.deferred, part{
			pattern: pattern,
			subject: func() term.Hedge { return m.hedgeSlots[m.hedgeBase+slot].hedge },
			compile: func() { c.matchSplit(pattern, slot) },
		})
	} else {
		var first bool
		if slot, first = c.bind(pattern[0]); !first {
			return func(h term.Hedge) bool {
				return slices.EqualFunc(m.hedgeSlots[m.hedgeBase+slot].hedge, h, term.Equal)
			}
		}
	}
	return func(h term.Hedge) bool { m.hedgeSlots[m.hedgeBase+slot].hedge = h; return true }
}

// matchSplit compiles the choice of a value for the hedge variable that starts the pattern, the shortest first.
func (c *compiler) matchSplit(pattern term.Hedge, subject int) {
	m := c.m
	slot, first := c.bind(pattern[0])
	rest, least := c.matchHedge(pattern[1:]), leastLength(pattern)
	if !first {
		c.test(func() bool {
			h, value := m.hedgeSlots[m.hedgeBase+subject].hedge, m.hedgeSlots[m.hedgeBase+slot].hedge
			return len(value) <= len(h) && slices.EqualFunc(value, h[:len(value)], term.Equal) && rest(h[len(value):])
		})
		return
	}
	// The tests that follow run inside the loop, so a length that fails them costs no choice.
	c.steps = append(c.steps, step{link: func(checks []check, next *op) *op {
		retry := new(op)
		from := func(n int) *op {
			h := m.hedgeSlots[m.hedgeBase+subject].hedge
			for longest := len(h) - least; n <= longest && m.err == nil && m.running(); n++ {
				if m.hedgeSlots[m.hedgeBase+slot].hedge = h[:n]; rest(h[n:]) && passes(checks, m.slots()) {
					if n < longest {
						m.push(retry, m.frame)
					}
					return next
				}
			}
			return nil
		}
		retry.run = func() *op { m.pop(); return from(len(m.hedgeSlots[m.hedgeBase+slot].hedge) + 1) }
		return &op{run: func() *op { return from(0) }}
	}})
}
