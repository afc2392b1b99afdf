package chase

// This file recognises subformulas that differ only in the names of their variables. Ontologies repeat such
// phrases as ∃t instance-of(x, process, t). With one auxiliary relation for them all, what is learned about
// one serves the others.

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// A formulaKey builds a string that is the same for such subformulas.
type formulaKey struct {
	key []byte
	// variables are in the order of their first occurrence.
	variables []argument
	bound     []argument
}

// keyOfFormulas returns the key of the parts under existential quantifiers, and their free variables in a
// matching order.
func keyOfFormulas(kind byte, bound []argument, parts ...signed) (key string, free []argument) {
	s := formulaKey{key: []byte{kind}, bound: slices.Clone(bound)}
	for _, f := range parts {
		s.formula(f)
	}
	for _, v := range s.variables {
		if slices.Contains(s.bound, v) {
			s.key = append(s.key, 1)
		} else {
			s.key, free = append(s.key, 0), append(free, v)
		}
	}
	return string(s.key), free
}

func (s *formulaKey) number(n int) { s.key = binary.AppendVarint(s.key, int64(n)) }

func (s *formulaKey) formula(f signed) {
	s.number(int(f.op()))
	s.number(len(f.Operands))
	operands := f.operands()
	switch f.Op {
	case finite.Forall, finite.Exists:
		s.bound = append(s.bound, argument(f.Variable))
		s.term(&finite.Term{IsVariable: true, Index: f.Variable})
	case finite.Iff:
		operands[0].negated = false
	case finite.Atom, finite.Equal:
		if f.Negative != f.negated {
			s.number(-1)
		}
		s.number(0)
		if s.term(f.Left); f.Op == finite.Equal {
			s.term(f.Right)
		}
	}
	for _, g := range operands {
		s.formula(g)
	}
}

func (s *formulaKey) term(t *finite.Term) {
	if !t.IsVariable {
		s.number(t.Index)
		for _, a := range t.Args {
			s.term(a)
		}
		return
	}
	i := slices.Index(s.variables, argument(t.Index))
	if i < 0 {
		i, s.variables = len(s.variables), append(s.variables, argument(t.Index))
	}
	s.number(^i)
}
