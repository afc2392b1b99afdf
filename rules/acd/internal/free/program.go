// Package free rewrites with rules in the free theory: those that have no AC operator,
// no context and no history. Most functional programs have no others.
//
// The left sides for one symbol become a decision tree, and each body becomes code for
// a register machine. The strategy is innermost: a symbol is called with normal
// arguments and returns a normal form, so no subterm is visited twice. A subterm that
// a body repeats is computed once.
//
// As in the engine, each leaf of a term, other than a rule's variable, is applied to no arguments.
package free

import "github.com/clreason/clreason/clif/term"

// A Rule replaces an instance of Head, which applies a name or a string, by that of Body.
// All its variables are in the head, and are numbered from 0.
type Rule struct {
	Head, Body *term.Term
	// Guard may be nil.
	Guard     *Guard
	Variables int
}

// A GuardKind says when a guard holds.
type GuardKind uint8

// The kinds of guard.
const (
	// All holds if each of the parts does, Any if one does, and Not if its one part does not.
	All GuardKind = iota
	Any
	Not
	// Same holds if the instances of the two terms are equal as they stand.
	Same
	// Call holds if the instance of the first term has the second as its normal form.
	Call
	// Test holds if the function accepts the values of the variables in the one term.
	// A value that is no leaf may be replaced by another that is none.
	Test
)

// A Guard is a condition on the values of a rule's variables. Its parts are tried in order.
type Guard struct {
	Kind  GuardKind
	Parts []*Guard
	Terms term.Hedge
	Test  func(values []*term.Term) bool
}

// An Operation returns the number that is the value of a symbol on its arguments, or nil.
// An argument that is no leaf may be replaced by another that is none.
type Operation func(args term.Hedge) *term.Term

// A Program is the code for a list of rules. It is safe for concurrent use.
type Program struct {
	symbols []symbol
	numbers map[functor]int32
	code    []instruction
	// The instructions refer to these by index.
	cases    []branch
	operands []int32
	literals term.Hedge
	tests    []test
	// frameSize is the most registers that any code uses.
	frameSize int32
}

type functor struct {
	head  *term.Term
	arity int32
}

type symbol struct {
	functor
	// entry is where the code of the symbol starts, or 0 for a constructor. The
	// instruction before it returns the symbol applied to its arguments.
	entry     int32
	operation Operation
	// constant is the term for a symbol with no arguments.
	constant *term.Term
}

// opaque is the symbol of every term that no pattern can look into, and of every number.
const opaque = 0

type opcode uint8

// Registers are counted from the start of the frame, where the arguments are. All
// those below an instruction's dest are in use, and are the roots for the collector.
const (
	opHalt       opcode = iota
	opSwitch            // go to the case for the symbol of a, with its arguments from dest on, or else to target
	opJump              // go to target
	opUnlessSame        // go to target unless a and b are equal
	opUnlessTest        // go to target unless test a holds
	opStep              // count a step; if none is left, go to target
	opConstant          // dest = symbol
	opLiteral           // dest = literal a
	opBuild             // dest = symbol(operands)
	opCall              // dest = the normal form of symbol(operands), whose code is at target
	opTailCall          // the same, and return it
	opReturn            // return a
	opOperate           // return the value of the symbol's operation, or else go to target
	opStuck             // return the symbol applied to the arguments
)

// An instruction has its n operands in a, b and c or, if there are more, in the list from a on.
// A switch has n cases in the list from c on, of which the first is for symbol.
type instruction struct {
	op                               opcode
	dest, symbol, n, a, b, c, target int32
}

// inlineOperands is the number of operands that fit in an instruction.
const inlineOperands = 3

// A branch is a case of a switch. Its target is 0 if the symbol has no case.
type branch struct{ target, arity int32 }

type test struct {
	holds func(values []*term.Term) bool
	// registers has the register of each variable, or unbound if the test does not need it.
	registers []int32
}

const unbound = -1

// Compile prepares the rules, of which the first that matches applies. It asks operationOf about
// each symbol that has no rules. No rule elsewhere may apply to what a body or a guard builds.
func Compile(rules []Rule, operationOf func(head *term.Term, arity int) Operation) *Program {
	p := &Program{
		symbols: []symbol{opaque: {functor: functor{arity: 1}}}, numbers: map[functor]int32{},
		code: []instruction{{op: opHalt}},
	}
	for _, r := range rules {
		p.declare(r.Head, r.Body)
		p.declareGuard(r.Guard)
	}
	c := &compiler{Program: p, rules: make([][]*Rule, len(p.symbols))}
	for i, r := range rules {
		s := p.symbolOf(r.Head)
		c.rules[s] = append(c.rules[s], &rules[i])
	}
	for i := opaque + 1; i < len(p.symbols); i++ {
		if s := &p.symbols[i]; c.rules[i] == nil {
			s.operation = operationOf(s.head, int(s.arity))
		}
	}
	for s := range int32(len(p.symbols)) {
		if c.isDefined(s) {
			c.function(s)
		}
	}
	for i := range p.code {
		if in := &p.code[i]; in.op == opCall || in.op == opTailCall {
			in.target = p.symbols[in.symbol].entry
		}
	}
	return p
}

func (p *Program) declare(terms ...*term.Term) {
	for _, t := range terms {
		if t.Kind() == term.KindVariable || isNumber(t) {
			continue
		}
		if p.symbolOf(t) == opaque {
			s := symbol{functor: functor{t.Head(), int32(len(t.Args()))}}
			if p.frameSize = max(p.frameSize, s.arity); s.arity == 0 {
				s.constant = t
			}
			p.numbers[s.functor], p.symbols = int32(len(p.symbols)), append(p.symbols, s)
		}
		p.declare(t.Args()...)
	}
}

func (p *Program) declareGuard(g *Guard) {
	if g == nil || g.Kind == Test {
		return
	}
	p.declare(g.Terms...)
	for _, part := range g.Parts {
		p.declareGuard(part)
	}
}

func (p *Program) symbolOf(t *term.Term) int32 {
	return p.numbers[functor{t.Head(), int32(len(t.Args()))}]
}

// Knows reports whether the rules mention the head of t with that number of arguments.
func (p *Program) Knows(t *term.Term) bool { return p.symbolOf(t) != opaque }

func isNumber(t *term.Term) bool {
	return t.Head() != nil && (t.Head().Kind() == term.KindInteger || t.Head().Kind() == term.KindReal)
}
