package prover

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// Verdict is the answer to a question about a theory.
type Verdict string

// The verdicts of [Check].
const (
	Consistent   Verdict = "consistent"
	Inconsistent Verdict = "inconsistent"
	Unknown      Verdict = "unknown"
)

// The verdicts of [Prove], besides Unknown.
const (
	Proved              Verdict = "proved"
	NotEntailed         Verdict = "not-entailed"
	ContradictoryAxioms Verdict = "contradictory-axioms"
)

// Method says how a verdict was reached.
type Method string

// The methods.
const (
	// FiniteModel: a model was found, and the source sentences were evaluated in it.
	FiniteModel Method = "finite-model"
	// InfiniteModel: a model was found that is given by formulas, and the source sentences were decided in it.
	InfiniteModel Method = "infinite-model"
	// Refutation: a contradiction was derived, and the proof was replayed.
	Refutation Method = "refutation"
	// Saturation: a complete search for a contradiction ran out of inferences.
	// It leaves no evidence that could be checked.
	Saturation Method = "saturation"
)

// A Result is a verdict with its evidence.
type Result struct {
	Verdict Verdict
	// Method is empty if the verdict is Unknown.
	Method Method
	// Reason says, for Unknown, what was tried and what ended the search.
	Reason string

	// WithoutSetAside is Consistent or NotEntailed if the verdict would be that, and is
	// Unknown only because sentences were set aside. Otherwise it is empty.
	WithoutSetAside Verdict

	// Model is set if the method is FiniteModel.
	Model *Model
	// Coincidences holds the names that share an individual in Model, though a short search tried to separate them.
	Coincidences []Coincidence
	// Counterexample gives values in Model at which a goal is false, for the variables that
	// are in effect universal and lie outside any existential quantifier or equivalence.
	Counterexample []Choice
	// DefinedModel is set if the method is InfiniteModel.
	DefinedModel *DefinedModel
	// NoFiniteModel, unless it is "", says why every model is infinite, which a checked proof has shown. For
	// a goal it is about countermodels. It does not say that there is any model.
	NoFiniteModel string

	// Proof is set if the method is Refutation.
	Proof []Step
	// Core holds the axioms that Proof uses, in the theory's order.
	Core []*clif.Axiom
	// CoreMinimal reports that the core was shown to be consistent without any
	// one of its axioms. It is false if time ran out first.
	CoreMinimal bool
	// Readings says in words what Proof assumes about the meaning of the text
	// beyond first-order logic, such as that a relation is also an individual.
	Readings []string
	// Conflicts is set by [CheckNontrivial].
	Conflicts []Conflict

	// AddedNames is set if axioms were found to contradict each other only with these names,
	// which a goal or query adds to the domain of discourse. The theory alone may have a model.
	AddedNames []*term.Term
	// Negation, for a goal that is NotEntailed, is the proof of its negation if a short search found one.
	Negation *Result

	// evidence is the checked proof or model, in the checker's form.
	evidence *decision
	// whole, with a proof, has the question as it was before the core was made smaller.
	whole *decision
	// premises is the theory as it was before a goal widened it, or nil if there was no goal.
	premises *clif.Theory
}

// A Step is one line of a proof.
type Step struct {
	// Sentence is what the step concludes, in CLIF.
	Sentence string
	// Rule names the inference.
	Rule string
	// Premises are the places in the proof, from 0, of the steps that it uses.
	Premises []int
	// Axiom is set if the step comes straight from an axiom.
	Axiom *clif.Axiom
}
