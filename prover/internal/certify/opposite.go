// A goal is often an axiom again, perhaps with other names for its variables, its operands in another order,
// or some of them dropped. Its clauses hide that, since each side gets its own Skolem symbols. So two premises may
// also be compared as they stand, by a tableau that keeps one formula of each on a branch.

package certify

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
)

// tableauSteps bounds the comparison. A saved proof may depend on it, so it must never get smaller.
const tableauSteps = 20_000

// A side is a formula or its negation, with values for its free variables. If it has no formula, it is a conjunction.
type side struct {
	formula   *logic.Formula
	values    []*node
	negated   bool
	conjuncts []side
}

func (s side) op() logic.Op {
	switch {
	case s.formula == nil:
		return logic.And
	case s.formula.Op == logic.Iff: // one of two conjunctions
		return logic.Or
	case s.negated:
		return s.formula.Op.Dual()
	}
	return s.formula.Op
}

func (s side) operand(i int, negated bool, bound *node) side {
	g := s.formula.Operands[i]
	return side{formula: g, values: restrict(s.formula, s.values, g, bound), negated: negated}
}

func (s side) operands() (operands []side) {
	if s.formula == nil {
		return s.conjuncts
	}
	for i := range s.formula.Operands {
		if s.formula.Op != logic.Iff {
			operands = append(operands, s.operand(i, s.negated, nil))
		} else {
			conjuncts := []side{s.operand(0, i == 1, nil), s.operand(1, (i == 1) != s.negated, nil)}
			operands = append(operands, side{conjuncts: conjuncts})
		}
	}
	return operands
}

func (s side) at(value *node) side { return s.operand(0, s.negated, value) }

type tableau struct {
	*walk
	steps int
}

func (r *replay) opposite(first, second int) error {
	if min(first, second) < 0 || max(first, second) >= len(r.premises) {
		return fmt.Errorf("there is no premise %d, or no premise %d", first, second)
	}
	t := tableau{walk: &walk{replay: r}}
	if !t.closes(side{formula: r.premises[first].Formula}, side{formula: r.premises[second].Formula}, nil) {
		return errors.Join(fmt.Errorf("premises %d and %d are not opposite", first, second), t.err)
	}
	return nil
}

// closes reports that a and b cannot both be true, whatever the witnesses stand for.
func (t *tableau) closes(a, b side, witnesses []*node) bool {
	if t.steps++; t.steps > tableauSteps {
		return false
	}
	ways := [][2]side{{a, b}, {b, a}}
	for _, way := range ways {
		switch s, other := way[0], way[1]; s.op() {
		case logic.Or:
			for i, operand := range s.operands() {
				// In a copy, the operand in the same place is the one to meet.
				isAlike := other.op() == logic.And && i < len(other.operands()) && operand.op() == other.operands()[i].op().Dual()
				if (!isAlike || !t.closes(operand, other.operands()[i], witnesses)) && !t.closes(operand, other, witnesses) {
					return false
				}
			}
			return true
		case logic.Exists:
			// A witness is mostly meant for the other side's next quantifier.
			witness := t.newWitness(s, len(witnesses))
			witnesses = append(slices.Clip(witnesses), witness)
			takesWitness := other.op() == logic.Forall && sortOf(other.formula.Variable) == witness.sort
			if takesWitness && t.closes(s.at(witness), other.at(witness), witnesses) {
				return true
			}
			return t.closes(s.at(witness), other, witnesses)
		case logic.And: // The witness of one operand may be needed for another.
			operands := slices.Clone(s.operands())
			i := slices.IndexFunc(operands, func(operand side) bool { return operand.op() == logic.Exists })
			if i >= 0 && other.op() == logic.Forall {
				witnesses = append(slices.Clip(witnesses), t.newWitness(operands[i], len(witnesses)))
				operands[i] = operands[i].at(witnesses[len(witnesses)-1])
				return t.closes(side{conjuncts: operands}, other, witnesses)
			}
		default:
		}
	}
	if a.op() == logic.Lit && b.op() == logic.Lit {
		x, y := t.instanceOf(a), t.instanceOf(b)
		return t.err == nil && x.atom == y.atom && x.negative != y.negative
	}
	return some(ways, func(way [2]side) bool {
		s, other := way[0], way[1]
		if s.op() == logic.Forall {
			return some(witnesses, func(w *node) bool {
				return w.sort == sortOf(s.formula.Variable) && t.closes(s.at(w), other, witnesses)
			})
		}
		return s.op() == logic.And && some(s.operands(), func(operand side) bool {
			return t.closes(operand, other, witnesses)
		})
	})
}

// newWitness returns a variable or marker that no premise has, and that the earlier witnesses of the branch are not.
func (t *tableau) newWitness(s side, earlier int) *node {
	old := t.bound(s.formula.Variable)
	return t.share(old.head, math.MaxInt32-earlier, old.sort, nil)
}

func (t *tableau) instanceOf(s side) literal {
	lit, err := t.literal(s.formula.Literal)
	if err != nil {
		t.err = err
		return lit
	}
	return literal{t.at(lit.atom, s.formula, s.values), lit.negative != s.negated}
}
