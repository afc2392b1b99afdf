package function

// How calls are compiled: in general, in last place, and down a chain of one constructor.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// arguments builds the input of a call. It returns the callee, and the registers to pass to it.
func (c *compiler) arguments(l *program.Literal) (*Function, []register) {
	c.otherwise = nil
	if c.refused = c.refused || l.Strategy.Kind() != term.KindName || len(l.Output) != 1; c.refused {
		return nil, nil
	}
	callee := c.set.declare(l.Strategy)
	callee.callers = append(callee.callers, c.function)
	front, tail := splitTail(l.Input)
	if callee.unusable || len(front) != callee.arity || tail != nil && !callee.open ||
		len(l.Output[0]) != callee.results {
		c.refused = true
	}
	sources := c.buildAll(front)
	if tail != nil {
		sources = append(sources, c.registerOf[tail.Index()])
	} else if callee.open {
		sources = append(sources, c.produce(instruction{opcode: loadEnd}))
	}
	return callee, sources
}

// call emits a call, and returns the first register of its result.
func (c *compiler) call(callee *Function, sources []register) register {
	in := instruction{opcode: call, callee: callee, to: c.allocate(max(len(sources), callee.results))}
	for i, source := range sources {
		in.moves = append(in.moves, move{in.to + register(i), source})
	}
	c.emit(in)
	c.top = int(in.to) + callee.results
	return in.to
}

// lastCall compiles l as a jump, if its result is that of the clause. It reports whether the clause is dealt with.
func (c *compiler) lastCall(l *program.Literal, output term.Hedge) bool {
	same := slices.EqualFunc(l.Output[0], output, term.Equal)
	if same && c.areNewVariables(output) {
		callee, sources := c.arguments(l)
		c.emit(instruction{opcode: jump, callee: callee, moves: c.shuffle(sources)})
		return true
	}
	// The general machine runs these loops too in constant memory, which a call here would not.
	if same || !slices.ContainsFunc(output, func(t *term.Term) bool { return !t.Ground() }) {
		c.refused = true
	}
	return c.refused
}

// areNewVariables reports whether h is different term variables, none of which is bound.
func (c *compiler) areNewVariables(h term.Hedge) bool {
	seen := map[int]bool{}
	for _, v := range h {
		if _, bound := c.registerOf[v.Index()]; v.Kind() != term.KindVariable || bound || seen[v.Index()] {
			return false
		}
		seen[v.Index()] = true
	}
	return true
}

// shuffle returns moves that put the sources in the first registers. One that would be overwritten too soon
// is saved first.
func (c *compiler) shuffle(sources []register) []move {
	c.allocate(max(len(sources)-c.top, 0))
	var saves, moves []move
	for i, source := range sources {
		if int(source) < i && sources[source] != source {
			saved := c.allocate(1)
			saves, source = append(saves, move{saved, source}), saved
		}
		if int(source) != i {
			moves = append(moves, move{register(i), source})
		}
	}
	return append(saves, moves...)
}

// chain compiles the body of a clause of one of these forms, and reports whether it has one:
//
//	p :: (..., f(i_X), ...) ==> g(i_Y) :- p :: (..., i_X, ...) ==> i_Y.
//	p :: (..., f(i_A, i_X), ...) ==> g(i_A, i_Y) :- p :: (..., i_X, ...) ==> i_Y.
//
// The other arguments are variables, which are passed on. Unary addition and append are such. No other
// clause can match f there, so one loop goes to the end of the chain, and another builds the result, with
// one call between them.
func (c *compiler) chain(clause Clause) bool {
	f := c.function
	if len(clause.Body) != 1 || f.open || f.results != 1 || len(c.code) != 1 || c.code[0].opcode != unpack {
		return false
	}
	l, column, result := clause.Body[0], c.code[0].x, clause.Output[0]
	if l.Kind != program.Transform || c.set.functions[l.Strategy] != f || len(l.Output) != 1 || len(l.Output[0]) != 1 {
		return false
	}
	link := clause.Input[column]
	last := len(link.Args()) - 1
	passed := slices.Clone(clause.Input)
	passed[column] = link.Args()[last]
	if last > 1 || !slices.EqualFunc(l.Input, passed, term.Equal) || !c.areNewVariables(l.Output[0]) ||
		program.Functor(result).Kind() != term.KindName ||
		!slices.EqualFunc(result.Args(), slices.Concat(link.Args()[:last], l.Output[0]), term.Equal) {
		return false
	}
	count := uint8(last + 1)
	length := c.produce(instruction{opcode: descend, x: column, count: count, constant: valueOf(link.Head())})
	sources := make([]register, f.arity)
	for i := range sources {
		sources[i] = register(i)
	}
	inner := c.call(f, sources)
	c.emit(instruction{opcode: ascend, to: 0, x: inner, y: length, count: count, constant: valueOf(result.Head())})
	c.emit(instruction{opcode: leave})
	return true
}
