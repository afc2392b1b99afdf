package machine

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// call tries the clauses on m.strategy and m.args.
//
// It leaves a choice only if a later clause passes its guard too. So a program
// whose clauses exclude each other by pattern or by test needs no cut to run in
// constant memory.
func (m *Machine) call(clauses []*clause, then continuation) *op {
	caller, last := &m.frames[then.frame], m.top()
	index, termBase, wideBase := max(then.frame+1, last.frameTop), max(caller.termTop, last.termTop), max(caller.wideTop, last.wideTop)
	// A body that starts with a direct call goes round this loop again, and not back to Next.
again:
	if len(clauses) > 0 && !clauses[0].owner.general {
		if next, done := m.callFunction(clauses[0].owner, then); done {
			return next
		}
	}
	m.termBase, m.wideBase = int(termBase), int(wideBase)
	for i, c := range clauses {
		if c.rejects(m.args) {
			continue
		}
		if int(termBase+c.termSlots) > len(m.terms) || int(wideBase+c.wideSlots) > len(m.wides) || c.body == nil {
			m.prepare(c)
		}
		slots := m.terms[termBase:]
		if c.name != nil && (m.strategy != c.name || !c.open && !matchAll(c.head, m.args, slots) || c.open && !m.matchOpen(c, slots)) {
			continue
		}
		if len(c.guard) > 0 && !passes(c.guard, slots) {
			if m.err != nil {
				return nil
			}
			continue
		}
		termTop, wideTop := termBase+c.termSlots, wideBase+c.wideSlots
		if i+1 < len(clauses) && !c.exclusive {
			m.termBase, m.wideBase = int(termTop), int(wideTop)
			if rest := m.lookAhead(clauses[i+1:]); rest != nil {
				k := m.push(m.nextClause, then.frame)
				k.clauses, k.strategy, k.input, k.then = rest, m.strategy, m.input(), then
			}
			m.termBase, m.wideBase = int(termBase), int(wideBase)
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
			if s.repeats(then) {
				goto again
			}
		}
		if int(index) >= len(m.frames) {
			m.frames = grow(m.frames, int(index)+1)
		}
		f := &m.frames[index]
		f.next, f.frame, f.single = then.next, then.frame, then.single
		f.termBase, f.termTop, f.wideBase, f.wideTop = termBase, termTop, wideBase, wideTop
		if s != nil {
			index, termBase, wideBase = index+1, termTop, wideTop
			then = continuation{next: s.landing, frame: index - 1}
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
	if c.name != nil && (m.strategy != c.name || !c.open && !matchAll(c.head, m.args, m.slots()) || c.open && !m.matchOpen(c, m.slots())) {
		return false
	}
	return passes(c.guard, m.slots())
}

func (m *Machine) prepare(c *clause) {
	if c.body == nil {
		c.compile()
	}
	m.reserve(c)
}

// lookAhead returns the clauses from the first that may apply, or nil. The bases must
// be those of spare slots. An error is left for the moment that the clause has its turn.
func (m *Machine) lookAhead(clauses []*clause) []*clause {
	for i, c := range clauses {
		if !c.rejects(m.args) && (m.admits(c) || m.err != nil) {
			m.err = nil
			return clauses[i:]
		}
	}
	return nil
}

func (m *Machine) retryCall() *op {
	k := m.top()
	m.strategy, m.args, m.volatile, m.front = k.strategy, k.input, false, 0
	m.pop()
	return m.call(k.clauses, k.then)
}

// A landing is the place in a clause where a call returns.
type landing struct {
	next *op
	// slot, unless it is negative, takes the result, which must be one term.
	slot int
	// filter, unless it is 0, says what the rest of the clause does; see [compiler.filter].
	filter int
}

// land returns the number of a new landing. Frames hold numbers, and not
// pointers, so that the garbage collector need not read them.
func (m *Machine) land(l landing) int32 {
	m.landings = append(m.landings, l)
	return int32(len(m.landings) - 1)
}

// proceed hands a result to the continuation of the current frame.
func (m *Machine) proceed(result term.Hedge, volatile bool) *op {
	return m.deliver(m.frames[m.frame].continuation, result, volatile)
}

func (m *Machine) deliver(to continuation, result term.Hedge, volatile bool) *op {
	l := &m.landings[to.next]
	if (to.single || l.slot >= 0) && len(result) != 1 {
		return nil
	}
	if m.enter(to.frame); l.slot >= 0 {
		m.terms[m.termBase+l.slot] = result[0]
	} else {
		m.args, m.volatile = result, volatile
	}
	return l.next
}

// unwind is proceed for the op self, whose result is one term. It goes on returning for
// as long as that leads to self, as it does on the way up from a structural recursion.
func (m *Machine) unwind(output *template, scratch term.Hedge, self *op) *op {
	frames, terms := m.frames, m.terms
	f := &frames[m.frame]
	for {
		result, l := output.build(terms[f.termBase:]), &m.landings[f.next]
		if l.slot < 0 {
			scratch[0] = result
			m.args, m.volatile = scratch, true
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
