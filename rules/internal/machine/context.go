package machine

// This file matches context variables. It walks through the positions of a term, outermost or innermost
// first, and leaves a choice point at each one that matches.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A position is a place in a term, linked to the places above it, and so also the
// context around that place. Nothing is copied until the context is filled.
type position struct {
	up    *position // nil at the top
	focus *term.Term
	index int32 // among the arguments of up
	// skipped counts the applications between up and here, which all have the head of up and one argument.
	skipped int32
	// kept says that this position, or one below it, has been the value of a variable. Until then a
	// traversal may reuse its memory.
	kept bool
}

// fill returns the whole term with t at the position.
func (p *position) fill(t *term.Term) *term.Term {
	var buffer [8]*term.Term
	for ; p.up != nil; p = p.up {
		if p.skipped > 0 {
			t = term.Iterate(p.up.focus.Head(), int(p.skipped)+1, t)
			continue
		}
		args := append(buffer[:0], p.up.focus.Args()...)
		args[p.index] = t
		t = term.ApplyCopy(p.up.focus.Head(), args)
	}
	return t
}

// within returns the term that, put at the position, makes t; or nil.
func (p *position) within(t *term.Term) *term.Term {
	var path []*position
	for ; p.up != nil; p = p.up {
		path = append(path, p)
	}
	for _, q := range slices.Backward(path) {
		own, args := q.up.focus.Args(), t.Args()
		if len(own) != len(args) || !term.Equal(q.up.focus.Head(), t.Head()) ||
			!slices.EqualFunc(own[:q.index], args[:q.index], term.Equal) ||
			!slices.EqualFunc(own[q.index+1:], args[q.index+1:], term.Equal) {
			return nil
		}
		t = args[q.index]
	}
	return t
}

func (p *position) keep() {
	for ; p != nil && !p.kept; p = p.up {
		p.kept = true
	}
}

// holeIn returns the position of the hole of a context.
func (m *Machine) holeIn(context *term.Term) *position {
	p := m.position(nil, 0, context)
	for p.focus != term.Hole() {
		p = m.following(p, &program.Traversal{})
	}
	return p
}

func (m *Machine) position(up *position, index int32, focus *term.Term) *position {
	p := m.freePositions
	if p == nil {
		return &position{up: up, index: index, focus: focus}
	}
	m.freePositions, p.up, p.index, p.skipped, p.focus = p.up, up, index, 0, focus
	return p
}

// leave returns the position above p. The caller no longer needs p, so it goes to the free list unless it
// is kept.
func (m *Machine) leave(p *position) *position {
	up := p.up
	if !p.kept {
		p.up, p.focus, m.freePositions = m.freePositions, nil, p
	}
	return up
}

// child returns the first position below p, or nil if there is none or the order prohibits it.
func (m *Machine) child(p *position, order *program.Traversal) *position {
	head, skipChain := p.focus.Head(), m.functorRejected
	if m.functorRejected = false; head == nil {
		return nil
	}
	for _, f := range order.Prohibited {
		if term.Equal(f, head) {
			return nil
		}
	}
	below := m.position(p, 0, p.focus.Args()[0])
	if skipChain && len(p.focus.Args()) == 1 {
		t, skipped := below.focus, int32(0)
		for ; t.Head() == head && len(t.Args()) == 1; skipped++ {
			t = t.Args()[0]
		}
		below.focus, below.skipped = t, skipped
	}
	return below
}

// sibling returns the position to the right of p, and then leaves p; or nil.
func (m *Machine) sibling(p *position) *position {
	if p.up == nil {
		return nil
	}
	args, index := p.up.focus.Args(), p.index+1
	if int(index) == len(args) {
		return nil
	}
	return m.position(m.leave(p), index, args[index])
}

// firstBelow returns the first position, in the order, at or below p.
func (m *Machine) firstBelow(p *position, order *program.Traversal) *position {
	for order.Innermost {
		below := m.child(p, order)
		if below == nil {
			break
		}
		p = below
	}
	return p
}

// following leaves p, and returns the position after it in the order, or nil.
func (m *Machine) following(p *position, order *program.Traversal) *position {
	if order.Innermost {
		m.functorRejected = false
		if next := m.sibling(p); next != nil {
			return m.firstBelow(next, order)
		}
		return m.leave(p)
	}
	if next := m.child(p, order); next != nil {
		return next
	}
	for ; p != nil; p = m.leave(p) {
		if next := m.sibling(p); next != nil {
			return next
		}
	}
	return nil
}

// matchContext compiles the match of variable(inner) against the term in a slot, in pre-order.
func (c *compiler) matchContext(variable, inner *term.Term, subject int) {
	if !c.bound[variable.Index()] {
		c.positions(variable, inner, subject, func() program.Traversal { return program.Traversal{} })
		return
	}
	m, slot, match := c.m, c.slot(variable), c.matchTerm(inner)
	c.test(func() bool {
		t := m.hedgeSlots[m.hedgeBase+slot].context.within(m.terms[m.termBase+subject])
		return t != nil && match(t)
	})
}

// positions compiles the choice of a value for a new context variable.
func (c *compiler) positions(variable, inner *term.Term, subject int, traversal func() program.Traversal) {
	m := c.m
	slot, _ := c.bind(variable)
	match := c.matchTerm(inner)
	c.steps = append(c.steps, step{link: func(checks []check, next *op) *op {
		retry := new(op)
		from := func(p *position, order *program.Traversal) *op {
			for ; p != nil && m.err == nil && m.running(); p = m.following(p, order) {
				if !match(p.focus) {
					continue
				}
				if m.hedgeSlots[m.hedgeBase+slot].context = p; passes(checks, m.slots()) {
					p.keep()
					if p.up != nil || !order.Innermost && p.focus.Head() != nil {
						m.push(retry, m.frame)
					}
					return next
				}
			}
			return nil
		}
		retry.run = func() *op {
			m.pop()
			order := traversal()
			return from(m.following(m.hedgeSlots[m.hedgeBase+slot].context, &order), &order)
		}
		return &op{run: func() *op {
			order := traversal()
			return from(m.firstBelow(m.position(nil, 0, m.terms[m.termBase+subject]), &order), &order)
		}}
	}})
}
