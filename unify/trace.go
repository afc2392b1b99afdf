package unify

// This file reports the steps of a search to an observer.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A Step is one application of a rule. The names of the rules are for people to
// read, and they and the order of the steps may change between versions.
type Step struct {
	Rule string
	// Left and Right are the sides of the equation that the rule worked on.
	Left, Right term.Hedge
	// Binding is what the rule bound, if anything. Where a marker occurs in its own
	// value, that occurrence stands for the rest of it from then on.
	Binding term.Substitution
	// From is the state in which the rule opened a branch, or that it refuted, and To the state that
	// a branch arrived at. States count from 1, and 0 is none.
	From, To int
}

// Trace has the search call observe with each step. It has no effect once the search has begun.
func (s *Search) Trace(observe func(Step)) { s.trace = observe }

// A tracer may be nil.
type tracer func(Step)

func (t tracer) rule(name string, left, right term.Hedge, binding ...term.Binding) {
	if t != nil {
		t(Step{Rule: name, Left: slices.Clone(left), Right: slices.Clone(right), Binding: slices.Clone(binding)})
	}
}

// The rules.
const (
	ruleDelete    = "delete"
	ruleDecompose = "decompose"
	ruleOrient    = "orient"
	ruleEliminate = "eliminate"
	ruleProject   = "project"
	ruleWiden     = "widen"
	ruleClash     = "clash"
	ruleOccurs    = "occurs"
	ruleLength    = "length"
	ruleLetters   = "letters"
	ruleState     = "state"
	ruleRepeat    = "repeat"
	// ruleRefuted is followed by the arguments that the decision procedure used.
	ruleRefuted = "refuted by "
	ruleSolved  = "solved"
)
