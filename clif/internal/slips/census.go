package slips

// This file finds out how a theory uses the few names that are under suspicion.

import (
	"iter"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// A usage is how a theory uses one name.
type usage struct {
	count int
	// constant says that it is an argument in a fact.
	constant bool
	// relation says that it heads an atom, and defined that such an atom is a side of an equivalence.
	relation, defined bool
}

type census map[*term.Term]*usage

func (c census) ask(name *term.Term) {
	if name != nil && c[name] == nil {
		c[name] = new(usage)
	}
}

func (c census) take(sentences iter.Seq[*clif.Sentence]) {
	if len(c) == 0 {
		return
	}
	for s := range sentences {
		c.sentence(s, isFact(s))
		for s.Op == clif.Forall || s.Op == clif.Commented {
			s = s.Operands[0]
		}
		if s.Op == clif.Iff {
			c.definition(s.Operands[0], s.Operands[1])
			c.definition(s.Operands[1], s.Operands[0])
		}
	}
}

// definition notes an equivalence whose one side is an atom on variables alone, and whose other is not a mere atom.
func (c census) definition(side, other *clif.Sentence) {
	if side.Op != clif.Atom || slices.ContainsFunc(side.Terms[0].Args(), (*term.Term).Ground) {
		return
	}
	if u := c[side.Terms[0].Head()]; u != nil && other.Op != clif.Atom {
		u.defined = true
	}
}

func (c census) sentence(s *clif.Sentence, fact bool) {
	if s.Op == clif.Atom {
		if u := c[s.Terms[0].Head()]; u != nil {
			u.relation = true
		}
	}
	for _, t := range s.Terms {
		c.term(t, fact)
	}
	for _, operand := range s.Operands {
		c.sentence(operand, fact)
	}
}

func (c census) term(t *term.Term, constant bool) {
	if t.Kind() == term.KindApplication {
		c.term(t.Head(), false)
		for _, argument := range t.Args() {
			c.term(argument, constant)
		}
	} else if u := c[t]; u != nil {
		u.count++
		u.constant = u.constant || constant
	}
}

// isFact reports whether s has no variable, and is not a rule that may have lost its quantifier.
func isFact(s *clif.Sentence) bool { return s.Op != clif.If && s.Op != clif.Iff && !binds(s) }

func binds(s *clif.Sentence) bool {
	return len(s.Bindings) > 0 || slices.ContainsFunc(s.Operands, binds)
}
