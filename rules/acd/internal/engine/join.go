package engine

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/ac"
)

// A rule with several heads, or with a context, is a join. Its patterns are put in
// an order in which each has as much bound as possible, and each looks up its partners by key.

// A step of a join finds a partner for one pattern.
type step struct {
	term    *term.Term
	pattern *ac.Pattern
	// operand is the pattern's place in the head, or -1 for a context.
	operand int
	kind    key
	// argument is the place of the bound argument, for an argumentKey.
	argument int
	// holdsConjunction: only an operand with a conjunction among its arguments is of use.
	holdsConjunction bool
	// overlaps: the pattern is, or has as an operand, a variable that stands for operands of the redex.
	overlaps bool
	// guard is the rule's guard, if the pattern is a variable that it may accept only as several conjuncts.
	guard *term.Term
}

// A finding is a slot that a step has taken.
type finding struct {
	slot    *slot
	operand int
}

// A scope is where a join looks: in the slots of a store that are older than age, or with no store in the context.
type scope struct {
	store *store
	age   int
}

// plan orders the patterns, given the variables that are bound. For a head, first is the operand to start from.
func (r *rule) plan(patterns term.Hedge, first int, bound []bool) []step {
	bound = slices.Clone(bound)
	var steps []step
	for done := make([]bool, len(patterns)); len(steps) < len(patterns); {
		next, choice := first, step{}
		for i, t := range patterns {
			if s := access(t, bound); !done[i] && (first < 0 || len(steps) > 0) &&
				(choice.term == nil || s.kind > choice.kind) {
				next, choice = i, s
			}
		}
		choice.term, choice.pattern, choice.operand = patterns[next], r.pattern(patterns[next]), -1
		if first >= 0 {
			choice.operand = next
		} else if choice.kind == anyKey && !r.fromHead[choice.term.Index()] && r.needsParts(choice.term) {
			choice.guard = r.Guard
		}
		steps, done[next] = append(steps, choice), true
		for _, v := range variablesOf(choice.term) {
			bound[v] = true
		}
	}
	return steps
}

func isClosed(t *term.Term, bound []bool) bool {
	return !slices.ContainsFunc(variablesOf(t), func(v int) bool { return !bound[v] })
}

// access returns the most telling key that a pattern has.
func access(t *term.Term, bound []bool) step {
	switch {
	case isClosed(t, bound):
		return step{term: t, kind: wholeKey}
	case t.Kind() == term.KindVariable:
		return step{term: t, kind: anyKey}
	}
	s := step{term: t, kind: functorKey}
	for i, a := range t.Args() {
		// A constant in a pattern tends to be in many operands.
		if isClosed(a, bound) && (i < indexedArguments || isOperation(t)) &&
			(s.kind == functorKey || t.Args()[s.argument].Ground()) {
			s.kind, s.argument = argumentKey, i
		}
	}
	return s
}

// join finds different partners for the steps, until accept returns true. They are then in e.found.
func (e *engine) join(steps []step, in scope, accept func() bool) bool {
	if len(steps) == 0 {
		return accept()
	}
	s := &steps[0]
	rest := func() bool { return e.join(steps[1:], in, accept) }
	if t := e.subject; s.overlaps && t != nil && isOperation(t) && (s.kind == anyKey || s.term.Head() == t.Head()) {
		try := func(partner *term.Term) bool { return e.matcher.Match(s.pattern, partner, rest) }
		return slices.ContainsFunc(t.Args(), func(a *term.Term) bool {
			return s.kind == anyKey && e.find(keyOfWhole(a), s.operand, in, try) ||
				e.find(keyOfArgument(t, a, 0), s.operand, in, try)
		})
	}
	k := anyKey
	switch s.kind {
	case wholeKey:
		t := instance(s.term, e.matcher.Values)
		if in.store == nil && t.Head() == And || in.store != nil && t.Head() == in.store.operator {
			// No one of these operands can start the join, so any may be the newest.
			return e.findEqual(t.Args(), s.operand, scope{in.store, math.MaxInt}, rest)
		}
		return e.findEqual(term.Hedge{t}, s.operand, in, rest)
	case argumentKey:
		argument := instance(s.term.Args()[s.argument], e.matcher.Values)
		if isOperation(s.term) && argument.Head() == s.term.Head() {
			argument = argument.Args()[0]
		}
		k = keyOfArgument(s.term, argument, s.argument)
	case functorKey:
		if k = keyOfFunctor(s.term); s.holdsConjunction {
			k = keyOfArgument(s.term, And, 0)
		}
	}
	return e.find(k, s.operand, in, func(t *term.Term) bool { return e.matcher.Match(s.pattern, t, rest) }) ||
		s.guard != nil && e.findConjunction(s, rest)
}

func (e *engine) findEqual(terms term.Hedge, operand int, in scope, accept func() bool) bool {
	if len(terms) == 0 {
		return accept()
	}
	return e.find(keyOfWhole(terms[0]), operand, in, func(t *term.Term) bool {
		return term.Equal(t, terms[0]) && e.findEqual(terms[1:], operand, in, accept)
	})
}

// find offers try the operands with a key, each taken for the time of the call, until it returns true.
func (e *engine) find(k key, operand int, in scope, try func(*term.Term) bool) (ok bool) {
	visit := func(n *slot) bool {
		if in.store != nil && n.age >= in.age {
			return false
		}
		n.taken, e.found = true, append(e.found, finding{n, operand})
		if ok = try(n.term); !ok {
			e.found = e.found[:len(e.found)-1]
		}
		n.taken = false
		return ok || e.stopped()
	}
	if in.store != nil {
		if in.age == math.MaxInt {
			e.lookedUp = append(e.lookedUp, k)
		}
		in.store.each(k, visit)
		return ok
	}
	if e.context != nil {
		e.lookedUp = append(e.lookedUp, k)
	}
	for s := e.context; s != nil && !s.each(k, visit); s = s.outer {
		e.fuel--
	}
	return ok
}
