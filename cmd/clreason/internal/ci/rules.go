package ci

import (
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/lint"
)

// descriptions has a title and advice for the verdicts. The rules of lint have their own.
var descriptions = map[string]struct{ title, advice string }{
	"inconsistent": {
		"Axioms contradict each other",
		"These axioms cannot all be true, so every sentence follows from the ontology. " +
			"Change or remove one of them. The flag --proof shows the proof.",
	},
	"no-nontrivial-model": {
		"Axioms leave only trivial models",
		"These axioms force a predicate to hold of nothing, or of everything. Weaken one of them, unless that was meant.",
	},
	"empty-class": {
		"A class can have no instance",
		"These axioms leave a class empty in every model, so any fact about an instance of it would be a contradiction. " +
			"Change or remove one of them.",
	},
	"not-entailed": {
		"A goal does not follow",
		"The axioms can all be true while the goal is false. " +
			"Run clreason prove on the goal to see the countermodel, then add an axiom or weaken the goal.",
	},
	"left-only": {
		"Only the left side says this",
		"The right side does not entail this axiom. If it is the newer version, it has lost this meaning. " +
			"Run clreason compare to see the countermodel.",
	},
	"right-only": {
		"Only the right side says this",
		"The left side does not entail this axiom. If the right is the newer version, this meaning is new. " +
			"Run clreason compare to see the countermodel.",
	},
	"not-conservative": {
		"An extension is not conservative",
		"These axioms say something new in the names of the theory that they extend. " +
			"Weaken them, or state the consequence in that theory.",
	},
	"vacuous": {
		"A comparison holds for no good reason",
		"The mapping contradicts the left side, or the domain must be empty. Correct the mapping or the domain.",
	},
	"unknown": {
		"No verdict within the limits",
		"The question is open: this is neither a pass nor a fault. A larger --timeout or --memory may settle it.",
	},
	"redundant": {
		"An axiom follows from the others", "Removing this axiom leaves the meaning of the theory as it is.",
	},
	"internal-error": {"A fault in clreason", "The input is not to blame. Please report the fault, with the files."},
}

// describe returns the rule for a code. The readers' codes name their cause, and their messages the repair.
func describe(code string, severity level) rule {
	d, known := descriptions[code]
	if !known {
		d.title, d.advice, known = lint.Describe(code)
	}
	switch words := strings.ReplaceAll(code, "-", " "); {
	case known:
	case severity == levelError:
		d.title = "Bad input: " + words
		d.advice = "No verdict is given on a theory with this error, or on one that imports it. " +
			"The message says what is wrong."
	default:
		d.title = "Doubtful input: " + words
		d.advice = "The input was read, but perhaps not as its author meant. The message says how it was read."
	}
	r := rule{ID: code, Short: message{d.title}, Full: message{d.title + ". " + d.advice}, Help: message{d.advice}}
	r.Defaults.Level = severity
	return r
}
