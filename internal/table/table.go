// Package table reads the rows of CSV and TSV as spreadsheets write them.
// What the rows mean, and which separator suits them, is for its callers to say.
package table

import (
	"encoding/csv"
	"errors"
	"io"
	"iter"
	"strings"
	"unicode"

	"github.com/clreason/clreason/internal/lazy"
)

// Separators are those that a table may have.
const Separators = ",;\t|"

// BadQuote is the message for a row whose Fields are nil.
const BadQuote = `a quote is out of place: in CSV a field is wholly in "quotes", and a quote inside it is doubled`

// A Row has its fields trimmed, and no empty ones at either end.
type Row struct {
	// The row lies between Offset and End, which is before its line ending.
	Offset, End int
	// Indent counts the empty fields before the first, and Width all fields, empty or not.
	Indent, Width int
	// Fields is nil if a quote is out of place.
	Fields []string
	// Starts gives the offset of each of the Fields.
	Starts []int
}

// Cell returns the field in a column, counting from 0, or "".
func (r Row) Cell(column int) string {
	if i := column - r.Indent; 0 <= i && i < len(r.Fields) {
		return r.Fields[i]
	}
	return ""
}

var separatorLine = lazy.Regexp(`^"?(?i:sep)=([,;\t|])"?[,;\t| ]*(\n|$)`)

// DeclaredSeparator returns the one that Excel's sep= line names, or 0, and the offset where the rows start.
func DeclaredSeparator(text string) (separator rune, from int) {
	if line := separatorLine().FindStringSubmatch(text); line != nil {
		return rune(line[1][0]), len(line[0])
	}
	return 0, 0
}

// Rows yields those from an offset on that are not empty. The lines of the text end in "\n".
func Rows(text string, from int, separator rune) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		r := csv.NewReader(strings.NewReader(text[from:]))
		// Trimming would take the tab of an empty field too, and shift the columns after it.
		r.Comma, r.FieldsPerRecord, r.TrimLeadingSpace = separator, -1, separator != '\t'
		for {
			row := Row{Offset: len(text) - len(strings.TrimLeft(text[from+int(r.InputOffset()):], "\n"))}
			fields, err := r.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			row.End = row.Offset + len(strings.TrimRight(text[row.Offset:from+int(r.InputOffset())], "\n"))
			if err == nil {
				row.Width = len(fields)
				if row.Fields, row.Indent = trimmed(fields); len(row.Fields) == 0 {
					continue
				}
				row.locate(text, r)
			}
			if !yield(row) {
				return
			}
		}
	}
}

// locate sets Starts from the lines and columns that the reader gives.
func (r *Row) locate(text string, reader *csv.Reader) {
	line, _ := reader.FieldPos(0)
	lineStart := r.Offset
	r.Starts = make([]int, len(r.Fields))
	for i := range r.Starts {
		fieldLine, column := reader.FieldPos(r.Indent + i)
		for ; line < fieldLine; line++ {
			lineStart += strings.IndexByte(text[lineStart:], '\n') + 1
		}
		r.Starts[i] = min(lineStart+column-1, r.End)
	}
}

func trimmed(fields []string) (_ []string, indent int) {
	for i, field := range fields {
		fields[i] = strings.TrimSpace(strings.Map(func(r rune) rune {
			if unicode.Is(unicode.Zs, r) || r == '\uFEFF' || r == '\u200B' {
				return ' '
			}
			return r
		}, field))
	}
	for len(fields) > 0 && fields[0] == "" {
		fields, indent = fields[1:], indent+1
	}
	for len(fields) > 0 && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	return fields, indent
}
