// Comparing whole postfixes, or prefixes, would read an argument once for each
// marker before it and once for each application around it. Here it is read once.

package fragments

import "github.com/clreason/clreason/clif/term"

// neighbour returns the argument at the given distance from s, or nil.
func (s site) neighbour(distance int) *term.Term {
	if s.in == nil {
		return nil
	}
	if args, i := s.in.Args(), int(s.place)+distance; 0 <= i && i < len(args) {
		return args[i]
	}
	return nil
}

// neighbours compares the arguments beside markers.
type neighbours struct {
	compared effort
	equal    map[[2]*term.Term]bool
}

// agree compares the neighbours of two occurrences in one direction. It stops at
// the next marker, whose own occurrences are compared from there on.
func (n *neighbours) agree(a, b site, step int) bool {
	for distance := step; ; distance += step {
		s, t := a.neighbour(distance), b.neighbour(distance)
		switch {
		case s == nil || t == nil:
			return s == t
		case !n.same(s, t):
			return false
		case isMarker(s):
			return true
		}
	}
}

// same is term.Equal, but remembers the large pairs that it has found equal.
func (n *neighbours) same(s, t *term.Term) bool {
	switch {
	case s == t:
		return true
	case s.Kind() != term.KindApplication || t.Kind() != term.KindApplication:
		return term.Equal(s, t)
	case s.Hash() != t.Hash() || len(s.Args()) != len(t.Args()):
		return false
	}
	pair, remember := [2]*term.Term{s, t}, n.compared.worthRemembering(s)
	if remember && n.equal[pair] {
		return true
	}
	if !n.same(s.Head(), t.Head()) {
		return false
	}
	for i, argument := range s.Args() {
		if !n.same(argument, t.Args()[i]) {
			return false
		}
	}
	if remember {
		if n.equal == nil {
			n.equal = map[[2]*term.Term]bool{}
		}
		n.equal[pair] = true
	}
	return true
}
