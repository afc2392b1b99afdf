package translate

// This file has the operations on formulas that the unfolding of markers needs.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// rebuild returns a formula of the form op with the operands of f, each changed.
func rebuild(f *logic.Formula, op logic.Op, change func(*logic.Formula) *logic.Formula) *logic.Formula {
	if f.Variable != nil {
		return logic.NewQuantified(op, f.Variable, change(f.Operands[0]))
	}
	operands := make([]*logic.Formula, len(f.Operands))
	for i, g := range f.Operands {
		operands[i] = change(g)
	}
	return logic.NewCompound(op, operands...)
}

func negation(f *logic.Formula) *logic.Formula {
	switch f.Op {
	case logic.Lit:
		return logic.NewLit(f.Literal.Negate())
	case logic.Iff:
		return logic.NewCompound(logic.Iff, f.Operands[0], negation(f.Operands[1]))
	}
	return rebuild(f, f.Op.Dual(), negation)
}

// substitute splices value in place of each occurrence of the sequence old. No
// quantifier in f may bind old, or a variable of value.
func substitute(p *pace.Pacer, f *logic.Formula, old *term.Term, value term.Hedge) *logic.Formula {
	p.Spend(8 + len(f.Free))
	if f.Op != logic.Lit {
		return rebuild(f, f.Op, func(g *logic.Formula) *logic.Formula { return substitute(p, g, old, value) })
	}
	l := f.Literal
	p.Spend(weightOf(l.Sides()))
	if l.Left = splice(l.Left, old, value); l.IsEquation() {
		l.Right = splice(l.Right, old, value)
	}
	return logic.NewLit(l)
}

func splice(t, old *term.Term, value term.Hedge) *term.Term {
	if len(t.Args()) == 0 {
		return t
	}
	var args term.Hedge
	for _, a := range t.Args() {
		if term.Equal(a, old) {
			args = append(args, value...)
		} else {
			args = append(args, splice(a, old, value))
		}
	}
	return term.Apply(t.Head(), args...)
}

func visitTerms(f *logic.Formula, visit func(*term.Term)) {
	if f.Op == logic.Lit {
		for _, side := range f.Literal.Sides() {
			for t := range side.Subterms() {
				visit(t)
			}
		}
	}
	for _, g := range f.Operands {
		visitTerms(g, visit)
	}
}

// indexBound returns an index above that of every variable and marker that f binds.
func indexBound(f *logic.Formula) int {
	bound := 0
	if f.Variable != nil {
		bound = f.Variable.Index() + 1
	}
	for _, g := range f.Operands {
		bound = max(bound, indexBound(g))
	}
	return bound
}

func bindsMarker(f *logic.Formula) bool {
	return f.Variable != nil && f.Variable.IsSequence() || slices.ContainsFunc(f.Operands, bindsMarker)
}

func size(f *logic.Formula) int {
	n := 1
	for _, g := range f.Operands {
		n += size(g)
	}
	return n
}
