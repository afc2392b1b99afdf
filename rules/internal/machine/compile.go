package machine

import (
	"maps"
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
	self              *term.Term
	exclusive, counts bool
}

// A goal is a literal or, in the prelude, code that compiles itself and the goals after it.
type goal struct {
	*program.Literal
	compile func(c *compiler, rest []goal)
}

// A step is a test, or else a function that makes an op which goes on to next once test passes.
type step struct {
	test func() bool
	link func(test func() bool, next *op) *op
}

// A compiler turns one path through a clause into steps.
type compiler struct {
	*layout
	m     *Machine
	bound map[int]bool
	steps []step
	// deferred holds the parts of a pattern that can match in several ways.
	deferred []func()
	// finish compiles what follows the last goal, and output is what that returns, if it does.
	finish func(*compiler)
	output term.Hedge
}

// A layout gives the variables of a clause their slots.
type layout struct {
	slots                map[int]int
	termSlots, wideSlots int
}

func (l *layout) newTermSlot() int { l.termSlots++; return l.termSlots - 1 }
func (l *layout) newWideSlot() int { l.wideSlots++; return l.wideSlots - 1 }

func (l *layout) slot(v *term.Term) int {
	slot, ok := l.slots[v.Index()]
	if !ok {
		if v.Kind() == term.KindMarker || v.Kind() == term.KindContextVariable {
			slot = l.newWideSlot()
		} else {
			slot = l.newTermSlot()
		}
		l.slots[v.Index()] = slot
	}
	return slot
}

// bind returns the slot of v, and whether this occurrence is the one that binds it.
func (c *compiler) bind(v *term.Term) (slot int, first bool) {
	first = !c.bound[v.Index()]
	c.bound[v.Index()] = true
	return c.slot(v), first
}

func (m *Machine) newCompiler(finish func(*compiler)) *compiler {
	return &compiler{layout: &layout{slots: map[int]int{}}, m: m, bound: map[int]bool{}, finish: finish}
}

func (m *Machine) compileRule(r rule, into *clause) {
	c := m.newCompiler((*compiler).proceed)
	c.output = r.output
	if r.self != nil {
		whole := c.matchTerm(r.self)
		c.test(func() bool { return whole(m.strategy) })
	}
	if r.strategy.Kind() == term.KindName {
		c.test(func() bool { return m.strategy == r.strategy })
	} else {
		match := c.matchTerm(r.strategy)
		c.test(func() bool { return match(m.strategy) })
	}
	c.matchArgs(r.input)
	c.goals(r.body)

	var guard func() bool
	guard, into.body = link(c.steps)
	into.guard, into.termSlots, into.wideSlots = guard, c.termSlots, c.wideSlots
}

func (m *Machine) compileQuery(query *program.Query) *clause {
	c := m.newCompiler(func(c *compiler) { c.yield(query.Variables) })
	goals := make([]goal, len(query.Body))
	for i := range goals {
		goals[i].Literal = &query.Body[i]
	}
	body := c.branch(func(c *compiler) { c.goals(goals) })
	return &clause{body: body, termSlots: c.termSlots, wideSlots: c.wideSlots}
}

func (c *compiler) test(test func() bool) { c.steps = append(c.steps, step{test: test}) }

// do adds an op that has no use for the tests after it.
func (c *compiler) do(make func(next *op) *op) {
	c.steps = append(c.steps, step{link: func(test func() bool, next *op) *op { return make(guarded(test, next)) }})
}

// end adds an op after which the path does not go on.
func (c *compiler) end(run func() *op) { c.do(func(*op) *op { return &op{run} }) }

// branch compiles a path that starts here, and leaves c as it was.
func (c *compiler) branch(emit func(*compiler)) *op {
	own := *c
	own.bound, own.steps = maps.Clone(c.bound), nil
	emit(&own)
	return guarded(link(own.steps))
}

// link joins steps into the tests at their start, which is nil if there are none, and the op that follows those.
func link(steps []step) (func() bool, *op) {
	var tests []func() bool
	var next *op
	for _, s := range slices.Backward(steps) {
		if s.test != nil {
			tests = slices.Insert(tests, 0, s.test)
		} else {
			tests, next = nil, s.link(all(tests), next)
		}
	}
	return all(tests), next
}

func all(tests []func() bool) func() bool {
	switch len(tests) {
	case 0:
		return nil
	case 1:
		return tests[0]
	}
	first, second, rest := tests[0], tests[1], all(tests[2:])
	if rest == nil {
		return func() bool { return first() && second() }
	}
	return func() bool { return first() && second() && rest() }
}

func guarded(test func() bool, next *op) *op {
	if test == nil {
		return next
	}
	run := next.run
	return &op{func() *op {
		if test() {
			return run()
		}
		return nil
	}}
}

// goals compiles the rest of a path.
func (c *compiler) goals(goals []goal) {
	if len(goals) == 0 {
		c.finish(c)
		return
	}
	g, rest := goals[0], goals[1:]
	if g.compile != nil {
		g.compile(c, rest)
		return
	}
	switch g.Kind {
	case program.Transform:
		c.transform(g.Literal, rest)
		return
	case program.Negation:
		positive := *g.Literal
		positive.Kind = program.Transform
		ifThenElse(commit, goal{Literal: &positive}, []goal{never}, nil).compile(c, rest)
		return
	case program.Compare:
		c.compare(g.Literal)
	case program.Evaluate:
		c.evaluate(g.Literal)
	case program.TypeTest:
		has, value := arith.Types[g.Operator], c.buildTerm(g.Input[0])
		c.test(func() bool { return has(value()) })
	}
	c.goals(rest)
}

// proceed compiles the return from a clause.
func (c *compiler) proceed() {
	m, output := c.m, c.loadArgs(c.output)
	c.end(func() *op {
		output()
		return m.proceed(m.frames[m.frame].continuation)
	})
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
