package function

// This file is the interpreter of the bytecode.

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// pollInterval is the number of calls between two questions whether to go on.
const pollInterval = 1 << 10

// window returns the registers from base on.
func (s *Set) window(base int) *window {
	if base+len(window{}) > len(s.registers) {
		s.grow()
	}
	return (*window)(s.registers[base:])
}

//go:noinline
func (s *Set) grow() {
	larger := make([]value, max(2*len(s.registers), 2*len(window{})))
	copy(larger, s.registers)
	s.registers = larger
}

// run is one loop with no call for a common instruction, which is where its speed comes from.
func (s *Set) run(in *instruction) Outcome {
	base, r, fuel := 0, s.window(0), pollInterval
	for in != nil {
		var x, y int64
		if in.opcode >= compare {
			var ok bool
			if x, ok = r[in.x].unbox(); !ok {
				return Abandoned
			}
			if y = in.constant.integer; !in.immediate {
				if y, ok = r[in.y].unbox(); !ok {
					return Abandoned
				}
			}
		}
		switch in.opcode {
		case load:
			r[in.to] = in.constant
		case isName:
			if r[in.x].term != in.constant.term {
				in = in.otherwise
				continue
			}
		case isInteger:
			if n, ok := r[in.x].unbox(); !ok || n != in.constant.integer {
				in = in.otherwise
				continue
			}
		case unpack:
			t := r[in.x].term
			if t == nil || t.Head() != in.constant.term || len(t.Args()) != int(in.count) {
				in = in.otherwise
				continue
			}
			to, touched := in.to, uint32(0)
			for _, a := range t.Args() {
				r[to].term = a
				to, touched = to+1, touched+a.Hash()
			}
			s.prefetched = touched
		case take:
			place := r[in.x].integer
			if place == int64(len(s.rest)) {
				in = in.otherwise
				continue
			}
			r[in.to].term, r[in.to+1].integer = s.rest[place], place+1
		case atEnd:
			if r[in.x].integer != int64(len(s.rest)) {
				in = in.otherwise
				continue
			}
		case loadEnd:
			r[in.to].integer = int64(len(s.rest))
		case test:
			if !in.predicate(r[in.x].box(), r[in.y].box()) {
				in = in.otherwise
				continue
			}
		case construct:
			in.construct(r)
		case descend:
			s.descend(in, r)
			fuel -= int(r[in.to].integer)
		case ascend:
			s.ascend(in, r)
		case call, jump:
			in.move(r)
			if in.opcode == call {
				s.calls, base = append(s.calls, in), base+int(in.to)
				r = s.window(base)
			}
			if fuel--; fuel < 0 {
				if fuel = pollInterval; !s.running() {
					return Failed
				}
			}
			in = in.callee.code
			continue
		case leave:
			in.move(r)
			top := len(s.calls) - 1
			if top < 0 {
				return Succeeded
			}
			in, s.calls = s.calls[top], s.calls[:top]
			base -= int(in.to)
			r = (*window)(s.registers[base:])
		case compare:
			if in.holds&relation(x, y) == 0 {
				in = in.otherwise
				continue
			}
		case add:
			if r[in.to] = (value{integer: x + y}); (x+y > x) != (y > 0) {
				return Abandoned
			}
		case subtract:
			if r[in.to] = (value{integer: x - y}); (x-y < x) != (y > 0) {
				return Abandoned
			}
		case multiply:
			if r[in.to] = (value{integer: x * y}); !productFits(x, y) {
				return Abandoned
			}
		case quotient:
			if y == 0 || x == math.MinInt64 {
				return Abandoned
			}
			r[in.to] = value{integer: x / y}
		case modulo:
			if y == 0 {
				return Abandoned
			}
			r[in.to] = value{integer: flooredRemainder(x, y)}
		case least:
			r[in.to] = value{integer: min(x, y)}
		case greatest:
			r[in.to] = value{integer: max(x, y)}
		case absolute:
			if r[in.to] = (value{integer: max(x, -x)}); x == math.MinInt64 {
				return Abandoned
			}
		}
		in = in.next
	}
	return Failed
}

func relation(x, y int64) uint8 {
	sign := equal
	if x < y {
		sign = below
	}
	if x > y {
		sign = above
	}
	return sign
}

func productFits(x, y int64) bool {
	return x == int64(int32(x)) && y == int64(int32(y)) || x == 0 || x*y/x == y && y != math.MinInt64
}

// flooredRemainder has the sign of the divisor.
func flooredRemainder(x, y int64) int64 {
	z := x % y
	if z != 0 && z^y < 0 {
		z += y
	}
	return z
}

func (in *instruction) move(r *window) {
	for _, m := range in.moves {
		r[m.to] = r[m.from]
	}
}

func (in *instruction) construct(r *window) {
	var buffer [8]*term.Term
	args := buffer[:0]
	for _, source := range in.sources {
		args = append(args, r[source].box())
	}
	r[in.to].term = term.ApplyCopy(in.constant.term, args)
}

// descend follows the last arguments of a chain. If it is a list, the elements go on s.items.
func (s *Set) descend(in *instruction, r *window) {
	t, n, items := r[in.x].term, 0, s.items
	for head, count := in.constant.term, int(in.count); t.Head() == head && len(t.Args()) == count; n++ {
		if count == 2 {
			items = append(items, t.Args()[0])
		}
		t = t.Args()[count-1]
	}
	r[in.x].term, r[in.to].integer, s.items = t, int64(n), items
}

// ascend builds a chain as long as the one that descend followed, with the same elements.
func (s *Set) ascend(in *instruction, r *window) {
	n, inner := int(r[in.y].integer), r[in.x].box()
	if in.count == 1 {
		r[in.to].term = term.Iterate(in.constant.term, n, inner)
		return
	}
	items := s.items[len(s.items)-n:]
	slices.Reverse(items)
	r[in.to].term, s.items = term.Prepend(in.constant.term, items, inner), s.items[:len(s.items)-n]
}
