package free

// The code at a leaf of a decision tree tests the guard and builds the body.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A block is straight code that gives each value a new register.
type block struct {
	*compiler
	// registers has that of each variable, and top is the first that is free.
	registers []int32
	top       int32
	// rewrites says that what is built is also normalised.
	rewrites bool
	// computed holds, by hash, the subterms that have a register. If it is nil, none is shared.
	computed map[uint32][]column
}

// leaf emits the code for a row whose symbols have matched. It returns the jumps that are taken if the rule
// does not apply.
func (c *compiler) leaf(r row, top int32) (failures jumps) {
	b := block{compiler: c, registers: slices.Repeat([]int32{unbound}, r.Variables), top: top}
	for _, col := range r.settled {
		if col.pattern.Kind() == term.KindVariable && b.registers[col.pattern.Index()] == unbound {
			b.registers[col.pattern.Index()] = col.register
			continue
		}
		scratch := b
		failures = append(failures, scratch.unlessSame(col.register, scratch.value(col.pattern)))
	}
	if r.Guard != nil {
		failures = append(failures, b.guard(r.Guard)...)
	}
	c.emit(instruction{op: opStep, dest: top, target: c.stuck})
	b.rewrites, b.computed = true, map[uint32][]column{}
	if r.Body.Kind() != term.KindVariable && c.isDefined(c.symbolOf(r.Body)) {
		b.apply(opTailCall, r.Body)
	} else {
		result := b.value(r.Body)
		c.emit(instruction{op: opReturn, dest: b.top, a: result})
	}
	return failures
}

// guard emits code that goes on if g holds, and otherwise takes one of the jumps.
// It works on a copy of the block, so its registers are free again afterwards.
func (b *block) guard(g *Guard) (failures jumps) {
	scratch := *b
	switch g.Kind {
	case All:
		for _, part := range g.Parts {
			failures = append(failures, b.guard(part)...)
		}
	case Any:
		var successes jumps
		for _, part := range g.Parts {
			b.patch(failures, b.here())
			failures = b.guard(part)
			successes = append(successes, b.emit(instruction{op: opJump}))
		}
		b.patch(successes, b.here())
	case Not:
		successes := b.guard(g.Parts[0])
		failures = jumps{b.emit(instruction{op: opJump})}
		b.patch(successes, b.here())
	case Same, Call:
		scratch.rewrites = g.Kind == Call
		left := scratch.value(g.Terms[0])
		scratch.rewrites = false
		failures = jumps{scratch.unlessSame(left, scratch.value(g.Terms[1]))}
	case Test:
		needed := slices.Repeat([]int32{unbound}, len(b.registers))
		for v := range g.Terms[0].Variables() {
			needed[v.Index()] = b.registers[v.Index()]
		}
		b.tests = append(b.tests, test{g.Test, needed})
		failures = jumps{b.emit(instruction{op: opUnlessTest, dest: b.top, a: int32(len(b.tests) - 1)})}
	}
	return failures
}

func (b *block) unlessSame(left, right int32) int32 {
	return b.emit(instruction{op: opUnlessSame, dest: b.top, a: left, b: right})
}

// value emits the code for the instance of t, and returns its register.
func (b *block) value(t *term.Term) int32 {
	if t.Kind() == term.KindVariable {
		return b.registers[t.Index()]
	}
	for _, earlier := range b.computed[t.Hash()] {
		if term.Equal(earlier.pattern, t) {
			return earlier.register
		}
	}
	switch s := b.symbolOf(t); {
	case s == opaque:
		b.literals = append(b.literals, t)
		b.emit(instruction{op: opLiteral, dest: b.top, a: int32(len(b.literals) - 1)})
	case b.rewrites && b.isDefined(s):
		b.apply(opCall, t)
	case len(t.Args()) == 0:
		b.emit(instruction{op: opConstant, dest: b.top, symbol: s})
	default:
		b.apply(opBuild, t)
	}
	if b.computed != nil {
		b.computed[t.Hash()] = append(b.computed[t.Hash()], column{b.top, t})
	}
	b.top++
	return b.top - 1
}

// apply emits the code for the arguments of t, and then the instruction that takes them.
func (b *block) apply(op opcode, t *term.Term) {
	operands := make([]int32, max(len(t.Args()), inlineOperands))
	for i, a := range t.Args() {
		operands[i] = b.value(a)
	}
	in := instruction{
		op: op, dest: b.top, symbol: b.symbolOf(t), n: int32(len(t.Args())),
		a: operands[0], b: operands[1], c: operands[2],
	}
	if in.n > inlineOperands {
		in.a, b.operands = int32(len(b.operands)), append(b.operands, operands...)
	}
	b.emit(in)
}
