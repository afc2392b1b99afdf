package kif

// A .tq file is a test of the Sigma environment: SUO-KIF with a query, and with
// directives for the program that runs the test.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/grammar"
)

var (
	directives = []string{"answer", "category", "file", "minLang", "note", "regen"}
	// settings are directives only with one argument. With two, time is a relation of SUMO.
	settings = []string{"time", "closedWorldAssumption", "modusPonens", "dropOnePremise", "holUseModals"}
)

// testForm reads c if it is a query or a directive of a .tq file, and reports whether it is.
// A directive says nothing about the world, and is passed over.
func (r *reader) testForm(c grammar.ICompoundContext) bool {
	word, items := headWord(c), c.GetItems()
	holdsFormula := len(items) == 1 && items[0].GetValue() != nil && items[0].GetValue().GetBody() != nil
	switch {
	case !r.Test:
		if word == "query" && holdsFormula {
			r.warn(c.GetStart(), "unapplied-directive",
				"this is read as an assertion: a query is a goal only in a file whose name ends in .tq")
		}
		return false
	case word == "query" && holdsFormula:
		r.phrase(clif.PhraseGoal, items[0], items[0].GetValue().GetBody())
		return true
	case word == "query":
		r.fail(c.GetStart(), "expected-sentence", "a query holds one formula in parentheses")
		return true
	case word == "file" && len(items) == 1:
		name, at := strings.Trim(items[0].GetStart().GetText(), `"`), r.position(c.GetStart().GetStart())
		r.needs = append(r.needs, &clif.Phrase{Kind: clif.PhraseImport, Name: name, Position: at})
	case word == "closedWorldAssumption" && len(items) == 1:
		if value := strings.ToLower(items[0].GetStart().GetText()); value != "false" && value != "no" {
			r.warn(c.GetStart(), "unapplied-directive",
				"the closed world assumption is not applied: what the axioms do not decide stays open, "+
					"and is not taken to be false")
		}
	}
	return slices.Contains(directives, word) || len(items) == 1 && slices.Contains(settings, word)
}
