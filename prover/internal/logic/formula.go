package logic

import (
	"cmp"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// Op is the form of a formula.
type Op uint8

// The forms. Negation occurs only in literals.
const (
	Lit    Op = iota // Literal
	And              // any number of Operands; true with none
	Or               // any number of Operands; false with none
	Iff              // two Operands
	Forall           // Variable, and one operand
	Exists           // Variable, and one operand
)

// Dual returns the form that op takes under a negation. Lit and Iff keep theirs.
func (op Op) Dual() Op {
	return [...]Op{Lit: Lit, And: Or, Or: And, Iff: Iff, Forall: Exists, Exists: Forall}[op]
}

// A Formula is an immutable node of a formula. Quantifiers side by side may bind
// the same variable, but none binds a variable that one above it binds.
type Formula struct {
	Op       Op
	Literal  Literal
	Operands []*Formula
	// Variable is the variable or marker that a quantifier binds.
	Variable *term.Term
	// Free holds the free variables and markers, in order of index.
	Free []*term.Term
}

// NewLit returns the formula of one literal.
func NewLit(l Literal) *Formula {
	f := &Formula{Op: Lit, Literal: l}
	for _, side := range l.Sides() {
		f.Free = slices.AppendSeq(f.Free, side.Variables())
	}
	f.Free = VariableSet(f.Free)
	return f
}

// NewCompound returns an And, Or or Iff of the operands.
func NewCompound(op Op, operands ...*Formula) *Formula {
	f := &Formula{Op: op, Operands: operands}
	for _, g := range operands {
		f.Free = append(f.Free, g.Free...)
	}
	f.Free = VariableSet(f.Free)
	return f
}

// NewQuantified returns a Forall or Exists.
func NewQuantified(op Op, variable *term.Term, body *Formula) *Formula {
	free := slices.DeleteFunc(slices.Clone(body.Free), func(v *term.Term) bool { return v.Index() == variable.Index() })
	return &Formula{Op: op, Variable: variable, Operands: []*Formula{body}, Free: free}
}

// Size returns the number of nodes.
func (f *Formula) Size() int {
	size := 1
	for _, g := range f.Operands {
		size += g.Size()
	}
	return size
}

// HasFree reports whether the variable or marker v is free in f.
func (f *Formula) HasFree(v *term.Term) bool {
	_, found := slices.BinarySearchFunc(f.Free, v, byIndex)
	return found
}

// VariableSet sorts variables and markers by index and removes repeats, in place.
func VariableSet(variables []*term.Term) []*term.Term {
	slices.SortFunc(variables, byIndex)
	return slices.CompactFunc(variables, func(a, b *term.Term) bool { return a.Index() == b.Index() })
}

func byIndex(a, b *term.Term) int { return cmp.Compare(a.Index(), b.Index()) }

// A Premise is a closed formula that is taken as true.
type Premise struct {
	Formula *Formula
	// Axioms holds the places in the theory of the axioms that the formula
	// translates. The definition of an Each symbol has none.
	Axioms []int
	// Goal marks a negated goal, or a query. It guides the search, and has no bearing on meaning.
	Goal bool
	// Given marks a premise that was stated together with the goal, and so is likely to be needed.
	Given bool
	// Unfolded says, for readers, that a marker of the axioms was taken apart.
	Unfolded bool
}

// A Problem is a theory in this language. It has a model in which all Value
// symbols of the signature differ exactly if the theory has a model.
type Problem struct {
	// Signature has a Constant or Value for every name in the domain of
	// discourse, even one that no premise mentions.
	Signature *Signature
	Premises  []Premise
}
