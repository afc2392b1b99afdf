package machine

import (
	"fmt"
	"math"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// An expression returns an integer that fits, with a nil term; or else any other
// term. After an error it returns 0. Only the result of a literal is allocated.
type expression func() (int64, *term.Term)

func boxed(n int64, t *term.Term) *term.Term {
	if t == nil {
		return term.Integer(n)
	}
	return t
}

func unboxed(t *term.Term) (int64, *term.Term) {
	if n, ok := t.Int64(); ok {
		return n, nil
	}
	return 0, t
}

// onSmall holds the operators on integers that fit. Each reports false where package arith must take over.
var onSmall = map[string]func(x, y int64) (int64, bool){
	"+":   func(x, y int64) (int64, bool) { return x + y, (x+y > x) == (y > 0) },
	"-":   func(x, y int64) (int64, bool) { return x - y, (x-y < x) == (y > 0) },
	"*":   func(x, y int64) (int64, bool) { return x * y, x == int64(int32(x)) && y == int64(int32(y)) },
	"//":  func(x, y int64) (int64, bool) { return x / max(y, 1), y > 0 },
	"mod": func(x, y int64) (int64, bool) { return x % max(y, 1), x >= 0 && y > 0 },
	"min": func(x, y int64) (int64, bool) { return min(x, y), true },
	"max": func(x, y int64) (int64, bool) { return max(x, y), true },
	"abs": func(x, _ int64) (int64, bool) { return max(x, -x), x != math.MinInt64 },
}

var lengthOf = term.Name("length")

func (c *compiler) expression(t *term.Term, place *clif.Position) expression {
	m := c.m
	switch {
	case t.Kind() == term.KindVariable:
		slot := c.slot(t)
		return func() (int64, *term.Term) { return unboxed(m.terms[m.termBase+slot]) }
	case program.Functor(t) == lengthOf:
		h := c.buildHedge(t.Args())
		return func() (int64, *term.Term) { return int64(len(h())), nil }
	case t.Head() == nil:
		n, other := unboxed(t)
		return func() (int64, *term.Term) { return n, other }
	}
	name, args := t.Head().Text(), t.Args()
	operation := arith.Lookup(name, len(args))
	if operation == nil {
		return func() (int64, *term.Term) {
			m.failAt(place, fmt.Errorf("%s is not an arithmetic function of %d arguments", name, len(args)))
			return 0, nil
		}
	}
	quick, left := onSmall[name], c.expression(args[0], place)
	var right expression
	if len(args) == 2 {
		right = c.expression(args[1], place)
	} else if name != "abs" {
		quick = nil
	}
	return func() (int64, *term.Term) {
		x, s := left()
		y, u := x, s
		if right != nil {
			y, u = right()
		}
		if s == nil && u == nil && quick != nil {
			if z, ok := quick(x, y); ok {
				return z, nil
			}
		}
		m.fuel -= 64
		z, err := operation(boxed(x, s), boxed(y, u))
		if err != nil {
			m.failAt(place, err)
			return 0, nil
		}
		return unboxed(z)
	}
}

func (m *Machine) failAt(place *clif.Position, err error) {
	if m.err == nil {
		m.err = &program.Error{Position: *place, Message: err.Error()}
	}
}

func (c *compiler) compare(l *program.Literal) {
	m, holds := c.m, arith.Relations[l.Operator]
	left, right := c.expression(l.Input[0], &l.Position), c.expression(l.Input[1], &l.Position)
	c.test(func() bool {
		x, s := left()
		y, t := right()
		switch {
		case m.err != nil:
			return false
		case s != nil || t != nil:
			sign, err := arith.Compare(boxed(x, s), boxed(y, t))
			if err != nil {
				m.failAt(&l.Position, err)
			}
			return err == nil && holds[sign+1]
		case x < y:
			return holds[0]
		case x == y:
			return holds[1]
		}
		return holds[2]
	})
}

func (c *compiler) evaluate(l *program.Literal) {
	m, value := c.m, c.expression(l.Input[0], &l.Position)
	match := c.matchTerm(l.Output[0][0])
	c.test(func() bool {
		n, t := value()
		if t != nil && !arith.IsNumber(t) {
			m.failAt(&l.Position, arith.CheckNumbers(t))
		}
		return m.err == nil && match(boxed(n, t))
	})
	c.matchDeferred()
}
