package machine

// call tries the clauses on m.strategy and m.args.
//
// It leaves a choice only if a later clause passes its guard too. So a program
// whose clauses exclude each other by pattern or by test needs no cut to run in
// constant memory.
func (m *Machine) call(clauses []*clause, then continuation) *op {
	caller, last := &m.frames[then.frame], m.top()
	index, termBase, wideBase := max(then.frame+1, last.frameTop), max(caller.termTop, last.termTop), max(caller.wideTop, last.wideTop)
	for i, c := range clauses {
		if c.body == nil {
			c.compile()
		}
		termTop, wideTop := termBase+int32(c.termSlots), wideBase+int32(c.wideSlots)
		m.reserve(termTop, wideTop)
		if m.termBase, m.wideBase = int(termBase), int(wideBase); !c.guard() {
			if m.err != nil {
				return nil
			}
			continue
		}
		if i+1 < len(clauses) && !c.exclusive {
			if rest := m.lookAhead(clauses[i+1:], termTop, wideTop); rest != nil {
				k := m.push(m.nextClause, then.frame)
				k.clauses, k.strategy, k.input, k.then = rest, m.strategy, m.stable(), then
			}
			m.termBase, m.wideBase = int(termBase), int(wideBase)
		}
		if c.counts && !m.deepen() {
			return nil
		}
		if int(index) >= len(m.frames) {
			m.frames = grow(m.frames, int(index)+1)
		}
		m.frames[index] = frame{continuation: then, termBase: termBase, termTop: termTop, wideBase: wideBase, wideTop: wideTop}
		m.frame = index
		return c.body
	}
	return nil
}

// lookAhead returns the clauses from the first that may apply, or nil. It tries
// guards in spare slots. An error is left for the moment that the clause has its turn.
func (m *Machine) lookAhead(clauses []*clause, termBase, wideBase int32) []*clause {
	m.termBase, m.wideBase = int(termBase), int(wideBase)
	for i, c := range clauses {
		if c.body == nil {
			c.compile()
		}
		m.reserve(termBase+int32(c.termSlots), wideBase+int32(c.wideSlots))
		if c.guard() || m.err != nil {
			m.err = nil
			return clauses[i:]
		}
	}
	return nil
}

func (m *Machine) retryCall() *op {
	k := m.top()
	m.strategy, m.args, m.volatile = k.strategy, k.input, false
	m.pop()
	return m.call(k.clauses, k.then)
}

// proceed hands the result in m.args to a continuation.
func (m *Machine) proceed(then continuation) *op {
	if then.single && len(m.args) != 1 {
		return nil
	}
	m.enter(then.frame)
	return then.next
}
