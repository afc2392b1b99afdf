// Package kif reads SUO-KIF, the notation of the Suggested Upper Merged Ontology,
// into the sentences of package clif.
//
// [Parse] reads one file. What its sentences mean depends on the declarations of
// the whole theory, which a [Signature] collects. Package imports does both steps.
package kif

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/source"
)

// A Text is the sentences of one file.
type Text struct {
	File string
	// Phrases are all of the kind [clif.PhraseSentence]. Each sentence is closed by
	// a universal quantifier, and has markers for its row variables. Those that are
	// higher-order have the form that [clif.Theory] describes for SetAside.
	Phrases []*clif.Phrase
	// Queries come from [ParseTest]. They are like Phrases, but closed by an existential quantifier.
	Queries []*clif.Phrase

	source *source.File
}

// Line returns a line of the decoded file, counting from 1, or "".
func (t *Text) Line(number int) string {
	if t.source == nil {
		return ""
	}
	return t.source.Line(number)
}

// Parse reads the contents of a SUO-KIF file. The name of the file is only for
// positions. The diagnostics are in the order of the file, and cover all of it.
//
// The text is never nil. If a diagnostic is an error, the text holds only the
// sentences that could be read, and must not be reasoned with. If ctx ends first,
// the results mean nothing.
func Parse(ctx context.Context, file string, src []byte) (*Text, []clif.Diagnostic) {
	return parse(ctx, file, src, false)
}

func parse(ctx context.Context, file string, src []byte, test bool) (*Text, []clif.Diagnostic) {
	r := &reader{file: file, test: test}
	decoded, findings := source.Examine(src, func(decoded *source.File) []syntax.Problem {
		r.cursor.File = decoded
		problems := syntax.ReadKIF(ctx, decoded, r.assertion, func() { r.phrases, r.queries, r.problems = nil, nil, nil })
		return append(problems, r.problems...)
	})
	var diagnostics []clif.Diagnostic
	for _, f := range findings {
		diagnostics = append(diagnostics, clif.Diagnostic{
			Position: clif.Position{File: file, Line: f.Line, Column: f.Column},
			Severity: clif.Severity(f.Severity), Code: f.Code, Message: f.Message, Source: f.Source,
		})
	}
	return &Text{File: file, Phrases: r.phrases, Queries: r.queries, source: decoded}, diagnostics
}
