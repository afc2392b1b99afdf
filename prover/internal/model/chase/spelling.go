package chase

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// A spelling is a key that is the same for subformulas that differ only in the names of their
// variables. Ontologies repeat such phrases as ∃t instance-of(x, process, t), and one name for
// them all lets what is learned about one serve the others.
type spelling struct {
	key []byte
	// variables are in the order of their first occurrence.
	variables []argument
	bound     []argument
}

// spell returns the key of the parts under existential quantifiers, and their free variables in a matching order.
func spell(kind byte, bound []argument, parts ...signed) (key string, free []argument) {
	s := spelling{key: []byte{kind}, bound: slices.Clone(bound)}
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

func (s *spelling) number(n int) { s.key = binary.AppendVarint(s.key, int64(n)) }

func (s *spelling) formula(f signed) {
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

func (s *spelling) term(t *finite.Term) {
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
