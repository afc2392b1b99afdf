// Package kif reads SUO-KIF, the notation of the Suggested Upper Merged Ontology,
// into the sentences of package clif.
//
// [Parse] reads one file. What its sentences mean depends on the declarations of
// the whole theory, which package sumo collects. Package imports does both steps.
package kif

import (
	"context"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/diagnose"
	"github.com/clreason/clreason/internal/source"
)

// A Text is the sentences of one file.
type Text struct {
	// Phrases are of the kind [clif.PhraseSentence]. Each sentence is closed by
	// a universal quantifier, and has markers for its row variables. Those that are
	// higher-order have the form that [clif.Theory] describes for SetAside.
	//
	// The queries of a .tq file are of the kind [clif.PhraseGoal], and are closed by an existential quantifier.
	Phrases []*clif.Phrase
	// Needs has the name and place of each directive (file NAME), as an import that is not followed.
	Needs []*clif.Phrase
	// Source is nil if the file could not be decoded.
	Source *source.File
}

// Options say how a file is read.
type Options struct {
	// Test says that it is a .tq file, which has queries and directives.
	Test bool
	// Visit, if it is not nil, is called as by [clif.ParseOptions].
	Visit func(*clif.Phrase, clif.Node)
}

// Parse reads the contents of a SUO-KIF file. The name of the file is only for
// positions. The diagnostics are in the order of the file, and cover all of it.
//
// The text is never nil. If a diagnostic is an error, the text holds only the
// sentences that could be read, and must not be reasoned with. If ctx ends first,
// the results mean nothing.
func Parse(ctx context.Context, file string, src []byte, options Options) (*Text, []clif.Diagnostic) {
	r := &reader{
		file: file, Options: options,
		own: map[*term.Term]bool{}, functions: map[string]bool{}, operandHeads: map[string]bool{},
	}
	decoded, findings := source.Examine(src, func(decoded *source.File) []syntax.Problem {
		r.cursor.File = decoded
		problems := r.read(ctx)
		if r.misread() {
			problems = r.read(ctx)
		}
		return problems
	})
	return &Text{Phrases: r.phrases, Needs: r.needs, Source: decoded}, diagnose.Findings(file, findings)
}

func (r *reader) read(ctx context.Context) []syntax.Problem {
	reset := func() { r.phrases, r.needs, r.problems, r.borrowed = nil, nil, nil, map[*term.Term]bool{} }
	reset()
	problems := syntax.ReadKIF(ctx, r.cursor.File, r.assertion, reset)
	return append(problems, r.problems...)
}
