// Each fragment is a condition on every occurrence of a variable or marker. One
// pass visits the occurrences, and drops a fragment at the first that breaks it.
// A prover asks about millions of small problems, so those allocate nothing: the
// tables that keep a large problem linear are made only once it proves large.

package fragments

import (
	"github.com/clreason/clreason/clif/term"
)

// Classify returns the fragments that the problem is in. Equations are
// unordered: swapping the sides of one changes nothing. A side that is a marker
// counts as the only argument of a term. A marker cannot be a head, and a problem
// in which one is belongs to no fragment.
func Classify(equations ...Equation) Set {
	c := classifier{set: everything}
	for i, e := range equations {
		if !e.Left.Ground() && !e.Right.Ground() {
			c.set.remove(Matching)
		}
		c.side = int32(2 * i)
		c.visit(e.Left, nil, 0)
		c.side++
		c.visit(e.Right, nil, 0)
	}
	return c.set
}

type classifier struct {
	set Set
	// side numbers the side being read. Those of equation i are 2i and 2i+1.
	side  int32
	first firstSites
	// repeating has a bit for each of the first 64 sides with a variable or marker
	// that is not unique, and laterRepeating holds the other such sides.
	repeating      uint64
	laterRepeating map[int32]bool
	read           effort
	visits         map[*term.Term]uint8
	neighbours
}

// A site is argument number place of the application in. A head, or a whole
// side, has no neighbours, and in is nil.
type site struct {
	in          *term.Term
	place, side int32
}

// A variable identifies a variable or marker.
type variable int

func identify(v *term.Term) variable {
	if isMarker(v) {
		return variable(^v.Index())
	}
	return variable(v.Index())
}

// firstSites holds where each variable was first met.
type firstSites struct {
	n         int
	variables [16]variable
	sites     [16]site
	later     map[variable]site
}

// meet returns the first site of v, and whether that came before here.
func (f *firstSites) meet(v variable, here site) (first site, seen bool) {
	for i, known := range f.variables[:f.n] {
		if known == v {
			return f.sites[i], true
		}
	}
	if f.n < len(f.variables) {
		f.variables[f.n], f.sites[f.n] = v, here
		f.n++
		return here, false
	}
	if first, seen = f.later[v]; seen {
		return first, true
	}
	if f.later == nil {
		f.later = map[variable]site{}
	}
	f.later[v] = here
	return here, false
}

// An effort counts the terms that a walk has read.
type effort int

// worthRemembering counts the reading of an application, and reports whether a
// table entry would cost less than reading it again each time that it is shared.
func (e *effort) worthRemembering(t *term.Term) bool {
	const smallProblem, smallTerm = 512, 32
	*e += effort(1 + len(t.Args()))
	return *e > smallProblem && (t.Weight() > smallTerm || len(t.Args()) > smallTerm)
}

func (c *classifier) visit(t, in *term.Term, place int) {
	switch {
	case t.Ground():
	case t.Kind() == term.KindApplication:
		c.application(t)
	default:
		c.occurs(t, site{in, int32(place), c.side})
	}
}

func (c *classifier) application(t *term.Term) {
	// Two readings of a shared subterm show all that any number would.
	if c.read.worthRemembering(t) {
		if c.visits[t] == 2 {
			c.repeats(c.side)
			return
		}
		if c.visits == nil {
			c.visits = map[*term.Term]uint8{}
		}
		c.visits[t]++
	}
	if head := t.Head(); isMarker(head) {
		c.set = Set{}
	} else if !head.Ground() {
		c.visit(head, nil, 0)
	}
	for i, argument := range t.Args() {
		if !argument.Ground() {
			c.visit(argument, t, i)
		}
	}
}

func (c *classifier) repeats(side int32) {
	c.set.remove(Linear)
	var both bool
	if side < 64 {
		c.repeating |= 1 << side
		both = c.repeating&(1<<(side^1)) != 0
	} else {
		if c.laterRepeating == nil {
			c.laterRepeating = map[int32]bool{}
		}
		c.laterRepeating[side] = true
		both = c.laterRepeating[side^1]
	}
	if both {
		c.set.remove(UniqueVariables)
	}
}

func (c *classifier) occurs(v *term.Term, here site) {
	first, seen := c.first.meet(identify(v), here)
	if seen {
		c.repeats(first.side)
		c.repeats(here.side)
	}
	if !isMarker(v) {
		return
	}
	c.set.remove(FirstOrder)
	if here.neighbour(+1) != nil {
		c.set.remove(KIF)
	}
	if here.neighbour(-1) != nil {
		c.set.remove(InverseKIF)
	}
	if seen && c.set.Has(UniquePostfix) && !c.agree(first, here, +1) {
		c.set.remove(UniquePostfix)
	}
	if seen && c.set.Has(UniquePrefix) && !c.agree(first, here, -1) {
		c.set.remove(UniquePrefix)
	}
}

func isMarker(t *term.Term) bool { return t.Kind() == term.KindMarker }
