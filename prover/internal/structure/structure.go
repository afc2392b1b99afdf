// Package structure is the form in which a search hands a finite model to the
// checker. It speaks of the names of the text, not of any translation. It is
// data only, and nothing in it is trusted.
package structure

import "github.com/clreason/clreason/clif/term"

// A Structure is an interpretation whose individuals are 0 to Size-1.
type Structure struct {
	Size int
	// Denotes gives the individual of every name, numeral and string in the domain of discourse.
	Denotes map[*term.Term]int
	// Relations lists the tuples, of any lengths, that each relation holds of.
	// It holds of no others.
	Relations map[Head][]Tuple
	// Functions lists values of each function. Its value is 0 everywhere else.
	Functions map[Head][]Entry
}

// A Head owns a relation and a function. It is a Name outside the domain of
// discourse or, if Name is nil, an Individual.
type Head struct {
	Name       *term.Term
	Individual int
}

// A Tuple is a sequence of individuals.
type Tuple []int

// An Entry is the value of a function on one tuple.
type Entry struct {
	Arguments Tuple
	Value     int
}
