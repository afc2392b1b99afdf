package prover

import (
	"iter"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// sentences yields every part of the axioms, outermost first.
func sentences(axioms []*clif.Axiom) iter.Seq[*clif.Sentence] {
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

// applications yields every application in the axioms, and whether it is an atom.
func applications(axioms []*clif.Axiom) iter.Seq2[*term.Term, bool] {
	return func(yield func(*term.Term, bool) bool) {
		for s := range sentences(axioms) {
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

// plainHead returns the head of an application if it is a free name, and otherwise nil.
func plainHead(t *term.Term) *term.Term {
	if head := t.Head(); head.Kind() != term.KindApplication && head.Kind() != term.KindVariable {
		return head
	}
	return nil
}
