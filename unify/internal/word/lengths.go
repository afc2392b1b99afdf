package word

import "slices"

// splitAtEqualLengths splits an equation where the lengths of two prefixes are
// equal, or must be since the sides of each equation are. It reports whether it found such a place.
func (s *system) splitAtEqualLengths() bool {
	rows := make([]row, len(s.equations))
	for i, e := range s.equations {
		rows[i] = s.excess(e)
	}
	if !eliminate(rows) {
		return false
	}
	// Prefixes are compared under one arbitrary solution of the rows, modulo 2⁶⁴, and the few that agree
	// are compared exactly.
	unit, lengths := arbitrarySolution(rows, len(s.powers))
	sums := func(w Word) []uint64 {
		sums, sum := make([]uint64, len(w)-1), uint64(0)
		for i := range sums {
			if w[i].isVariable() {
				sum += lengths[w[i].number()]
			} else {
				sum += unit
			}
			sums[i] = sum
		}
		return sums
	}
	for i, e := range s.equations {
		right := sums(e[1])
		for left, sum := range sums(e[0]) {
			if j := slices.Index(right, sum); j >= 0 && follows(s.excess(Equation{e[0][:left+1], e[1][:j+1]}), rows) {
				s.split(i, front, left+1, j+1)
				return true
			}
		}
	}
	return false
}

// excess returns the length of the left side less that of the right.
func (s *system) excess(e Equation) row {
	r := make(row, len(s.powers)+1)
	for side, sign := range [...]int{1, -1} {
		for _, x := range e[side] {
			if x.isVariable() {
				r[x.number()] += sign
			} else {
				r[len(r)-1] += sign
			}
		}
	}
	return r
}
