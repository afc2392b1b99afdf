// Package locality finds the part of a theory that bears on some sentences: their ⊥-module (Cuenca Grau,
// Horrocks, Kazakov and Sattler, "Modular reuse of ontologies"), here for first-order sentences.
//
// Every axiom outside the module is true once the relations that the module lacks are empty. So a model
// of the module is one of the theory, and what the theory says of the module's relations follows from the module.
package locality

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

// An Index has the relations of each axiom of a theory with no markers and no arithmetic.
type Index struct {
	theory *clif.Theory
	// users lists the axioms that have each relation.
	users map[*term.Term][]int
}

// NewIndex indexes a theory.
func NewIndex(theory *clif.Theory) *Index {
	x := &Index{theory, map[*term.Term][]int{}}
	for i, a := range theory.Axioms {
		for _, r := range x.relations(a) {
			if users := x.users[r]; len(users) == 0 || users[len(users)-1] != i {
				x.users[r] = append(users, i)
			}
		}
	}
	return x
}

// relationOf returns nil for the relation of an individual, which any other name or variable may denote too.
func (x *Index) relationOf(atom *term.Term) *term.Term {
	if head := uses.PlainHead(atom); !x.theory.Discourse.Contains(head) {
		return head
	}
	return nil
}

func (x *Index) relations(axioms ...*clif.Axiom) (found []*term.Term) {
	for s := range uses.Sentences(axioms) {
		if s.Op == clif.Atom {
			found = append(found, x.relationOf(s.Terms[0]))
		}
	}
	return found
}

// Module returns the axioms of the module for the sentences, in the theory's order.
func (x *Index) Module(sentences ...*clif.Axiom) []*clif.Axiom {
	m := module{x, map[*term.Term]bool{}}
	for _, r := range x.relations(sentences...) {
		m.signature[r] = true
	}
	axioms := x.theory.Axioms
	inside, queue := make([]bool, len(axioms)), make([]int, len(axioms))
	for i := range queue {
		queue[i] = i
	}
	for ; len(queue) > 0; queue = queue[1:] {
		i := queue[0]
		if inside[i] || m.must(axioms[i].Sentence, true) {
			continue
		}
		inside[i] = true
		for _, r := range x.relations(axioms[i]) {
			if !m.signature[r] {
				m.signature[r], queue = true, append(queue, x.users[r]...)
			}
		}
	}
	var found []*clif.Axiom
	for i, a := range axioms {
		if inside[i] {
			found = append(found, a)
		}
	}
	return found
}

type module struct {
	*Index
	signature map[*term.Term]bool
}

// must reports whether, by its form, a sentence has the truth value when the relations outside the signature are empty.
func (m module) must(s *clif.Sentence, truth bool) bool {
	switch s.Op {
	case clif.Atom:
		return !truth && !m.signature[m.relationOf(s.Terms[0])]
	case clif.Not:
		return m.must(s.Operands[0], !truth)
	case clif.And, clif.Or:
		if truth == (s.Op == clif.Or) {
			return slices.ContainsFunc(s.Operands, func(o *clif.Sentence) bool { return m.must(o, truth) })
		}
		return !slices.ContainsFunc(s.Operands, func(o *clif.Sentence) bool { return !m.must(o, truth) })
	case clif.If:
		if truth {
			return m.must(s.Operands[0], false) || m.must(s.Operands[1], true)
		}
		return m.must(s.Operands[0], true) && m.must(s.Operands[1], false)
	case clif.Iff: // Only the common case, since trying both would take exponential time in nested equivalences.
		return truth && m.must(s.Operands[0], false) && m.must(s.Operands[1], false)
	case clif.Forall, clif.Exists:
		return m.must(s.Operands[0], truth)
	default:
		return false
	}
}
