// Package order compares terms and literals with a Knuth–Bendix ordering that is
// stable when a marker is replaced by any sequence.
//
// A marker weighs nothing, since it may be empty, but it counts in the variable
// condition, since it may be arbitrarily heavy. Argument lists of equal weight
// are compared from the left, and a marker at the first difference makes them
// incomparable, since it shifts all that follows. On ground terms the ordering is
// total and well-founded: every symbol has a positive weight, so only finitely
// many terms have any one weight.
//
// All terms must come from one [term.Bank].
package order

import "github.com/clreason/clreason/clif/term"

// Relation is the result of a comparison. Greater and Less hold for all instances.
type Relation uint8

// The relations.
const (
	Incomparable Relation = iota
	Equal
	Greater
	Less
)

// A KBO is one ordering. It is not safe for concurrent use.
type KBO struct {
	// Precedence ranks the symbols, by index. No two ranks are equal.
	Precedence []int32
	// Level ranks the predicates, by index. Atoms are compared by level first,
	// and as terms within a level.
	Level []int32
	// Least, if not nil, is a predicate whose atoms are less than all other literals.
	Least *term.Term

	balance []int32
}

// Terms compares two terms.
func (o *KBO) Terms(s, t *term.Term) Relation {
	if s == t {
		return Equal
	}
	r := o.disregardingVariables(s, t)
	if r == Greater && !o.covers(s, t) || r == Less && !o.covers(t, s) {
		return Incomparable
	}
	return r
}

func (o *KBO) disregardingVariables(s, t *term.Term) Relation {
	switch {
	case s.Kind() == term.KindMarker || t.Kind() == term.KindMarker:
		return Incomparable
	case s.Weight() != t.Weight():
		return greaterIf(s.Weight() > t.Weight())
	case s.Kind() == term.KindVariable || t.Kind() == term.KindVariable:
		return Incomparable
	case s.Index() != t.Index():
		return greaterIf(o.Precedence[s.Index()] > o.Precedence[t.Index()])
	}
	left, right := s.Args(), t.Args()
	for i := range min(len(left), len(right)) {
		if left[i] != right[i] {
			return o.Terms(left[i], right[i])
		}
	}
	return Incomparable // the weights are equal, so the longer one ends in markers
}

func greaterIf(greater bool) Relation {
	if greater {
		return Greater
	}
	return Less
}

// covers reports whether each variable and marker occurs in s at least as often as in t.
func (o *KBO) covers(s, t *term.Term) bool {
	if t.Ground() || s.Ground() {
		return t.Ground()
	}
	o.balance = o.balance[:0]
	o.count(s, 1)
	return o.count(t, -1)
}

// count adds delta to the balance of each occurrence in t, and reports whether none went below 0.
func (o *KBO) count(t *term.Term, delta int32) bool {
	if t.Kind() != term.KindApplication {
		for len(o.balance) <= t.Index() {
			o.balance = append(o.balance, 0)
		}
		o.balance[t.Index()] += delta
		return o.balance[t.Index()] >= 0
	}
	for _, a := range t.Args() {
		if !a.Ground() && !o.count(a, delta) {
			return false
		}
	}
	return true
}
