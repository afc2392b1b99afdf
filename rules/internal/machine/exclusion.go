package machine

// This file is the determinism analysis. It runs when a clause is compiled.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// Where the text of two clauses shows that they exclude each other, a call need
// not try the guard of the second to learn that it leaves no choice.

// excludes reports whether an input that passes the guard of r fails that of other, with no error.
// The input of r is terms that can match in one way only, and then perhaps a hedge variable.
func (r *rule) excludes(other *rule) bool {
	own, ownTail := splitTail(r.input)
	theirs, theirTail := splitTail(other.input)
	if slices.ContainsFunc(theirs, isHedgeVariable) {
		return ownTail == nil && leastLength(theirs) > len(own)
	}
	common := min(len(own), len(theirs))
	if ownTail == nil && len(own) < len(theirs) || theirTail == nil && len(theirs) < len(own) {
		return true
	}
	if own, theirs = own[:common], theirs[:common]; clash(own, theirs) || other.rejectsNumbers(theirs, own) {
		return true
	}
	// If r fails on every input that the head of other matches, the tests of other are not reached.
	if r.rejectsNumbers(own, theirs) {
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
		if s.Head() != nil && t.Head() != nil && s.Head().Ground() && t.Head().Ground() &&
			len(s.Args()) == len(t.Args()) &&
			!slices.ContainsFunc(slices.Concat(s.Args(), t.Args()), isHedgeVariable) &&
			s.Weight() <= maxPatternWeight && clash(s.Args(), t.Args()) {
			return true
		}
	}
	return false
}

// rejectsNumbers reports whether the leading comparisons of r fail when the variables
// among front, which starts its input, have the numbers at the same places of given.
func (r *rule) rejectsNumbers(front, given term.Hedge) bool {
	values := map[int]*term.Term{}
	for i, v := range front {
		if v.Kind() == term.KindVariable && arith.IsNumber(given[i]) {
			values[v.Index()] = given[i]
		}
	}
	for _, g := range r.body {
		if g.Literal == nil || g.Kind != program.Compare {
			break
		}
		x, y := constantValue(g.Input[0], values), constantValue(g.Input[1], values)
		if x == nil || y == nil {
			break
		}
		if sign, _ := arith.Compare(x, y); !arith.Relations[g.Operator][sign+1] { // both are numbers
			return true
		}
	}
	return false
}

// cheapOperators are those that take little time on any numbers that a program spells out.
var cheapOperators = []string{"+", "-", "//", "mod", "rem", "abs", "min", "max"}

// constantValue returns the value of an expression, or nil if that is not a known number.
func constantValue(e *term.Term, values map[int]*term.Term) *term.Term {
	switch {
	case arith.IsNumber(e):
		return e
	case e.Kind() == term.KindVariable:
		return values[e.Index()]
	case e.Head() == nil || !slices.Contains(cheapOperators, e.Head().Text()):
		return nil
	}
	args := make(term.Hedge, len(e.Args()))
	for i, a := range e.Args() {
		args[i] = constantValue(a, values)
	}
	operation := arith.Lookup(e.Head().Text(), len(args))
	if operation == nil || slices.Contains(args, nil) {
		return nil
	}
	value, _ := operation(args...) // nil after an error
	return value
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
		own, _ := splitTail(r.input)
		theirs, _ := splitTail(other.input)
		common := min(len(own), len(theirs))
		return samePlace(s, own[:common], t, theirs[:common])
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
			p.Head() != nil && p.Head() == q.Head() && p.Head().Ground() && p.Weight() <= maxPatternWeight &&
				samePlace(s, p.Args(), t, q.Args()) {
			return true
		}
	}
	return false
}
