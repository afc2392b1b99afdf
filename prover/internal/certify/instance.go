// A substitution that respects sorts takes well-sorted terms to well-sorted
// terms: a marker stands only in a variadic place, where any hedge may stand.

package certify

import (
	"fmt"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// A substitution maps variables and markers to their values. As it is applied it
// also remembers the instances of other nodes, so a shared subterm is visited once.
type substitution map[*node][]*node

func (l *language) substitution(source term.Substitution) (substitution, error) {
	s := make(substitution, len(source))
	for _, binding := range source {
		v, err := l.variable(binding.Variable)
		if err != nil {
			return nil, err
		}
		if _, bound := s[v]; bound {
			return nil, fmt.Errorf("%s is bound twice", describe(binding.Variable))
		}
		if v.head == variableHead && len(binding.Value) != 1 {
			return nil, fmt.Errorf("the variable %s is given %d terms", describe(binding.Variable), len(binding.Value))
		}
		value := make([]*node, len(binding.Value))
		for i, t := range binding.Value {
			if value[i], err = l.term(t, logic.Individual, v.sort); err != nil {
				return nil, err
			}
		}
		s[v] = value
	}
	return s, nil
}

// instance returns the hedge that n becomes. It has one node unless n is a marker.
func (l *language) instance(n *node, s substitution) []*node {
	if value, ok := s[n]; ok {
		return value
	}
	if n.ground || n.isVariable() {
		return []*node{n}
	}
	args := make([]*node, 0, len(n.args))
	for _, a := range n.args {
		args = append(args, l.instance(a, s)...)
	}
	s[n] = []*node{l.share(n.head, 0, n.sort, args)}
	return s[n]
}

func (l *language) clauseInstance(c clause, s substitution) clause {
	result := make(clause, len(c))
	for i, lit := range c {
		result[i] = literal{l.instance(lit.atom, s)[0], lit.negative}
	}
	return result
}
