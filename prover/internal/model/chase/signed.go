package chase

// This file lets rules.go look at a formula under a negation, without building its negation normal form.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// A signed is a formula or its negation.
type signed struct {
	*finite.Formula
	negated bool
}

// op returns the connective once the negation is moved inside.
func (f signed) op() finite.Op {
	if f.negated {
		return f.Op.Dual()
	}
	return f.Op
}

func (f signed) operands() []signed {
	operands := make([]signed, len(f.Operands))
	for i, g := range f.Operands {
		operands[i] = signed{g, f.negated}
	}
	return operands
}

// conjuncts returns the disjunctions of which an And or an Iff consists.
func (f signed) conjuncts() [][]signed {
	if f.Op == finite.Iff {
		a, b := f.Operands[0], f.Operands[1]
		return [][]signed{{{a, true}, {b, f.negated}}, {{a, false}, {b, !f.negated}}}
	}
	var conjuncts [][]signed
	for _, g := range f.operands() {
		conjuncts = append(conjuncts, []signed{g})
	}
	return conjuncts
}

// only reports whether f is built from equations and atoms of one sign, with no quantifier of the barred kind.
func (f signed) only(negative bool, barred finite.Op) bool {
	switch f.op() {
	case finite.Atom:
		return (f.Negative != f.negated) == negative
	case finite.Iff, barred:
		return false
	}
	return !slices.ContainsFunc(f.operands(), func(g signed) bool { return !g.only(negative, barred) })
}

// guards reports whether f can be false only where a true atom mentions v.
func guards(f signed, v argument) bool {
	switch f.op() {
	case finite.Atom:
		return slices.Contains(termVariables(nil, f.Left), v)
	case finite.And:
		return !slices.ContainsFunc(f.operands(), func(g signed) bool { return !guards(g, v) })
	}
	return slices.ContainsFunc(f.operands(), func(g signed) bool { return guards(g, v) })
}

func freeVariables(f *finite.Formula) []argument {
	var free []argument
	for _, t := range [...]*finite.Term{f.Left, f.Right} {
		if t != nil {
			free = termVariables(free, t)
		}
	}
	for _, g := range f.Operands {
		free = append(free, freeVariables(g)...)
	}
	if f.Op == finite.Forall || f.Op == finite.Exists {
		free = slices.DeleteFunc(free, func(v argument) bool { return v == argument(f.Variable) })
	}
	slices.Sort(free)
	return slices.Compact(free)
}

func termVariables(found []argument, t *finite.Term) []argument {
	if t.IsVariable {
		return append(found, argument(t.Index))
	}
	for _, a := range t.Args {
		found = termVariables(found, a)
	}
	return found
}
