// The rationals and the integers. Over the rationals with their order alone there are finitely many types,
// and the search is exact. With a successor or with sums it tries the points that are near, which is mostly
// enough. The checker has the last word.

package infinite

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/prover/internal/structure"
)

type line struct {
	integers bool
	// adjacent lets relations tell the next integer from those further on.
	adjacent bool
	// additive lets functions add.
	additive bool
	// constants are in order.
	constants    []constant
	calculations []calculation
}

type constant struct {
	point   point
	numeral *term.Term
}

func newConstant(n *big.Rat) constant {
	p, _ := n.Float64()
	return constant{p, numerals.Of(n)}
}

func (c constant) source() source {
	return source{func([]point) point { return c.point }, func([]*term.Term) *term.Term { return c.numeral }, true}
}

// far is a distance between integers that no formula in practice can count out.
const far = 1 << 30

func (l *line) extend(points []point, visit func(point) bool) bool {
	var buffer [24]point
	known := append(buffer[:0], points...)
	for _, c := range l.constants {
		known = append(known, c.point)
	}
	if len(known) == 0 {
		return visit(0)
	}
	if l.additive {
		for _, a := range points {
			for _, b := range known[:len(points)+len(l.constants)] {
				known = append(known, a+b, a-b, b-a)
			}
		}
	}
	slices.Sort(known)
	known = slices.Compact(known)
	beyond := 1.0
	if l.integers {
		beyond = far
	}
	previous := known[0] - 2*beyond
	for _, p := range known {
		if visit(p) || l.between(previous, p, visit) {
			return true
		}
		previous = p
	}
	return l.between(previous, previous+2*beyond, visit)
}

func (l *line) between(a, b point, visit func(point) bool) bool {
	switch {
	case !l.integers:
		return visit((a + b) / 2)
	case b-a > 4:
		return visit(a+1) || visit(b-1) || visit(math.Floor((a+b)/2)) || l.adjacent && (visit(a+2) || visit(b-2))
	}
	for p := a + 1; p < b; p++ {
		if visit(p) {
			return true
		}
	}
	return false
}

func (l *line) typeOf(points []point, v view) (h hash) {
	if v == fineView && l.additive {
		for _, p := range points {
			h = h.add(int(math.Float64bits(p) >> 1)).add(cmp.Compare(p, 0))
		}
		return h
	}
	reach := 0.0
	if v == fineView && l.integers {
		reach = 3
	} else if l.adjacent {
		reach = 2
	}
	distance := func(a, b point) int {
		if reach == 0 {
			return cmp.Compare(a, b) + 1
		}
		return int(max(-reach, min(a-b, reach)) + reach)
	}
	for i, a := range points {
		code := 0
		for _, b := range points[:i] {
			code = 9*code + distance(a, b)
		}
		place := 0
		for j := 0; j < len(l.constants) && v != relativeView; j++ {
			place += distance(a, l.constants[j].point)
		}
		h = h.add(code).add(place)
	}
	return h
}

func (l *line) features(points []point, names []*term.Term, v view) (features []feature) {
	n := len(points)
	for j := 0; j < len(l.constants) && v != relativeView; j++ {
		points = append(slices.Clip(points), l.constants[j].point)
		names = append(slices.Clip(names), l.constants[j].numeral)
	}
	less := func(a, b *term.Term, holds bool) feature { return feature{atom("<", a, b), atom("<=", b, a), holds} }
	var near []feature
	for i, a := range names[:n] {
		for j := i + 1; j < len(names); j++ {
			b, gap := names[j], points[j]-points[i]
			features = append(features, less(a, b, gap > 0), less(b, a, gap < 0), plainFeature(atom("=", a, b), gap == 0))
			if l.adjacent {
				afterA, afterB := apply("+", a, term.Numeral("1")), apply("+", b, term.Numeral("1"))
				near = append(near, plainFeature(atom("=", afterA, b), gap == 1),
					plainFeature(atom("=", a, afterB), gap == -1),
					less(afterA, b, gap > 1), less(afterB, a, gap < -1))
			}
		}
	}
	return append(features, near...)
}

func (l *line) sources(n int) []source {
	sources := coordinateSources(n)
	for _, c := range l.constants {
		sources = append(sources, c.source())
	}
	for _, c := range l.calculations {
		if c.variables <= n {
			sources = append(sources, c.source)
		}
	}
	if !l.adjacent && !l.additive {
		return sources
	}
	add := func(of func([]point) point, write func([]*term.Term) *term.Term) {
		sources = append(sources, source{of: of, write: write})
	}
	for i := range n {
		add(func(x []point) point { return x[i] + 1 }, func(x []*term.Term) *term.Term {
			return apply("+", x[i], term.Numeral("1"))
		})
		add(func(x []point) point { return x[i] - 1 }, func(x []*term.Term) *term.Term {
			return apply("-", x[i], term.Numeral("1"))
		})
		if l.additive {
			add(func(x []point) point { return -x[i] }, func(x []*term.Term) *term.Term { return apply("-", x[i]) })
		}
		for j := i; j < n; j++ {
			sum := func(x []*term.Term) *term.Term { return apply("+", x[i], x[j]) }
			if l.additive {
				add(func(x []point) point { return x[i] + x[j] }, sum)
			}
			if !l.integers && i < j {
				add(func(x []point) point { return (x[i] + x[j]) / 2 }, func(x []*term.Term) *term.Term {
					return apply("*", term.Numeral("0.5"), sum(x))
				})
			}
		}
	}
	return sources
}

func (l *line) describe(d *structure.Defined) {
	if d.Base = structure.Rationals; l.integers {
		d.Base = structure.Integers
	}
}

func (l *line) snapshot() space { return l }
