// The domains that are tried, the simplest first.

package infinite

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A template is a domain, and says how much the definitions of the symbols may distinguish.
type template struct {
	space space
	sorts []sort
	// view is that of the relations between two or more individuals. Classes always see the constants.
	view view
	// byCases lets a function have another value for each type of its arguments, and not only for each
	// tuple of sorts.
	byCases bool
	// comparesThings lets a comparison of arithmetic hold of what is not a number.
	comparesThings bool
	// numeric, unless it is nil, has the names that denote numbers. Each other name then has a thing of its own.
	numeric map[*term.Term]bool
	// complexity counts the ways in which the template goes beyond the plain rationals.
	complexity int
}

// An individual has the place of its sort. Coordinates that the sort lacks are 0.
type individual struct {
	sort int
	at   [2]point
}

type sort struct {
	name        string
	coordinates []string
	contains    func([2]point) bool
	// where writes contains. It may return nil for true.
	where func(coordinates []*term.Term) *clif.Sentence
}

// bounds are closed, and whole numbers or infinite.
type bounds struct{ low, high point }

var unbounded = bounds{math.Inf(-1), math.Inf(1)}

func (b bounds) where(first, last *term.Term) *clif.Sentence {
	var parts []*clif.Sentence
	if b.low > unbounded.low {
		parts = append(parts, atom("<=", term.Numeral(fmt.Sprint(b.low)), first))
	}
	if b.high < unbounded.high {
		parts = append(parts, atom("<=", last, term.Numeral(fmt.Sprint(b.high))))
	}
	return join(clif.And, parts...)
}

func points(name string, b bounds) sort {
	return sort{name, []string{"t"},
		func(x [2]point) bool { return b.low <= x[0] && x[0] <= b.high },
		func(x []*term.Term) *clif.Sentence { return b.where(x[0], x[0]) }}
}

// intervals are pairs whose ends compare as given.
func intervals(comparison string, b bounds) sort {
	return sort{"interval", []string{"a", "b"},
		func(x [2]point) bool {
			return b.low <= x[0] && x[1] <= b.high && (x[0] < x[1] || x[0] == x[1] && comparison == "<=")
		},
		func(x []*term.Term) *clif.Sentence {
			return join(clif.And, atom(comparison, x[0], x[1]), b.where(x[0], x[1]))
		}}
}

func thing(number int) sort {
	return sort{
		fmt.Sprint("thing", number), nil, func([2]point) bool { return true },
		func([]*term.Term) *clif.Sentence { return nil },
	}
}

func (t template) withThings(n int) template {
	t.sorts = slices.Clip(t.sorts)
	for i := range n {
		t.sorts = append(t.sorts, thing(i+1))
	}
	return t
}

// maxNamedPoints bounds the points of the line that names can denote.
const maxNamedPoints = 8

// templates returns those that are worth trying on a problem.
func templates(p *problem) (all []template) {
	names := countNames(p.theory)
	hasFunctions := slices.ContainsFunc(p.symbols, func(s *symbol) bool { return s.role == functionRole })
	add := func(complexity int, templates []template) {
		for _, t := range templates {
			t.complexity += complexity
			if all = append(all, t); hasFunctions {
				t.byCases, t.complexity = true, t.complexity+2
				all = append(all, t)
			}
		}
	}
	if p.theory.Arithmetic != nil {
		add(0, numberTemplates(p, names))
		return all
	}
	landmarks := min(names, maxNamedPoints)
	add(0, lines(landmarks, 0, hasFunctions))
	if names == 0 {
		add(0, trees())
	} else {
		add(1, lines(landmarks, names, hasFunctions))
	}
	add(3, lines(max(landmarks, 1), 1, hasFunctions))
	if names != 2 {
		add(5, lines(max(landmarks, 2), 2, hasFunctions))
	}
	return all
}

// lines returns domains over the numbers, with so many constants beside their bounds and so many things
// beside their points.
func lines(landmarks, things int, hasFunctions bool) (all []template) {
	shapes := []func(bounds) []sort{
		func(b bounds) []sort { return []sort{points("point", b)} },
		func(b bounds) []sort { return []sort{intervals("<", b)} },
		func(b bounds) []sort { return []sort{intervals("<=", b)} },
		func(b bounds) []sort { return []sort{points("point", b), intervals("<", b)} },
		func(b bounds) []sort { return []sort{points("point", b), intervals("<=", b)} },
		func(b bounds) []sort { return []sort{points("point", b), points("copy", b)} },
	}
	last := point(max(landmarks-1, 1))
	for i, shape := range shapes {
		for _, b := range []bounds{unbounded, {0, unbounded.high}, {unbounded.low, 0}, {0, last}} {
			for j, l := range []line{{}, {integers: true}, {integers: true, adjacent: true}} {
				if l.integers && b.high == last {
					continue // It is finite.
				}
				l.constants = constantsIn(b, landmarks)
				t := template{
					space: &l, sorts: shape(b), complexity: (i+1)/2 + j + min(len(l.constants), 1),
				}.withThings(things)
				if all = append(all, t); len(l.constants) > 0 && len(l.constants) <= 2 {
					t.view, t.complexity = absoluteView, t.complexity+3
					all = append(all, t)
				}
			}
		}
	}
	for i, b := range []bounds{{1, unbounded.high}, {0, unbounded.high}, unbounded, unbounded} {
		if l := (&line{integers: i < 3, additive: true, constants: constantsIn(b,
			max(min(landmarks, 2), 1))}); hasFunctions {
			all = append(all,
				template{space: l, sorts: []sort{points("point",
					b)}, view: absoluteView, complexity: 1}.withThings(things))
		}
	}
	return all
}

// constantsIn returns the ends of the bounds, and at least n numbers in all.
func constantsIn(b bounds, n int) (constants []constant) {
	first := 0
	switch {
	case b.low > unbounded.low && b.high < unbounded.high:
		n = int(b.high) + 1
	case b.low > unbounded.low:
		first, n = int(b.low), max(n, 1)
	case b.high < unbounded.high:
		n = max(n, 1)
		first = 1 - n
	}
	for i := range n {
		constants = append(constants, newConstant(big.NewRat(int64(first+i), 1)))
	}
	return constants
}

// trees returns the trees with one or two ways to branch. A node can be an individual, or a gap where paths
// part with no individual, or several individuals: one at the foot of each group of its branches.
func trees() (all []template) {
	type way struct{ branches, individuals int }
	ways := []way{{2, 1}, {1, 1}, {2, 0}, {3, 1}, {3, 0}, {2, 2}, {4, 2}}
	add := func(chosen ...way) {
		space := new(tree)
		t, branches := template{space: space, complexity: len(chosen)}, 0
		for colour, w := range chosen {
			space.colours = append(space.colours, structure.Colour{Branches: w.branches, Numbered: w.individuals > 1})
			branches = max(branches, w.branches)
			for range w.individuals {
				t.sorts = append(t.sorts, sort{fmt.Sprint("node", len(t.sorts)+1), []string{"n"},
					func(x [2]point) bool { return space.nodes[int(x[0])].colour == colour },
					func(x []*term.Term) *clif.Sentence { return atom(fmt.Sprint("colour-", colour+1), x[0]) }})
			}
		}
		if branches > 1 && len(t.sorts) > 0 {
			all = append(all, t)
		}
	}
	for i, w := range ways {
		add(w)
		for _, other := range ways[:i] {
			add(other, w)
		}
	}
	return all
}
