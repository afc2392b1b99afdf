package infinite

// This file defines what the search needs of a base structure, such as the rationals (line.go) or a tree
// (tree.go).

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A point is a coordinate: a number, or the place of a node in a tree. Rounding can only mislead the search.
type point = float64

// A space is a base as the search sees it. The type of some points is how they lie to each other.
type space interface {
	// extend visits a point of each type over the given ones, until visit returns true.
	extend(points []point, visit func(point) bool) bool
	// typeOf hashes the type, as far as the view shows it.
	typeOf(points []point, v view) hash
	// features returns conditions on points with these names, whose values together give their type.
	features(points []point, names []*term.Term, v view) []feature
	// sources returns the ways in which a function may work out a coordinate from n others.
	sources(n int) []source
	// snapshot returns a space in which the points keep their meaning.
	snapshot() space
	// describe sets the base.
	describe(*structure.Defined)
}

// A view says how much of a type counts.
type view uint8

const (
	// relativeView is the points among themselves, and absoluteView beside the constants too.
	relativeView view = iota
	absoluteView
	// fineView is what a formula with quantifiers can see.
	fineView
)

// A feature is a condition with its negation, and its value on one type.
type feature struct {
	yes, no *clif.Sentence
	holds   bool
}

type source struct {
	of    func([]point) point
	write func(names []*term.Term) *term.Term
	// isPlain says that it copies a coordinate or a constant.
	isPlain bool
}

func coordinateSources(n int) (sources []source) {
	for i := range n {
		sources = append(sources, source{
			func(x []point) point { return x[i] }, func(x []*term.Term) *term.Term { return x[i] }, true,
		})
	}
	return sources
}

// A hash stands for a type. A collision can only mislead the search.
type hash uint64

// A typed is a symbol or a quantifier at one type.
type typed struct {
	id   int
	hash hash
}

func (h hash) add(n int) hash {
	h = (h ^ hash(n+1)) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

func apply(name string, arguments ...*term.Term) *term.Term {
	return term.Apply(term.Name(name), arguments...)
}

func atom(name string, arguments ...*term.Term) *clif.Sentence {
	if name == "=" {
		return &clif.Sentence{Op: clif.Equal, Terms: arguments}
	}
	return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{apply(name, arguments...)}}
}

func not(s *clif.Sentence) *clif.Sentence {
	return &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{s}}
}

// join leaves out operands that are nil, and flattens those of the same form.
func join(op clif.Op, operands ...*clif.Sentence) *clif.Sentence {
	out := &clif.Sentence{Op: op}
	for _, s := range operands {
		if s != nil && s.Op == op {
			out.Operands = append(out.Operands, s.Operands...)
		} else if s != nil {
			out.Operands = append(out.Operands, s)
		}
	}
	if len(out.Operands) == 1 {
		return out.Operands[0]
	}
	return out
}

func plainFeature(s *clif.Sentence, holds bool) feature { return feature{s, not(s), holds} }
