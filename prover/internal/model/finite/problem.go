// Package finite finds finite models of many-sorted first-order problems.
//
// It fixes a size for each sort, grounds part of the axioms for a SAT solver,
// evaluates the axioms in the solver's model, and grounds the instances that are
// false there, until none is. Sizes grow when the solver refutes them.
package finite

// A Sort is numbered from 0. Every sort has at least one element.
type Sort int

// Truth is the result of a relation.
const Truth Sort = -1

// A Symbol is a function or relation. It is known by its place in the problem.
type Symbol struct {
	Args   []Sort
	Result Sort
}

// IsConstant reports whether the symbol is a function of no arguments.
func (s Symbol) IsConstant() bool { return s.Result != Truth && len(s.Args) == 0 }

// A Term applies a symbol to arguments, or is a variable.
type Term struct {
	IsVariable bool
	// Index is the place of the symbol or variable in the problem.
	Index int
	Args  []*Term
}

// Op is the form of a formula.
type Op uint8

// The forms.
const (
	Atom   Op = iota // Left, which applies a relation
	Equal            // Left and Right, of one sort
	And              // any number of Operands
	Or               // any number of Operands
	Iff              // two Operands
	Forall           // Variable, and one operand
	Exists           // Variable, and one operand
)

// Dual returns the form that op takes under a negation.
func (op Op) Dual() Op {
	return [...]Op{Atom: Atom, Equal: Equal, And: Or, Or: And, Iff: Iff, Forall: Exists, Exists: Forall}[op]
}

// A Formula is a tree in negation normal form.
type Formula struct {
	Op Op
	// Negative negates an Atom or Equal.
	Negative    bool
	Left, Right *Term
	Operands    []*Formula
	Variable    int
}

// A Problem is a set of closed formulas.
type Problem struct {
	// Sorts is the number of sorts, at least 1.
	Sorts   int
	Symbols []Symbol
	// Variables gives the sort of each variable. Exactly one quantifier binds each.
	Variables []Sort
	Axioms    []*Formula
	// Distinct lists constants of one sort that must all differ.
	Distinct []int
	// Orders has at most one entry for each sort.
	Orders []Order
}

// An Order fixes two symbols of one sort: Less compares the numbers of elements,
// and the constant First is element 0. No axiom may define Less.
type Order struct{ Less, First int }

// A Model interprets a problem. The elements of each sort are numbered from 0.
type Model struct {
	Sizes []int
	// Tables lists, for each symbol, the rows whose value is not 0.
	Tables [][]Row
}

// A Row is the value of a symbol on one tuple. For a relation, 1 is true.
type Row struct {
	Args  []int
	Value int
}

// A Partial is an interpretation of a problem with one sort, but for some of its constants.
// It need not be a model.
type Partial struct {
	Size   int
	Tables [][]Row
	// Open marks, by symbol, the constants that have no value.
	Open []bool
}

// Constant returns the value of a constant that is not open.
func (p *Partial) Constant(symbol int) int {
	if rows := p.Tables[symbol]; len(rows) > 0 {
		return rows[0].Value
	}
	return 0
}

// Ending says why a search ended.
type Ending uint8

// The endings.
const (
	Stopped Ending = iota
	Found
	// Impossible means that there is no finite model.
	Impossible
	// Inconclusive means that no larger model exists, but that some mixes of
	// smaller sizes were not tried. It needs several sorts.
	Inconclusive
	// TooLarge means that the search outgrew its memory.
	TooLarge
)

// A Result is what a search came to.
type Result struct {
	Ending Ending
	// Model is nil unless one was Found.
	Model *Model
	// Refuted says that in no model does sort 0 have this many elements or fewer.
	Refuted int
	// Tried is set by [FindOverSizes]. Each size of sort 0 up to Tried[0] was tried,
	// though perhaps not refuted, with the other sorts as large as Tried[1].
	Tried [2]int
}
