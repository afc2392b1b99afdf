package chase

// An attempt starts with some elements: those of a model that is being repaired, and
// one for each further constant. If the facts force two of them to be equal, as two
// names for someone's mother, they are merged, and the attempt starts again.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// initialElements has the elements with which attempts start, and remembers which of them have been merged.
type initialElements struct {
	problem *finite.Problem
	// denotes gives, by symbol, the initial element of a constant, or none.
	denotes []int
	// parent is a union-find forest, in which the least element of a set is its root.
	parent []int
	// isValue says that a root's set has one of the constants that must all differ.
	isValue []bool
}

func newInitialElements(problem *finite.Problem, start *finite.Partial) *initialElements {
	n := &initialElements{problem: problem, denotes: slices.Repeat([]int{none}, len(problem.Symbols))}
	count := 0
	if start != nil {
		count = start.Size
	}
	for i, s := range problem.Symbols {
		switch {
		case !s.IsConstant():
		case start != nil && !start.Open[i]:
			n.denotes[i] = start.Constant(i)
		default:
			n.denotes[i] = count
			count++
		}
	}
	n.parent, n.isValue = make([]int, max(count, 1)), make([]bool, max(count, 1))
	for e := range n.parent {
		n.parent[e] = e
	}
	for _, symbol := range problem.Distinct {
		n.isValue[n.denotes[symbol]] = true
	}
	return n
}

func (n *initialElements) root(e int) int {
	for n.parent[e] != e {
		n.parent[e], e = n.parent[n.parent[e]], n.parent[e]
	}
	return e
}

// An initialDomain is the elements with which one attempt starts, numbered from 0.
type initialDomain struct {
	elements int
	// fixed gives, by symbol, the element of a constant, or none if the search is to choose it.
	fixed []int
	// origin is nil if no elements can be merged. Otherwise number gives, for each element of origin, its
	// number in this attempt, and roots is the inverse.
	origin        *initialElements
	number, roots []int
}

// elements returns the domain for an attempt. If the constants are free, only the distinct ones are fixed.
func (n *initialElements) elements(free bool) initialDomain {
	d := initialDomain{fixed: slices.Repeat([]int{none}, len(n.denotes))}
	if free {
		for e, symbol := range n.problem.Distinct {
			d.fixed[symbol] = e
		}
		d.elements = max(1, len(n.problem.Distinct))
		return d
	}
	d.origin, d.number = n, make([]int, len(n.parent))
	for e := range n.parent {
		if n.root(e) == e {
			d.number[e], d.roots = len(d.roots), append(d.roots, e)
		}
		d.number[e] = d.number[n.root(e)]
	}
	for symbol, e := range n.denotes {
		if e != none {
			d.fixed[symbol] = d.number[e]
		}
	}
	d.elements = len(d.roots)
	return d
}

// merge makes two elements one in later attempts, and reports whether that is possible.
func (d *initialDomain) merge(a, b element) bool {
	if d.origin == nil || int(max(a, b)) >= d.elements {
		return false
	}
	n := d.origin
	x, y := n.root(d.roots[a]), n.root(d.roots[b])
	if x != y && n.isValue[x] && n.isValue[y] {
		return false
	}
	n.parent[max(x, y)], n.isValue[min(x, y)] = min(x, y), n.isValue[x] || n.isValue[y]
	return true
}
