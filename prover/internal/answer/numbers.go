package answer

// This file makes answers with numbers comparable between searches.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
)

// withNumerals puts each numeral in the place of its constant. Each search has its own
// constants for the numbers that it computes, so only in this form can their answers be compared.
func withNumerals(signature *logic.Signature, t *term.Term) *term.Term {
	switch {
	case t.Head() == nil:
		return t
	case signature.Of(t).IsNumeral():
		return signature.Of(t).Name
	}
	return term.Apply(t.Head(),
		lists.Map(t.Args(), func(a *term.Term) *term.Term { return withNumerals(signature, a) })...)
}

// computes reports whether an answer applies an operation of arithmetic that may have a value.
func computes(signature *logic.Signature, atom *term.Term) bool {
	for t := range atom.Subterms() {
		if operation, _ := signature.Operation(t); operation != "" && operation != "list" {
			return true
		}
	}
	return false
}
