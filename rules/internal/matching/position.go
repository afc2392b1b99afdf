package matching

// This file walks through the positions of a term, for context variables.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A position is one of the arguments of the term at the position above, or the one term at the top.
type position struct {
	up    *position
	terms term.Hedge
	index int
}

func (p *position) focus() term.Hedge { return p.terms[p.index : p.index+1] }

// next returns the following position in pre-order, or nil.
func (p *position) next() *position {
	if args := p.terms[p.index].Args(); len(args) > 0 {
		return &position{up: p, terms: args}
	}
	return p.after()
}

// after is like next, but passes over the positions below p.
func (p *position) after() *position {
	for ; p != nil; p = p.up {
		if p.index+1 < len(p.terms) {
			return &position{p.up, p.terms, p.index + 1}
		}
	}
	return nil
}

// context returns the whole term with a hole at the position.
func (p *position) context() *term.Term {
	t := term.Hole()
	for ; p.up != nil; p = p.up {
		args := slices.Clone(p.terms)
		args[p.index] = t
		t = term.Apply(p.up.focus()[0].Head(), args...)
	}
	return t
}
