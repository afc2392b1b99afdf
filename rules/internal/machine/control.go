package machine

// This file compiles the control constructs: if-then-else, negation, collecting all results, and closure.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// Each construct here draws a conclusion from a search having no more results, or
// no earlier ones. If the depth limit has cut that search, the conclusion is not
// known, and the construct fails: a limit may lose answers, but never adds one.

// ifThenElse runs then after the condition, or otherwise if that has no result.
// onResult says what becomes of the condition's other results.
func ifThenElse(onResult func(*Machine) bool, condition goal, then, otherwise []goal) goal {
	return goal{compile: func(c *compiler, rest []goal) {
		m := c.m
		settle := goal{compile: func(c *compiler, rest []goal) {
			c.do(func(next *op) *op { return guarded(func() bool { return onResult(m) }, next) })
			c.goals(rest)
		}}
		first := c.branch(func(c *compiler) { c.goals(slices.Concat([]goal{condition, settle}, then, rest)) })
		second := c.branch(func(c *compiler) { c.goals(slices.Concat(otherwise, rest)) })
		c.pushMarked(first, m.otherwise(second), nil)
	}}
}

// negation compiles negation as failure.
func (c *compiler) negation(l *program.Literal) {
	m, positive := c.m, *l
	positive.Kind = program.Transform
	refute := goal{compile: func(c *compiler, _ []goal) { c.end(func() *op { commit(m); return nil }) }}
	attempt := c.branch(func(c *compiler) { c.goals([]goal{{Literal: &positive}, refute}) })
	c.do(func(next *op) *op {
		retry := m.otherwise(next)
		return &op{run: func() *op { m.mark(retry); return attempt }}
	})
}

// otherwise returns the retry op of a condition's choice point. It goes on to next, unless the depth limit
// has cut the search for the condition.
func (m *Machine) otherwise(next *op) *op {
	return &op{run: func() *op {
		known := m.top().cutoffs == m.cutoffs
		if m.pop(); !known {
			return nil
		}
		return next
	}}
}

// mark pushes a choice that the frame remembers.
func (m *Machine) mark(retry *op) *choicePoint {
	m.frames[m.frame].mark = int32(len(m.choices))
	return m.push(retry, m.frame)
}

// pushMarked compiles an op that pushes a choice point, which the frame remembers, and goes on to next. If
// start is not nil, it gives the choice point its state.
func (c *compiler) pushMarked(next, retry *op, start func() *builtinState) {
	m := c.m
	c.end(func() *op {
		if k := m.mark(retry); start != nil {
			k.state = start()
		}
		return next
	})
}

func (m *Machine) marked() *choicePoint { return &m.choices[m.frames[m.frame].mark] }

// commit keeps only the first result.
func commit(m *Machine) bool {
	known := m.marked().cutoffs == m.cutoffs
	m.choices = m.choices[:m.frames[m.frame].mark]
	return known
}

// keepAll keeps every result.
func keepAll(m *Machine) bool {
	if k := m.marked(); k == m.top() {
		m.pop()
	} else {
		k.retry = m.skip
	}
	return true
}

// collect runs the generator to its end, and binds into to a term ans(each) for every result.
func collect(generator goal, each, into *term.Term) goal {
	return goal{compile: func(c *compiler, rest []goal) {
		m, ans := c.m, term.Name("ans")
		keep := goal{compile: func(c *compiler, _ []goal) {
			value := c.buildTerm(term.Apply(ans, each))
			c.end(func() *op {
				w := m.marked().state
				w.results = append(w.results, result{hedge: term.Hedge{value()}, degree: m.degree})
				return nil
			})
		}}
		first := c.branch(func(c *compiler) { c.goals([]goal{generator, keep}) })
		slot, _ := c.bind(into)
		second := c.branch(func(c *compiler) { c.goals(rest) })
		c.pushMarked(first, &op{run: func() *op {
			k := m.top()
			if m.pop(); k.cutoffs != m.cutoffs {
				return nil
			}
			all := make(term.Hedge, len(k.state.results))
			for i, r := range k.state.results {
				all[i], m.degree = r.hedge[0], min(m.degree, r.degree)
			}
			m.hedgeSlots[m.hedgeBase+slot].hedge, k.state = all, nil
			return second
		}}, func() *builtinState { return new(builtinState) })
	}}
}

// explore runs the generator, which takes from to to, and then again from each new result, breadth first.
func explore(generator goal, from, to *term.Term) goal {
	return goal{compile: func(c *compiler, rest []goal) {
		m, source := c.m, c.slot(from)
		filter := goal{compile: func(c *compiler, rest []goal) {
			target := c.slot(to)
			c.do(func(next *op) *op {
				return guarded(func() bool {
					return m.marked().state.admit(result{m.hedgeSlots[m.hedgeBase+target].hedge, m.degree, m.depth})
				}, next)
			})
			c.goals(rest)
		}}
		step := c.branch(func(c *compiler) { c.goals(slices.Concat([]goal{generator, filter}, rest)) })
		c.pushMarked(step, &op{run: func() *op {
			w := m.top().state
			if len(w.results) == 0 {
				m.pop()
				return nil
			}
			r := w.results[0]
			w.results = w.results[1:]
			m.hedgeSlots[m.hedgeBase+source].hedge, m.degree, m.depth = r.hedge, r.degree, r.depth
			return step
		}}, func() *builtinState { return &builtinState{seen: map[uint32][]term.Hedge{}} })
	}}
}

// admit queues a result, unless it has been seen.
func (w *builtinState) admit(r result) bool {
	var hash uint32
	for _, t := range r.hedge {
		hash = hash*0x9e3779b1 + t.Hash()
	}
	if slices.ContainsFunc(w.seen[hash], func(h term.Hedge) bool { return slices.EqualFunc(h, r.hedge, term.Equal) }) {
		return false
	}
	w.seen[hash], w.results = append(w.seen[hash], r.hedge), append(w.results, r)
	return true
}
