package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// Where the text of two clauses shows that they exclude each other, a call need
// not try the guard of the second to learn that it leaves no choice.

// excludes reports whether no input passes the guards of both rules. The strategy of
// r is a name, and its input can match in one way only.
func (r *rule) excludes(other *rule) bool {
	if slices.ContainsFunc(other.input, isHedgeVariable) {
		return leastLength(other.input) > len(r.input)
	}
	if len(r.input) != len(other.input) || clash(r.input, other.input) {
		return true
	}
	p, q := r.firstComparison(), other.firstComparison()
	if p == nil || q == nil || !r.sameValue(p.Input[0], other, q.Input[0]) {
		return false
	}
	if r.sameValue(p.Input[1], other, q.Input[1]) {
		a, b := arith.Relations[p.Operator], arith.Relations[q.Operator]
		both := a[0] && b[0] || a[1] && b[1] || a[2] && b[2]
		return !both
	}
	x, smallX := p.Input[1].Int64()
	y, smallY := q.Input[1].Int64()
	return p.Operator == "=:=" && q.Operator == "=:=" && smallX && smallY && x != y
}

// clash reports whether two patterns of one length have different constants at some place.
func clash(left, right term.Hedge) bool {
	for i, s := range left {
		t := right[i]
		if f, g := program.Functor(s), program.Functor(t); f.Ground() && g.Ground() && !term.Equal(f, g) {
			return true
		}
		if s.Head() != nil && t.Head() != nil && s.Head().Ground() && t.Head().Ground() && len(s.Args()) == len(t.Args()) &&
			!slices.ContainsFunc(slices.Concat(s.Args(), t.Args()), isHedgeVariable) && s.Weight() <= largestShape && clash(s.Args(), t.Args()) {
			return true
		}
	}
	return false
}

func (r *rule) firstComparison() *program.Literal {
	if len(r.body) == 0 || r.body[0].Literal == nil || r.body[0].Kind != program.Compare {
		return nil
	}
	return r.body[0].Literal
}

// sameValue reports whether the expression s of r and t of other compute the same from the input.
func (r *rule) sameValue(s *term.Term, other *rule, t *term.Term) bool {
	switch {
	case s.Ground():
		return term.Equal(s, t)
	case s.Head() == nil:
		return samePlace(s, r.input, t, other.input)
	}
	return s.Head() == t.Head() && s.Head().Ground() &&
		slices.EqualFunc(s.Args(), t.Args(), func(s, t *term.Term) bool { return r.sameValue(s, other, t) })
}

// samePlace reports whether the variable s stands in the pattern left at a place where t stands in right.
func samePlace(s *term.Term, left term.Hedge, t *term.Term, right term.Hedge) bool {
	if len(left) != len(right) || slices.ContainsFunc(slices.Concat(left, right), isHedgeVariable) {
		return false
	}
	for i, p := range left {
		q := right[i]
		if term.Equal(p, s) && term.Equal(q, t) ||
			p.Head() != nil && p.Head() == q.Head() && p.Head().Ground() && p.Weight() <= largestShape && samePlace(s, p.Args(), t, q.Args()) {
			return true
		}
	}
	return false
}
