package function

// This file compiles the clauses of a function to instructions, when it is first called.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// A compiler turns one clause into instructions. Each value gets a register of its own.
type compiler struct {
	set      *Set
	function *Function
	code     []*instruction
	// otherwise is where a failure goes: to the next clause until the first call, and then nowhere.
	otherwise *instruction
	// registerOf holds the register of each bound variable, by index.
	registerOf map[int]register
	// top is the first register that is free.
	top int
	// refused says that the clause is beyond the bytecode.
	refused bool
}

// compile gives f its code, and reports whether it could.
func (s *Set) compile(f *Function) bool {
	for _, clause := range slices.Backward(f.clauses) {
		c := &compiler{set: s, function: f, otherwise: f.code, registerOf: map[int]register{}}
		if c.clause(clause); c.refused {
			return false
		}
		for i, in := range c.code[1:] {
			c.code[i].next = in
		}
		skipRepeats(c.code[0], f.code)
		f.code = c.code[0]
	}
	return true
}

// skipRepeats makes a test of one clause that fails go past the start that the next clause has
// in common with it. A register is set only once, so the values from that start are still there.
func skipRepeats(in, later *instruction) {
	start, shared := later, true
	for ; in != nil && later != nil && in.otherwise == start; in = in.next {
		in.otherwise = later
		if shared && in.opcode == compare && in.repeats(later) && in.holds^later.holds == below|equal|above {
			in.otherwise = later.next
		}
		if shared = shared && in.repeats(later) && in.holds == later.holds; shared {
			later = later.next
		}
	}
}

// repeats reports whether two instructions are the same test or computation, but for the relation of a comparison.
func (in *instruction) repeats(other *instruction) bool {
	return (in.opcode <= atEnd || in.opcode >= compare) && in.opcode == other.opcode &&
		in.to == other.to && in.x == other.x &&
		in.y == other.y && in.count == other.count && in.immediate == other.immediate && in.constant == other.constant
}

func (c *compiler) emit(in instruction) {
	in.otherwise = c.otherwise
	c.code = append(c.code, &in)
}

// allocate returns the first of n new registers.
func (c *compiler) allocate(n int) register {
	c.top += n
	c.refused = c.refused || c.top >= len(window{})
	return register(c.top - n)
}

// produce emits an instruction that sets a new register, and returns that.
func (c *compiler) produce(in instruction) register {
	in.to = c.allocate(1)
	c.emit(in)
	return in.to
}

func (c *compiler) clause(clause Clause) {
	c.refused = len(clause.Output) != c.function.results
	if c.head(clause.Input); c.refused || c.chain(clause) {
		return
	}
	for i, l := range clause.Body {
		if i == len(clause.Body)-1 && l.Kind == program.Transform && c.lastCall(l, clause.Output) {
			return
		}
		c.literal(l)
	}
	c.emit(instruction{opcode: leave, moves: c.shuffle(c.buildAll(clause.Output))})
}

func (c *compiler) head(input term.Hedge) {
	f := c.function
	front, tail := splitTail(input)
	c.allocate(f.arity)
	var place register
	if f.open {
		place = c.allocate(1)
	}
	for i, p := range front {
		if i < f.arity {
			c.match(p, register(i))
			continue
		}
		taken := c.allocate(2)
		c.emit(instruction{opcode: take, to: taken, x: place})
		c.match(p, taken)
		place = taken + 1
	}
	if tail != nil {
		c.registerOf[tail.Index()] = place
	} else if f.open {
		c.emit(instruction{opcode: atEnd, x: place})
	}
}

func (c *compiler) match(p *term.Term, subject register) {
	_, small := p.Int64()
	_, bound := c.registerOf[p.Index()]
	switch {
	case c.refused:
	case small:
		c.emit(instruction{opcode: isInteger, x: subject, constant: valueOf(p)})
	case p.Kind() == term.KindName:
		c.emit(instruction{opcode: isName, x: subject, constant: valueOf(p)})
	case p.Ground() || p.Kind() == term.KindVariable && bound:
		c.emit(instruction{opcode: test, x: subject, y: c.build(p), predicate: term.Equal})
	case p.Kind() == term.KindVariable:
		c.registerOf[p.Index()] = subject
	case p.Head() != nil && p.Head().Kind() == term.KindName:
		first := c.allocate(len(p.Args()))
		c.emit(instruction{
			opcode: unpack, to: first, x: subject, count: uint8(len(p.Args())), constant: valueOf(p.Head()),
		})
		for i, a := range p.Args() {
			c.match(a, first+register(i))
		}
	default:
		c.refused = true
	}
}

// build returns the register that holds the instance of t.
func (c *compiler) build(t *term.Term) register {
	switch {
	case t.Ground():
		return c.produce(instruction{opcode: load, constant: valueOf(t)})
	case t.Kind() == term.KindVariable:
		return c.registerOf[t.Index()]
	case t.Head() != nil && t.Head().Kind() == term.KindName:
		return c.produce(instruction{opcode: construct, constant: valueOf(t.Head()), sources: c.buildAll(t.Args())})
	}
	c.refused = true
	return 0
}

func (c *compiler) buildAll(h term.Hedge) []register {
	registers := make([]register, len(h))
	for i, t := range h {
		registers[i] = c.build(t)
	}
	return registers
}

func (c *compiler) literal(l *program.Literal) {
	switch l.Kind {
	case program.Transform:
		callee, sources := c.arguments(l)
		if !c.refused {
			first := c.call(callee, sources)
			for i, p := range l.Output[0] {
				c.match(p, first+register(i))
			}
		}
	case program.Compare:
		in := c.operands(compare, l.Input[0], l.Input[1])
		for i, holds := range arith.Relations[l.Operator] {
			if holds {
				in.holds |= below << i
			}
		}
		c.emit(in)
	case program.Evaluate:
		e := l.Input[0]
		if e.Head() == nil {
			e = term.Apply(term.Name("+"), e, term.Integer(0)) // which tests that it is a number
		}
		c.match(l.Output[0][0], c.evaluate(e))
	case program.TypeTest:
		has, x := arith.Types[l.Operator], c.build(l.Input[0])
		c.emit(instruction{opcode: test, x: x, y: x, predicate: func(t, _ *term.Term) bool { return has(t) }})
	case program.Order:
		holds := program.Orders[l.Operator]
		predicate := func(s, t *term.Term) bool { return holds[program.CompareTerms(s, t)+1] }
		c.emit(instruction{opcode: test, x: c.build(l.Input[0]), y: c.build(l.Input[1]), predicate: predicate})
	case program.Negation:
		c.refused = true
	}
}

var binaryOpcodes = map[string]opcode{
	"+": add, "-": subtract, "*": multiply, "//": quotient, "mod": modulo, "min": least, "max": greatest,
}

// evaluate returns the register that holds the value of an expression.
func (c *compiler) evaluate(e *term.Term) register {
	name, args, zero := program.Functor(e).Text(), e.Args(), term.Integer(0)
	_, small := e.Int64()
	switch op, binary := binaryOpcodes[name]; {
	case small || e.Kind() == term.KindVariable:
		return c.build(e)
	case binary && len(args) == 2:
		return c.produce(c.operands(op, args[0], args[1]))
	case name == "-" && len(args) == 1:
		return c.produce(c.operands(subtract, zero, args[0]))
	case name == "abs" && len(args) == 1:
		return c.produce(c.operands(absolute, args[0], zero))
	}
	c.refused = true
	return 0
}

func (c *compiler) operands(op opcode, x, y *term.Term) instruction {
	in := instruction{opcode: op, x: c.evaluate(x)}
	if in.constant.integer, in.immediate = y.Int64(); !in.immediate {
		in.y = c.evaluate(y)
	}
	return in
}
