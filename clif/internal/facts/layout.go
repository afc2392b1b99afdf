package facts

// This file finds the shape of a table: its separator, its header and its columns.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/table"
)

// sampleSize is the number of rows from which the separator and the header are guessed.
const sampleSize = 200

// chooseSeparator returns the offset where the rows start.
func (r *reader) chooseSeparator() (from int) {
	if r.separator, from = table.DeclaredSeparator(r.text); r.separator != 0 {
		return from
	}
	usual := ','
	if r.Tabs {
		usual = '\t'
	}
	// Commas come last, since cells often have them.
	var best []rune
	bestShare := 0.0
	for _, candidate := range "\t;|," {
		if share := r.shareSplitBy(candidate); share > bestShare {
			best, bestShare = []rune{candidate}, share
		} else if share == bestShare {
			best = append(best, candidate)
		}
	}
	switch r.separator = best[0]; {
	case r.Tabs && (strings.Contains(r.text, "\t") || len(r.Columns) == 1):
		r.separator = usual
	case bestShare <= 0.5:
		r.separator = r.raggedSeparator(usual)
	case len(best) > 1 && !r.hasDecimalCommas(best):
		r.warnOnce(0, "guessed-separator", "both %q and %q could separate these cells, and the first is taken; "+
			"a first line sep=%c would choose the other",
			best[0], best[1], best[1])
	case r.Tabs:
		r.warnOnce(0, "guessed-separator", "this file has no tab, so %q is taken to separate its cells", best[0])
	}
	return 0
}

// shareSplitBy returns the share of the first rows that a separator splits into the same number of cells, two or more.
func (r *reader) shareSplitBy(separator rune) float64 {
	widths, most, rows := map[int]int{}, 0, 0
	for row := range table.Rows(r.text, 0, separator) {
		if row.Width > 1 {
			widths[row.Width]++
			most = max(most, widths[row.Width])
		} else if most == 0 && row.Fields != nil { // It may be a title.
			if widths[1]++; widths[1] <= mostTitles {
				continue
			}
		}
		if rows++; rows == sampleSize {
			break
		}
	}
	if most == 1 && widths[1] > 0 { // One row with a comma does not make titles of all before it.
		return 0
	}
	return float64(most) / float64(max(rows, 1))
}

// raggedSeparator is for a text that nothing splits evenly. If a separator splits most
// of the first rows, it returns that, so that uneven rows are not taken for one column.
func (r *reader) raggedSeparator(usual rune) rune {
	for _, candidate := range string(usual) + table.Separators {
		split, rows := 0, 0
		for row := range table.Rows(r.text, 0, candidate) {
			if row.Width > 1 {
				split++
			}
			if rows++; rows == sampleSize {
				break
			}
		}
		if 2*split > rows {
			return candidate
		}
	}
	return usual
}

var commaInWord = lazy.Regexp(`\D,|,\D`)

// hasDecimalCommas reports whether the comma is the only alternative to the best separator, and
// stands only between digits.
func (r *reader) hasDecimalCommas(best []rune) bool {
	return len(best) == 2 && best[1] == ',' && !commaInWord().MatchString(r.text)
}

// mostTitles is the number of rows that may stand above a header.
const mostTitles = 5

// splitHeader returns the header, or nil, and the rows that are facts.
func (r *reader) splitHeader(rows []table.Row) (*table.Row, []table.Row) {
	if r.Header == No {
		return nil, rows
	}
	rows = r.skipTitles(rows)
	header := rows[0]
	switch {
	case r.Header == Yes:
	case r.looksLikeHeader(rows):
		r.warnOnce(header.Offset, "guessed-header",
			"this row is taken for a header, and not for a fact; say which it is with --header yes or --header no")
	default:
		r.warnOnce(header.Offset, "guessed-header",
			"this row is taken for a fact, and not for a header; say which it is with --header no or --header yes")
		return nil, rows
	}
	return &header, slices.DeleteFunc(rows[1:], func(row table.Row) bool {
		repeated := row.Indent == header.Indent && slices.Equal(row.Fields, header.Fields)
		if repeated {
			r.warnOnce(row.Offset, "skipped-row", "here and below, a row that repeats the header is not read")
		}
		return repeated
	})
}

// skipTitles drops the rows with one cell that stand above a header with more.
func (r *reader) skipTitles(rows []table.Row) []table.Row {
	n := slices.IndexFunc(rows, func(row table.Row) bool { return len(row.Fields) > 1 })
	if n <= 0 || n > mostTitles {
		return rows
	}
	// A padded title is much like a header with an untitled column.
	narrow := rows[n-1].Width == 1
	if !r.looksLikeHeader(rows[n:]) && (r.Header != Yes || !narrow) {
		return rows
	}
	r.warnOnce(rows[0].Offset, "skipped-row", "what stands above the header is taken for a title, and is not read")
	return rows[n:]
}

var (
	commonTitle = lazy.Regexp(`(?i)^(.*[ _-])?` +
		`(id|name|label|type|class|value|subject|object|source|target|from|to|key|date|arg|col|column)[ _]?\d*$`)
	nonLetters = lazy.Regexp(`\PL+`)
)

// looksLikeHeader reports whether the first row has no number, and has a cell that is a usual title, or
// a word of the relation's name, or that stands above a column of numbers, and that no row below repeats.
func (r *reader) looksLikeHeader(rows []table.Row) bool {
	first, below := rows[0], rows[1:min(len(rows), sampleSize)]
	if slices.ContainsFunc(first.Fields, looksLikeNumber) {
		return false
	}
	words := nonLetters().Split(strings.ToLower(r.Relation.Text()), -1)
	for i, title := range first.Fields {
		numbers, others, repeats := 0, 0, 0
		for _, row := range below {
			switch cell := row.Cell(first.Indent + i); {
			case cell == "" || isPlaceholder(cell) || slices.Equal(row.Fields, first.Fields):
			case cell == title:
				repeats++
			case looksLikeNumber(cell):
				numbers++
			default:
				others++
			}
		}
		lower := strings.ToLower(title)
		named := len(title) > 1 && (slices.Contains(words, lower) || slices.Contains(words, lower+"s"))
		if title != "" && repeats == 0 && !isPlaceholder(title) &&
			(named || commonTitle().MatchString(title) || numbers > 0 && others == 0) {
			return true
		}
	}
	return false
}

// A column has a title or a value somewhere.
type column struct {
	index int
	// kind is "" if the options give none.
	kind Kind
	// numeric says that some cell is written like a number, and textual that some is not.
	numeric, textual bool
	// refused says that a cell has been reported as ambiguous, which would happen on every row.
	refused bool
}

func (r *reader) findColumns(header *table.Row, body []table.Row) {
	rows := body
	if header != nil {
		rows = append([]table.Row{*header}, body...)
	}
	// A column that is empty throughout is padding, unless the options count it.
	first, filled := rows[0], map[int]bool{}
	for _, row := range rows {
		for i, field := range row.Fields {
			if field != "" {
				filled[row.Indent+i] = true
			}
		}
	}
	for i := range first.Width {
		if filled[i] || len(r.Columns) == first.Width && first.Width > 1 {
			r.columns = append(r.columns, column{index: i})
		}
	}
	r.checkWidths(first, rows[1:])
	if r.errorCount() == 0 {
		r.assignKinds(first)
	}
	if r.errorCount() > 0 {
		return
	}
	for i := range r.columns {
		c := &r.columns[i]
		if header != nil && header.Cell(c.index) == "" && len(r.Columns) <= 1 {
			r.fail(header.Offset, "bad-row", "column %d has values but no title: "+
				"give it one, remove what stands above the header, or say what it holds with --columns", c.index+1)
			return
		}
		for _, row := range body {
			if cell := row.Cell(c.index); cell != "" && c.kind == "" {
				numeric := looksLikeNumber(cell)
				c.numeric, c.textual = c.numeric || numeric, c.textual || !numeric
			}
		}
	}
	if len(r.columns) < r.columns[len(r.columns)-1].index+1-r.columns[0].index {
		r.warnOnce(first.Offset, "skipped-column", "a column that is empty throughout is no argument of the relation")
	}
}

func (r *reader) checkWidths(first table.Row, rows []table.Row) {
	line, _ := r.cursor.Locate(first.Offset)
	needed := r.columns[len(r.columns)-1].index + 1
	for _, row := range rows {
		switch {
		case r.errorCount() > source.MaxErrors:
			return
		case first.Width == 1 && len(row.Fields) > 1:
			r.fail(row.Offset, "bad-row", `this row has %d cells, and line %d has one: `+
				`remove a title above the table, or put "quotes" around a cell that holds %q`,
				row.Width, line, r.separator)
			return
		case row.Indent+len(row.Fields) > first.Width:
			r.fail(row.Offset, "bad-row", `this row has %d cells, and line %d has %d: put "quotes" around a cell that holds %q`,
				row.Width, line, first.Width, r.separator)
		case row.Width < needed:
			r.fail(row.Offset, "bad-row", "this row ends after cell %d, and the table has %d columns: "+
				"remove a note or a total, or add the missing cells",
				row.Width, needed)
		}
	}
}

func (r *reader) assignKinds(first table.Row) {
	if n := len(r.Columns); n > 1 && n != len(r.columns) {
		r.fail(first.Offset, "bad-row", "--columns lists %d columns, and this table has %d", n, len(r.columns))
		return
	}
	if len(r.Columns) == 0 {
		return
	}
	for i := range r.columns {
		r.columns[i].kind = r.Columns[min(i, len(r.Columns)-1)]
	}
	if !slices.ContainsFunc(r.Columns, func(k Kind) bool { return k != Skip }) {
		r.fail(first.Offset, "bad-row", "--columns skips every column")
	}
}
