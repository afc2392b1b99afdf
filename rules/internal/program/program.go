// Package program is the form of a rule program that the readers produce and the
// engines run.
//
// Terms are those of package term. A term variable is a [term.Variable], a hedge
// variable a [term.Marker], and function and context variables are heads. The
// variables of a clause are numbered from 0, and each anonymous occurrence is a
// variable of its own. Since a and a() are one term here, an application has at
// least one argument unless its head is a function variable, and a head that is
// no variable is a leaf.
package program

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/unify"
)

// A Program is a list of well-moded clauses, none of which defines a built-in strategy.
type Program struct {
	Clauses []*Clause
	// Proximity may be nil, and then no two symbols are close.
	Proximity *unify.Proximity
}

// A Pattern is one hedge or more, which are tried in order.
type Pattern []term.Hedge

// A Clause is Strategy :: Input ==> Output :- Body.
type Clause struct {
	Position clif.Position
	Strategy *term.Term
	Input    Pattern
	Output   term.Hedge
	Body     []Literal
	// Alias says that the text was Strategy := S, which is short for
	// Strategy :: s_X ==> s_Y :- S :: s_X ==> s_Y.
	Alias bool
}

// A Query is a body whose variables are asked for.
type Query struct {
	Body []Literal
	// Variables lists those that are not anonymous, in the order of the text.
	Variables []*term.Term
}

// Kind is the form of a literal.
type Kind uint8

// The forms. An expression is a number, a term variable, or an application of an
// operator of package arith to expressions; length applies to any hedge.
const (
	Transform Kind = iota // Strategy :: Input ==> Output
	Negation              // Strategy :: Input =\=> Output
	Compare               // the expressions Input[0] and Input[1] are in the relation Operator
	Evaluate              // Output, which is one term, matches the value of the expression Input[0]
	TypeTest              // the term Input[0] has the type Operator
	Order                 // the terms Input[0] and Input[1] are in the relation Operator, which is one of [Orders]
)

// A Literal is one condition of a body.
type Literal struct {
	Kind     Kind
	Position clif.Position
	Strategy *term.Term
	Input    term.Hedge
	Output   Pattern
	Operator string
}

// An Answer gives values to the variables of a query. That of a function variable
// is a leaf, and that of a context variable is a term with one hole. A variable
// that the chosen alternative of a pattern lacks is left out.
type Answer struct {
	Bindings term.Substitution
	// Degree is the least degree of the proximity matches that the answer rests on, or 1.
	Degree float64
}

// An Error ends a run.
type Error struct {
	// Position is that of the literal at fault or, within a built-in strategy, of the last one that ran.
	Position clif.Position
	Message  string
	// Undefined is the strategy, if the fault is that nothing defines it.
	Undefined *term.Term
}

func (e *Error) Error() string { return e.Position.String() + ": " + e.Message }

// Make returns head applied to args, which it does not keep, or head itself if there are none.
func Make(head *term.Term, args term.Hedge) *term.Term {
	if len(args) == 0 {
		return head
	}
	return term.ApplyCopy(head, args)
}

// Functor returns the head of t, or t itself if it is a leaf.
func Functor(t *term.Term) *term.Term {
	if head := t.Head(); head != nil {
		return head
	}
	return t
}

// Anonymous reports whether a variable has no name.
func Anonymous(variable *term.Term) bool {
	label := variable.Text()
	return label == "i_" || label == "s_" || label == "f_" || label == "c_"
}
