// An equation whose sides cannot be compared rewrites a term only where its instance can be. Most tries fail,
// so this file compares the instances without building the right one.

package order

import "github.com/clreason/clreason/clif/term"

// InstanceIsGreater reports whether s is greater than the instance of right, where s is the instance of left.
// values has the value of each variable of the two, by its index. No term may have a marker.
func (o *Ordering) InstanceIsGreater(s, left, right *term.Term, values []*term.Term) bool {
	if o.Path {
		return o.pathGreaterThanInstance(s, right, values)
	}
	return o.heavierThanInstance(s, left, right, values)
}

// built returns the instance of a pattern if that exists already, or else nil.
func built(pattern *term.Term, values []*term.Term) *term.Term {
	switch {
	case pattern.Ground():
		return pattern
	case pattern.Head() == nil:
		return values[pattern.Index()]
	}
	return nil
}

func isInstance(s, pattern *term.Term, values []*term.Term) bool {
	if t := built(pattern, values); t != nil {
		return s == t
	}
	if s.Head() != pattern.Head() || len(s.Args()) != len(pattern.Args()) {
		return false
	}
	for i, a := range s.Args() {
		if !isInstance(a, pattern.Args()[i], values) {
			return false
		}
	}
	return true
}

// firstDifference returns the first place at which s and the instance of a pattern have different
// arguments, or -1.
func firstDifference(s, pattern *term.Term, values []*term.Term) int {
	for i := range min(len(s.Args()), len(pattern.Args())) {
		if !isInstance(s.Args()[i], pattern.Args()[i], values) {
			return i
		}
	}
	return -1
}

// heavierThanInstance is for Knuth and Bendix's ordering. It reads a value only if the two patterns have its
// variable unequally often, so it reads none for an equation such as commutativity. left may be nil.
func (o *Ordering) heavierThanInstance(s, left, right *term.Term, values []*term.Term) bool {
	if t := built(right, values); t != nil {
		return o.IsGreater(s, t)
	}
	o.balance = balance{occurrences: o.occurrences[:0]}
	o.surplus = append(o.surplus[:0], make([]int32, len(values))...)
	if left == nil || left.Head() == nil {
		left = nil
		o.add(s, 1)
	} else {
		o.addPattern(left, 1)
	}
	o.addPattern(right, -1)
	for i, n := range o.surplus {
		for ; n > 0; n-- {
			o.add(values[i], 1)
		}
		for ; n < 0; n++ {
			o.add(values[i], -1)
		}
	}
	switch {
	case o.below > 0 || o.weight < 0 || s.Head() == nil:
		return false
	case o.weight > 0:
		return true
	case s.Head() != right.Head():
		return o.Precedence[s.Index()] > o.Precedence[right.Index()]
	}
	i := firstDifference(s, right, values)
	if i < 0 {
		return false
	}
	if left != nil {
		left = left.Args()[i]
	}
	return o.heavierThanInstance(s.Args()[i], left, right.Args()[i], values)
}

// addPattern adds the symbols of a pattern to the balance, and its variables to the surplus.
func (o *Ordering) addPattern(pattern *term.Term, sign int32) {
	switch {
	case pattern.Head() == nil:
		o.surplus[pattern.Index()] += sign
	case o.Weights == nil:
		o.weight += int(sign)
	default:
		o.weight += int(sign * o.Weights[pattern.Index()])
	}
	for _, a := range pattern.Args() {
		o.addPattern(a, sign)
	}
}

// pathGreaterThanInstance has the cases of pathGreater.
func (o *Ordering) pathGreaterThanInstance(s, pattern *term.Term, values []*term.Term) bool {
	if t := built(pattern, values); t != nil {
		return o.pathGreater(s, t)
	}
	if s.Head() == nil {
		return false
	}
	own, others, mustBeAboveAll := s.Args(), pattern.Args(), o.Precedence[s.Index()] > o.Precedence[pattern.Index()]
	if s.Head() == pattern.Head() {
		i := firstDifference(s, pattern, values)
		if i < 0 {
			return false
		}
		own, others, mustBeAboveAll = own[i+1:], others[i+1:], o.pathGreaterThanInstance(own[i], others[i], values)
	}
	if mustBeAboveAll {
		for _, other := range others {
			if !o.pathGreaterThanInstance(s, other, values) {
				return false
			}
		}
		return true
	}
	for _, a := range own {
		if isInstance(a, pattern, values) || o.pathGreaterThanInstance(a, pattern, values) {
			return true
		}
	}
	return false
}
