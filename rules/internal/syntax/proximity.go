package syntax

// A proximity relation is read from proximity/3 facts, or from a table.

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/unify"
)

var (
	startsFacts = lazy.Regexp(`(?m)^[\s\pZ]*(%|/\*|:-|proximity\s*\()`)
	tableName   = lazy.Regexp(`(?i)\.[ct]sv$`)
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
	if err != nil || !tableName().MatchString(file) && startsFacts().MatchString(decoded.Text) {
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
		r.fail(n.Offset, "bad-proximity",
			"a proximity fact has two symbols, a degree and no conditions, as in proximity(a, b, 0.6)")
	default:
		r.fail(n.Offset, "bad-clause",
			"this is not a clause: write strategy :: input ==> output, or name := strategy, or proximity(a, b, 0.6)")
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
