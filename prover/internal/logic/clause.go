package logic

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// A Literal is the atom Left, or the equation Left = Right if Right is not nil,
// or the negation of one.
type Literal struct {
	Left, Right *term.Term
	Negative    bool
}

// IsEquation reports whether l is an equation or the negation of one.
func (l Literal) IsEquation() bool { return l.Right != nil }

// Negate returns the complement of l.
func (l Literal) Negate() Literal {
	l.Negative = !l.Negative
	return l
}

// Instance returns l under a substitution.
func (l Literal) Instance(s term.Substitution) Literal {
	if l.Left = s.Apply(l.Left); l.IsEquation() {
		l.Right = s.Apply(l.Right)
	}
	return l
}

// Sides returns the atom, or the two sides of the equation.
func (l Literal) Sides() []*term.Term {
	if l.Right == nil {
		return []*term.Term{l.Left}
	}
	return []*term.Term{l.Left, l.Right}
}

func (l Literal) String() string {
	s := l.Left.String()
	if l.IsEquation() {
		s = "(= " + s + " " + l.Right.String() + ")"
	}
	if l.Negative {
		s = "(not " + s + ")"
	}
	return s
}

// A Clause is a disjunction of literals, true for all values of its variables
// and markers. Their indexes may have gaps.
type Clause []Literal

func (c Clause) String() string {
	var b strings.Builder
	b.WriteString("(or")
	for _, l := range c {
		b.WriteString(" " + l.String())
	}
	return b.String() + ")"
}

// Variables returns the variables and markers, in order of index.
func (c Clause) Variables() []*term.Term {
	var variables []*term.Term
	for _, l := range c {
		for _, side := range l.Sides() {
			variables = slices.AppendSeq(variables, side.Variables())
		}
	}
	return VariableSet(variables)
}
