package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A store is worked on until each operand is normal in the context of the others,
// and no rule matches several of them. Operands come first, from left to right,
// always against their present siblings. Then the first rule that has a match fires.
//
// A rule looks at each operand once, as the newest of a match, so it finds each
// match once. A new operand wakes only those that once looked for one like it.

// A queue is how far one rule has come in a store.
type queue struct {
	next int // in arrivals
	// waiting holds matches of a propagation rule that have not fired yet.
	waiting []match
}

type match struct {
	slots  []*slot
	values []*term.Term
}

func (e *engine) needsStore(t *term.Term) bool {
	if t.Head() == And {
		return e.contextual || len(e.joins[And]) > 0
	}
	if len(t.Args()) <= 4*shortOperation || !isOperation(t) {
		return false
	}
	// Propagation would put a conjunction among the operands, and a context would need the whole.
	rules := e.joins[t.Head()]
	return len(rules) > 0 && !slices.ContainsFunc(rules, func(r *rule) bool { return r.Propagates || r.plans == nil })
}

// saturate returns t itself if no rule changes it.
func (e *engine) saturate(t *term.Term) *term.Term {
	rules := e.joins[t.Head()]
	s := &store{operator: t.Head(), outer: e.context, queues: make([]queue, len(rules))}
	s.ring.prev, s.ring.next = &s.ring, &s.ring
	initial := make([]*slot, len(t.Args()))
	for i, operand := range t.Args() {
		initial[i] = s.insert(operand, &s.ring)
	}
	if s.operator == And && e.contextual {
		for _, n := range initial {
			n.dirty = true
		}
		s.dirty, e.context = initial, s
	} else {
		s.arrivals = initial
	}
	for busy := true; busy && !e.stopped(); {
		if len(s.dirty) > 0 {
			n := s.dirty[0]
			s.dirty = s.dirty[1:]
			e.renormalise(s, n)
			continue
		}
		busy = false
		for i := 0; i < len(rules) && !busy; i++ {
			busy = e.fireNext(s, rules[i], &s.queues[i])
		}
		for i := 0; i < len(e.bare) && !busy && e.context == s; i++ {
			busy = e.fireOnConjuncts(s, e.bare[i]) || e.fireOnGuardedPart(s, e.bare[i])
		}
	}
	if e.context = s.outer; !s.changed {
		return t
	}
	return e.rebuilt(s.operator, termsIn(s.slots()))
}

func (e *engine) descendTo(s *store, n *slot) {
	place := 0
	if e.options.Trace != nil {
		place = s.place(n)
	}
	e.beginLookups(s)
	e.descend(place)
}

func (e *engine) renormalise(s *store, n *slot) {
	if n.dirty = false; n.dead {
		return
	}
	e.descendTo(s, n)
	outer := e.conjunctDepth
	n.taken, e.conjunctDepth = true, e.depth
	t := e.normalise(n.term)
	n.taken, e.conjunctDepth = false, outer
	e.ascend()
	if e.spilled {
		e.spilled = false
		s.spill(t, n)
		return
	}
	if t == n.term {
		e.watch(s, n)
		s.arrivals = append(s.arrivals, n)
		return
	}
	s.remove(n)
	e.insertNormal(s, t, n.next)
}

// spill replaces a slot by the conjuncts of t, which are yet to be normalised.
func (s *store) spill(t *term.Term, n *slot) {
	s.remove(n)
	for _, operand := range t.Args() {
		if operand != n.term {
			s.wake(operand)
		}
		m := s.insert(operand, n.next)
		m.dirty, s.dirty = true, append(s.dirty, m)
	}
}

// insertNormal puts a normal term before a slot.
func (e *engine) insertNormal(s *store, t *term.Term, before *slot) {
	s.changed = true
	if e.err != nil {
		s.insert(t, before)
		return
	}
	operands := operandsOf(s.operator, t)
	for _, operand := range operands {
		s.wake(operand)
	}
	for _, operand := range operands {
		n := s.insert(operand, before)
		e.watch(s, n)
		s.arrivals = append(s.arrivals, n)
	}
}

// fireNext applies r once, and reports whether it could.
func (e *engine) fireNext(s *store, r *rule, q *queue) bool {
	base := len(e.values)
	defer func() { e.values = e.values[:base] }()
	for !e.stopped() {
		e.values = e.values[:base]
		if len(q.waiting) > 0 {
			m := q.waiting[0]
			if q.waiting = q.waiting[1:]; e.isNew(r, m) {
				e.found = e.found[:0]
				return e.fire(s, r, m.slots, m.values)
			}
			continue
		}
		if q.next == len(s.arrivals) {
			break
		}
		if r.plans == nil {
			return e.fireOnWhole(s, r, q)
		}
		if n := s.arrivals[q.next]; !n.dead {
			e.beginLookups(s)
			if values := e.newValues(r); e.startFrom(s, r, n, q) {
				return e.fire(s, r, e.headSlots(), values)
			}
			e.watch(s, n)
		}
		q.next++
	}
	return false
}

// isNew reports whether a match that has waited is still there and is not in the history, which it adds it to.
func (e *engine) isNew(r *rule, m match) bool {
	var buffer [8]*term.Term
	nodes := buffer[:0]
	for _, n := range m.slots {
		if n.dead {
			return false
		}
		nodes = append(nodes, n.term)
	}
	return e.history.record(r, nodes, m.values, r.nested || len(nodes) > len(r.plans))
}

// startFrom looks for a match whose newest operand is n. It queues all those of a propagation rule instead.
func (e *engine) startFrom(s *store, r *rule, n *slot, q *queue) bool {
	accept := func() bool {
		if !e.passes(r.contextGuard) {
			return false
		}
		if r.Propagates {
			q.waiting = append(q.waiting, match{e.headSlots(), slices.Clone(e.matcher.Values)})
		}
		return !r.Propagates
	}
	inContext := func() bool { return e.passes(r.headGuard) && e.join(r.context, scope{}, accept) }
	n.taken = true
	ok := slices.ContainsFunc(r.plans, func(plan []step) bool {
		e.found = append(e.found[:0], finding{n, plan[0].operand})
		return e.matcher.Match(plan[0].pattern, n.term, func() bool {
			return e.join(plan[1:], scope{s, n.age}, inContext)
		})
	})
	n.taken = false
	return ok
}

// headSlots returns what the head has found, in the order of the head.
func (e *engine) headSlots() []*slot {
	var buffer [8]finding
	found := append(buffer[:0], e.found...)
	slices.SortStableFunc(found, func(a, b finding) int { return cmp.Compare(a.operand, b.operand) })
	slots := make([]*slot, 0, len(found))
	for _, f := range found {
		if f.operand >= 0 {
			slots = append(slots, f.slot)
		}
	}
	return slots
}

// fireOnWhole is for a rule that is no join. It matches all the operands at once, whenever one is new.
func (e *engine) fireOnWhole(s *store, r *rule, q *queue) bool {
	slots, values := s.slots(), e.newValues(r)
	var matched []bool
	var ok bool
	if r.contextFirst != nil && r.narrowHead == nil && len(slots) > shortOperation {
		ok = e.join(r.contextFirst, scope{}, func() bool {
			slots = slices.DeleteFunc(s.slots(), func(n *slot) bool { return n.taken })
			return len(slots) > 1 && e.matcher.MatchPart(r.head, s.joined(slots), func(part []bool) bool {
				matched = slices.Clone(part)
				return e.passes(r.headGuard) && e.passes(r.contextGuard)
			})
		})
	} else if len(slots) > 1 {
		matched, ok = e.match(r, s.joined(slots), slots)
	}
	if ok {
		var chosen []*slot
		for i, n := range slots {
			if matched == nil || matched[i] {
				chosen = append(chosen, n)
			}
		}
		return e.fire(s, r, chosen, values)
	}
	q.next = len(s.arrivals)
	return false
}

// fireOnConjuncts lets a head that is a variable stand for several conjuncts, as in ~(a /\ b) \ a /\ b /\ c.
func (e *engine) fireOnConjuncts(s *store, r *rule) bool {
	if r.ofConjunction == nil {
		return false
	}
	base := len(e.values)
	values := e.newValues(r)
	fired := e.join(r.ofConjunction, scope{}, func() bool {
		value := values[r.Head.Index()]
		return value.Head() == And && e.passes(r.headGuard) && e.passes(r.contextGuard) &&
			e.findEqual(value.Args(), 0, scope{s, math.MaxInt}, func() bool { return true })
	}) && e.fire(s, r, e.headSlots(), values)
	e.values = e.values[:base]
	return fired
}

// fire applies r to the slots that its head has matched.
func (e *engine) fire(s *store, r *rule, slots []*slot, values []*term.Term) bool {
	if !e.count() {
		return false
	}
	f := e.begin(r, values, func() *term.Term { return s.joined(slots) })
	body, before := r.Body, &s.ring
	if !r.Propagates {
		if body, before = s.removeRedex(&f, slots); body == nil {
			return true
		}
	}
	e.descendTo(s, before)
	var result *term.Term
	if r.Propagates && !e.contextual {
		result = e.normalise(e.instantiate(&f, body))
	} else {
		result = e.build(&f, body)
	}
	e.ascend()
	e.insertNormal(s, result, before)
	return true
}

// removeRedex removes the slots, except those that the body only repeats, as in
// true /\ X <=> X. It returns the rest of the body, or nil, and the place for it.
func (s *store) removeRedex(f *firing, slots []*slot) (body *term.Term, before *slot) {
	var buffer [8]*term.Term
	rest := buffer[:0]
	for _, t := range operandsOf(s.operator, f.Body) {
		i := slices.IndexFunc(slots, func(n *slot) bool {
			return t.Kind() == term.KindVariable && n.term == f.values[t.Index()]
		})
		if i < 0 {
			rest = append(rest, t)
			continue
		}
		if slots = slices.Delete(slots, i, i+1); f.uses != nil {
			f.uses[t.Index()] = 0 // any other place gets a copy
		}
	}
	before = &s.ring
	for _, n := range slots {
		if s.remove(n); before == &s.ring || before == n {
			before = n.next
		}
	}
	switch len(rest) {
	case 0:
		return nil, nil
	case len(f.Body.Args()):
		if f.Body.Head() == s.operator {
			return f.Body, before
		}
	}
	return term.Join(s.operator, rest...), before
}
