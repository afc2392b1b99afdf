package finite

// This file evaluates the axioms in each candidate model that the solver proposes. It reads only the tables
// of symbols, never the solver's values for blocks. So a candidate is a model as soon as the axioms hold in
// it, however little of them is grounded.

// maxMemoEntries bounds the values remembered for one block.
const maxMemoEntries = 1 << 16

type evaluation struct {
	plan []step
	// memo has the values of the block in round memoRound, by its free variables.
	memo      tuples
	truths    []bool
	memoRound int
}

// holds reports whether n is true in the candidate, with the values in the environment.
func (s *search) holds(n *node) bool {
	switch n.kind {
	case relation:
		return (n.table.value(s.env, n.args) != 0) != n.negative
	case graph:
		return (n.table.value(s.env, n.args) == s.env[n.result]) != n.negative
	case equality:
		return (s.env[n.args[0]] == s.env[n.args[1]]) != n.negative
	case call:
		return s.holds(s.enter(n))
	}
	if !n.quantified && !n.shared {
		return s.cases(n, nil) == (n.kind == existsAnd)
	}
	if n.memoRound != s.round || n.memo.count >= maxMemoEntries {
		n.memoRound, n.truths = s.round, n.truths[:0]
		n.memo.reset()
	}
	id, isNew := n.memo.add(s.env, n.free)
	if isNew {
		room := cap(n.truths)
		n.truths = append(n.truths, s.cases(n, nil) == (n.kind == existsAnd))
		s.bytes += (cap(n.truths) - room) * tupleBytes(len(n.free))
	}
	return n.truths[id]
}

// enter passes the arguments of a call and returns its body. Definitions have no
// cycles, so no call that is under way has the same parameters.
func (s *search) enter(n *node) *node {
	for i, v := range n.parameters {
		s.env[v] = s.env[n.args[i]]
	}
	return n.body
}

// cases looks for the deciding cases of a block (see plan.go). It puts each in the environment and calls
// visit, until that returns true. A nil visit stops at the first case. It reports whether it stopped early,
// as it also does when the search halts.
func (s *search) cases(n *node, visit func() bool) bool {
	if n.plan == nil {
		n.plan = s.plan(n)
	}
	base := len(s.saved)
	for _, v := range n.bound {
		s.saved = append(s.saved, s.env[v])
	}
	ended := s.halted || s.follow(n.plan, n.kind == existsAnd, visit)
	for i, v := range n.bound {
		s.env[v] = s.saved[base+i]
	}
	s.saved = s.saved[:base]
	return ended
}

// follow binds variables by the first step of a plan, in each way that the step allows, and goes on with
// the rest.
func (s *search) follow(plan []step, want bool, visit func() bool) bool {
	st := &plan[0]
	switch st.method {
	case copyValue:
		s.env[st.slot] = s.env[st.source]
	case compute:
		s.env[st.slot] = st.atom.table.value(s.env, st.atom.args)
	case scan:
		t, x := st.atom.table, st.index
		if x.built != t.changed {
			x.build(t)
			s.spend(len(t.values) / 4)
		}
		key := x.keys.find(s.env, st.key)
		if key == none {
			return false
		}
		for id := x.first[key]; id != none; id = x.next[id] {
			entry := t.entries.at(int(id))
			for _, c := range st.open {
				s.env[c.slot] = entry[c.place]
			}
			if s.proceed(plan, want, visit) {
				return true
			}
		}
		return false
	case enumerate:
		for element := range s.sizeOf(st.slot) {
			s.env[st.slot] = int32(element)
			if s.proceed(plan, want, visit) {
				return true
			}
		}
		return false
	}
	return s.proceed(plan, want, visit)
}

// proceed makes the tests of the first step, and follows the other steps.
func (s *search) proceed(plan []step, want bool, visit func() bool) bool {
	if s.spend(1) {
		return true
	}
	for _, part := range plan[0].tests {
		if s.holds(part) != want {
			return false
		}
	}
	if len(plan) > 1 {
		return s.follow(plan[1:], want, visit)
	}
	return visit == nil || visit()
}
