package prover

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// The verdicts of [VerifyModel], [VerifyFacts] and [VerifyProof], besides Unknown.
const (
	Valid   Verdict = "valid"
	Invalid Verdict = "invalid"
)

// A Claim is what a valid proof shows.
type Claim string

// The claims.
const (
	// ClaimContradiction: the theory has no model.
	ClaimContradiction Claim = "contradiction"
	// ClaimGoal: the goal follows from the theory.
	ClaimGoal Claim = "goal"
	// ClaimTrivial: the theory has no model that is non-trivial in the sense of [CheckNontrivial].
	ClaimTrivial Claim = "no-nontrivial-model"
)

// A Verification says whether a model or proof is evidence for a theory.
type Verification struct {
	Verdict Verdict
	// Reason is set for Unknown, for an Invalid proof, and for a model that is Invalid because its names are not unique.
	Reason string
	// Violations holds the axioms and negative facts that are false in a model, or
	// the axioms that a proof uses and the theory lacks. Those have no Sentence.
	Violations []Violation

	// Size is the number of individuals of a model.
	Size int
	// Defined says that the model is given by formulas. Its Size is then 0, and its violations have no Witness.
	Defined bool
	// Undecided holds the axioms that could not be evaluated in a model.
	Undecided []Undecided
	// Completed holds the predicates whose relations were worked out from their definitions, in that order.
	Completed []*term.Term
	// Empty holds the other predicates that have no facts.
	Empty []*term.Term
	// Added holds the names of the theory that the facts lack. Each is one more individual.
	Added []*term.Term

	// Claim and Core, the axioms that it uses, are set for a Valid proof.
	Claim Claim
	Core  []*clif.Axiom
	// Goal is set for ClaimGoal.
	Goal *clif.Sentence
}

// A Violation is an axiom that evidence does not fit.
type Violation struct {
	Axiom *clif.Axiom
	// Witness gives values at which the axiom is false, for the variables that are
	// in effect universal and lie outside any existential quantifier or equivalence.
	Witness []Assignment
}

// An Assignment gives a variable one individual, or a marker any number. Each is
// written as its first name in CLIF or, if it has none, as # and its number.
type Assignment struct {
	Variable    *term.Term
	Individuals []string
}

// An Undecided is an axiom whose truth in a model is not known.
type Undecided struct {
	Axiom  *clif.Axiom
	Reason string
}
