package engine

// A state is final only if no rule applies to any rearrangement of the goal. So a variable
// that is the whole head of a rule, or a whole pattern of its context, can stand for several
// operands. Where a pattern gives it no value, only the guard can prefer such a part to a
// single operand. The parts are then enumerated, within the bounds that the guard sets.

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// needsParts reports whether the guard may hold for a part of an operation as the value of v, and for no operand.
func (r *rule) needsParts(v *term.Term) bool {
	return v.Kind() == term.KindVariable && slices.Contains(variablesOf(r.Guard), v.Index()) &&
		!forcesLeaf(r.Guard, v.Index())
}

// A bound is a necessary condition on a part: it has at most so many operands, and each is admitted.
type bound struct {
	most   int
	admits func(operand *term.Term) bool
}

func atMost(operands int) bound { return bound{operands, func(*term.Term) bool { return true }} }

// boundOf returns what a guard needs of v, if its value is two or more of the operands of whole.
func boundOf(guard, v, whole *term.Term, values []*term.Term) bound {
	head, args := guard.Head(), guard.Args()
	switch {
	case head == And || head == or:
		b := boundOf(args[0], v, whole, values)
		for _, a := range args[1:] {
			b = b.combine(boundOf(a, v, whole, values), head == or)
		}
		return b
	case forcesLeaf(guard, v.Index()):
		return atMost(0)
	case head == identical && len(args) == 2:
		for i, other := range args {
			if term.Equal(args[1-i], v) {
				return boundOfEqual(other, whole.Head(), values)
			}
		}
	case isComparison(guard):
		return boundOfSize(guard, v, whole, values)
	}
	return atMost(math.MaxInt)
}

// combine returns the bound for parts that are within either of two bounds, or within both.
func (b bound) combine(c bound, either bool) bound {
	if !either {
		return bound{min(b.most, c.most), func(t *term.Term) bool { return b.admits(t) && c.admits(t) }}
	}
	return bound{
		max(b.most, c.most), func(t *term.Term) bool { return b.most > 0 && b.admits(t) || c.most > 0 && c.admits(t) },
	}
}

func hasValues(t *term.Term, values []*term.Term) bool {
	return !slices.ContainsFunc(variablesOf(t), func(v int) bool { return values[v] == nil })
}

// boundOfEqual is the bound for a part that must equal the instance of t.
func boundOfEqual(t, operator *term.Term, values []*term.Term) bound {
	if hasValues(t, values) {
		if t = instance(t, values); t.Head() == operator {
			return bound{len(t.Args()), func(operand *term.Term) bool { return isAmong(operand, t.Args()) }}
		}
	}
	if t.Head() != nil && t.Head() != operator {
		return atMost(0)
	}
	return atMost(math.MaxInt)
}

// boundOfSize is the bound that a comparison sets if it has size(v) on one side. A part of n
// operands has at least 2n - 1 symbols, and no more than the whole.
func boundOfSize(comparison, v, whole *term.Term, values []*term.Term) bound {
	sides, sizeOfPart := comparison.Args(), term.Apply(sized, v)
	i := slices.IndexFunc(sides, func(t *term.Term) bool { return term.Equal(t, sizeOfPart) })
	if i < 0 || !hasValues(sides[1-i], values) {
		return atMost(math.MaxInt)
	}
	trial := slices.Clone(sides)
	for n := size(whole); n >= 3; n-- {
		if n > maxDepth { // too many sizes to try
			return atMost(math.MaxInt)
		}
		trial[i] = term.Apply(term.Integer(n))
		if compileTest(term.Apply(comparison.Head(), trial...))(values) {
			return atMost(int(n+1) / 2)
		}
	}
	return atMost(0)
}

// eachPart gives v each part of whole that has from two to most operands, the smaller first, until accept
// returns true. It leaves out the parts that the guard is sure to refuse. The argument of accept has the
// places of the operands.
func (e *engine) eachPart(guard, v, whole *term.Term, most int, accept func(places []int) bool) bool {
	values := e.matcher.Values
	b := boundOf(guard, v, whole, values)
	var admitted []int
	for i, a := range whole.Args() {
		if b.most > 0 && b.admits(a) {
			admitted = append(admitted, i)
		}
	}
	var extend func(chosen, rest []int, missing int) bool
	extend = func(chosen, rest []int, missing int) bool {
		if missing == 0 {
			operands := make(term.Hedge, len(chosen))
			for i, place := range chosen {
				operands[i] = whole.Args()[place]
			}
			values[v.Index()] = term.Apply(whole.Head(), operands...)
			return accept(chosen)
		}
		for i := 0; i+missing <= len(rest) && !e.stopped(); i++ {
			if extend(append(chosen, rest[i]), rest[i+1:], missing-1) {
				return true
			}
		}
		return false
	}
	for n := 2; n <= min(most, b.most, len(admitted)); n++ {
		if extend(nil, admitted, n) {
			return true
		}
	}
	values[v.Index()] = nil
	return false
}

// matchGuardedPart lets a head that is a variable stand for some operands of t, as X <=> X == a + b | c
// does in a + b + d.
func (e *engine) matchGuardedPart(r *rule, t *term.Term, accept func([]bool) bool) bool {
	part := make([]bool, len(t.Args()))
	return e.eachPart(r.Guard, r.Head, t, len(part)-1, func(places []int) bool {
		clear(part)
		for _, i := range places {
			part[i] = true
		}
		return accept(part)
	})
}

// fireOnGuardedPart does the same for the conjuncts of a store.
func (e *engine) fireOnGuardedPart(s *store, r *rule) bool {
	if !r.headNeedsParts || r.ofConjunction != nil || s.count < 3 {
		return false
	}
	base := len(e.values)
	defer func() { e.values = e.values[:base] }()
	values, slots := e.newValues(r), s.slots()
	if r.inContext { // as a conjunct, so each operand of the part needs a copy there
		slots = slices.DeleteFunc(slots, func(n *slot) bool { return !e.hasCopyInContext(n) })
	}
	if len(slots) < 2 {
		return false
	}
	var chosen []*slot
	return e.eachPart(r.Guard, r.Head, s.joined(slots), s.count-1, func(places []int) bool {
		chosen = chosen[:0]
		for _, i := range places {
			chosen = append(chosen, slots[i])
		}
		return e.passes(r.headGuard) && e.holdsAround(r, r.context, slices.Repeat([]bool{true}, len(chosen)), chosen) &&
			(!r.Propagates || e.history.record(r, termsIn(chosen), values, true))
	}) && e.fire(s, r, chosen, values)
}

func (e *engine) hasCopyInContext(n *slot) bool {
	n.taken = true
	ok := e.findEqual(term.Hedge{n.term}, -1, scope{}, func() bool { return true })
	n.taken, e.found = false, e.found[:0]
	return ok
}

// findConjunction lets a variable of a context stand for several conjuncts, as C does in C \ p <=> C == (a
// /\ b) | q.
func (e *engine) findConjunction(s *step, accept func() bool) bool {
	var around term.Hedge
	e.find(anyKey, s.operand, scope{}, func(t *term.Term) bool {
		around = append(around, t)
		return false
	})
	return len(around) > 1 && e.eachPart(s.guard, s.term, term.Apply(And, around...), len(around), func([]int) bool {
		return e.findEqual(e.matcher.Values[s.term.Index()].Args(), s.operand, scope{}, accept)
	})
}
