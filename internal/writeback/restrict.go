package writeback

// CLIF can restrict the elements of a marker only by a cl:restrict around the
// sentence, which reaches every quantifier in it. So a sentence with such a marker
// can be written just when all its bindings are restricted alike.

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// unrestrict returns a sentence with no [clif.Binding.Within] that means s under the restrictions.
func unrestrict(s *clif.Sentence) (inner *clif.Sentence, restrictions term.Hedge, err error) {
	Each(s, func(s *clif.Sentence) {
		for _, b := range s.Bindings {
			for _, relation := range b.Within {
				if !contains(restrictions, relation) {
					restrictions = append(restrictions, relation)
				}
			}
		}
	})
	if len(restrictions) == 0 {
		return s, nil, nil
	}
	inner, err = strip(s, restrictions)
	return inner, restrictions, err
}

func contains(terms term.Hedge, t *term.Term) bool {
	return slices.ContainsFunc(terms, func(other *term.Term) bool { return term.Equal(other, t) })
}

// strip takes the guards out of each quantifier of s.
func strip(s *clif.Sentence, restrictions term.Hedge) (*clif.Sentence, error) {
	result := &clif.Sentence{Op: s.Op, Terms: s.Terms, Operands: slices.Clone(s.Operands)}
	for _, b := range s.Bindings {
		result.Bindings = append(result.Bindings, clif.Binding{Variable: b.Variable})
		for _, relation := range restrictions {
			guarded := contains(b.Within, relation)
			if b.Variable.Kind() == term.KindVariable {
				result.Operands[0], guarded = withoutGuard(s.Op, result.Operands[0], term.Apply(relation, b.Variable))
			}
			if !guarded {
				return nil, fmt.Errorf("CLIF cannot say this result: a marker is restricted to %s, but %s is not",
					relation, b.Variable)
			}
		}
	}
	for i, operand := range result.Operands {
		var err error
		if result.Operands[i], err = strip(operand, restrictions); err != nil {
			return nil, err
		}
	}
	return result, nil
}

// withoutGuard drops the guard from the condition of a universal body, or from the conjuncts of an existential one.
func withoutGuard(quantifier clif.Op, body *clif.Sentence, guard *term.Term) (*clif.Sentence, bool) {
	if quantifier == clif.Exists {
		return withoutConjunct(body, guard)
	}
	if body.Op != clif.If {
		return body, false
	}
	condition, found := withoutConjunct(body.Operands[0], guard)
	if condition.Op == clif.And && len(condition.Operands) == 0 {
		return body.Operands[1], found
	}
	return &clif.Sentence{Op: clif.If, Operands: []*clif.Sentence{condition, body.Operands[1]}}, found
}

func withoutConjunct(s *clif.Sentence, atom *term.Term) (*clif.Sentence, bool) {
	conjuncts := []*clif.Sentence{s}
	if s.Op == clif.And {
		conjuncts = s.Operands
	}
	i := slices.IndexFunc(conjuncts, func(c *clif.Sentence) bool {
		return c.Op == clif.Atom && term.Equal(c.Terms[0], atom)
	})
	if i < 0 {
		return s, false
	}
	rest := slices.Concat(conjuncts[:i], conjuncts[i+1:])
	if len(rest) == 1 {
		return rest[0], true
	}
	return &clif.Sentence{Op: clif.And, Operands: rest}, true
}
