package machine

// This file makes calls and returns at run time. It is the inner loop of the machine, so some of it is
// inlined by hand.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// call tries the clauses on m.strategy and m.args, and returns the next op, or nil if none applies.
//
// It leaves a choice point only if a later clause passes its guard too (shallow backtracking). So a program
// whose clauses exclude each other by pattern or by test needs no cut to run in constant memory.
func (m *Machine) call(clauses []*clause, then continuation) *op {
	caller, last := &m.frames[then.frame], m.top()
	index := max(then.frame+1, last.frameTop)
	termBase := max(caller.termTop, last.termTop)
	hedgeBase := max(caller.hedgeTop, last.hedgeTop)
	// A body that starts with a direct call goes round this loop again, and not back to Next.
again:
	if len(clauses) > 0 && !clauses[0].owner.notFunction {
		if next, done := m.callFunction(clauses[0].owner, then); done {
			return next
		}
	}
	m.termBase, m.hedgeBase = int(termBase), int(hedgeBase)
	for i, c := range clauses {
		if c.rejects(m.args) {
			continue
		}
		if int(termBase+c.termSlotCount) > len(m.terms) ||
			int(hedgeBase+c.hedgeSlotCount) > len(m.hedgeSlots) || c.body == nil {
			m.prepare(c)
		}
		slots := m.terms[termBase:]
		if c.name != nil && (m.strategy != c.name || !c.hasTail && !matchAll(c.head, m.args, slots) ||
			c.hasTail && !m.matchWithTail(c, slots)) {
			continue
		}
		if len(c.guard) > 0 && !passes(c.guard, slots) {
			if m.err != nil {
				return nil
			}
			continue
		}
		termTop, hedgeTop := termBase+c.termSlotCount, hedgeBase+c.hedgeSlotCount
		if i+1 < len(clauses) && !c.exclusive {
			m.termBase, m.hedgeBase = int(termTop), int(hedgeTop)
			if rest := m.lookAhead(clauses[i+1:]); rest != nil {
				k := m.push(m.nextClause, then.frame)
				k.clauses, k.strategy, k.input, k.then = rest, m.strategy, m.input(), then
			}
			m.termBase, m.hedgeBase = int(termBase), int(hedgeBase)
		}
		s := c.body.direct
		if s != nil && m.interrupted.Load() {
			s = nil
		}
		if s != nil {
			// The look-ahead may have moved the slots.
			clauses = s.loadDirect(m.terms[termBase:])
			if s.last {
				then.single = then.single || s.single
				goto again
			}
			if s.isRedundantAfter(then) {
				goto again
			}
		}
		if int(index) >= len(m.frames) {
			m.frames = grow(m.frames, int(index)+1)
		}
		f := &m.frames[index]
		f.next, f.frame, f.single = then.next, then.frame, then.single
		f.termBase, f.termTop, f.hedgeBase, f.hedgeTop = termBase, termTop, hedgeBase, hedgeTop
		if s != nil {
			index, termBase, hedgeBase = index+1, termTop, hedgeTop
			then = continuation{next: s.returnPoint, frame: index - 1}
			goto again
		}
		m.frame = index
		return c.body
	}
	return nil
}

// rejects is the quick part of the guard, which looks at one functor.
func (c *clause) rejects(input term.Hedge) bool {
	return c.functor != nil && (uint(c.column) >= uint(len(input)) || program.Functor(input[c.column]) != c.functor)
}

// admits runs the guard of a clause, in the slots from the current bases.
func (m *Machine) admits(c *clause) bool {
	m.prepare(c)
	if c.name != nil && (m.strategy != c.name || !c.hasTail && !matchAll(c.head, m.args, m.slots()) ||
		c.hasTail && !m.matchWithTail(c, m.slots())) {
		return false
	}
	return passes(c.guard, m.slots())
}

// prepare compiles a clause if this is its first use, and makes room for its slots.
func (m *Machine) prepare(c *clause) {
	if c.body == nil {
		c.compile()
	}
	m.reserve(c)
}

// lookAhead returns the clauses from the first that may apply, or nil. The bases must point at unused
// slots, since it runs the guards. A guard that raises an error counts as passed, so that the error is
// reported only if its clause is reached.
func (m *Machine) lookAhead(clauses []*clause) []*clause {
	for i, c := range clauses {
		if !c.rejects(m.args) && (m.admits(c) || m.err != nil) {
			m.err = nil
			return clauses[i:]
		}
	}
	return nil
}

// retryCall resumes a call after backtracking, with the clauses that it has yet to try.
func (m *Machine) retryCall() *op {
	k := m.top()
	m.strategy, m.args, m.argsAreScratch, m.front = k.strategy, k.input, false, 0
	m.pop()
	return m.call(k.clauses, k.then)
}

// A returnPoint is the place in a clause where a call returns.
type returnPoint struct {
	next *op
	// slot, unless it is negative, takes the result, which must be one term.
	slot int
	// resultFilter, unless it is 0, says what the rest of the clause does to the result; see
	// [compiler.resultFilter].
	resultFilter int
}

// addReturnPoint returns the number of a new return point. Frames hold numbers, and not
// pointers, so that the garbage collector need not read them.
func (m *Machine) addReturnPoint(l returnPoint) int32 {
	m.returnPoints = append(m.returnPoints, l)
	return int32(len(m.returnPoints) - 1)
}

// proceed hands a result to the continuation of the current frame.
func (m *Machine) proceed(result term.Hedge, isScratch bool) *op {
	return m.deliver(m.frames[m.frame].continuation, result, isScratch)
}

// deliver hands a result to a continuation. It returns the op that follows, or nil if one term was wanted
// and the result is not one.
func (m *Machine) deliver(to continuation, result term.Hedge, isScratch bool) *op {
	l := &m.returnPoints[to.next]
	if (to.single || l.slot >= 0) && len(result) != 1 {
		return nil
	}
	if m.enter(to.frame); l.slot >= 0 {
		m.terms[m.termBase+l.slot] = result[0]
	} else {
		m.args, m.argsAreScratch = result, isScratch
	}
	return l.next
}

// unwind is like proceed, for an op self whose result is one term. On the way up from a structural
// recursion, one return leads straight to the same op in the frame below. So it makes all those returns in
// one loop.
func (m *Machine) unwind(output *template, scratch term.Hedge, self *op) *op {
	frames, terms := m.frames, m.terms
	f := &frames[m.frame]
	for {
		result, l := output.build(terms[f.termBase:]), &m.returnPoints[f.next]
		if l.slot < 0 {
			scratch[0] = result
			m.args, m.argsAreScratch = scratch, true
			m.enter(f.frame)
			return l.next
		}
		index := f.frame
		f = &frames[index]
		terms[int(f.termBase)+l.slot] = result
		if m.enter(index); l.next != self || m.interrupted.Load() {
			return l.next
		}
	}
}
