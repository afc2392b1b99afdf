// The two sides of a solved equation have the same length, and the same number of
// each name. Each of these facts is an equation Σ cᵢxᵢ = d over the natural numbers,
// where cᵢ is how much more often an unknown occurs on the left, and d how much more
// of the quantity the right has already. It has no solution if the signs of all the
// cᵢ are against d, or if their greatest common divisor does not divide d.

package unify

import (
	"cmp"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A count is how much more often a leaf occurs on the left than on the right.
type count struct {
	key    uint32
	leaf   *term.Term
	excess int
}

// sum adds up the counts that share a key, and drops those that cancel.
func sum(counts []count) []count {
	slices.SortFunc(counts, func(a, b count) int { return cmp.Compare(a.key, b.key) })
	sums := counts[:0]
	for _, c := range counts {
		if n := len(sums) - 1; n >= 0 && sums[n].key == c.key {
			sums[n].excess += c.excess
		} else {
			sums = append(sums, c)
		}
	}
	return slices.DeleteFunc(sums, func(c count) bool { return c.excess == 0 })
}

// coefficients is what the test needs to know of the cᵢ.
type coefficients struct {
	positive, negative bool
	divisor            int
}

func coefficientsOf(unknowns []count) (c coefficients) {
	for _, u := range unknowns {
		c.positive, c.negative = c.positive || u.excess > 0, c.negative || u.excess < 0
		for n := max(u.excess, -u.excess); n != 0; {
			c.divisor, n = n, c.divisor%n
		}
	}
	return c
}

func (c coefficients) reach(d int) bool {
	return d == 0 || (d > 0 && c.positive || d < 0 && c.negative) && d%c.divisor == 0
}

// compareLengths reports whether the sides can be equally long, and returns a
// marker that must then be empty if it finds one.
func (s *state) compareLengths(e equation) (empty *term.Term, ok bool) {
	markers, d := make([]count, 0, 8), 0
	for i, side := range [...]term.Hedge{e.left, e.right} {
		for _, t := range side {
			if sign := 1 - 2*i; isMarker(t) {
				markers = append(markers, count{uint32(identify(t)), t, sign})
			} else {
				d -= sign
			}
		}
	}
	markers = sum(markers)
	for _, m := range markers {
		if s.isFilled(m.leaf) {
			d -= m.excess
		} else {
			empty = m.leaf
		}
	}
	c := coefficientsOf(markers)
	if d != 0 || c.positive && c.negative {
		empty = nil
	}
	return empty, c.reach(d)
}

// lettersBalance counts at every depth. Names that share a hash count as one,
// which only weakens the test.
func lettersBalance(e equation) bool {
	var unknowns, letters []count
	for i, side := range [...]term.Hedge{e.left, e.right} {
		for _, t := range side {
			for leaf := range t.Subterms() {
				if sign := 1 - 2*i; isVariable(leaf) {
					unknowns = append(unknowns, count{uint32(identify(leaf)), leaf, sign})
				} else if leaf.Kind() != term.KindApplication {
					letters = append(letters, count{leaf.Hash(), leaf, sign})
				}
			}
		}
	}
	c := coefficientsOf(sum(unknowns))
	return !slices.ContainsFunc(sum(letters), func(l count) bool { return !c.reach(-l.excess) })
}
