package format

// This file is what all notations share: one pass over the tokens that chooses the white
// space before each, and the treatment of comments and blank lines.

import (
	"strings"

	"github.com/clreason/clreason/internal/lexical"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/terminal"
)

const (
	maxBlankLines = 2
	// maxIndent keeps the size of the result linear in that of a deeply nested text.
	maxIndent = 240
	// tabWidth is the distance between the tab stops that the author is taken to have seen.
	tabWidth = 8
)

// A style is the rules of layout for one family of notations. It is told of each
// token in turn, and so knows the brackets around the next. It sees a comment only to indent it.
type style interface {
	// indent returns the column for token i at the start of a line, counting from 0.
	indent(p *page, i int) int
	// space returns the white space between token i and the one before, which the author put on the same line.
	// It is "\n" to start a new line.
	space(p *page, i int) string
	// placed tells the style that token i starts at the page's column.
	placed(p *page, i int)
}

// A page is a document that is being laid out.
type page struct {
	*document
	style style
	// now is the position in the new layout, and was the same position in the author's.
	now, was position
	// startsLine says that the token being placed is the first on its line.
	startsLine bool
	// sideComment holds the old and the new column of the last token, if that is a comment to the right of code.
	sideComment struct {
		present  bool
		was, now int
	}
}

// A position is a column, and the column at which the first token of its line starts.
type position struct{ column, margin int }

func (p *position) advance(text string) {
	if i := strings.LastIndexByte(text, '\n'); i >= 0 {
		text, p.column = text[i+1:], 0
	}
	for {
		before, after, tab := strings.Cut(text, "\t")
		if p.column += terminal.Width(before); !tab {
			return
		}
		text, p.column = after, (p.column/tabWidth+1)*tabWidth
	}
}

// layOut returns the changes that give d the style.
func layOut(d *document, s style) []source.Edit {
	var edits []source.Edit
	replace := func(i int, space string) {
		if start, end := d.gap(i); d.Text[start:end] != space {
			edits = append(edits, source.Edit{Start: start, End: end, Text: space})
		}
	}
	p := &page{document: d, style: s}
	for i := range d.tokens {
		replace(i, p.place(i))
	}
	if len(d.tokens) == 0 {
		replace(0, "")
	} else {
		replace(len(d.tokens), "\n")
	}
	return edits
}

// place moves past token i, and returns the white space that goes before it.
func (p *page) place(i int) string {
	old := p.spaceBefore(i)
	if p.was.advance(old); p.brokenBefore(i) {
		p.was.margin = p.was.column
	}
	space := p.choose(i, old)
	p.startsLine = i == 0 || strings.Contains(space, "\n")
	if p.now.advance(space); p.startsLine {
		p.now.margin = p.now.column
	}
	if p.kind(i) == lexical.Comment {
		p.sideComment.present = !p.startsLine || p.continuesSideComment(i)
		p.sideComment.was, p.sideComment.now = p.was.column, p.now.column
	} else {
		p.sideComment.present = false
		p.style.placed(p, i)
	}
	p.was.advance(p.text(i))
	p.now.advance(p.text(i))
	return space
}

// brokenBefore reports whether the author started a line with token i.
func (p *page) brokenBefore(i int) bool { return i == 0 || strings.Contains(p.spaceBefore(i), "\n") }

func (p *page) choose(i int, old string) string {
	breaks := min(strings.Count(old, "\n"), 1+maxBlankLines)
	switch {
	case i == 0:
		return p.indentation(i)
	case breaks > 0:
		return strings.Repeat("\n", breaks) + p.indentation(i)
	case p.kind(i) == lexical.Comment || p.kind(i-1) == lexical.Comment:
		// Authors line up the comments beside their code.
		return old
	}
	space := p.style.space(p, i)
	if space == "\n" {
		space += p.indentation(i)
	}
	return space
}

func (p *page) indentation(i int) string {
	var column int
	switch {
	case p.kind(i) == lexical.Comment && strings.Contains(p.text(i), "\n"):
		// The later lines of the comment cannot move, so its first does not.
		old := p.spaceBefore(i)
		return old[strings.LastIndexByte(old, '\n')+1:]
	case p.kind(i) == lexical.Comment && p.continuesSideComment(i):
		column = p.sideComment.now
	default:
		column = p.style.indent(p, i)
	}
	return strings.Repeat(" ", min(max(column, 0), maxIndent))
}

// continuesSideComment reports whether the author put comment i directly under one that stands beside code.
func (p *page) continuesSideComment(i int) bool {
	return p.sideComment.present && p.sideComment.was == p.was.column && strings.Count(p.spaceBefore(i), "\n") == 1
}
