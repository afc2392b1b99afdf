// Package format lays out CLIF, SUO-KIF, TPTP and rule programs.
//
// It changes only the white space between the tokens that the notation's own reader
// finds. Like gofmt, it keeps the author's line breaks and does not wrap long lines. It
// indents each line by the brackets around it, and tidies the spaces within it.
package format

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/source"
	_ "github.com/clreason/clreason/rules"     // sets lexical.Rules
	_ "github.com/clreason/clreason/rules/acd" // sets lexical.ACD
)

// The reasons to leave a text as it is. The errors of [Source] wrap them.
var (
	ErrNotation = errors.New("only CLIF, SUO-KIF, TPTP and rule programs can be formatted")
	ErrSyntax   = errors.New("a text with an error cannot be formatted")
	ErrUnsafe   = errors.New("the text is left as it is, since a new layout would change how it is read")
)

// Source returns the contents of a file, formatted. The path shows the notation, as it does
// for every command. The encoding, the byte-order mark and the line endings stay as they are.
func Source(path string, text []byte) ([]byte, error) {
	notation, rules := notationOf(path)
	if rules == nil {
		return nil, fmt.Errorf("%s: %w", path, ErrNotation)
	}
	if err := notation.Check(path, text); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrSyntax, err)
	}
	before, err := scan(notation, text)
	if err != nil {
		return nil, fmt.Errorf("%w: %s: %w", ErrSyntax, path, err)
	}
	edits := layOut(before, rules)
	if len(edits) == 0 {
		return slices.Clone(text), nil
	}
	formatted, err := source.Apply(text, edits)
	if err == nil {
		err = before.compare(notation, formatted)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w: %w", path, ErrUnsafe, err)
	}
	return formatted, nil
}

// notationOf returns a nil style for a notation that cannot be formatted.
func notationOf(path string) (lexical.Notation, style) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".rho":
		return lexical.Rules, &infixStyle{step: 4}
	case ".acd":
		return lexical.ACD, &infixStyle{step: 4}
	}
	switch new(imports.Loader).NotationOf(path) {
	case imports.CLIF:
		return lexical.CLIF, new(lispStyle)
	case imports.KIF:
		return lexical.KIF, &lispStyle{kif: true}
	case imports.TPTP:
		return lexical.TPTP, &infixStyle{step: 2, tptp: true}
	default:
		return lexical.Notation{}, nil
	}
}

// A document is a decoded text and its tokens.
type document struct {
	*source.File
	tokens []lexical.Token
}

func scan(notation lexical.Notation, text []byte) (*document, error) {
	file, err := source.Decode(text)
	if err != nil {
		return nil, err
	}
	d := &document{file, notation.Tokens(file)}
	// The spaces at the end of a line are no part of a comment that runs up to there.
	for i, t := range d.tokens {
		if t.Kind == lexical.Comment {
			d.tokens[i].End = t.Start + len(strings.TrimRight(d.text(i), " \t"))
		}
	}
	return d, nil
}

func (d *document) text(i int) string { return d.Text[d.tokens[i].Start:d.tokens[i].End] }

// kind gives [lexical.Other] beyond either end of the text.
func (d *document) kind(i int) lexical.Kind {
	if i < 0 || i >= len(d.tokens) {
		return lexical.Other
	}
	return d.tokens[i].Kind
}

// gap returns the offsets of the white space before token i, or after the last token if i is their number.
func (d *document) gap(i int) (start, end int) {
	if i > 0 {
		start = d.tokens[i-1].End
	}
	if i == len(d.tokens) {
		return start, len(d.Text)
	}
	return start, d.tokens[i].Start
}

func (d *document) spaceBefore(i int) string {
	start, end := d.gap(i)
	return d.Text[start:end]
}

// compare returns an error unless formatted has the same tokens and comments as d.
func (d *document) compare(notation lexical.Notation, formatted []byte) error {
	after, err := scan(notation, formatted)
	if err != nil {
		return err
	}
	for i, t := range d.tokens {
		if i == len(after.tokens) || t.Kind != after.kind(i) || d.text(i) != after.text(i) {
			line, column := d.Locate(t.Start)
			return fmt.Errorf("see line %d, column %d", line, column)
		}
	}
	if len(after.tokens) > len(d.tokens) {
		return errors.New("see its end")
	}
	return nil
}
