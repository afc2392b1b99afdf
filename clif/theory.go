package clif

import "github.com/clreason/clreason/clif/term"

// An Axiom is one asserted sentence, with what is needed to show it to its author.
type Axiom struct {
	// Sentence is the meaning of the axiom. It is closed and has only the forms
	// Atom to Exists, and no binding has a Restriction: comments, role sets,
	// restricted bindings and enclosing modules are spelt out.
	Sentence *Sentence
	// Position is where the sentence starts.
	Position Position
	// Label is a short name taken from the sentence's comment, or "".
	Label string
	// Comment is that comment in full, or "".
	Comment string
	// Text is the sentence as its author wrote it. For an axiom that a module
	// implies, it is the printed Sentence.
	Text string
	// Note says in words how the meaning goes beyond Text, such as
	// "within the module point". It is usually empty.
	Note string
	// Implied says that nobody wrote the axiom: a module or a notation brings it along.
	Implied bool
}

// A Theory is what a set of texts asserts, with their imports.
type Theory struct {
	Axioms []*Axiom
	// SetAside holds what is not asserted: the higher-order sentences of SUO-KIF, and what
	// cannot be expressed of OWL, whose Sentence is then (and). The Note of each says why. While there are any, a model of
	// Axioms need not be a model of the texts.
	//
	// Their Sentence is closed, and is for counting, not for reasoning. A formula
	// among arguments is an application of its connective's name, with no list of
	// bound variables: those are bound at the front of the whole sentence. A
	// variable that stands as a sentence is applied to no arguments.
	SetAside []*Axiom
	// Goals holds the sentences that the files ask to have proved: the conjectures
	// of TPTP, the queries of .tq files, and what %implied marks in CLIF. They are not asserted.
	Goals []*Axiom
	// GoalsSetAside holds such goals, in the form of SetAside.
	GoalsSetAside []*Axiom
	// IdleExclusions holds each (not (N e)) that a module N implies only once a
	// further sentence makes the name e denote an individual.
	IdleExclusions []*Axiom
	// IdleEquality says that the relation named equal is equality. SUO-KIF implies that only
	// once a further sentence has the name as an argument. It is nil if the theory has no
	// SUO-KIF, or asserts it already.
	IdleEquality *Axiom
	// Arithmetic is nil unless numbers have their usual meaning. Then every rational number is an individual,
	// and it gives the operation of each name that has one: "+", "-", "*", "/", "<", "<=", ">", ">=",
	// and for SUO-KIF also "successor", "predecessor", "list", "length", "nth" and "member".
	Arithmetic map[*term.Term]string
	// UniqueNames says that the members of Discourse all denote different individuals, as numerals and
	// strings always do. So do the names that a goal or query adds. With Arithmetic, no name denotes a number.
	UniqueNames bool
	// Discourse comes from Axioms alone, except in the result of [Theory.Widen].
	Discourse Discourse
	// Declarations and SingleUniverse are what [NewDiscourse] needs besides the
	// axioms, to work the discourse out again when a sentence is added.
	Declarations   []Declaration
	SingleUniverse bool
	// Classes has the classes of the files in OWL, each a unary predicate. Labels gives the text to
	// show for each entity of those files, and no two are the same. Both are nil without OWL.
	Classes []*term.Term
	Labels  map[*term.Term]string
	// Files lists every file that was read, those that were asked for first.
	Files []string
	// Imports gives, for each of Files that imports others, those others.
	Imports map[string][]string
}

// A Discourse is the set of names, numerals and strings that denote individuals:
// the things that quantifiers range over. Every other name is only a relation or
// function, as in first-order logic. The zero value is empty.
type Discourse struct {
	names  []*term.Term
	member map[*term.Term]bool
}

// Contains reports whether name denotes an individual.
func (d Discourse) Contains(name *term.Term) bool { return d.member[name] }

// Names returns the members in the order of their first use. The caller must not change them.
func (d Discourse) Names() []*term.Term { return d.names }
