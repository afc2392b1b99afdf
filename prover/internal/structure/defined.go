package structure

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A Defined is an interpretation that is given by formulas, and so may be infinite. An individual is
// a tuple of coordinates from the base, tagged with its sort. docs/infinite-models.md has the notation.
type Defined struct {
	Base Base
	// Colours lists the kinds of node of the base Tree.
	Colours   []Colour
	Sorts     []Sort
	Names     []Naming
	Relations []Relation
	Functions []Function
	// Completed gives further relations in the theory's own words. Each may use only those before it.
	Completed []uses.Definition
}

// A Base is where coordinates come from.
type Base string

// The bases.
const (
	// Rationals and Integers have their order and their addition.
	Rationals Base = "rationals"
	Integers  Base = "integers"
	// Tree is the countable tree with no root and no leaf in which any two nodes have
	// a greatest lower bound, and there are nodes of every colour between any two.
	Tree Base = "tree"
)

// NumberSort names the sort of the numbers in a model with arithmetic.
const NumberSort = "number"

// A Colour is a kind of node. The nodes above one of them fall into so many Branches.
// Formulas can tell these apart if they are Numbered.
type Colour struct {
	Branches int
	Numbered bool
}

// A Sort has one individual for each tuple of Coordinates that meets the condition Where,
// which may be nil. With no coordinates it is one individual.
type Sort struct {
	Name        string
	Coordinates []string
	Where       *clif.Sentence
}

// A Naming is the individual that a name denotes.
type Naming struct{ Name, Value *term.Term }

// A Relation is that of a name outside the domain of discourse. With no Name it is
// that of every individual, which is then the first parameter.
type Relation struct {
	Name       *term.Term
	Parameters []string
	Holds      *clif.Sentence
}

// A Function has a Name and Parameters like a [Relation]. The first of the Cases that applies gives its value.
type Function struct {
	Name       *term.Term
	Parameters []string
	Cases      []Case
}

// A Case applies where If holds, or everywhere if that is nil.
type Case struct {
	If    *clif.Sentence
	Value *term.Term
}
