package prover

import "github.com/clreason/clreason/clif/term"

// A Model is an interpretation in which a theory is true. Its individuals are
// the numbers 0 to Size-1.
type Model struct {
	Size int
	// Names lists the names in the domain of discourse, in the order of their first use.
	Names []Denotation
	// Relations and Functions have one table for each head and each arity at
	// which the theory can apply it, in the order of first use.
	Relations []Relation
	Functions []Function
	// RelationAutomata and FunctionAutomata stand in for the tables of the heads
	// that the theory can apply to a sequence marker, and so at every arity.
	RelationAutomata, FunctionAutomata []Automaton
	// Sequences lists the free markers, in the order of their first use.
	Sequences []Sequence
	// Classes says what each individual is: the smallest class that it is in here, or nil. It
	// is for readers and is not saved. Only the results of [Check], [Prove] and their kin have it.
	Classes []*term.Term
}

// A Sequence is what a free marker denotes.
type Sequence struct {
	Marker      *term.Term
	Individuals []int
}

// A Denotation is the individual that a name, numeral or string denotes.
type Denotation struct {
	Name       *term.Term
	Individual int
}

// A Head is what a relation or function belongs to: a name or, if Name is nil,
// an individual that has no name.
type Head struct {
	Name       *term.Term
	Individual int
}

// A Relation lists the tuples of one length that a head holds of, in order. It
// holds of no others.
type Relation struct {
	Head   Head
	Arity  int
	Tuples [][]int
}

// A Function gives a head's values on the tuples of one length.
type Function struct {
	Head  Head
	Arity int
	// Entries are in order. The value on every tuple that they leave out is individual 0.
	Entries []Entry
}

// An Entry is the value of a function on one tuple.
type Entry struct {
	Arguments []int
	Value     int
}

// An Automaton gives a head's relation or function on the tuples of every length.
// It starts in state 0, and takes one step for each individual of a tuple.
type Automaton struct {
	Head Head
	// Backward says that it reads from the last individual to the first.
	Backward bool
	// Step gives the next state for each state and individual.
	Step [][]int
	// Output gives, for each state, the value on the tuples that end there. For a
	// relation it is 1 for true and 0 for false.
	Output []int
}

// Value returns the output on a tuple of the model's individuals.
func (a Automaton) Value(tuple []int) int {
	state := 0
	for i, individual := range tuple {
		if a.Backward {
			individual = tuple[len(tuple)-1-i]
		}
		state = a.Step[state][individual]
	}
	return a.Output[state]
}
