// When markers are only ever last, a hedge is a linked list and a marker is a
// variable for its tail. Unification is then first-order unification of lists:
//
//	⟨⟩ ≐ ⟨⟩              ⇝  nothing
//	⟨s, s̃⟩ ≐ ⟨t, t̃⟩      ⇝  s ≐ t, ⟨s̃⟩ ≐ ⟨t̃⟩
//	⟨X⟩ ≐ ⟨t̃⟩            ⇝  X ↦ ⟨t̃⟩, if X does not occur in t̃
//
// A tail is a place in the original arguments, so nothing is copied until the
// unifier is written out.

package unify

import "github.com/clreason/clreason/clif/term"

func newKIF(equations []Equation) procedure {
	c := newClosure(uncons)
	for _, e := range equations {
		if isMarker(e.Left) || isMarker(e.Right) {
			e = Equation{Left: term.Apply(list, e.Left), Right: term.Apply(list, e.Right)}
		}
		c.equate(e.Left, e.Right)
	}
	return c
}

// list is a head under which a side that is a marker becomes a tail.
var list = term.Symbol(0, "list")

func uncons(c *closure, a, b part) bool {
	if a.from != whole {
		left, right := a.hedge(), b.hedge()
		if len(left) == 0 || len(right) == 0 {
			return len(left) == len(right)
		}
		c.equate(left[0], right[0])
	}
	c.pending = append(c.pending, [2]part{tail(a), tail(b)})
	return true
}

// tail returns all the arguments of an application, or the rest of a list.
func tail(p part) part {
	p.from++
	if h := p.hedge(); len(h) == 1 && isMarker(h[0]) {
		return part{h[0], whole}
	}
	return p
}
