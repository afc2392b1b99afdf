package lint

// This file lists the rules. To add one, declare it beside its function, and name it here.

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A rule is one kind of finding.
type rule struct {
	code string
	// title and advice are for the reader of a CI service's list of rules.
	title, advice string
	// optional says that the rule is off unless it is switched on.
	optional bool
	// notations are those of the files that it looks at, or nil for all.
	notations []imports.Notation
	// file is called once for a file, and sentence for each of its sentences and goals.
	// Either may be nil. Both are for what the readers and the loader find.
	file     func(*pass)
	sentence func(*pass, *sentence)
}

var (
	onlyKIF = []imports.Notation{imports.KIF}
	notKIF  = []imports.Notation{imports.CLIF, imports.TPTP, imports.LADR}
	notTPTP = []imports.Notation{imports.CLIF, imports.KIF, imports.LADR}
)

// rules are all that can be switched off. A syntax error cannot.
var rules = slices.Concat([]rule{
	singleOperand, repeatedMarker, universalConjunction, existentialImplication,
	shadowedBinding, unusedBinding, accidentalUniversal, unquantifiedDefinition,
	misspeltName, caseClash, arityClash, predicateAndFunction,
	duplicateAxiom, importedAxiom, duplicateLabel,
	argumentType, classForInstance, instanceForClass, unrelatedType, vagueType, disjointClasses, undeclaredTerm,
	misplacedTitle, brokenImport,
}, loaderRules, habits(
	"repeated-binding", "unwrapped-restriction", "unindented-argument", "foreign-comment", "double-quoted-comment",
	"curly-quotes", "unknown-escape", "encoding", "doubled-slash", "no-sentences", "quote-in-comment", "curly-name",
	"no-break-space", "comment-as-name", "runaway-quote", "nested-comment", "false-line-end", "other-host",
	"kif3-form", "unapplied-directive", "capital-name", "bracketed-name",
	"implicit-variable", "local-declaration", "missing-symbol", "negated-term", "number-constant", "overloaded-symbol",
	"several-goals", "skipped-block", "skipped-command", "unclosed-comment", "unknown-list",
	"doubtful-cell", "empty-cell", "guessed-header", "guessed-separator", "mixed-column", "number-as-name",
	"skipped-column", "skipped-row", "unused-table",
))

// loaderRules are found by every command.
var loaderRules = []rule{{
	code: "free-variable", title: "A name looks like a variable, but nothing binds it",
	advice: "It names one fixed thing. If it is meant as a variable, add it to a quantifier.",
}, {
	code: "free-and-bound", title: "A variable is both inside and outside its quantifier",
	advice: "They are two variables. Move the quantifier's parentheses, or rename one.",
}, {
	code: "free-marker", title: "Nothing binds a sequence marker",
	advice: "It stands for one fixed sequence. To speak of all sequences, add it to a quantifier.",
}, {
	code: "glued-equals", title: "An equals sign is part of a name",
	advice: "This is no equation. Put a space after the sign.",
}, {
	code: "foreign-connective", title: "A connective of another notation is read as a name",
	advice: "It has no logical meaning here. Write the keyword of this notation.",
}, {
	code: "comma-in-name", title: "A comma is part of a name",
	advice: "Only spaces separate arguments. Remove the comma.",
}, {
	code: "quote-in-string", title: "A quote ends a string early",
	advice: "The words after it are further arguments. Put a backslash before it.",
}, {
	code: "uninterpreted-arithmetic", title: "There is no arithmetic",
	advice: "Signs such as + and < mean only what the axioms say. " +
		"Give --arithmetic, or state the facts about numbers that matter.",
}, {
	code: "duplicate-title", title: "Two texts have one title",
	advice: "Both are read, but in the standard that is a contradiction. Rename one.",
}, {
	code: "missing-import", title: "An import cannot be found",
	advice: "Nothing is fetched. Correct the name, or say with --import-map where the files are.",
}, {
	code: "ambiguous-import", title: "An import is the title of several texts",
	advice: "Give each text its own title, or import the file by its path.",
}}

// habits returns the rules for warnings whose codes name their cause, and whose messages the repair.
func habits(codes ...string) (rules []rule) {
	for _, code := range codes {
		rules = append(rules, rule{code: code})
	}
	return rules
}

// ruleOf returns nil if no rule has the code.
func ruleOf(code string) *rule {
	for i := range rules {
		if rules[i].code == code {
			return &rules[i]
		}
	}
	return nil
}

// Codes returns the codes that can be switched off.
func Codes() (codes []string) {
	for _, r := range rules {
		codes = append(codes, r.code)
	}
	return codes
}

// Describe returns the title and the advice of the rule with a code, if it has them.
func Describe(code string) (title, advice string, ok bool) {
	if r := ruleOf(code); r != nil && r.title != "" {
		return r.title, r.advice, true
	}
	return "", "", false
}

// Rules says which codes are reported. In the zero value each rule has its default.
type Rules struct{ switched map[string]bool }

// Switch turns a code on or off. The code "all" stands for every one.
func (r *Rules) Switch(code string, on bool) error {
	if code != "all" && ruleOf(code) == nil {
		nearest, _ := spelling.Nearest(code, Codes())
		return fmt.Errorf("no rule has the code %s; the nearest is %s", source.Show(code), nearest)
	}
	if r.switched == nil {
		r.switched = map[string]bool{}
	}
	for _, each := range rules {
		if code == "all" || code == each.code {
			r.switched[each.code] = on
		}
	}
	return nil
}

// off returns the codes that are not reported.
func (r *Rules) off() map[string]bool {
	off := map[string]bool{}
	for _, each := range rules {
		on, switched := r.switched[each.code]
		off[each.code] = switched && !on || !switched && each.optional
	}
	return off
}
