//	C1 ∨ … ∨ Cn ∨ G
//	───────────────  each pi names Ci, the Ci share no variable, G is ground
//	p1 ∨ … ∨ pn ∨ G
//
// If every pi is false, each Ci is false at some values of its variables. As no
// variable has to take two of those values, they falsify the upper clause together.

package certify

import (
	"errors"
	"fmt"

	"github.com/clreason/clreason/prover/internal/proof"
)

func (r *replay) split(c clause, uses []clause, parts []proof.Part) error {
	if len(uses) != 1 {
		return errors.New("a split uses exactly one clause")
	}
	conclusion, covered, taken := c.set(), map[literal]bool{}, map[*node]bool{}
	for i, part := range parts {
		if part.Introduction < 0 || part.Introduction >= len(r.introduced) ||
			r.introduced[part.Introduction].kind != proof.Component {
			return fmt.Errorf("part %d is not a component", i)
		}
		component := r.introduced[part.Introduction]
		if !conclusion[literal{atom: component.term}] {
			return fmt.Errorf("the atom of part %d is not in the clause", i)
		}
		renaming, err := r.substitution(part.Renaming)
		if err != nil {
			return err
		}
		for _, v := range component.clause.variables() {
			image := r.instance(v, renaming)
			if len(image) != 1 || image[0].head != v.head || taken[image[0]] {
				return fmt.Errorf("part %d is not renamed one to one and apart from the others", i)
			}
			taken[image[0]] = true
		}
		for _, lit := range r.clauseInstance(component.clause, renaming) {
			covered[lit] = true
		}
	}
	if !every(uses[0], func(lit literal) bool { return covered[lit] || lit.atom.ground && conclusion[lit] }) {
		return errors.New("a literal is in no part, and is not a ground literal of the clause")
	}
	return nil
}
