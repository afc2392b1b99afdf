package machine

// This file compiles the terms and hedges that a clause builds: its output, and the inputs of its calls.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A template is a compiled term to build.
type template struct {
	form         form
	slot, second int
	term         *term.Term
	args         []template
	make         func() *term.Term
}

func (t *template) build(slots []*term.Term) *term.Term {
	if t.form == variable {
		return slots[t.slot]
	}
	return t.construct(slots)
}

func (t *template) construct(slots []*term.Term) *term.Term {
	switch t.form {
	case unary:
		return term.ApplyCopy(t.term, slots[t.slot:t.slot+1])
	case binary:
		return term.ApplyCopy(t.term, term.Hedge{slots[t.slot], slots[t.second]})
	case constant:
		return t.term
	case general:
		return t.make()
	}
	var buffer [4]*term.Term
	args := buffer[:0]
	for i := range t.args {
		args = append(args, t.args[i].build(slots))
	}
	return term.ApplyCopy(t.term, args)
}

// template compiles the instance of a term. A variable that is not bound yet
// stays as it is, which only a pattern for proximity matching has.
func (c *compiler) template(t *term.Term) template {
	m, head := c.m, t.Head()
	by := func(f func() *term.Term) template { return template{form: general, make: f} }
	switch {
	case t.Ground() || head == nil && !c.bound[t.Index()]:
		return template{form: constant, term: t}
	case head == nil:
		return template{form: variable, slot: c.slot(t)}
	case !head.Ground() && !c.bound[head.Index()]:
		args := c.buildHedge(t.Args())
		return by(func() *term.Term { return term.Apply(head, args()...) })
	case head.Kind() == term.KindContextVariable:
		slot, inner := c.slot(head), c.buildTerm(t.Args()[0])
		return by(func() *term.Term { return m.hedgeSlots[m.hedgeBase+slot].context.fill(inner()) })
	case !head.Ground() || slices.ContainsFunc(t.Args(), isHedgeVariable):
		functor, args := c.buildTerm(head), c.buildHedge(t.Args())
		return by(func() *term.Term {
			if h := args(); len(h) > 0 {
				return term.Apply(functor(), h...)
			}
			return functor()
		})
	}
	args := c.templates(t.Args())
	if len(args) == 1 && args[0].form == variable {
		return template{form: unary, term: head, slot: args[0].slot}
	}
	if len(args) == 2 && args[0].form == variable && args[1].form == variable {
		return template{form: binary, term: head, slot: args[0].slot, second: args[1].slot}
	}
	return template{form: application, term: head, args: args}
}

func (c *compiler) templates(h term.Hedge) []template {
	each := make([]template, len(h))
	for i, t := range h {
		each[i] = c.template(t)
	}
	return each
}

func (c *compiler) buildTerm(t *term.Term) func() *term.Term {
	m, compiled := c.m, c.template(t)
	return func() *term.Term { return compiled.build(m.slots()) }
}

// buildHedge compiles the instance of a hedge, which nothing will overwrite.
func (c *compiler) buildHedge(h term.Hedge) func() term.Hedge {
	if isGround(h) {
		return func() term.Hedge { return h }
	}
	// An element is built by its function or, if that is nil, spliced from its slot.
	m, each, slots := c.m, make([]func() *term.Term, len(h)), make([]int, len(h))
	var spliced []int
	for i, t := range h {
		if isHedgeVariable(t) && c.bound[t.Index()] {
			slots[i] = c.slot(t)
			spliced = append(spliced, slots[i])
		} else {
			each[i] = c.buildTerm(t)
		}
	}
	if len(h) == 1 && len(spliced) == 1 {
		slot := slots[0]
		return func() term.Hedge { return m.hedgeSlots[m.hedgeBase+slot].hedge }
	}
	if last := len(h) - 1; len(spliced) == 1 && each[last] == nil {
		front := make(term.Hedge, last)
		return func() term.Hedge {
			for i := range front {
				front[i] = each[i]()
			}
			return m.join(front, m.hedgeSlots[m.hedgeBase+slots[last]].hedge)
		}
	}
	return func() term.Hedge {
		length := len(each) - len(spliced)
		for _, slot := range spliced {
			length += len(m.hedgeSlots[m.hedgeBase+slot].hedge)
		}
		result := make(term.Hedge, 0, length)
		for i, build := range each {
			if build != nil {
				result = append(result, build())
			} else {
				result = append(result, m.hedgeSlots[m.hedgeBase+slots[i]].hedge...)
			}
		}
		return result
	}
}

// arguments is a compiled input or output. One of fixed length allocates nothing.
type arguments struct {
	each    []template
	scratch term.Hedge
	// whole, if not nil, builds the hedge instead.
	whole func() term.Hedge
}

func (c *compiler) arguments(h term.Hedge) arguments {
	if slices.ContainsFunc(h, isHedgeVariable) || isGround(h) {
		return arguments{whole: c.buildHedge(h)}
	}
	return arguments{each: c.templates(h), scratch: make(term.Hedge, len(h))}
}

// load returns the instance, and whether the next load overwrites it.
func (a *arguments) load(m *Machine) (h term.Hedge, isScratch bool) {
	if a.whole != nil {
		return a.whole(), false
	}
	slots, scratch := m.slots(), a.scratch
	for i := range scratch {
		scratch[i] = a.each[i].build(slots)
	}
	return scratch, true
}
