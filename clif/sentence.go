package clif

import "github.com/clreason/clreason/clif/term"

// Op says what form a sentence has.
type Op uint8

// The forms of sentence.
const (
	// Atom applies a relation. Terms holds one application.
	Atom Op = iota
	// Equal is an equation. Terms holds its two sides.
	Equal
	// Not has one operand.
	Not
	// And has any number of operands; with none it is true.
	And
	// Or has any number of operands; with none it is false.
	Or
	// If has two operands: the condition and the consequence.
	If
	// Iff has two operands.
	Iff
	// Forall has Bindings and one operand.
	Forall
	// Exists has Bindings and one operand.
	Exists
	// Commented wraps its one operand in Comment. It occurs in a [Text], never in an [Axiom].
	Commented
	// RoleSet is the atom (T (roleset: (r a) (s b))). Terms holds T, then (r a)
	// and (s b) as applications. It occurs in a [Text], never in an [Axiom].
	RoleSet
)

// A Sentence is a node of a sentence. In its terms, each bound name or marker is
// a [term.KindVariable] or [term.KindMarker], whose index belongs to one binding
// of the whole top-level sentence. Indexes count from 0.
type Sentence struct {
	Op       Op
	Terms    []*term.Term
	Operands []*Sentence
	Bindings []Binding
	Position Position
	Comment  string
}

// A Binding is one name or marker that a quantifier binds.
type Binding struct {
	// Variable is the variable or marker, labelled as the text spells it.
	Variable *term.Term
	// Restriction is T in the binding (x T), or nil.
	Restriction *term.Term
	// Within holds the relations that each element of a marker must satisfy,
	// because the sentence stands in a restriction or a module. They are ground.
	Within []*term.Term
}
