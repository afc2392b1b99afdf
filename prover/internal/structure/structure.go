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
	// RelationAutomata and FunctionAutomata describe the heads that need infinite
	// tables. A head that has an automaton lists no tuples, or no values.
	RelationAutomata, FunctionAutomata map[Head]*Automaton
	// Sequences gives the value of every free marker.
	Sequences map[*term.Term]Tuple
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

// An Automaton stands for a relation or function on the sequences of every
// length. It starts in state 0 and takes a step for each individual of a sequence.
type Automaton struct {
	// Backward makes it read from the last individual to the first.
	Backward bool
	// Step gives the next state for each state and individual.
	Step [][]int
	// Output gives, for each state, the value on the sequences that end there.
	// For a relation it is 1 for true and 0 for false.
	Output []int
}
