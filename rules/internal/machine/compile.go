package machine

// This file compiles a clause, when it is first tried. The compiler goes through the head and the goals
// from left to right, and emits steps. [link] then joins the steps from right to left, so that each closure
// knows its successor.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// A rule is a clause with one input pattern, of the program or of the prelude.
type rule struct {
	strategy      *term.Term
	input, output term.Hedge
	body          []goal
	// self, if not nil, is a variable that gets the whole strategy.
	self      *term.Term
	exclusive bool
}

// A goal is a literal. In the prelude it may be a function instead, which compiles both this goal and those
// after it.
type goal struct {
	*program.Literal
	compile func(c *compiler, rest []goal)
}

// A step is either a check or, if link is set, an op. link gets the checks that follow the op and the op
// after those, so that an op with a loop can run the checks inside it.
type step struct {
	check check
	link  func(checks []check, next *op) *op
}

// A compiler turns one path through a clause into steps.
type compiler struct {
	*layout
	m     *Machine
	steps []step
	// deferred holds the parts of a pattern that can match in several ways.
	deferred []part
	// finish compiles what follows the last goal. returns says that this is a return from the clause, with
	// output as the result.
	finish  func(*compiler)
	returns bool
	output  term.Hedge
}

// A layout gives the variables of a clause their slots.
type layout struct {
	slots                         map[int]int
	termSlotCount, hedgeSlotCount int
	// bound holds the variables that the current path has bound, and trail lists them in order.
	bound map[int]bool
	trail []int
	// lastUse gives the last literal that a variable occurs in, unless it is needed to the end.
	lastUse map[int]*program.Literal
}

func goalsOf(body []program.Literal) []goal {
	goals := make([]goal, len(body))
	for i := range goals {
		goals[i].Literal = &body[i]
	}
	return goals
}

// variables returns the indexes of the variables in the hedges.
func variables(hedges ...term.Hedge) []int {
	var indexes []int
	for _, t := range slices.Concat(hedges...) {
		for v := range t.Variables() {
			if !program.IsForm(v) {
				indexes = append(indexes, v.Index())
			}
		}
	}
	return indexes
}

func (l *layout) newTermSlot() int  { l.termSlotCount++; return l.termSlotCount - 1 }
func (l *layout) newHedgeSlot() int { l.hedgeSlotCount++; return l.hedgeSlotCount - 1 }

func (l *layout) slot(v *term.Term) int {
	slot, ok := l.slots[v.Index()]
	if !ok {
		if v.Kind() == term.KindMarker || v.Kind() == term.KindContextVariable {
			slot = l.newHedgeSlot()
		} else {
			slot = l.newTermSlot()
		}
		l.slots[v.Index()] = slot
	}
	return slot
}

// bind returns the slot of v, and whether this occurrence is the one that binds it.
func (c *compiler) bind(v *term.Term) (slot int, first bool) {
	return c.slot(v), c.markBound(v.Index())
}

func (l *layout) markBound(index int) (first bool) {
	if first = !l.bound[index]; first {
		l.bound[index], l.trail = true, append(l.trail, index)
	}
	return first
}

// newCompiler returns a compiler for a body, after which finish needs the variables of kept.
func (m *Machine) newCompiler(body []goal, kept term.Hedge, finish func(*compiler)) *compiler {
	l := &layout{slots: map[int]int{}, bound: map[int]bool{}, lastUse: map[int]*program.Literal{}}
	for _, g := range body {
		if g.Literal == nil {
			continue
		}
		hedges := append([]term.Hedge{g.Input}, g.Output...)
		if g.Strategy != nil {
			hedges = append(hedges, hedge(g.Strategy))
		}
		for _, v := range variables(hedges...) {
			l.lastUse[v] = g.Literal
		}
	}
	for _, v := range variables(kept) {
		delete(l.lastUse, v)
	}
	return &compiler{layout: l, m: m, finish: finish}
}

// compileRule reports whether the head is plain: a name, and an input of fixed length that leaves no choice.
func (m *Machine) compileRule(r rule, into *clause) (plain bool) {
	c := m.newCompiler(r.body, r.output, (*compiler).proceed)
	c.returns, c.output = true, r.output
	if front, tail, ok := r.simpleHead(); ok {
		into.name, into.head = r.strategy, c.patterns(front)
		if into.hasTail = tail != nil; into.hasTail {
			into.tail, _ = c.bind(tail)
		}
		plain = len(c.deferred) == 0 && !into.hasTail
		c.matchDeferred()
	} else {
		c.matchStrategy(r)
		c.matchArgs(r.input)
	}
	c.goals(r.body)
	into.guard, into.body = link(c.steps)
	into.termSlotCount, into.hedgeSlotCount = int32(c.termSlotCount), int32(c.hedgeSlotCount)
	return plain
}

func (c *compiler) matchStrategy(r rule) {
	m := c.m
	if r.self == nil && r.strategy.Kind() == term.KindName {
		c.test(func() bool { return m.strategy == r.strategy })
		return
	}
	if r.self == nil {
		match := c.matchTerm(r.strategy)
		c.test(func() bool { return match(m.strategy) })
		return
	}
	both := c.patterns(hedge(r.strategy, r.self))
	c.test(func() bool { return matchAll(both, term.Hedge{m.strategy, m.strategy}, m.slots()) })
}

func (m *Machine) compileQuery(query *program.Query) *clause {
	goals := goalsOf(query.Body)
	c := m.newCompiler(goals, query.Variables, func(c *compiler) { c.yield(query.Variables) })
	body := c.branch(func(c *compiler) { c.goals(goals) })
	return &clause{body: body, termSlotCount: int32(c.termSlotCount), hedgeSlotCount: int32(c.hedgeSlotCount)}
}

func (c *compiler) test(test func() bool) { c.steps = append(c.steps, step{check: check{test: test}}) }

// do adds an op that does not run the following checks itself.
func (c *compiler) do(newOp func(next *op) *op) {
	c.steps = append(c.steps, step{link: func(checks []check, next *op) *op { return newOp(c.m.checked(checks, next)) }})
}

// end adds an op after which the path does not go on.
func (c *compiler) end(run func() *op) { c.do(func(*op) *op { return &op{run: run} }) }

// branch compiles a path that starts here, and leaves c as it was.
func (c *compiler) branch(emit func(*compiler)) *op {
	own, before := *c, len(c.trail)
	own.steps = nil
	emit(&own)
	for _, index := range c.trail[before:] {
		delete(c.bound, index)
	}
	c.trail = c.trail[:before]
	return c.m.checked(link(own.steps))
}

// A joinPoint lets branches share the rest of a path.
type joinPoint struct{ target *op }

// leave ends a branch by going to the join point.
func (j *joinPoint) leave(c *compiler) { c.end(func() *op { return j.target }) }

// arrive puts the join point at the current point of the path.
func (j *joinPoint) arrive(c *compiler) { c.do(func(next *op) *op { j.target = next; return next }) }

// link joins steps into the checks at their start and the op that follows those.
func link(steps []step) ([]check, *op) {
	var next *op
	end := len(steps)
	for i, s := range slices.Backward(steps) {
		if s.link != nil {
			next, end = s.link(checksOf(steps[i+1:end]), next), i
		}
	}
	return checksOf(steps[:end]), next
}

func checksOf(steps []step) []check {
	checks := make([]check, len(steps))
	for i, s := range steps {
		checks[i] = s.check
	}
	return checks
}

// checked returns an op that goes on to next if the checks pass, and otherwise backtracks.
func (m *Machine) checked(checks []check, next *op) *op {
	if len(checks) == 0 {
		return next
	}
	run := next.run
	return &op{run: func() *op {
		if passes(checks, m.slots()) {
			return run()
		}
		return nil
	}}
}

func guarded(test func() bool, next *op) *op {
	run := next.run
	return &op{run: func() *op {
		if test() {
			return run()
		}
		return nil
	}}
}

// goals compiles the rest of a path.
func (c *compiler) goals(goals []goal) {
	for i, g := range goals {
		rest := goals[i+1:]
		if g.compile != nil {
			g.compile(c, rest)
			return
		}
		switch g.Kind {
		case program.Transform:
			if !c.transform(g.Literal, rest) {
				return
			}
		case program.Negation:
			c.negation(g.Literal)
		case program.Compare:
			c.compare(g.Literal)
		case program.Evaluate:
			c.evaluate(g.Literal)
		case program.TypeTest:
			has, value := arith.Types[g.Operator], c.buildTerm(g.Input[0])
			c.test(func() bool { return has(value()) })
		case program.Order:
			holds, left, right := program.Orders[g.Operator], c.buildTerm(g.Input[0]), c.buildTerm(g.Input[1])
			c.test(func() bool { return holds[program.CompareTerms(left(), right())+1] })
		}
	}
	c.finish(c)
}

// proceed compiles the return from a clause.
func (c *compiler) proceed() {
	m, output := c.m, c.arguments(c.output)
	if len(output.each) == 1 {
		self := new(op)
		self.run = func() *op { return m.unwind(&output.each[0], output.scratch, self) }
		c.do(func(*op) *op { return self })
		return
	}
	c.end(func() *op { return m.proceed(output.load(m)) })
}

// yield compiles the end of a query.
func (c *compiler) yield(variables []*term.Term) {
	m := c.m
	variables = slices.DeleteFunc(slices.Clone(variables), func(v *term.Term) bool { return !c.bound[v.Index()] })
	values := make([]func() term.Hedge, len(variables))
	for i, v := range variables {
		shown := v
		switch v.Kind() {
		case term.KindFunctionVariable:
			shown = term.Apply(v)
		case term.KindContextVariable:
			shown = term.Apply(v, term.Hole())
		}
		values[i] = c.buildHedge(term.Hedge{shown})
	}
	c.end(func() *op {
		m.answer = &program.Answer{Degree: m.degree}
		for i, v := range variables {
			m.answer.Bindings = append(m.answer.Bindings, term.Binding{Variable: v, Value: values[i]()})
		}
		return m.halt
	})
}
