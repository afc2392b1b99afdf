package unify

// This file walks through the positions of a term, for context variables.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A position is a place in a term, linked to the places above it. It stands for the
// context around that place, which is built only when it is needed.
type position struct {
	up *position // nil at the top
	// focus is the term at the position, followed by its siblings to the right.
	focus term.Hedge
}

// index returns the place among the arguments of the term above.
func (p *position) index() int { return len(p.up.focus[0].Args()) - len(p.focus) }

// next returns the following position in pre-order, or nil.
func (p *position) next() *position {
	if args := p.focus[0].Args(); len(args) > 0 {
		return &position{p, args}
	}
	for ; p != nil; p = p.up {
		if len(p.focus) > 1 {
			return &position{p.up, p.focus[1:]}
		}
	}
	return nil
}

// in returns the same position in the one term of top, or nil if the way there has another shape.
func (p *position) in(top term.Hedge) *position {
	var path []*position
	for ; p.up != nil; p = p.up {
		path = append(path, p)
	}
	same := &position{focus: top}
	for _, step := range slices.Backward(path) {
		args := same.focus[0].Args()
		if len(args) != len(step.up.focus[0].Args()) {
			return nil
		}
		same = &position{same, args[step.index():]}
	}
	return same
}

// context returns the whole term with a hole at the position.
func (p *position) context() *term.Term {
	t := term.Hole()
	for ; p.up != nil; p = p.up {
		args := slices.Clone(p.up.focus[0].Args())
		args[p.index()] = t
		t = term.Apply(p.up.focus[0].Head(), args...)
	}
	return t
}
