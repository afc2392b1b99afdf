package syntax

// A table of close symbols is CSV as spreadsheets write it. A degree lies between
// 0 and 1, so its comma is a decimal one, and it shows which separator is meant.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/table"
	"github.com/clreason/clreason/rules/internal/notation"
)

var (
	degreeTitle = lazy.Regexp(`(?i)^(degree|proximity|similarity|score|weight|value)$`)
	decimal     = lazy.Regexp(`^\+?(\d*)(?:[.,](\d+))?(?:([eE][-+]?\d+)| ?(%))?$`)
	commaNumber = lazy.Regexp(`^-?\d+,\d+$`)
)

// separatorOf returns the one that Excel's sep= line names, or else the one that
// suits the first rows best, and the offset where the rows start.
func separatorOf(text string) (separator rune, from int) {
	if separator, from = table.DeclaredSeparator(text); separator != 0 {
		return separator, from
	}
	best := -1
	for _, candidate := range table.Separators {
		score, left := 0, 100
		for r := range table.Rows(text, 0, candidate) {
			if len(r.Fields) >= 3 {
				score++
			}
			if len(r.Fields) >= 3 && slices.ContainsFunc(r.Fields, isDegree) || layoutOf(r) != nil {
				score += 2
			}
			if left--; left == 0 {
				break
			}
		}
		if score > best {
			best, separator = score, candidate
		}
	}
	return separator, 0
}

func isDegree(field string) bool {
	x, ok := degreeCell(field).Float64()
	return ok && 0 < x && x < 1
}

// A layout is what a header says: how many columns there are, and which hold the two symbols and the degree.
type layout struct {
	width   int
	columns [3]int
	ignored []string
}

// layoutOf returns nil unless the row is a header, in which the degree is one of the first three titles.
func layoutOf(r table.Row) *layout {
	var titles []string
	var columns []int
	for i, field := range r.Fields {
		if decimal().MatchString(field) && field != "" {
			return nil
		} else if field != "" {
			titles, columns = append(titles, field), append(columns, r.Indent+i)
		}
	}
	// A title that is left of the degree's, such as "value", may be that of a symbol.
	for degree := 2; degree >= 0 && len(titles) >= 3; degree-- {
		// With more columns, only the usual order shows which hold the symbols.
		if degreeTitle().MatchString(titles[degree]) && (degree == 2 || len(titles) == 3) {
			symbols := slices.Delete(slices.Clone(columns), degree, degree+1)
			return &layout{r.Indent + len(r.Fields), [3]int{symbols[0], symbols[1], columns[degree]}, titles[3:]}
		}
	}
	return nil
}

// arrange leaves a row with its symbols and its degree. It reports false if it has a field under no title.
func (h *layout) arrange(r table.Row) (table.Row, bool) {
	if h == nil || len(r.Fields) < 2 {
		return r, true
	}
	all := make([]string, max(h.width, r.Indent+len(r.Fields)))
	copy(all[r.Indent:], r.Fields)
	r.Fields = make([]string, 3)
	for i, column := range h.columns {
		r.Fields[i], all[column] = all[column], ""
	}
	return r, len(all) == h.width && strings.Join(all[:slices.Max(h.columns[:])], "") == ""
}

func (l *loader) table(d *notation.Document) {
	text := d.File().Text
	separator, from := separatorOf(text)
	// Rows of one field are titles if a header follows them, and otherwise errors.
	var titles []table.Row
	var header *layout
	started := false
	for r := range table.Rows(text, from, separator) {
		h := layoutOf(r)
		if separator == '\t' && h == nil && header == nil { // with no header, further tabs only line the fields up
			r.Fields = slices.DeleteFunc(r.Fields, func(field string) bool { return field == "" })
		}
		switch {
		case d.Overwhelmed():
			return
		case !started && len(r.Fields) == 1 && len(titles) < source.MaxErrors:
			titles = append(titles, r)
			continue
		case h != nil && (!started || header != nil && h.columns == header.columns):
			header = h
			if len(h.ignored) > 0 {
				d.Warnf(r.Offset, "skipped-column", "the columns from %s on are not read", source.Show(h.ignored[0]))
			}
			for _, title := range titles {
				d.Warnf(title.Offset, "skipped-row", "this row is above the header, so it is taken for a title")
			}
		case !started && len(titles) == 0 && len(r.Fields) == 3 && r.Fields[1] != "" &&
			!strings.ContainsFunc(r.Fields[0]+r.Fields[2], unicode.IsDigit):
			d.Warnf(r.Offset, "skipped-row", "this row is taken for a header, since %s is no degree; "+
				"call the column degree to say so", source.Show(r.Fields[2]))
		default:
			for _, r := range append(titles, r) {
				if arranged, ok := header.arrange(r); ok {
					l.row(d, arranged, separator)
				} else {
					d.Errorf(r.Offset, "bad-proximity", `this row has a field in a column with no title: `+
						`remove it, or put "quotes" around a symbol or degree that holds %q`, separator)
				}
			}
		}
		titles, started = nil, true
	}
	for _, r := range titles {
		l.row(d, r, separator)
	}
}

func (l *loader) row(d *notation.Document, r table.Row, separator rune) {
	const form = "a row has two symbols and a degree, as in a,b,0.6"
	fail := func(format string, args ...any) { d.Errorf(r.Offset, "bad-proximity", format, args...) }
	switch f := r.Fields; {
	case f == nil:
		fail(table.BadQuote)
	case len(f) == 4 && separator == ',' && f[2] == "0" && isDegree("0,"+f[3]):
		fail("the decimal comma of the degree splits it in two: write 0.%s", f[3])
	case len(f) == 1:
		fail("%s, and this has one field: remove a title or a note, and put %q between fields", form, separator)
	case len(f) > 3:
		fail("%s, and this has %d fields: remove the other columns, and put a symbol with %q in \"quotes\"",
			form, len(f), separator)
	case len(f) < 3 || slices.Contains(f, ""):
		fail("%s, and here one is missing", form)
	case !isDegree(f[2]) && slices.ContainsFunc(f[:2], func(field string) bool {
		return isDegree(field) || degreeTitle().MatchString(field)
	}):
		fail("%s: the degree goes in the last column, unless a header calls another one degree", form)
	default:
		for _, field := range f[:2] {
			if first, _ := utf8.DecodeRuneInString(field); unicode.Is(unicode.Pi, first) {
				fail(`%s starts with a typographic quote: write " around a field, or ' around a name`, source.Show(field))
				return
			} else if commaNumber().MatchString(field) {
				fail("%s could be a number or a name: write %s or '%s'", field, strings.Replace(field, ",", ".", 1), field)
				return
			}
		}
		l.pair(d, r.Offset, cell(f[0]), cell(f[1]), degreeCell(f[2]))
	}
}

// degreeCell is like cell, and also reads .6, 0,6 and 60%.
func degreeCell(field string) *term.Term {
	if m := decimal().FindStringSubmatch(field); m != nil && m[1]+m[2] != "" && m[0] != m[1] {
		text := "0" + m[1] + "." + m[2] + "0" + m[3] + strings.Replace(m[4], "%", "e-2", 1)
		if number := cell(text); number.Kind() != term.KindName {
			return number
		}
	}
	return cell(field)
}

// cell returns the number or quoted name that a field spells, or else the name with its very characters.
func cell(field string) *term.Term {
	if field != "" && strings.ContainsAny(field[:1], "-0123456789'") &&
		(field[0] == '\'' && strings.HasSuffix(field, "'") || !strings.Contains(field, "%")) {
		if h, _ := ParseHedge(field); len(h) == 1 && h[0].Head() == nil {
			return h[0]
		}
	}
	return term.Name(field)
}
