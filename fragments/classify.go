// Each fragment is a condition on every occurrence of a variable or marker. One
// pass visits the occurrences, and drops a fragment at the first that breaks it.

package fragments

import (
	"github.com/clreason/clreason/clif/term"
)

// Classify returns the fragments that the problem is in. Equations are
// unordered: swapping the sides of one changes nothing. A side that is a marker
// counts as the only argument of a term. A marker cannot be a head, and a problem
// in which one is belongs to no fragment.
func Classify(equations ...Equation) Set {
	c := classifier{set: everything, first: map[variable]occurrence{}, visits: map[*term.Term]int{}}
	for i, e := range equations {
		c.side = 2 * i
		c.hedge(term.Hedge{e.Left})
		c.side++
		c.hedge(term.Hedge{e.Right})
		if !e.Left.Ground() && !e.Right.Ground() {
			c.set.remove(Matching)
		}
	}
	for side := range c.repeating {
		if c.repeating[side^1] {
			c.set.remove(UniqueVariables)
		}
	}
	return c.set
}

type classifier struct {
	set   Set
	first map[variable]occurrence
	// side numbers the side being read. Those of equation i are 2i and 2i+1.
	side int
	// repeating holds the sides with a variable or marker that is not unique.
	repeating map[int]bool
	visits    map[*term.Term]int
}

type variable struct {
	kind  term.Kind
	index int
}

// An occurrence is the place of a variable or marker among its neighbours.
type occurrence struct {
	hedge term.Hedge
	place int
	side  int
}

// smallWeight is the weight up to which reading a term again is cheaper than remembering it.
const smallWeight = 32

func (c *classifier) hedge(h term.Hedge) {
	for i, t := range h {
		switch {
		case t.Ground():
		case t.Kind() == term.KindApplication:
			c.application(t)
		default:
			c.occurs(t, occurrence{h, i, c.side})
		}
	}
}

func (c *classifier) application(t *term.Term) {
	// Two readings of a shared subterm show all that any number would.
	if t.Weight() > smallWeight {
		if c.visits[t]++; c.visits[t] > 2 {
			c.repeats(c.side)
			return
		}
	}
	switch head := t.Head(); {
	case head.Kind() == term.KindMarker:
		c.set = Set{}
	case !head.Ground():
		c.hedge(term.Hedge{head})
	}
	c.hedge(t.Args())
}

func (c *classifier) repeats(side int) {
	c.set.remove(Linear)
	if c.repeating == nil {
		c.repeating = map[int]bool{}
	}
	c.repeating[side] = true
}

func (c *classifier) occurs(v *term.Term, here occurrence) {
	key := variable{v.Kind(), v.Index()}
	first, seen := c.first[key]
	if seen {
		c.repeats(first.side)
		c.repeats(here.side)
	} else {
		c.first[key] = here
	}
	if !isMarker(v) {
		return
	}
	c.set.remove(FirstOrder)
	if here.place != len(here.hedge)-1 {
		c.set.remove(KIF)
	}
	if here.place != 0 {
		c.set.remove(InverseKIF)
	}
	if seen && c.set.Has(UniquePostfix) && !agree(first, here, +1) {
		c.set.remove(UniquePostfix)
	}
	if seen && c.set.Has(UniquePrefix) && !agree(first, here, -1) {
		c.set.remove(UniquePrefix)
	}
}

// agree compares the neighbours of two occurrences in one direction. It stops at
// the next marker, whose own occurrences are compared from there on.
func agree(a, b occurrence, step int) bool {
	for i, j := a.place+step, b.place+step; ; i, j = i+step, j+step {
		aEnds, bEnds := i < 0 || i == len(a.hedge), j < 0 || j == len(b.hedge)
		if aEnds || bEnds {
			return aEnds == bEnds
		}
		if !term.Equal(a.hedge[i], b.hedge[j]) {
			return false
		}
		if isMarker(a.hedge[i]) {
			return true
		}
	}
}

func isMarker(t *term.Term) bool { return t.Kind() == term.KindMarker }
