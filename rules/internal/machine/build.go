package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// buildTerm compiles the instance of a term. A variable that is not bound yet
// stays as it is, which only a pattern for proximity matching has.
func (c *compiler) buildTerm(t *term.Term) func() *term.Term {
	m, head := c.m, t.Head()
	switch {
	case t.Ground() || head == nil && !c.bound[t.Index()]:
		return func() *term.Term { return t }
	case head == nil:
		slot := c.slot(t)
		return func() *term.Term { return m.terms[m.termBase+slot] }
	case !head.Ground() && !c.bound[head.Index()]:
		args := c.buildHedge(t.Args())
		return func() *term.Term { return term.Apply(head, args()...) }
	case head.Kind() == term.KindContextVariable:
		slot, inner := c.slot(head), c.buildTerm(t.Args()[0])
		return func() *term.Term { return m.wides[m.wideBase+slot].context.fill(inner()) }
	case !head.Ground() || slices.ContainsFunc(t.Args(), isHedgeVariable):
		functor, args := c.buildTerm(head), c.buildHedge(t.Args())
		return func() *term.Term {
			if h := args(); len(h) > 0 {
				return term.Apply(functor(), h...)
			}
			return functor()
		}
	}
	each := c.buildTerms(t.Args())
	if len(each) == 1 {
		only := each[0]
		return func() *term.Term { return term.ApplyCopy(head, term.Hedge{only()}) }
	}
	return func() *term.Term {
		var buffer [4]*term.Term
		args := buffer[:0]
		for _, build := range each {
			args = append(args, build())
		}
		return program.Make(head, args)
	}
}

func (c *compiler) buildTerms(h term.Hedge) []func() *term.Term {
	each := make([]func() *term.Term, len(h))
	for i, t := range h {
		each[i] = c.buildTerm(t)
	}
	return each
}

// buildHedge compiles the instance of a hedge, which nothing will overwrite.
func (c *compiler) buildHedge(h term.Hedge) func() term.Hedge {
	if !slices.ContainsFunc(h, func(t *term.Term) bool { return !t.Ground() }) {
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
		return func() term.Hedge { return m.wides[m.wideBase+slot].hedge }
	}
	return func() term.Hedge {
		length := len(each) - len(spliced)
		for _, slot := range spliced {
			length += len(m.wides[m.wideBase+slot].hedge)
		}
		m.fuel -= length / 8
		result := make(term.Hedge, 0, length)
		for i, build := range each {
			if build != nil {
				result = append(result, build())
			} else {
				result = append(result, m.wides[m.wideBase+slots[i]].hedge...)
			}
		}
		return result
	}
}

// loadArgs compiles putting the instance of a hedge in m.args. One of fixed length allocates nothing.
func (c *compiler) loadArgs(h term.Hedge) func() {
	m := c.m
	if slices.ContainsFunc(h, isHedgeVariable) || !slices.ContainsFunc(h, func(t *term.Term) bool { return !t.Ground() }) {
		build := c.buildHedge(h)
		return func() { m.args, m.volatile = build(), false }
	}
	each, own := c.buildTerms(h), make(term.Hedge, len(h))
	return func() {
		for i, build := range each {
			own[i] = build()
		}
		m.args, m.volatile = own, true
	}
}
