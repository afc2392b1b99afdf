package engine

// This file applies a rule to one term: it matches the head and the context, tests the guard, and replaces
// the redex.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/ac"
)

// An operation with more operands than this is long: it gets a store, and its parts are not enumerated.
const shortOperation = 6

// applyFirst applies the first rule that matches t. It returns nil if none does.
// Otherwise the result is normal, or is ready for reduce.
func (e *engine) applyFirst(rules []*rule, t *term.Term) (result *term.Term, normal bool) {
	for _, r := range rules {
		base := len(e.values)
		values := e.newValues(r)
		matched, ok := e.match(r, t, nil)
		if ok && e.count() {
			result, normal = e.replace(r, t, matched, values)
		}
		if e.values = e.values[:base]; ok {
			break
		}
	}
	return result, normal
}

// newValues gives the matcher unbound values for r. The caller pops them.
func (e *engine) newValues(r *rule) []*term.Term {
	base := len(e.values)
	e.values = append(e.values, make([]*term.Term, r.variables)...)
	e.matcher.Values = e.values[base:len(e.values):len(e.values)]
	e.found = e.found[:0]
	return e.matcher.Values
}

// count counts a step, and reports false if the run must end before it.
func (e *engine) count() bool {
	if e.err == nil { // one step can double the term, so each asks
		if e.err = e.ctx.Err(); e.steps >= e.options.MaxSteps {
			e.err = ErrSteps
		}
	}
	if e.err != nil {
		return false
	}
	e.steps++
	return true
}

// match looks for a match of r in t, or in a part of t, whose context and guard
// hold. It returns the operands of the part, or nil if that is all of t. If t is
// the content of a store, slots are the places of its operands.
func (e *engine) match(r *rule, t *term.Term, slots []*slot) (matched []bool, ok bool) {
	rest := r.context
	accept := func(part []bool) bool {
		if !e.passes(r.headGuard) || !e.holdsAround(r, rest, part, slots) {
			return false
		}
		if r.Propagates &&
			!e.history.record(r, operandsOrSelf(partOf(t, part)), e.matcher.Values, r.nested || isOperation(t)) {
			return false
		}
		if slices.Contains(part, false) {
			matched = slices.Clone(part)
		}
		return true
	}
	head := func() bool {
		switch {
		case e.matcher.MatchPart(r.head, t, accept):
			return true
		case !isOperation(t) || t.Head() == And: // whose parts are left to its store
			return false
		case r.inContext:
			return e.matchBarePart(r, t, accept)
		}
		return r.headNeedsParts && e.matchGuardedPart(r, t, accept)
	}
	if r.contextFirst == nil || slots != nil || !isLong(t) {
		ok = head()
		return matched, ok
	}
	rest, e.subject = nil, t
	if r.seed == nil {
		ok = e.join(r.contextFirst, scope{}, head)
	} else {
		ok = e.matcher.MatchPart(r.seed, t, func([]bool) bool { return e.join(r.contextFirst, scope{}, head) })
	}
	if e.subject = nil; !ok && r.narrowHead != nil {
		rest = r.afterHead
		ok = e.join(r.beforeHead, scope{}, func() bool { return e.matcher.MatchPart(r.narrowHead, t, accept) })
	}
	return matched, ok
}

func isLong(t *term.Term) bool {
	long := func(t *term.Term) bool { return isOperation(t) && len(t.Args()) > shortOperation }
	return long(t) || slices.ContainsFunc(t.Args(), long)
}

// matchBarePart lets a head that is a variable stand for some operands of t, as in x + y = 3 \ x + y + z.
func (e *engine) matchBarePart(r *rule, t *term.Term, accept func([]bool) bool) bool {
	if len(t.Args()) == 2 {
		return false
	}
	pair := [2]*term.Term{r.Head, t.Head()}
	pattern := e.partPatterns[pair]
	if pattern == nil {
		pattern = ac.NewPattern(term.Apply(t.Head(), r.Head), nil)
		e.partPatterns[pair] = pattern
	}
	return e.matcher.MatchPart(pattern, t, func(part []bool) bool {
		return e.matcher.Values[r.Head.Index()].Head() == t.Head() && slices.Contains(part, false) && accept(part)
	})
}

// holdsAround matches the context and tests the guard. What the head has matched is not in its context.
func (e *engine) holdsAround(r *rule, context []step, part []bool, slots []*slot) bool {
	for i, s := range slots {
		s.taken = part[i]
	}
	ok := e.join(context, scope{}, func() bool { return e.passes(r.contextGuard) })
	for _, s := range slots {
		s.taken = false
	}
	return ok
}

func (e *engine) passes(g guard) bool { return g == nil || g(e) }

func partOf(t *term.Term, matched []bool) *term.Term {
	if matched == nil {
		return t
	}
	var operands term.Hedge
	for i, a := range t.Args() {
		if matched[i] {
			operands = append(operands, a)
		}
	}
	return term.Join(t.Head(), operands...)
}

// replace returns t with its matched part replaced.
func (e *engine) replace(r *rule, t *term.Term, matched []bool, values []*term.Term) (result *term.Term, normal bool) {
	f := e.begin(r, values, func() *term.Term { return partOf(t, matched) })
	if r.Propagates {
		result = term.Join(And, partOf(t, matched), e.instantiate(&f, r.Body))
		e.spilled = matched == nil && e.conjunctDepth > 0 && e.depth == e.conjunctDepth
	} else {
		result, normal = e.buildArguments(&f, r.Body)
	}
	if matched == nil {
		return result, normal
	}
	first := slices.Index(matched, true)
	// Operands that join those left over are normalised together with them.
	if !normal && (result.Head() != t.Head() || e.contextual) {
		e.descend(first)
		result = e.reduce(result)
		e.ascend()
	}
	operands := make(term.Hedge, 0, len(matched))
	for i, a := range t.Args() {
		if i == first {
			operands = append(operands, result)
		} else if !matched[i] {
			operands = append(operands, a)
		}
	}
	return e.rebuilt(t.Head(), operands), false
}
