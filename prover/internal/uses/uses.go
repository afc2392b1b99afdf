// Package uses finds how the axioms of a theory use their names.
package uses

import (
	"iter"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// Sentences yields every part of the axioms, outermost first.
func Sentences(axioms []*clif.Axiom) iter.Seq[*clif.Sentence] {
	return func(yield func(*clif.Sentence) bool) {
		var visit func(*clif.Sentence) bool
		visit = func(s *clif.Sentence) bool {
			if !yield(s) {
				return false
			}
			for _, operand := range s.Operands {
				if !visit(operand) {
					return false
				}
			}
			return true
		}
		for _, axiom := range axioms {
			if !visit(axiom.Sentence) {
				return
			}
		}
	}
}

// Applications yields every application in the axioms, and whether it is an atom.
func Applications(axioms []*clif.Axiom) iter.Seq2[*term.Term, bool] {
	return func(yield func(*term.Term, bool) bool) {
		for s := range Sentences(axioms) {
			for _, top := range s.Terms {
				for t := range top.Subterms() {
					if t.Head() != nil && !yield(t, s.Op == clif.Atom && t == top) {
						return
					}
				}
			}
		}
	}
}

// PlainHead returns the head of an application if it is a free name, and otherwise nil.
func PlainHead(t *term.Term) *term.Term {
	if head := t.Head(); head.Kind() != term.KindApplication && head.Kind() != term.KindVariable {
		return head
	}
	return nil
}

// A Use is a way in which a theory applies a head. With no name, the head is a
// variable or an application, and so may be any individual.
type Use struct {
	Name     *term.Term
	Relation bool
	Arity    int
}

// Of returns the uses in the axioms, each once and in order: those with a name, and those with none.
func Of(axioms ...*clif.Axiom) (named, unnamed []Use) {
	seen := map[Use]bool{}
	note := func(u Use) {
		switch {
		case seen[u]:
			return
		case u.Name != nil:
			named = append(named, u)
		default:
			unnamed = append(unnamed, u)
		}
		seen[u] = true
	}
	for t, isAtom := range Applications(axioms) {
		note(Use{PlainHead(t), isAtom, len(t.Args())})
	}
	// The restriction of a marker is applied to each element, though in no atom.
	for s := range Sentences(axioms) {
		for _, b := range s.Bindings {
			for _, restriction := range b.Within {
				note(Use{PlainHead(term.Apply(restriction)), true, 1})
				for t := range restriction.Subterms() {
					if t.Head() != nil {
						note(Use{PlainHead(t), false, len(t.Args())})
					}
				}
			}
		}
	}
	return named, unnamed
}
