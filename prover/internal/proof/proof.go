// Package proof is the form in which a search hands a refutation to the checker.
// It is data only, and nothing in it is trusted.
package proof

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// A Proof derives the empty clause from the premises of a problem.
type Proof struct {
	// Signature starts with the symbols of the problem. With arithmetic, further numerals need no introduction.
	Signature *logic.Signature
	// Introductions give a meaning to each further symbol that the steps use.
	// One may mention only symbols of the problem and of earlier introductions.
	Introductions []Introduction
	// Steps refer only to earlier steps. The last one has the empty clause.
	Steps []Step
}

// IntroductionKind says how a new symbol gets its meaning.
type IntroductionKind uint8

// Each kind extends any model of the earlier symbols, so none can cause a contradiction.
const (
	// Witness: Formula is a quantifier, with its free variables replaced by
	// Context. If it is an Exists, Term is a value that makes the body true if
	// any does. If it is a Forall, Term is one that makes it false if any does.
	Witness IntroductionKind = iota
	// Definition: the atom Term is equivalent to Formula.
	Definition
	// Component: the atom Term, which has no arguments, is equivalent to Clause
	// with its variables universally quantified.
	Component
)

// An Introduction gives a meaning to a Skolem or Defined symbol.
type Introduction struct {
	Kind IntroductionKind
	// Term is the new symbol applied to different variables and wrapped markers,
	// which include all that its meaning depends on. For a Definition they are
	// Formula.Free, in that order.
	Term *term.Term
	// Formula is a node of a premise, for a Witness or Definition.
	Formula *logic.Formula
	// Context holds, for a Witness, one term for each of Formula.Free: that
	// variable itself, or the witness of the quantifier that binds it.
	Context []*term.Term
	// Clause is what a Component names.
	Clause logic.Clause
}

// Kind says how a step is justified.
type Kind uint8

// The kinds of step.
const (
	// FromPremise: Clause is a clause of the premise at Source. That is, if its
	// literals are false then so is the premise, where each quantifier that is
	// in effect universal is read with its own variable, each other one with its
	// Witness, and any node may be read as the atom of its Definition.
	FromPremise Kind = iota
	// FromIntroduction: Clause is a clause, in the same sense, of the equivalence
	// that the Definition at Source states. For a Component at Source, it is the
	// named clause with the negation of Term added.
	FromIntroduction
	// Derived: with every variable and marker read as a constant, the negation
	// of Clause and the Uses contradict each other by unit propagation and
	// congruence closure, given that different Value symbols differ.
	Derived
	// Split: the one clause in Uses falls into parts that share no variable, and
	// Clause has the atom of a Component for each. Parts pairs them up. Literals
	// that are in no part are ground, and are in Clause as they are.
	Split
	// Opposite: the premises at Source and Other contradict each other by their
	// form, as a sentence does its own negation. Clause is empty.
	Opposite
	// Arithmetic: Clause gives the value of one operation on numerals or on a list that
	// is written out, or says what the members of such a list are.
	Arithmetic
)

// A Step is one clause with its justification.
type Step struct {
	Kind Kind
	// Rule is the name of the inference, for readers. The checker ignores it.
	Rule          string
	Clause        logic.Clause
	Source, Other int
	Uses          []Use
	Parts         []Part
}

// A Use is an instance of an earlier step's clause. Variables that the
// substitution does not bind stand for themselves.
type Use struct {
	Step         int
	Substitution term.Substitution
}

// A Part is the clause of the Component at Introduction, renamed one to one.
type Part struct {
	Introduction int
	Renaming     term.Substitution
}
