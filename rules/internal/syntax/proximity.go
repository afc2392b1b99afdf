package syntax

// A proximity relation is read from proximity/3 facts, or from CSV.

import (
	"encoding/csv"
	"errors"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/notation"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/unify"
)

var (
	startsFacts = regexp.MustCompile(`(?m)^\s*(%|/\*|:-|proximity\s*\()`)
	degreeTitle = regexp.MustCompile(`(?i)^(degree|proximity|similarity|score|weight|value)$`)
)

// ParseProximity returns the pairs of base, which may be nil and is not changed,
// with those of a proximity file. The result is nil if a diagnostic is an error.
func ParseProximity(base *unify.Proximity, file string, src []byte) (*unify.Proximity, []clif.Diagnostic) {
	l := newLoader(Sources{})
	l.factsOnly, l.program.Proximity = true, new(unify.Proximity)
	for _, p := range base.Pairs() {
		_ = l.program.Proximity.Add(p.A, p.B, p.Degree) // base accepted it
	}
	decoded, err := source.Decode(src)
	if err != nil || !strings.EqualFold(filepath.Ext(file), ".csv") && startsFacts.MatchString(decoded.Text) {
		l.read(file, src)
	} else {
		l.diagnostics = notation.Read(file, src, l.table)
	}
	if clif.HasErrors(l.diagnostics) {
		return nil, l.diagnostics
	}
	return l.program.Proximity, l.diagnostics
}

// fact reads a statement with no strategy.
func (l *loader) fact(r *reader, n *notation.Node, hasBody bool) {
	switch {
	case n == nil:
	case n.Is("proximity", 3) && !hasBody:
		a, b, degree := r.one(n.Args[0], "a symbol"), r.one(n.Args[1], "a symbol"), r.one(n.Args[2], "a degree")
		for i, t := range []*term.Term{a, b} {
			if !r.failed && (t.Head() != nil || !t.Ground()) {
				r.fail(n.Args[i].Offset, "bad-proximity", "proximity relates symbols, and %s is not one", show(t))
			}
		}
		if !r.failed {
			l.pair(r.Document, n.Offset, a, b, degree)
		}
	case l.factsOnly || n.Is("proximity", len(n.Args)):
		r.fail(n.Offset, "bad-proximity", "a proximity fact has two symbols, a degree and no conditions, as in proximity(a, b, 0.6)")
	default:
		r.fail(n.Offset, "bad-clause", "this is not a clause: write strategy :: input ==> output, or name := strategy, or proximity(a, b, 0.6)")
	}
}

func (l *loader) pair(d *notation.Document, offset int, a, b, degree *term.Term) {
	x, isNumber := degree.Float64()
	if n, ok := degree.Int64(); ok {
		x, isNumber = float64(n), true
	}
	if !isNumber {
		d.Errorf(offset, "bad-proximity", "the degree must be a number above 0 and below 1, and %s is not", show(degree))
		return
	}
	if l.program.Proximity == nil {
		l.program.Proximity = new(unify.Proximity)
	}
	s, t := FormatTerm(a), FormatTerm(b)
	key := [2]string{min(s, t), max(s, t)}
	first, known := l.stated[key]
	switch err := l.program.Proximity.Add(a, b, x); {
	case err != nil && known:
		d.Errorf(offset, "bad-proximity", "%v; the pair was first given at %s", err, first)
	case err != nil:
		d.Errorf(offset, "bad-proximity", "%v", err)
	case !known:
		l.stated[key] = d.Position(offset)
	}
}

func (l *loader) table(d *notation.Document) {
	text := d.File().Text
	rows := csv.NewReader(strings.NewReader(text))
	rows.FieldsPerRecord, rows.TrimLeadingSpace = -1, true
	for first := true; ; first = false {
		start := len(text) - len(strings.TrimLeft(text[rows.InputOffset():], "\n"))
		row, err := rows.Read()
		for i := range row {
			row[i] = strings.TrimSpace(row[i])
		}
		switch {
		case errors.Is(err, io.EOF):
			return
		case err != nil:
			d.Errorf(start, "bad-proximity", `a quote is out of place: in CSV a field is wholly in "quotes", and a quote inside it is doubled`)
		case strings.Join(row, "") == "", first && len(row) == 3 && degreeTitle.MatchString(row[2]):
		case len(row) != 3 || row[0] == "" || row[1] == "" || row[2] == "":
			d.Errorf(start, "bad-proximity", "a row has two symbols and a degree, as in a,b,0.6")
		default:
			if strings.HasPrefix(row[2], ".") {
				row[2] = "0" + row[2]
			}
			l.pair(d, start, cell(row[0]), cell(row[1]), cell(row[2]))
		}
	}
}

// cell returns the number or quoted name that a field spells, or else the name with its very characters.
func cell(field string) *term.Term {
	if strings.ContainsAny(field[:1], "-0123456789'") && !strings.Contains(field, "%") {
		if h, _ := ParseHedge(field); len(h) == 1 && h[0].Head() == nil {
			return h[0]
		}
	}
	return term.Name(field)
}
