package ci

import "strings"

// descriptions has a title and advice for the verdicts and the rules of lint.
var descriptions = map[string]struct{ title, advice string }{
	"inconsistent":        {"Axioms contradict each other", "These axioms cannot all be true, so every sentence follows from the ontology. Change or remove one of them. The flag --proof shows the proof."},
	"no-nontrivial-model": {"Axioms leave only trivial models", "These axioms force a predicate to hold of nothing, or of everything. Weaken one of them, unless that was meant."},
	"not-entailed":        {"A goal does not follow", "The axioms can all be true while the goal is false. Run clreason prove on the goal to see the countermodel, then add an axiom or weaken the goal."},
	"unknown":             {"No verdict within the limits", "The question is open: this is neither a pass nor a fault. A larger --timeout or --memory may settle it."},
	"redundant":           {"An axiom follows from the others", "Removing this axiom leaves the meaning of the theory as it is."},

	"unused-binding":       {"A bound name is not used", "Remove the name from its quantifier, or correct its spelling in the body."},
	"shadowed-binding":     {"A quantifier hides an enclosing one", "Rename the inner variable, or drop its binding if the two are one thing."},
	"free-variable":        {"A name looks like a variable, but nothing binds it", "It names one fixed thing. If it is meant as a variable, add it to a quantifier."},
	"accidental-universal": {"A variable is only in the consequent", "SUO-KIF claims the consequent of everything. Bind the variable with exists, or mention it in the antecedent."},
	"free-and-bound":       {"A variable is both inside and outside its quantifier", "They are two variables. Move the quantifier's parentheses, or rename one."},
	"free-marker":          {"Nothing binds a sequence marker", "It stands for one fixed sequence. To speak of all sequences, add it to a quantifier."},
	"repeated-marker":      {"A sequence marker stands twice among the same arguments", "It is the same sequence both times. If the two may differ, give each its own name."},
	"misspelt-name":        {"A name is probably misspelt", "It is used once, and is a slip away from a common name. As it stands, the two are unrelated."},
	"arity-clash":          {"A name has different numbers of arguments", "The forms are unrelated. Look for a missing argument or a misplaced parenthesis."},
	"glued-equals":         {"An equals sign is part of a name", "This is no equation. Put a space after the sign."},
	"single-operand":       {"A conjunction or disjunction has one operand", "Remove the connective, or move its parenthesis if it was closed early."},
	"duplicate-axiom":      {"A sentence is stated twice", "Remove one, or change what was meant to differ."},
	"imported-axiom":       {"A sentence repeats one that is imported", "It can be removed from this file."},
	"misplaced-title":      {"A title does not lead to its file", "An import of the title will not find this text. Rename the file or the title."},
	"missing-import":       {"An import cannot be found", "Nothing is fetched. Correct the name, or say with --import-map where the files are."},
	"ambiguous-import":     {"An import is the title of several texts", "Give each text its own title, or import the file by its path."},
	"broken-import":        {"An import leads to an error", "Correct the error in the file that the message names."},
	"internal-error":       {"A fault in clreason", "The input is not to blame. Please report the fault, with the files."},
}

// describe returns the rule for a code. The readers' codes name their cause, and their messages the repair.
func describe(code string, severity level) rule {
	d, known := descriptions[code]
	switch words := strings.ReplaceAll(code, "-", " "); {
	case known:
	case severity == levelError:
		d.title, d.advice = "Bad input: "+words, "No verdict is given on a theory with this error, or on one that imports it. The message says what is wrong."
	default:
		d.title, d.advice = "Doubtful input: "+words, "The input was read, but perhaps not as its author meant. The message says how it was read."
	}
	r := rule{ID: code, Short: message{d.title}, Full: message{d.title + ". " + d.advice}, Help: message{d.advice}}
	r.Defaults.Level = severity
	return r
}
