package engine

// This file holds the operands of a conjunction or a long operation, with indexes for joins. It plays the
// part of the constraint store of Constraint Handling Rules.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A store holds the operands of one operation while rules work on it.
type store struct {
	operator *term.Term
	// outer is the next conjunction around this one.
	outer *store
	// ring is the sentinel of the list of live slots, which are in the order of the term.
	ring         slot
	count, added int
	changed      bool

	// index files the slots under the kinds of key that have been asked for.
	index   map[key][]*slot
	indexed [kinds]bool

	// mark is where the keys that were looked up for the operand in hand begin. It is
	// then filed under them in watchers: only a conjunct with such a key can affect it.
	mark     int
	watchers map[key][]*slot
	// dirty holds the slots that may not be normal.
	dirty []*slot
	// arrivals lists the slots as they became normal. Each rule reads it at its own pace.
	arrivals []*slot
	queues   []queue
}

type slot struct {
	term       *term.Term
	prev, next *slot
	// age counts the slots that were added before this one.
	age int
	// taken: the slot is the operand in hand or is part of a match, and so is in no context.
	taken       bool
	dead, dirty bool
}

// A key is a hash of what a pattern needs of an operand. Its low bits give its kind.
type key uint64

const (
	anyKey      key = iota // nothing
	functorKey             // the functor
	argumentKey            // the functor and one argument, or the operator and one operand
	wholeKey               // all of it
	kinds
)

// indexedArguments is the number of leading arguments that get a key.
const indexedArguments = 4

func keyOf(kind key, functor, part uint32, place int) key {
	return (key(functor)<<32^key(part)+key(place)<<27)*0x9e3779b97f4a7c15&^(kinds-1) | kind
}

func keyOfWhole(t *term.Term) key { return keyOf(wholeKey, 0, t.Hash(), 0) }

func keyOfFunctor(t *term.Term) key { return keyOf(functorKey, t.Head().Hash(), 0, 0) }

// keyOfArgument is the key of a term like t that has the argument at the place.
func keyOfArgument(t, argument *term.Term, place int) key {
	if isOperation(t) {
		place = 0
	}
	return keyOf(argumentKey, t.Head().Hash(), argument.Hash(), place)
}

// keysOf appends the keys of one kind that t has.
func keysOf(keys []key, t *term.Term, kind key) []key {
	switch kind {
	case anyKey:
		return append(keys, anyKey)
	case functorKey:
		return append(keys, keyOfFunctor(t))
	case wholeKey:
		return append(keys, keyOfWhole(t))
	}
	for i, a := range t.Args() {
		if i < indexedArguments || isOperation(t) {
			keys = append(keys, keyOfArgument(t, a, i))
		}
		if a.Head() == And {
			keys = append(keys, keyOfArgument(t, And, 0))
		}
	}
	return keys
}

// insert adds an operand before the given slot.
func (s *store) insert(t *term.Term, before *slot) *slot {
	n := &slot{term: t, prev: before.prev, next: before, age: s.added}
	n.prev.next, before.prev = n, n
	s.count, s.added = s.count+1, s.added+1
	for kind, indexed := range s.indexed {
		if indexed {
			s.file(n, key(kind))
		}
	}
	return n
}

func (s *store) remove(n *slot) {
	n.prev.next, n.next.prev, n.dead = n.next, n.prev, true
	s.count, s.changed = s.count-1, true
}

func (s *store) file(n *slot, kind key) {
	var buffer [8]key
	for _, k := range keysOf(buffer[:0], n.term, kind) {
		s.index[k] = appendSlot(s.index[k], n)
	}
}

// appendSlot adds n unless it is last already, and drops dead slots from the list before it would grow.
func appendSlot(list []*slot, n *slot) []*slot {
	for len(list) > 0 && list[len(list)-1].dead {
		list = list[:len(list)-1]
	}
	if len(list) > 0 && list[len(list)-1] == n {
		return list
	}
	if len(list) == cap(list) {
		list = slices.DeleteFunc(list, func(m *slot) bool { return m.dead })
		list = slices.Grow(list, len(list)/2)
	}
	return append(list, n)
}

// each calls visit on free slots, which include all that have the key, until it returns true.
func (s *store) each(k key, visit func(*slot) bool) bool {
	kind := k & (kinds - 1)
	if kind == anyKey || s.count <= shortOperation {
		for n := s.ring.next; n != &s.ring; n = n.next {
			if !n.taken && visit(n) {
				return true
			}
		}
		return false
	}
	if !s.indexed[kind] {
		if s.indexed[kind] = true; s.index == nil {
			s.index = make(map[key][]*slot, s.count)
		}
		for n := s.ring.next; n != &s.ring; n = n.next {
			s.file(n, kind)
		}
	}
	list := s.index[k]
	if len(list) > 1 && list[0].dead {
		for len(list) > 0 && list[0].dead {
			list = list[1:]
		}
		s.index[k] = list
	}
	for _, n := range list {
		if !n.dead && !n.taken && visit(n) {
			return true
		}
	}
	return false
}

// beginLookups begins the list of keys for the next operand of s. The stores around it need the keys too.
func (e *engine) beginLookups(s *store) {
	if s.outer == nil {
		e.lookedUp = e.lookedUp[:0]
	}
	s.mark = len(e.lookedUp)
}

// watch files n under the keys that were looked up.
func (e *engine) watch(s *store, n *slot) {
	if len(e.lookedUp) == s.mark || e.err != nil {
		return
	}
	if s.watchers == nil {
		s.watchers = map[key][]*slot{}
	}
	for _, k := range e.lookedUp[s.mark:] {
		s.watchers[k] = appendSlot(s.watchers[k], n)
	}
}

// wake marks the slots that a new operand may affect.
func (s *store) wake(t *term.Term) {
	if len(s.watchers) == 0 {
		return
	}
	var buffer [16]key
	keys := buffer[:0]
	for kind := range kinds {
		keys = keysOf(keys, t, kind)
	}
	for _, k := range keys {
		watchers, ok := s.watchers[k]
		if !ok {
			continue
		}
		delete(s.watchers, k)
		for _, n := range watchers {
			if !n.dead && !n.dirty {
				n.dirty, s.dirty = true, append(s.dirty, n)
			}
		}
	}
}

func (s *store) slots() []*slot {
	all := make([]*slot, 0, s.count)
	for n := s.ring.next; n != &s.ring; n = n.next {
		all = append(all, n)
	}
	return all
}

func (s *store) joined(slots []*slot) *term.Term { return term.Join(s.operator, termsIn(slots)...) }

func termsIn(slots []*slot) term.Hedge {
	operands := make(term.Hedge, len(slots))
	for i, n := range slots {
		operands[i] = n.term
	}
	return operands
}

// place returns the number of slots before n.
func (s *store) place(n *slot) int {
	count := 0
	for m := s.ring.next; m != n; m = m.next {
		count++
	}
	return count
}
