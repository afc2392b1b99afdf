package proof

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// An Argument refutes the premises of a problem in the way that a person would: forwards, about
// particular individuals, with one premise in a move. Like a Proof it is data, and is not trusted.
type Argument struct {
	// Signature starts with the symbols of the problem.
	Signature *logic.Signature
	// Witnesses are of kind Witness, one for each quantifier, and have its free variables as their Context.
	Witnesses []Introduction
	// Moves ends with one that closes or that has cases.
	Moves []*Move
}

// A Claim is a formula or its negation, with a value for each free variable. A variable in a value is read
// as a constant.
type Claim struct {
	Formula *logic.Formula
	Values  term.Substitution
	Negated bool
}

// A Fact is a claim that a move has established.
type Fact struct {
	Claim
	Move *Move
}

// Basis says what a move applies.
type Basis uint8

// The bases.
const (
	// ByPremise applies the premise at Premise.
	ByPremise Basis = iota
	// ByFact applies Fact, which is not a literal.
	ByFact
	// ByArithmetic applies Clause, which is as in a step of kind Arithmetic.
	ByArithmetic
	// ByEquality applies nothing: the Uses suffice.
	ByEquality
	// ByCase opens a case. It applies the claim of that case, and the negations of the cases before it.
	ByCase
	// ByChoice only names a witness, which need not exist, or a variable, which stands for anything.
	ByChoice
)

// A Move is one step of an argument.
type Move struct {
	Basis   Basis
	Premise int
	Fact    *Fact
	Clause  logic.Clause
	// Instances are the values at which universal quantifiers are read. A variable may have several.
	Instances []term.Binding
	// Uses are the literals that the move needs.
	Uses []*Fact
	// Named holds the witnesses that are first mentioned here.
	Named []*term.Term

	// Each of Facts follows. If there are Cases, one of them does.
	Facts []*Fact
	Cases []Case
	// Closes ends a branch. The literals in Clash contradict each other or, if there are none, Uses
	// contradicts the basis.
	Closes bool
	Clash  []*Fact
	// Chain may spell out a Clash that has one inequality. It leads from one side of that to the other.
	Chain []Link
}

// A Link is a term that equals the one before it in a chain, by an equation. The first has none.
type Link struct {
	Term *term.Term
	By   *Fact
}

// A Case refutes a claim. Its first move is ByCase.
type Case struct {
	Claim Claim
	Moves []*Move
}
