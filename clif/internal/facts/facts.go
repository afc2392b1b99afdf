// Package facts reads CSV and TSV: each row is a fact of one relation.
//
// A table does not say which separator it has, whether its first row is a header, or whether
// 007 is a number. Where the options do not say either, a guess comes with a warning, and
// what is too close to call is an error.
package facts

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/diagnose"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/table"
)

// A Header says whether the first row has the titles of the columns.
type Header string

// The values of Header.
const (
	Yes Header = "yes"
	No  Header = "no"
)

// A Kind says what the cells of a column are.
type Kind string

// The kinds.
const (
	Name   Kind = "name"
	Number Kind = "number"
	String Kind = "string"
	Skip   Kind = "skip"
)

// An Empty says what a row with an empty cell means.
type Empty string

// The values of Empty.
const (
	Unknown Empty = "unknown"
	Omit    Empty = "skip"
)

// Options say how to read a table. Header, Columns and Empty may be left unsaid.
type Options struct {
	Relation *term.Term
	Header   Header
	// Columns has a kind for each column, or one for all.
	Columns []Kind
	Empty   Empty
	// Tabs says that the file is named like TSV.
	Tabs bool
	// Arithmetic says that -1 and 2.5 are numerals in CLIF.
	Arithmetic bool
	// Visit, unless it is nil, gets the outline of each phrase, as from [clif.ParseOptions].
	Visit func(*clif.Phrase, clif.Node)
}

// maxColumns is the width of a spreadsheet.
const maxColumns = 16384

// Parse reads the contents of a file, whose name is only for positions. The decoded file is nil if it
// is not text. The phrases must not be reasoned with if a diagnostic is an error. If ctx ends
// first, Parse stops, and its results mean nothing.
func Parse(
	ctx context.Context, file string, src []byte, options Options,
) ([]*clif.Phrase, *source.File, []clif.Diagnostic) {
	r := &reader{Options: options, file: file, warned: map[string]bool{}}
	decoded, findings := source.Examine(src, func(decoded *source.File) []source.Problem {
		r.text, r.cursor.File = decoded.Text, decoded
		r.read(ctx)
		return r.problems
	})
	return r.phrases, decoded, diagnose.Findings(file, findings)
}

// Atom returns the relation and the arguments of a fact.
func Atom(fact *clif.Sentence) *term.Term {
	if fact.Op == clif.Exists {
		fact = fact.Operands[0]
	}
	return fact.Terms[0]
}

type reader struct {
	Options
	file, text string
	cursor     source.Cursor
	phrases    []*clif.Phrase
	problems   []source.Problem
	warned     map[string]bool

	separator rune
	columns   []column
	outline   []clif.Node
}

func (r *reader) fail(offset int, code, format string, args ...any) {
	r.problems = append(r.problems, source.Problem{Offset: offset, Code: code, Message: fmt.Sprintf(format, args...)})
}

// warnOnce is for what a table would otherwise repeat on every row.
func (r *reader) warnOnce(offset int, code, format string, args ...any) {
	if !r.warned[format] {
		r.warned[format] = true
		message := fmt.Sprintf(format, args...)
		r.problems = append(r.problems, source.Problem{Offset: offset, Warning: true, Code: code, Message: message})
	}
}

func (r *reader) errorCount() int { return len(r.problems) - len(r.warned) }

func (r *reader) stopped(ctx context.Context) bool {
	return ctx.Err() != nil || r.errorCount() > source.MaxErrors
}

func (r *reader) read(ctx context.Context) {
	if !r.validOptions() {
		return
	}
	if source.IsForeign(r.text) { // Any text is a table of one column.
		r.fail(0, "wrong-format", "this is not a table")
		return
	}
	var rows []table.Row
	for row := range table.Rows(r.text, r.chooseSeparator(), r.separator) {
		switch {
		case r.stopped(ctx):
			return
		case row.Fields == nil:
			r.fail(row.Offset, "bad-quote", table.BadQuote)
		case row.Width > maxColumns:
			r.fail(row.Offset, "too-large", "this row has more cells than the limit of %d", maxColumns)
		default:
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 || r.errorCount() > 0 {
		return
	}
	header, body := r.splitHeader(rows)
	if r.findColumns(header, body); r.errorCount() > 0 {
		return
	}
	for _, row := range body {
		if r.stopped(ctx) {
			return
		}
		r.fact(row)
	}
	if len(body) > 1 {
		last := body[len(body)-1]
		if totalTitle().MatchString(last.Fields[0]) && slices.ContainsFunc(last.Fields, looksLikeNumber) {
			r.warnOnce(last.Offset, "doubtful-cell",
				"this last row looks like a total, but is read like any other: remove it if it is no fact")
		}
	}
}

var totalTitle = lazy.Regexp(`(?i)^((grand |sub)?totals?|sum|summe|gesamt|average|mean):?$`)

func (r *reader) validOptions() bool {
	unknown := func(k Kind) bool { return !slices.Contains([]Kind{Name, Number, String, Skip}, k) }
	if !slices.Contains([]Header{"", Yes, No}, r.Header) || !slices.Contains([]Empty{"", Unknown, Omit}, r.Empty) ||
		slices.ContainsFunc(r.Columns, unknown) {
		r.fail(0, "unsupported-option", "one of the options for this table has no meaning: header %q, columns %q, empty %q",
			r.Header, r.Columns, r.Empty)
	}
	return r.errorCount() == 0
}

func (r *reader) fact(row table.Row) {
	isMissing := func(c column) bool { return c.kind != Skip && row.Cell(c.index) == "" }
	if r.Empty == Omit && slices.ContainsFunc(r.columns, isMissing) {
		return
	}
	line, place := r.cursor.Locate(row.Offset)
	p := &clif.Phrase{Position: clif.Position{File: r.file, Line: line, Column: place}, Source: r.text[row.Offset:row.End]}
	if row.Indent == 0 && strings.HasPrefix(row.Fields[0], "# ") && r.Columns == nil {
		r.warnOnce(row.Offset, "doubtful-cell", "a table has no comments, so this row is a fact")
	}
	var arguments []*term.Term
	var unknowns []clif.Binding
	r.outline = append(r.outline[:0], clif.Node{Term: r.Relation, Start: int32(row.Offset), End: int32(row.Offset)})
	for i := range r.columns {
		c := &r.columns[i]
		if c.kind == Skip {
			continue
		}
		text, start := row.Cell(c.index), row.Starts[min(max(c.index-row.Indent, 0), len(row.Starts)-1)]
		var value *term.Term
		if text != "" {
			value = r.cell(c, text, start)
		} else {
			value = term.Variable(len(unknowns), fmt.Sprint("x", c.index+1))
			unknowns = append(unknowns, clif.Binding{Variable: value})
			if r.Empty == "" {
				r.warnOnce(row.Offset, "empty-cell",
					"cell %d is empty: here and below, the row holds with some unknown value there; "+
						"--empty unknown confirms that, and --empty skip leaves such rows out", c.index+1)
			}
		}
		arguments = append(arguments, value)
		r.outline = append(r.outline, clif.Node{Term: value, Start: int32(start), End: int32(min(start+len(text), row.End))})
	}
	fact := term.Apply(r.Relation, arguments...)
	p.Sentence = &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{fact}, Position: p.Position}
	if len(unknowns) > 0 {
		p.Sentence = &clif.Sentence{
			Op: clif.Exists, Bindings: unknowns, Operands: []*clif.Sentence{p.Sentence}, Position: p.Position,
		}
	}
	r.phrases = append(r.phrases, p)
	if r.Visit != nil {
		r.Visit(p, clif.Node{Op: clif.Atom, Start: int32(row.Offset), End: int32(row.End), Items: r.outline})
	}
}
