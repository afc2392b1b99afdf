package function

import "github.com/clreason/clreason/clif/term"

// A value is a term or, if that is nil, an integer.
type value struct {
	term    *term.Term
	integer int64
}

func valueOf(t *term.Term) value {
	if n, small := t.Int64(); small {
		return value{integer: n}
	}
	return value{term: t}
}

func (v *value) unbox() (int64, bool) {
	if v.term == nil {
		return v.integer, true
	}
	return v.term.Int64()
}

func (v *value) box() *term.Term {
	if v.term == nil {
		v.term = term.Integer(v.integer)
	}
	return v.term
}

// A register is counted from the start of the current call's window. The arguments
// of a call are in the first registers of its window, and it leaves its result there.
type register = uint8

// A window has room for any register, so that no index needs a check.
type window [1 << 8]value

type opcode uint8

const (
	load      opcode = iota // to = constant
	isName                  // x is the constant
	isInteger               // x is the constant
	unpack                  // x is the constant applied to count terms, which go to the registers from to on
	take                    // the rest of the input is not empty at x; to = its next term, to+1 = the place after that
	atEnd                   // the rest of the input is empty at x
	loadEnd                 // to = the end of the rest of the input
	test                    // the predicate holds of x and y
	construct               // to = the constant applied to the sources
	descend                 // x goes down a chain of the constant with count arguments; to = its length
	ascend                  // to = x inside y applications of the constant, with count arguments
	call                    // after the moves, the callee runs in the window that starts at to
	jump                    // after the moves, the callee runs in this window
	leave                   // after the moves, the caller goes on

	// The others read the integers x and y.
	compare // holds says whether x may be below, equal to and above y
	add
	subtract
	multiply
	quotient
	modulo
	least
	greatest
	absolute
)

type instruction struct {
	opcode   opcode
	to, x, y register
	count    uint8
	// immediate says that the constant stands for y.
	immediate bool
	holds     uint8
	constant  value
	// otherwise is the next clause, for a test that fails. If it is nil, the outermost call fails.
	next, otherwise *instruction

	moves     []move
	callee    *Function
	sources   []register
	predicate func(x, y *term.Term) bool
}

type move struct{ to, from register }

// The bits of instruction.holds.
const (
	below uint8 = 1 << iota
	equal
	above
)
