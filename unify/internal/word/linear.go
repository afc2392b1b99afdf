package word

// Systems of linear equations over the natural numbers.

import (
	"encoding/binary"
	"slices"
)

// A row is a linear form that must be 0. It has a coefficient for each unknown, and then a constant.
type row []int

func (r row) constant() int { return r[len(r)-1] }

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// mayHold is false if the signs of all coefficients are that of the constant, or their common divisor does
// not divide it.
func (r row) mayHold() bool {
	divisor, opposed := 0, false
	for _, c := range r[:len(r)-1] {
		divisor, opposed = gcd(divisor, c), opposed || c != 0 && c < 0 != (r.constant() < 0)
	}
	return r.constant() == 0 || opposed && r.constant()%divisor == 0
}

// largestCoefficient keeps elimination from overflowing.
const largestCoefficient = 1 << 30

// pivot returns the first unknown that the row has, or -1.
func (r row) pivot() int { return slices.IndexFunc(r[:len(r)-1], func(c int) bool { return c != 0 }) }

// reduce removes from r the first unknown of another row. It reports false, and does nothing, if that could
// overflow.
func (r row) reduce(by row) bool {
	column := by.pivot()
	if column < 0 || r[column] == 0 {
		return true
	}
	if max(slices.Max(r), -slices.Min(r), slices.Max(by), -slices.Min(by)) > largestCoefficient {
		return false
	}
	factor, divisor := r[column], 0
	for k := range r {
		r[k] = r[k]*by[column] - by[k]*factor
		divisor = gcd(divisor, r[k])
	}
	for k := range r {
		r[k] /= max(divisor, 1)
	}
	return true
}

// eliminate is Gauss and Jordan's elimination, after which the first unknown of a row is in no other.
// It reports false if it stopped early, at an overflow or at a row that cannot hold.
func eliminate(rows []row) bool {
	for i, by := range rows {
		for j, r := range rows {
			if j != i && (!r.reduce(by) || !r.mayHold()) {
				return false
			}
		}
	}
	return true
}

// mayAllHold tests the rows, and each that elimination makes of them. It changes them.
func mayAllHold(rows []row) bool {
	cannotHold := func(r row) bool { return !r.mayHold() }
	return !slices.ContainsFunc(rows, cannotHold) && (eliminate(rows) || !slices.ContainsFunc(rows, cannotHold))
}

// follows reports whether r is a combination of the rows, each of which lacks the first unknowns of those
// before it. It reduces r by them.
func follows(r row, rows []row) bool {
	for _, by := range rows {
		r.reduce(by)
	}
	return r.pivot() < 0 && r.constant() == 0
}

// arbitrarySolution solves rows that have been through elimination, modulo 2⁶⁴, with their constants
// multiplied by unit.
func arbitrarySolution(rows []row, unknowns int) (unit uint64, values []uint64) {
	values, seed := make([]uint64, unknowns+1), uint64(1)
	for i := range values {
		seed = seed*0x9e3779b97f4a7c15 + 0x7f4a7c15
		values[i] = seed ^ seed>>29
	}
	for _, r := range rows {
		if column := r.pivot(); column >= 0 {
			var sum uint64
			for i, c := range r {
				if i != column {
					sum += uint64(c) * values[i]
				}
				values[i] *= uint64(r[column])
			}
			values[column] = -sum
		}
	}
	return values[unknowns], values[:unknowns]
}

// A linearSearch decides a system, by the automaton that reads a solution in binary from the lowest digit
// (Boudet and Comon). A state has the constants that are left. Reading a digit of each unknown must make
// them even, and they are then halved. That keeps them below a bound, so there are finitely many states.
type linearSearch struct {
	rows []row
	// A state ends in the unknown whose digit comes next. Those with the smallest constants go first.
	pending queue[[]int]
	seen    map[string]bool
}

func newLinearSearch(rows []row) *linearSearch {
	s := &linearSearch{seen: map[string]bool{}}
	var reduced []row
	var start []int
	for _, r := range rows {
		if rest := slices.Clone(r); !follows(rest, reduced) {
			s.rows, reduced, start = append(s.rows, r), append(reduced, rest), append(start, r.constant())
		}
	}
	if mayAllHold(reduced) {
		s.pending.push(append(start, 0), 0)
	}
	return s
}

func (s *linearSearch) step() Answer {
	if s.pending.size == 0 {
		return Unsolvable
	} else if len(s.seen) > maxStates {
		return Undecided
	}
	state, _ := s.pending.pop()
	constants, unknown := state[:len(s.rows)], state[len(s.rows)]
	if !slices.ContainsFunc(constants, func(c int) bool { return c != 0 }) {
		return Solvable
	}
	for digit := range 2 {
		next, even, size := slices.Clone(state), true, 0
		next[len(s.rows)] = (unknown + 1) % len(s.rows[0])
		for i, r := range s.rows {
			if unknown < len(r)-1 {
				next[i] += digit * r[unknown]
			} else {
				next[i], even = next[i]/2, even && next[i]%2 == 0
			}
			size += max(next[i], -next[i])
		}
		var key []byte
		for _, n := range next {
			key = binary.AppendVarint(key, int64(n))
		}
		if even && !s.seen[string(key)] {
			s.seen[string(key)] = true
			s.pending.push(next, size)
		}
	}
	return Open
}
