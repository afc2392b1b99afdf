package free

// This file is the register machine that runs the compiled rules.

import (
	"context"
	"errors"

	"github.com/clreason/clreason/clif/term"
)

const (
	// maxDepth bounds the calls that are in progress.
	maxDepth = 1_000_000
	// pollInterval is the number of calls between two looks at the context.
	pollInterval = 4096
)

// ErrSize ends a run whose terms have more cells than can be numbered.
var ErrSize = errors.New("the term is too large")

// Limits end a run.
type Limits struct {
	Context context.Context
	// ErrSteps and ErrDepth are what the run reports at those limits.
	ErrSteps, ErrDepth error
}

// A Machine runs a program. It is not safe for concurrent use.
//
// Once a limit is reached every call returns its symbol applied to its arguments, so
// the calls in progress build the term so far as they return.
type Machine struct {
	heap
	limits Limits
	// stack holds the registers of the calls in progress, and returns where each goes on.
	stack   []ref
	returns []continuation
	// allowed is the number of steps that may be taken, and fuel that of the calls until the next poll.
	steps, allowed, fuel int
	err                  error
	values               term.Hedge
}

type continuation struct{ pc, frame int32 }

// NewMachine returns a machine for any number of runs.
func (p *Program) NewMachine(limits Limits) *Machine {
	return &Machine{heap: heap{Program: p}, limits: limits, fuel: pollInterval}
}

// Reduce returns the normal form of a term whose arguments are normal, and the number of
// steps. That is t itself if no rule applies. At a limit it returns the term so far and an error.
func (m *Machine) Reduce(t *term.Term, maxSteps int) (*term.Term, int, error) {
	s := m.symbolOf(t)
	if m.symbols[s].entry == 0 {
		return t, 0, nil
	}
	m.start(maxSteps)
	m.growStack(0)
	for i, a := range t.Args() {
		m.stack[i] = m.wrap(a)
	}
	if m.run(m.symbols[s].entry, 0); m.steps == 0 {
		return t, 0, m.err
	}
	// The steps may all have been in guards.
	if result := m.result(false); !term.Equal(result, t) {
		t = result
	}
	return t, m.steps, m.err
}

// Normalise is like Reduce, but the arguments need not be normal, and the leaves of the
// result are not applied to anything. The program must know each subterm that is no leaf.
func (m *Machine) Normalise(t *term.Term, maxSteps int) (*term.Term, int, error) {
	m.start(maxSteps)
	m.evaluate(t, 0)
	return m.result(true), m.steps, m.err
}

func (m *Machine) start(maxSteps int) {
	m.reset()
	m.steps, m.allowed, m.err = 0, maxSteps, nil
}

func (m *Machine) result(bare bool) *term.Term {
	if m.next > smallHeap {
		m.collect(m.stack[:1], 0)
	}
	return m.newExporter(bare).export(m.stack[0])
}

// evaluate leaves the normal form of t in a register.
func (m *Machine) evaluate(t *term.Term, register int32) {
	m.growStack(register)
	for i, a := range t.Args() {
		m.evaluate(a, register+int32(i))
	}
	switch s := m.symbolOf(t); {
	case m.symbols[s].entry != 0:
		m.run(m.enter(m.symbols[s].entry), register)
	case len(t.Args()) == 0:
		m.stack[register] = m.wrap(t)
	default:
		m.pack(s, register)
	}
}

// growStack makes room for a frame.
func (m *Machine) growStack(frame int32) {
	if needed := int(frame+m.frameSize) + 1; needed > len(m.stack) {
		m.stack = append(m.stack, make([]ref, needed)...)
	}
}

// stop ends the run, unless it has ended.
func (m *Machine) stop(err error) {
	if m.err == nil {
		m.err = err
	}
	m.allowed, m.fuel = m.steps, 0
}

// enter checks the limits before a call, and returns where the call starts.
func (m *Machine) enter(entry int32) int32 {
	if m.fuel < 0 && m.err == nil {
		m.fuel, m.err = pollInterval, m.limits.Context.Err()
	}
	if len(m.returns) > maxDepth || len(m.stack) > maxCells {
		m.stop(m.limits.ErrDepth)
	}
	if m.err != nil {
		m.stop(m.err)
		return entry - 1
	}
	return entry
}

// reserve makes room for so many cells. The registers below top are in use.
func (m *Machine) reserve(cells, top int32) {
	if !m.isFull(cells) {
		return
	}
	if m.collect(m.stack[:top], cells); m.next > maxCells {
		m.stop(ErrSize)
	}
}

// pack replaces the registers from first on by the application of s to them.
func (m *Machine) pack(s, first int32) {
	r, arity := s, m.symbols[s].arity
	if arity > 0 {
		m.reserve(1+arity, first+arity)
		r = m.allocate(1 + arity)
		m.cells[r] = s
		copy(m.cells[r+1:], m.stack[first:first+arity])
	}
	m.stack[first] = r
}

// run carries out a call whose arguments start at frame, and leaves the result there.
func (m *Machine) run(pc, frame int32) {
	m.returns = append(m.returns, continuation{})
	code, registers := m.code, m.stack[frame:]
	for {
		in := &code[pc]
		pc++
		switch in.op {
		case opSwitch:
			cells := m.cells
			r := registers[in.a]
			s := cells[r]
			if i := s - in.symbol; uint32(i) < uint32(in.n) {
				if b := m.cases[in.c+i]; b.target != 0 {
					for j := range b.arity {
						registers[in.dest+j] = cells[r+1+j]
					}
					pc = b.target
					continue
				}
			}
			if s >= 0 {
				pc = in.target
			} else {
				m.open(r)
				pc--
			}
		case opStep:
			if m.steps < m.allowed {
				m.steps++
			} else {
				m.stop(m.limits.ErrSteps)
				pc = in.target
			}
		case opConstant:
			registers[in.dest] = in.symbol
		case opBuild:
			if in.n > inlineOperands || m.isFull(1+inlineOperands) {
				m.gather(in, registers)
				m.pack(in.symbol, frame+in.dest)
				continue
			}
			// The cells after the node's own are free, so it does no harm to fill them.
			node := m.cells[m.next : m.next+1+inlineOperands]
			node[0], node[1], node[2], node[3] = in.symbol, registers[in.a], registers[in.b], registers[in.c]
			registers[in.dest] = m.next
			m.next += 1 + in.n
		case opCall:
			m.gather(in, registers)
			m.returns = append(m.returns, continuation{pc, frame})
			if frame += in.dest; int(frame+m.frameSize) >= len(m.stack) {
				m.growStack(frame)
				m.fuel = -1
			}
			registers, pc = m.stack[frame:], in.target
			if m.fuel--; m.fuel < 0 || len(m.returns) > maxDepth {
				pc = m.enter(pc)
			}
		case opTailCall:
			if in.n <= inlineOperands {
				registers[0], registers[1], registers[2] = registers[in.a], registers[in.b], registers[in.c]
			} else {
				m.gather(in, registers)
				copy(registers, registers[in.dest:in.dest+in.n])
			}
			pc = in.target
			if m.fuel--; m.fuel < 0 {
				pc = m.enter(pc)
			}
		case opReturn:
			registers[0] = registers[in.a]
			pc, frame = m.leave()
			registers = m.stack[frame:]
		case opStuck:
			m.pack(in.symbol, frame)
			pc, frame = m.leave()
			registers = m.stack[frame:]
		case opOperate:
			if !m.operate(in, frame) {
				pc = in.target
				continue
			}
			pc, frame = m.leave()
			registers = m.stack[frame:]
		case opUnlessSame:
			// A constant has only one node.
			a, b := registers[in.a], registers[in.b]
			if a != b && (int(min(a, b)) < len(m.symbols) || !m.same(a, b)) {
				pc = in.target
			}
		case opUnlessTest:
			if !m.passes(m.tests[in.a], registers) {
				pc = in.target
			}
		case opLiteral:
			m.reserve(2, frame+in.dest)
			registers[in.dest] = m.wrap(m.literals[in.a])
		case opJump:
			pc = in.target
		case opHalt:
			return
		}
	}
}

// same compares two nodes, and counts the work towards the next poll.
func (m *Machine) same(a, b ref) bool {
	m.fuel -= pollInterval / 256
	return m.equal(a, b)
}

func (m *Machine) leave() (pc, frame int32) {
	c := m.returns[len(m.returns)-1]
	m.returns = m.returns[:len(m.returns)-1]
	return c.pc, c.frame
}

// gather copies the operands of an instruction to the registers from its dest on.
func (m *Machine) gather(in *instruction, registers []ref) {
	to := registers[in.dest:]
	if in.n <= inlineOperands {
		to[0], to[1], to[2] = registers[in.a], registers[in.b], registers[in.c]
		return
	}
	for i, operand := range m.operands[in.a:][:in.n] {
		to[i] = registers[operand]
	}
}

// operate puts the value of an operation in the first register, and reports whether there is one.
func (m *Machine) operate(in *instruction, frame int32) bool {
	m.values = m.values[:0]
	for _, r := range m.stack[frame : frame+in.n] {
		m.values = append(m.values, m.leaf(r))
	}
	value := m.symbols[in.symbol].operation(m.values)
	if value == nil {
		return false
	}
	// A number can be of any size, so the next call looks at the context.
	m.fuel = 0
	m.reserve(2, frame)
	m.stack[frame] = m.wrap(value)
	return true
}

func (m *Machine) passes(t test, registers []ref) bool {
	m.values = m.values[:0]
	for _, register := range t.registers {
		var value *term.Term
		if register != unbound {
			value = m.leaf(registers[register])
		}
		m.values = append(m.values, value)
	}
	return t.holds(m.values)
}
