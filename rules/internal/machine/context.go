package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A position is a place in a term, linked to the places above it, and so also the
// context around that place. Nothing is copied until the context is filled.
type position struct {
	up    *position // nil at the top
	index int       // among the arguments of up
	focus *term.Term
}

// fill returns the whole term with t at the position.
func (p *position) fill(t *term.Term) *term.Term {
	var buffer [8]*term.Term
	for ; p.up != nil; p = p.up {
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

// holeIn returns the position of the hole of a context.
func holeIn(context *term.Term) *position {
	p := &position{focus: context}
	for p.focus != term.Hole() {
		p = following(p, program.Traversal{})
	}
	return p
}

func child(p *position, order program.Traversal) *position {
	args := p.focus.Args()
	if len(args) == 0 || slices.ContainsFunc(order.Prohibited, func(f *term.Term) bool { return term.Equal(f, p.focus.Head()) }) {
		return nil
	}
	return &position{up: p, focus: args[0]}
}

func sibling(p *position) *position {
	if p.up == nil || p.index+1 == len(p.up.focus.Args()) {
		return nil
	}
	return &position{up: p.up, index: p.index + 1, focus: p.up.focus.Args()[p.index+1]}
}

// firstBelow returns the first position, in the order, at or below p.
func firstBelow(p *position, order program.Traversal) *position {
	for order.Innermost {
		below := child(p, order)
		if below == nil {
			break
		}
		p = below
	}
	return p
}

// following returns the position after p in the order, or nil.
func following(p *position, order program.Traversal) *position {
	if order.Innermost {
		if next := sibling(p); next != nil {
			return firstBelow(next, order)
		}
		return p.up
	}
	next := child(p, order)
	for ; next == nil && p != nil; p = p.up {
		next = sibling(p)
	}
	return next
}

// matchContext compiles the match of variable(inner) against the term in a slot, in pre-order.
func (c *compiler) matchContext(variable, inner *term.Term, subject int) {
	if !c.bound[variable.Index()] {
		c.positions(variable, inner, subject, func() program.Traversal { return program.Traversal{} })
		return
	}
	m, slot, match := c.m, c.slot(variable), c.matchTerm(inner)
	c.test(func() bool {
		t := m.wides[m.wideBase+slot].context.within(m.terms[m.termBase+subject])
		return t != nil && match(t)
	})
}

// positions compiles the choice of a value for a new context variable.
func (c *compiler) positions(variable, inner *term.Term, subject int, traversal func() program.Traversal) {
	m := c.m
	slot, _ := c.bind(variable)
	match := c.matchTerm(inner)
	c.steps = append(c.steps, step{link: func(test func() bool, next *op) *op {
		retry := new(op)
		from := func(p *position, order program.Traversal) *op {
			for ; p != nil && m.err == nil; p = following(p, order) {
				if m.fuel--; m.fuel < 0 && !m.refuel() {
					break
				}
				if m.wides[m.wideBase+slot].context = p; match(p.focus) && (test == nil || test()) {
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
			return from(following(m.wides[m.wideBase+slot].context, order), order)
		}
		return &op{func() *op {
			order := traversal()
			return from(firstBelow(&position{focus: m.terms[m.termBase+subject]}, order), order)
		}}
	}})
}
