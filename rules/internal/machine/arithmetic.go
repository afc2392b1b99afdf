package machine

import (
	"fmt"
	"math"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// This file compiles arithmetic and comparisons. An expression is first evaluated on machine integers,
// which allocates nothing. If an operand is of another kind, or the result might overflow, package arith
// evaluates it again exactly.
type expression struct {
	operator    operator
	slot        int
	number      int64
	left, right *expression
	// exact returns the value, or nil after recording an error.
	exact func() *term.Term
	// hedge is the argument of length.
	hedge func() term.Hedge
}

type operator uint8

const (
	other operator = iota
	inSlot
	literal
	length
	plus
	minus
	times
	quotient
	modulo
	least
	greatest
	absolute
	negative
)

var (
	binaryOperators = map[string]operator{
		"+": plus, "-": minus, "*": times, "//": quotient, "mod": modulo, "min": least, "max": greatest,
	}
	unaryOperators = map[string]operator{"abs": absolute, "-": negative}
	lengthOf       = term.Name("length")
)

// int64Value returns the value, if it and all its parts are integers that fit.
func (e *expression) int64Value(slots []*term.Term) (int64, bool) {
	switch e.operator {
	case inSlot:
		return slots[e.slot].Int64()
	case literal:
		return e.number, true
	case length:
		return int64(len(e.hedge())), true
	case other:
		return 0, false
	}
	var x, y int64
	var ok bool
	if e.left.operator == inSlot && e.right.operator == literal {
		x, ok = slots[e.left.slot].Int64()
		y = e.right.number
	} else {
		x, y, ok = operands(e.left, e.right, slots)
	}
	if !ok {
		return 0, false
	}
	switch e.operator {
	case plus:
		return x + y, (x+y > x) == (y > 0)
	case minus:
		return x - y, (x-y < x) == (y > 0)
	case times:
		return x * y, x == int64(int32(x)) && y == int64(int32(y))
	case quotient:
		return x / max(y, 1), y > 0
	case modulo:
		return x % max(y, 1), x >= 0 && y > 0
	case least:
		return min(x, y), true
	case greatest:
		return max(x, y), true
	case absolute:
		return max(x, -x), x != math.MinInt64
	}
	return -x, x != math.MinInt64
}

// operands is int64Value for two expressions. It makes no call for a variable or a literal.
func operands(left, right *expression, slots []*term.Term) (x, y int64, ok bool) {
	if left.operator == inSlot {
		x, ok = slots[left.slot].Int64()
	} else {
		x, ok = left.int64Value(slots)
	}
	switch {
	case !ok || right.operator == literal:
		y = right.number
	case right.operator == inSlot:
		y, ok = slots[right.slot].Int64()
	default:
		y, ok = right.int64Value(slots)
	}
	return x, y, ok
}

func (c *compiler) expression(t *term.Term, place *clif.Position) *expression {
	m := c.m
	switch {
	case t.Kind() == term.KindVariable:
		return &expression{operator: inSlot, slot: c.slot(t), exact: c.buildTerm(t)}
	case program.Functor(t) == lengthOf:
		h := c.buildHedge(t.Args())
		return &expression{operator: length, hedge: h, exact: func() *term.Term { return term.Integer(int64(len(h()))) }}
	case t.Head() == nil:
		e := &expression{exact: c.buildTerm(t)}
		if n, ok := t.Int64(); ok {
			e.operator, e.number = literal, n
		}
		return e
	}
	name, args := t.Head().Text(), t.Args()
	operation := arith.Lookup(name, len(args))
	if operation == nil {
		return &expression{exact: func() *term.Term {
			m.failAt(place, fmt.Errorf("%s is not an arithmetic function of %d arguments", name, len(args)))
			return nil
		}}
	}
	e := &expression{
		operator: unaryOperators[name], left: c.expression(args[0], place), right: &expression{operator: literal},
	}
	if len(args) == 2 {
		e.operator, e.right = binaryOperators[name], c.expression(args[1], place)
	}
	e.exact = func() *term.Term {
		x := e.left.exact()
		y := x
		if x != nil && len(args) == 2 {
			y = e.right.exact()
		}
		if y == nil {
			return nil
		}
		z, err := operation(x, y)
		if err != nil {
			m.failAt(place, err)
		}
		return z
	}
	return e
}

func (m *Machine) failAt(place *clif.Position, err error) {
	if m.err == nil {
		m.err = &program.Error{Position: *place, Message: err.Error()}
	}
}

// A check is a step that makes no call and no choice. It has one of three forms:
//
//   - With left and right, it compares them. holds says whether less, equal and greater pass.
//   - With only left, it puts the value of that in the slot.
//   - With neither, it runs test. The other two forms fall back on test if their numbers are not machine
//     integers.
type check struct {
	left, right *expression
	holds       [3]bool
	slot        int
	test        func() bool
}

// passes runs the checks in order, and reports whether all succeed.
func passes(checks []check, slots []*term.Term) bool {
	for i := range checks {
		k := &checks[i]
		if k.right != nil {
			if x, y, ok := operands(k.left, k.right, slots); ok {
				if x < y && !k.holds[0] || x == y && !k.holds[1] || x > y && !k.holds[2] {
					return false
				}
				continue
			}
		} else if k.left != nil {
			if n, ok := k.left.int64Value(slots); ok {
				slots[k.slot] = term.Integer(n)
				continue
			}
		}
		if !k.test() {
			return false
		}
	}
	return true
}

func (c *compiler) compare(l *program.Literal) {
	m, holds := c.m, arith.Relations[l.Operator]
	left, right := c.expression(l.Input[0], &l.Position), c.expression(l.Input[1], &l.Position)
	c.steps = append(c.steps, step{check: check{left: left, right: right, holds: holds, test: func() bool {
		s, t := left.exact(), right.exact()
		if m.err != nil {
			return false
		}
		sign, err := arith.Compare(s, t)
		if err != nil {
			m.failAt(&l.Position, err)
		}
		return err == nil && holds[sign+1]
	}}})
}

func (c *compiler) evaluate(l *program.Literal) {
	m, value := c.m, c.expression(l.Input[0], &l.Position)
	var k check
	if c.isNewVariable(l.Output[0]) {
		k.left, k.slot = value, c.slot(l.Output[0][0])
	}
	match := c.matchTerm(l.Output[0][0])
	k.test = func() bool {
		if n, ok := value.int64Value(m.slots()); ok {
			return match(term.Integer(n))
		}
		t := value.exact()
		if t != nil && !arith.IsNumber(t) {
			m.failAt(&l.Position, arith.CheckNumbers(t))
		}
		return m.err == nil && match(t)
	}
	c.steps = append(c.steps, step{check: k})
	c.matchDeferred()
}
