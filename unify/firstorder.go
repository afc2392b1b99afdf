// With no markers, arguments pair off by their places:
//
//	s(s1 … sn) ≐ t(t1 … tn)  ⇝  s ≐ t, s1 ≐ t1, …, sn ≐ tn
//
// and two applications with different numbers of arguments clash.

package unify

func newFirstOrder(equations []Equation) procedure {
	c := newClosure(pairOff)
	for _, e := range equations {
		c.equate(e.Left, e.Right)
	}
	return c
}

func pairOff(c *closure, a, b part) bool {
	left, right := a.term.Args(), b.term.Args()
	if len(left) != len(right) {
		return false
	}
	for i := range left {
		c.equate(left[i], right[i])
	}
	return true
}
