// Package tptp reads the FOF and CNF languages of TPTP into the sentences of
// package clif, with their first-order meaning.
//
// [Parse] reads one file. [Separate] then keeps apart, over all files of a problem,
// the symbols that TPTP spells alike. Package imports follows the includes.
package tptp

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/diagnose"
	"github.com/clreason/clreason/internal/source"
)

// A Text is the statements of one file, in order.
type Text struct {
	Statements []*Statement
	// Source is nil if the file could not be decoded.
	Source *source.File
}

// A Role says what a statement is for.
type Role uint8

// The roles. Axiom stands for all of TPTP's roles that are simply assumed.
const (
	Axiom Role = iota
	Conjecture
	NegatedConjecture
	Include
)

// A Statement is an annotated formula or an include.
type Statement struct {
	Role Role
	// Question says that a Conjecture asks for the values of its outermost existential variables.
	Question bool
	Position clif.Position

	Name Name
	// Sentence is closed.
	Sentence *clif.Sentence
	// Source is the formula as its author wrote it.
	Source string

	// Path is the file to include.
	Path string
	// Selection is nil if the whole file is included.
	Selection []Choice
}

// A Name is that of a formula. The names 1 and '1' differ.
type Name struct {
	Text   string
	Number bool
}

// A Choice is one name in the selection of an include.
type Choice struct {
	Name     Name
	Position clif.Position
}

// Parse reads the contents of a file, whose name is only for positions. The
// diagnostics are in the order of the file, and cover all of it. The text is never
// nil, but must not be reasoned with if a diagnostic is an error. If ctx ends
// first, Parse stops, and its results mean nothing.
//
// Unless visit is nil, it gets the outline of each formula, as from [clif.ParseOptions].
func Parse(ctx context.Context, file string, src []byte, visit func(*Statement, clif.Node)) (*Text, []clif.Diagnostic) {
	r := &reader{file: file, visit: visit, warned: map[string]bool{}}
	decoded, findings := source.Examine(src, func(decoded *source.File) []source.Problem {
		r.text, r.cursor.File = decoded.Text, decoded
		r.read(ctx)
		return r.problems
	})
	return &Text{Statements: r.statements, Source: decoded}, diagnose.Findings(file, findings)
}
