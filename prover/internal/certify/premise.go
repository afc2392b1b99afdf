// Clausification is checked without repeating it. Suppose that, at some values
// of the variables, every literal of a clause is false. One walk over the
// formula finds which truth values that forces. If it forces the formula to be
// false, the formula implies the clause.

package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

func (r *replay) fromPremise(c clause, source int) error {
	if source < 0 || source >= len(r.premises) {
		return fmt.Errorf("there is no premise %d", source)
	}
	f, w := r.premises[source].Formula, r.assumeFalse(c)
	if !w.forced(f, r.free(f), false) {
		return errors.Join(fmt.Errorf("the clause is not a clause of premise %d", source), w.err)
	}
	return nil
}

func (r *replay) fromIntroduction(c clause, source int) error {
	if source < 0 || source >= len(r.introduced) {
		return fmt.Errorf("there is no introduction %d", source)
	}
	in, w := r.introduced[source], r.assumeFalse(c)
	switch in.kind {
	case proof.Definition:
		for _, truth := range []bool{false, true} {
			if w.atomForced(in.term, truth) && w.formForced(in.formula, r.free(in.formula), !truth) {
				return nil
			}
		}
	case proof.Component:
		if w.atomForced(in.term, true) && every(in.clause, func(lit literal) bool { return w.falsified[lit] }) {
			return nil
		}
	case proof.Witness: // It states no clause of its own.
	}
	return errors.Join(fmt.Errorf("the clause is not a clause of introduction %d", source), w.err)
}

// An occurrence is a formula with a term for each of its free variables.
type occurrence struct {
	formula *logic.Formula
	values  string
}

func occurrenceOf(f *logic.Formula, values []*node) occurrence {
	return occurrence{f, string(appendIDs(nil, values))}
}

type claim struct {
	occurrence
	truth bool
}

// A walk works out the consequences of one clause being false.
type walk struct {
	*replay
	falsified map[literal]bool
	// known keeps nested equivalences and shared nodes from costing exponential time.
	known map[claim]bool
	// err explains a literal of the premise that could not be read, and so forced nothing.
	err error
}

func (r *replay) assumeFalse(c clause) *walk {
	return &walk{replay: r, falsified: c.set(), known: map[claim]bool{}}
}

// forced reports whether f must have the given truth value when its free
// variables have the given values.
func (w *walk) forced(f *logic.Formula, values []*node, truth bool) bool {
	key := claim{occurrenceOf(f, values), truth}
	result, ok := w.known[key]
	if !ok && w.ctx.Err() == nil {
		result = some(w.definitions[f], func(atom *node) bool { return w.atomForced(w.at(atom, f, values), truth) }) ||
			w.formForced(f, values, truth)
		w.known[key] = result
	}
	return result
}

// formForced is forced by the form of f, with no regard to a definition of f itself.
func (w *walk) formForced(f *logic.Formula, values []*node, truth bool) bool {
	operand := func(g *logic.Formula, truth bool) bool { return w.forced(g, restrict(f, values, g, nil), truth) }
	switch f.Op {
	case logic.Lit:
		lit, err := w.literal(f.Literal)
		if err != nil {
			w.err = err
			return false
		}
		return w.atomForced(w.at(lit.atom, f, values), truth != lit.negative)
	case logic.And, logic.Or:
		same := func(g *logic.Formula) bool { return operand(g, truth) }
		if truth == (f.Op == logic.And) {
			return every(f.Operands, same)
		}
		return some(f.Operands, same)
	case logic.Iff:
		left, right := f.Operands[0], f.Operands[1]
		return operand(left, true) && operand(right, truth) || operand(left, false) && operand(right, !truth)
	case logic.Forall, logic.Exists:
		body := f.Operands[0]
		at := func(value *node) bool { return w.forced(body, restrict(f, values, body, value), truth) }
		// Any one value can make a Forall false or an Exists true. Only a witness speaks for all values.
		if truth == (f.Op == logic.Exists) {
			return at(w.bound(f.Variable))
		}
		return some(w.witnesses[occurrenceOf(f, values)], at)
	}
	return false
}

func (w *walk) atomForced(atom *node, truth bool) bool {
	return w.falsified[literal{atom, truth}] || truth && atom.head == equationHead && atom.args[0] == atom.args[1]
}

// at returns the atom with the values in place of the free variables of f.
func (w *walk) at(atom *node, f *logic.Formula, values []*node) *node {
	s := make(substitution, len(values))
	for i, v := range w.free(f) {
		s[v] = values[i : i+1]
	}
	return w.instance(atom, s)[0]
}

// restrict returns the values for g, an operand of f. A variable that is free in
// g but not in f is the one that f binds, and gets the value bound.
func restrict(f *logic.Formula, values []*node, g *logic.Formula, bound *node) []*node {
	result := make([]*node, len(g.Free))
	next := 0
	for i, v := range g.Free {
		for next < len(f.Free) && f.Free[next].Index() < v.Index() {
			next++
		}
		result[i] = bound
		if next < len(f.Free) && f.Free[next].Index() == v.Index() {
			result[i] = values[next]
		}
	}
	return result
}

func some[T any](items []T, test func(T) bool) bool { return slices.ContainsFunc(items, test) }

func every[T any](items []T, test func(T) bool) bool {
	return !some(items, func(item T) bool { return !test(item) })
}
