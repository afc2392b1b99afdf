package kif

// A .tq file is a test of the Sigma environment: SUO-KIF with a query, and with
// directives for the program that runs the test.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/grammar"
)

// ParseTest is like [Parse], for a .tq file. Each (query F) goes into Queries.
// The directives answer, category, file, minLang, note, regen, and time with one
// argument say nothing about the world, and are passed over.
func ParseTest(ctx context.Context, file string, src []byte) (*Text, []clif.Diagnostic) {
	return parse(ctx, file, src, true)
}

var directives = []string{"answer", "category", "file", "minLang", "note", "regen"}

// testForm reads c if it is a query or a directive, and reports whether it is.
func (r *reader) testForm(c grammar.ICompoundContext) bool {
	if c.GetKeyword() != nil || c.GetHead().GetLeaf() == nil {
		return false
	}
	head, items := c.GetHead().GetLeaf(), c.GetItems()
	if word := head.GetText(); word != "query" {
		// With two arguments, time is a relation of SUMO.
		return slices.Contains(directives, word) || word == "time" && len(items) == 1
	}
	if len(items) != 1 || items[0].GetValue() == nil || items[0].GetValue().GetBody() == nil {
		r.fail(head, "expected-sentence", "a query holds one formula in parentheses")
		return true
	}
	r.queries = append(r.queries, r.phrase(items[0], items[0].GetValue().GetBody(), clif.Exists))
	return true
}
