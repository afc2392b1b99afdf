// Linear constraints with exact coefficients. A number that outgrows 64 bits ends the check, with no verdict.

package defined

import (
	"math"
	"math/bits"
	"slices"
)

// A row is a linear sum: a constant, and then the coefficients of the variables 1, 2 and so on.
type row []int64

type comparison uint8

const (
	less      comparison = iota // row < 0
	atMost                      // row ≤ 0
	equal                       // row = 0
	divisible                   // the modulus divides the row
)

type constraint struct {
	comparison
	row     row
	modulus int64
}

func abs(n int64) int64 { return max(n, -n) }

func times(a, b int64) int64 {
	if high, low := bits.Mul64(uint64(abs(a)), uint64(abs(b))); high != 0 || low > math.MaxInt64/2 {
		giveUp("its numbers are too large")
	}
	return a * b
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return abs(a)
}

func (r row) at(i int) int64 {
	if i < len(r) {
		return r[i]
	}
	return 0
}

// combine returns a·r + b·s, without zeros at its end. Neither product exceeds half the range, so their sum fits.
func combine(a int64, r row, b int64, s row) row {
	out := make(row, max(len(r), len(s), 1))
	for i := range out {
		out[i] = times(a, r.at(i)) + times(b, s.at(i))
	}
	for len(out) > 1 && out[len(out)-1] == 0 {
		out = out[:len(out)-1]
	}
	return out
}

func (r row) plus(n int64) row { return combine(1, r, n, row{1}) }

func (r row) negated() row { return combine(-1, r, 0, nil) }

func variable(i int) row { return append(make(row, i, i+1), 1) }

func (c constraint) isGround() bool { return len(c.row) == 1 }

// holdsAt reports whether c is true where its row has the given value.
func (c constraint) holdsAt(value int64) bool {
	switch c.comparison {
	case less:
		return value < 0
	case atMost:
		return value <= 0
	case equal:
		return value == 0
	default:
		return value%c.modulus == 0
	}
}

// reduced returns an equivalent constraint with small numbers. Over the integers it is never strict.
func (c constraint) reduced(integers bool) constraint {
	r := slices.Clone(c.row)
	if integers && c.comparison == less {
		c.comparison, r = atMost, r.plus(1)
	}
	if c.comparison == divisible {
		for i := range r {
			r[i] = (r[i]%c.modulus + c.modulus) % c.modulus
		}
		r = r.plus(0)
	}
	divisor := c.modulus
	for _, coefficient := range r[1:] {
		divisor = gcd(divisor, coefficient)
	}
	switch {
	case len(r) == 1:
		divisor = 1
	case !integers:
		divisor = gcd(divisor, r[0])
	case c.comparison == atMost: // The rest is a multiple of the divisor, so the constant can be rounded up to one.
		r[0] += (divisor - r[0]%divisor) % divisor
	case r[0]%divisor != 0:
		return constraint{comparison: equal, row: row{1}}
	}
	for i := range r {
		r[i] /= divisor
	}
	c.row, c.modulus = r, c.modulus/divisor
	return c
}

// settles says whether c alone makes d true, or makes it false. It sees that only if their rows are parallel.
func (c constraint) settles(d constraint) (implied, refuted bool) {
	n := len(c.row)
	if n != len(d.row) {
		return false, false
	}
	if c.comparison == divisible || d.comparison == divisible {
		return c.modulus == d.modulus && slices.Equal(c.row, d.row), false
	}
	alpha, beta := c.row[n-1], d.row[n-1]
	for i := n - 2; i > 0; i-- {
		if (c.row[i] == 0) != (d.row[i] == 0) || c.row[i] != 0 && times(c.row[i], beta) != times(d.row[i], alpha) {
			return false, false
		}
	}
	// Scaled to the same size, the rows are u + p and ±u + q. On the boundary of c, the row of d has the value edge.
	p, q, sameSign := times(c.row[0], abs(beta)), times(d.row[0], abs(alpha)), (alpha > 0) == (beta > 0)
	edge := q + p
	if sameSign {
		edge = q - p
	}
	switch strict := c.comparison == less; {
	case c.comparison == equal:
		return d.holdsAt(edge), !d.holdsAt(edge)
	case sameSign && d.comparison == equal: // The row of d is below edge.
		return false, edge < 0 || edge == 0 && strict
	case sameSign:
		return d.holdsAt(edge) || edge == 0 && strict, false
	default: // The row of d is above edge.
		return false, edge > 0 || edge == 0 && (strict || d.comparison == less)
	}
}
