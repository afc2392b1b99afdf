package tptp

// In TPTP the constant f, the function f of each arity and the predicate f of each
// arity are unrelated. In Common Logic the relations and functions of one name are
// unrelated too, but a name that is an argument denotes an individual, and equal
// individuals have the same relation and function: from a = b and a(c) follows
// b(c). So a constant whose word is also applied gets a name of its own. Then no
// head is an individual, and the sentences mean what they do in first-order logic.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// A Renaming gives new names to constants.
type Renaming map[*term.Term]*term.Term

// Separate returns a new name, such as f/0, for each constant in texts that is
// also a predicate or function there.
func Separate(texts []*Text) Renaming {
	c := census{applied: map[*term.Term]bool{}, constant: map[*term.Term]bool{}}
	for _, text := range texts {
		for _, s := range text.Statements {
			if s.Sentence != nil {
				c.sentence(s.Sentence)
			}
		}
	}
	renaming := Renaming{}
	for name := range c.constant {
		if c.applied[name] {
			// No two names get the same: what precedes the last slash is the old name.
			fresh := term.Name(name.Text() + "/0")
			for c.applied[fresh] || c.constant[fresh] {
				fresh = term.Name(fresh.Text() + "_")
			}
			renaming[name] = fresh
		}
	}
	return renaming
}

type census struct{ applied, constant map[*term.Term]bool }

func (c census) sentence(s *clif.Sentence) {
	c.terms(s.Terms)
	for _, operand := range s.Operands {
		c.sentence(operand)
	}
}

func (c census) terms(terms []*term.Term) {
	for _, t := range terms {
		if t.Kind() == term.KindApplication {
			c.applied[t.Head()] = true
			c.terms(t.Args())
		} else if t.Kind() == term.KindName {
			c.constant[t] = true
		}
	}
}

// Apply returns s with its constants renamed, and the old names of those.
func (r Renaming) Apply(s *clif.Sentence) (*clif.Sentence, []*term.Term) {
	if len(r) == 0 {
		return s, nil
	}
	var renamed []*term.Term
	return mapLeaves(s, func(t *term.Term) *term.Term {
		if r[t] == nil {
			return t
		}
		if !slices.Contains(renamed, t) {
			renamed = append(renamed, t)
		}
		return r[t]
	}), renamed
}

// Conjunction joins closed sentences, and numbers their variables apart.
func Conjunction(sentences []*clif.Sentence) *clif.Sentence {
	if len(sentences) == 1 {
		return sentences[0]
	}
	conjunction, next := compound(clif.And, sentences[0].Position), 0
	for _, s := range sentences {
		first := next
		conjunction.Operands = append(conjunction.Operands, mapLeaves(s, func(t *term.Term) *term.Term {
			if t.Kind() != term.KindVariable {
				return t
			}
			next = max(next, first+t.Index()+1)
			return term.Variable(first+t.Index(), t.Text())
		}))
	}
	return conjunction
}

// mapLeaves copies s, with f applied to each leaf that is not a head.
func mapLeaves(s *clif.Sentence, f func(*term.Term) *term.Term) *clif.Sentence {
	mapped := &clif.Sentence{Op: s.Op, Position: s.Position, Terms: mapTerms(s.Terms, f)}
	for _, b := range s.Bindings {
		b.Variable = f(b.Variable)
		mapped.Bindings = append(mapped.Bindings, b)
	}
	for _, operand := range s.Operands {
		mapped.Operands = append(mapped.Operands, mapLeaves(operand, f))
	}
	return mapped
}

func mapTerms(terms []*term.Term, f func(*term.Term) *term.Term) []*term.Term {
	mapped := slices.Clone(terms)
	for i, t := range terms {
		if t.Kind() == term.KindApplication {
			mapped[i] = term.Apply(t.Head(), mapTerms(t.Args(), f)...)
		} else {
			mapped[i] = f(t)
		}
	}
	return mapped
}
