// The lexicographic path ordering, arranged so that no pair of subterms is compared
// twice on one path (Löchner, "Things to know when implementing LPO").

package order

import "github.com/clreason/clreason/clif/term"

func (o *Ordering) pathGreater(s, t *term.Term) bool {
	switch {
	case s == t || s.Head() == nil || s.Ground() && !t.Ground():
		return false
	case t.Head() == nil:
		return hasVariable(s, t)
	case o.Precedence[s.Index()] > o.Precedence[t.Index()]:
		return o.aboveAll(s, t.Args())
	case s.Head() != t.Head():
		return o.someReaches(s.Args(), t)
	}
	left, right := s.Args(), t.Args()
	for left[0] == right[0] {
		left, right = left[1:], right[1:]
	}
	if o.pathGreater(left[0], right[0]) {
		return o.aboveAll(s, right[1:])
	}
	return o.someReaches(left[1:], t)
}

func (o *Ordering) aboveAll(s *term.Term, terms term.Hedge) bool {
	for _, t := range terms {
		if !o.pathGreater(s, t) {
			return false
		}
	}
	return true
}

func (o *Ordering) someReaches(terms term.Hedge, t *term.Term) bool {
	for _, s := range terms {
		if s == t || o.pathGreater(s, t) {
			return true
		}
	}
	return false
}

func hasVariable(s, v *term.Term) bool {
	for _, a := range s.Args() {
		if a == v || !a.Ground() && hasVariable(a, v) {
			return true
		}
	}
	return false
}
