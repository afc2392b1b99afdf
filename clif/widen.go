package clif

// This file is the one place where a theory meets a sentence from outside it: a goal,
// a query, or the facts of a model. Such a sentence can make more names denote
// individuals, and the texts may imply more about a name once it does.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// Widen returns the theory as it stands beside further sentences, which it does not assert.
// Its discourse has their names too, and its axioms have those of IdleExclusions and
// IdleEquality that these names bring into force. The functions of package prover do
// this themselves, and doing it twice changes nothing.
//
// The diagnostics are those of [NewDiscourse]. The theory is never nil.
func (t *Theory) Widen(further ...*Axiom) (*Theory, []Diagnostic) {
	wide := *t
	wide.Axioms, wide.IdleExclusions = slices.Clip(t.Axioms), nil
	hasEqualAsArgument := func(a *Axiom) bool { return a.Sentence.hasArgument(equal) }
	if t.IdleEquality != nil && slices.ContainsFunc(further, hasEqualAsArgument) {
		wide.Axioms, wide.IdleEquality = append(wide.Axioms, t.IdleEquality), nil
	}
	var diagnostics []Diagnostic
	wide.Discourse, diagnostics = NewDiscourse(slices.Concat(wide.Axioms, further), t.Declarations, t.SingleUniverse)
	// An exclusion (not (N e)) has no name that the discourse could still lack.
	for _, x := range t.IdleExclusions {
		if excluded := x.Sentence.Operands[0].Terms[0].Args()[0]; wide.Discourse.Contains(excluded) {
			wide.Axioms = append(wide.Axioms, x)
		} else {
			wide.IdleExclusions = append(wide.IdleExclusions, x)
		}
	}
	return &wide, diagnostics
}

var equal = term.Name("equal")

// hasArgument reports whether name is an argument or a side of an equation anywhere in s.
func (s *Sentence) hasArgument(name *term.Term) bool {
	for _, t := range s.Terms {
		for sub := range t.Subterms() {
			if t == name || slices.Contains(sub.Args(), name) {
				return true
			}
		}
	}
	return slices.ContainsFunc(s.Operands, func(operand *Sentence) bool { return operand.hasArgument(name) })
}
