package convert

// This file has the unsorted first-order logic that TPTP and LADR share.

import "github.com/clreason/clreason/clif"

// A symbol is a predicate, function or variable, and its address is its identity.
type symbol struct {
	// wish is the spelling that it would like to have, and spelling the one that it gets.
	wish, spelling string
	// own says that wish is a name of the theory.
	own       bool
	arity     int
	predicate bool
	// meaning says what it stands for.
	meaning string
}

// An expression is an atom or a term.
type expression struct {
	*symbol
	args []expression
}

func (s *symbol) of(args ...expression) expression { return expression{s, args} }

func variable(wish string) expression { return expression{symbol: &symbol{wish: wish}} }

// A formula has one of the forms clif.Atom to clif.Exists.
type formula struct {
	op clif.Op
	// terms holds the atom, the sides of the equation, or the bound variables.
	terms    []expression
	operands []formula
}

func atom(e expression) formula { return formula{op: clif.Atom, terms: []expression{e}} }

func equal(l, r expression) formula { return formula{op: clif.Equal, terms: []expression{l, r}} }

func compound(op clif.Op, operands ...formula) formula {
	if len(operands) == 1 && op != clif.Not {
		return operands[0]
	}
	return formula{op: op, operands: operands}
}

// quantified ranges over the values of the variables for which the guards hold.
func quantified(op clif.Op, variables []expression, guards []formula, body formula) formula {
	switch {
	case len(variables) == 0:
		return body
	case len(guards) == 0:
	case op == clif.Forall:
		body = compound(clif.If, compound(clif.And, guards...), body)
	default:
		body = compound(clif.And, append(guards, body)...)
	}
	return formula{op: op, terms: variables, operands: []formula{body}}
}

// A statement is a closed formula, with the name that it would like and the comments before it.
type statement struct {
	name     string
	at       clif.Position
	comments []string
	formula  formula
}

// A problem is a theory in first-order logic.
type problem struct {
	symbols []*symbol
	// support holds the axioms of the encoding, and goal at most one statement.
	support, axioms, goal []statement
	losses                losses
}
