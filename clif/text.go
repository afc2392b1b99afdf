// Package clif reads and prints CLIF, the Common Logic Interchange Format of
// ISO/IEC 24707, in its editions of 2007 and 2018.
//
// [Parse] gives the syntax tree of one file, a [Text]. Package imports turns
// files and their imports into a [Theory], which is what the reasoners take.
package clif

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

// A Text is the syntax tree of one file.
type Text struct {
	File    string
	Phrases []*Phrase

	source *source.File
}

// Line returns a line of the decoded file, counting from 1, or "".
func (t *Text) Line(number int) string { return t.source.Line(number) }

// Position returns the place of an offset of a [Node].
func (t *Text) Position(offset int32) Position {
	line, column := t.source.Locate(int(offset))
	return Position{File: t.File, Line: line, Column: column}
}

// PhraseKind says what form a phrase has.
type PhraseKind uint8

// The forms of phrase.
const (
	// PhraseSentence asserts Sentence.
	PhraseSentence PhraseKind = iota
	// PhraseComment has its text in Name, and wraps Body, which may be empty.
	PhraseComment
	// PhraseText groups Body: cl:text with no name.
	PhraseText
	// PhraseTitle gives Body the title Name: cl:ttl, or cl-text with a name.
	PhraseTitle
	// PhraseImport imports the text called Name.
	PhraseImport
	// PhraseRestrict restricts the quantifiers of Body to the one term in Terms.
	PhraseRestrict
	// PhraseModule makes Body the module Name. Terms holds the names that it excludes.
	PhraseModule
	// PhraseInDiscourse declares that Terms denote individuals.
	PhraseInDiscourse
	// PhraseOutDiscourse declares that Terms denote no individuals.
	PhraseOutDiscourse
	// PhraseGoal asks for a proof of Sentence, and does not assert it.
	PhraseGoal
)

// A Phrase is a top-level sentence, or a construct that arranges such sentences.
type Phrase struct {
	Kind     PhraseKind
	Position Position
	Sentence *Sentence
	// Source is Sentence as its author wrote it.
	Source string
	// Name has no quotes or escapes. That of a sentence or a goal is its own label, or "".
	Name  string
	Terms []*term.Term
	Body  []*Phrase
}
