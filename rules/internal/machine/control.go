package machine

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
		c.marking(first, m.otherwise(second), nil)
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

// otherwise returns the retry that goes on to next if the search above its choice was complete.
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
func (m *Machine) mark(retry *op) *choice {
	m.frames[m.frame].mark = int32(len(m.choices))
	return m.push(retry, m.frame)
}

// marking compiles pushing a choice that the frame remembers, with the work that start returns, and going on to next.
func (c *compiler) marking(next, retry *op, start func() *work) {
	m := c.m
	c.end(func() *op {
		if k := m.mark(retry); start != nil {
			k.work = start()
		}
		return next
	})
}

func (m *Machine) marked() *choice { return &m.choices[m.frames[m.frame].mark] }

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
				w := m.marked().work
				w.results = append(w.results, result{hedge: term.Hedge{value()}, degree: m.degree})
				return nil
			})
		}}
		first := c.branch(func(c *compiler) { c.goals([]goal{generator, keep}) })
		slot, _ := c.bind(into)
		second := c.branch(func(c *compiler) { c.goals(rest) })
		c.marking(first, &op{run: func() *op {
			k := m.top()
			if m.pop(); k.cutoffs != m.cutoffs {
				return nil
			}
			all := make(term.Hedge, len(k.work.results))
			for i, r := range k.work.results {
				all[i], m.degree = r.hedge[0], min(m.degree, r.degree)
			}
			m.wides[m.wideBase+slot].hedge, k.work = all, nil
			return second
		}}, func() *work { return new(work) })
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
					return m.marked().work.admit(result{m.wides[m.wideBase+target].hedge, m.degree, m.depth})
				}, next)
			})
			c.goals(rest)
		}}
		step := c.branch(func(c *compiler) { c.goals(slices.Concat([]goal{generator, filter}, rest)) })
		c.marking(step, &op{run: func() *op {
			w := m.top().work
			if len(w.results) == 0 {
				m.pop()
				return nil
			}
			r := w.results[0]
			w.results, m.wides[m.wideBase+source].hedge, m.degree, m.depth = w.results[1:], r.hedge, r.degree, r.depth
			return step
		}}, func() *work { return &work{seen: map[uint32][]term.Hedge{}} })
	}}
}

// admit queues a result, unless it has been seen.
func (w *work) admit(r result) bool {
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
