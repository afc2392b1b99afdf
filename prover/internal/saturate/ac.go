package saturate

// With associativity and commutativity, superposition derives every permutation of every sum. All but the
// three smallest follow from those by ordered rewriting on each ground instance (Avenhaus, Hillenbrand and
// Löchner), and so are deleted.

import "github.com/clreason/clreason/clif/term"

// A law is a set of those that a binary function is known to obey.
type law uint8

const (
	associative law = 1 << iota
	commutative
)

// smallestPermutation is the weight of x + (y + z) = y + (x + z), which must stay.
const smallestPermutation = 10

// noteLaw records it if c is one.
func (s *Search) noteLaw(c *clause) {
	l := c.literals[0]
	if len(c.literals) > 1 || l.negative || l.right == nil || len(c.assertions) > 0 || c.hasMarker ||
		len(l.left.Args()) != 2 || l.left.Head() != l.right.Head() {
		return
	}
	f := l.left.Head()
	isSum := func(t *term.Term) bool { return t.Head() == f && len(t.Args()) == 2 }
	for _, flip := range bothWays {
		left, right := l.sides(flip)
		a, b := left.Args(), right.Args()
		switch {
		case len(b) != 2:
		case c.weight == 6 && c.variables == 2 && a[0].Head() == nil &&
			a[1].Head() == nil && a[0] == b[1] && a[1] == b[0]:
			s.laws[f.Index()] |= commutative
		case c.weight == 10 && c.variables == 3 && isSum(a[0]) && isSum(b[1]) && a[0].Args()[0] == b[0] &&
			a[0].Args()[1] == b[1].Args()[0] && a[1] == b[1].Args()[1]:
			s.laws[f.Index()] |= associative
		}
	}
	s.hasAC = s.hasAC || s.laws[f.Index()] == associative|commutative
}

// holdsByAC reports whether c has a positive equation whose sides differ only by those laws. A collision of
// hashes costs no soundness.
func (s *Search) holdsByAC(c *clause) bool {
	if !s.hasAC || len(c.literals) == 1 && c.weight <= smallestPermutation && c.variables >= c.weight/3 {
		return false
	}
	for _, l := range c.literals {
		if l.right != nil && !l.negative && l.left.Weight() == l.right.Weight() &&
			s.hashModuloAC(l.left) == s.hashModuloAC(l.right) {
			return true
		}
	}
	return false
}

func (s *Search) hashModuloAC(t *term.Term) uint64 {
	mix := func(h uint64) uint64 {
		h *= 0x9e3779b97f4a7c15
		return h ^ h>>29
	}
	if t.Head() == nil {
		return mix(^uint64(t.Index()))
	}
	hash := mix(uint64(t.Index()) + 1)
	if s.laws[t.Index()] == associative|commutative {
		var sum func(*term.Term)
		sum = func(u *term.Term) {
			if u.Head() != t.Head() {
				hash += mix(s.hashModuloAC(u))
				return
			}
			for _, a := range u.Args() {
				sum(a)
			}
		}
		sum(t)
		return mix(hash)
	}
	for _, a := range t.Args() {
		hash = mix(hash + s.hashModuloAC(a))
	}
	return hash
}
