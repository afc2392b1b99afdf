package forward

// This file matches the body of a rule against the facts, and adds its head.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// evident stands in the place of a fact that needs no derivation: t = t, or that two values differ.
var evident = new(fact)

// start clears the state of the join for a rule.
func (s *Search) start(r *rule) {
	s.spend(2)
	s.unbind(0)
	if missing := r.variables - len(s.values); missing > 0 {
		s.values = append(s.values, make([]*term.Term, missing)...)
	}
	s.matched = slices.Grow(s.matched[:0], len(r.body))[:len(r.body)]
	clear(s.matched)
	s.matches, s.results = 0, 0
}

func (s *Search) bind(variable, value *term.Term) bool {
	if old := s.values[variable.Index()]; old != nil {
		return old == value
	}
	s.values[variable.Index()], s.bound = value, append(s.bound, variable.Index())
	return true
}

func (s *Search) unbind(keep int) {
	for _, i := range s.bound[keep:] {
		s.values[i] = nil
	}
	s.bound = s.bound[:keep]
}

// match extends the values, in part even if it fails. A marker's value is its hedge, wrapped.
func (s *Search) match(p, t *term.Term) bool {
	switch {
	case p.Ground():
		return p == t
	case p.Head() == nil:
		return !t.IsSequence() && s.bind(p, t)
	case p.Head() != t.Head():
		return false
	}
	patterns, args := p.Args(), t.Args()
	for i, q := range patterns {
		if isMarker(q) {
			length := len(args) - (len(patterns) - 1 - i)
			if length < 0 || !s.bind(q, s.bank.Apply(s.cnf.Signature.Symbols[logic.WrapperIndex].Term, args[:length])) {
				return false
			}
			args = args[length:]
			continue
		}
		if len(args) == 0 || !s.match(q, args[0]) {
			return false
		}
		args = args[1:]
	}
	return len(args) == 0
}

// instance returns nil if a variable of p has no value.
func (s *Search) instance(p *term.Term) *term.Term {
	switch {
	case p.Ground():
		return p
	case p.Head() == nil:
		return s.values[p.Index()]
	}
	base := len(s.stack)
	defer func() { s.stack = s.stack[:base] }()
	for _, q := range p.Args() {
		switch value := s.instance(q); {
		case value == nil:
			return nil
		case isMarker(q):
			s.stack = append(s.stack, value.Args()...)
		default:
			s.stack = append(s.stack, value)
		}
	}
	return s.bank.Apply(p.Head(), s.stack[base:])
}

// candidates returns the facts that may match, or false if the relation itself is not known yet.
func (s *Search) candidates(p pattern) ([]*fact, bool) {
	s.spend(2)
	r := relation{symbol: p.atom.Head(), negative: p.negative}
	var known [indexedPlaces]*term.Term
	var set places
	for i, q := range p.atom.Args()[:min(len(p.atom.Args()), indexedPlaces)] {
		if isMarker(q) {
			break
		}
		if known[i] = s.instance(q); known[i] != nil {
			set |= 1 << i
		}
	}
	if s.isHolds(p.atom) {
		if r.individual, set = known[0], set&^1; r.individual == nil {
			return nil, false
		}
	}
	if t := s.index[r]; t != nil {
		return t.lookUp(set, known[:]), true
	}
	return nil, true
}

// join matches the rest of the body, always next the pattern that has the fewest candidates.
func (s *Search) join(r *rule) {
	best, open := -1, false
	var fewest []*fact
	for i, p := range r.body {
		if s.matched[i] != nil {
			continue
		}
		open = true
		facts, ok := s.candidates(p)
		count := len(facts)
		if p.atom.Head() == s.equality {
			// With both sides unknown, or one of an inequality, the facts are not all that could match.
			left, right := s.instance(p.atom.Args()[0]), s.instance(p.atom.Args()[1])
			ok, count = left != nil && right != nil || !p.negative && left != right, count+1
		}
		if ok && count == 0 {
			return
		}
		if ok && (best < 0 || count <= len(fewest)) {
			best, fewest = i, facts
		}
	}
	if !open {
		s.conclude(r)
	}
	if best < 0 {
		return
	}
	p, keep := r.body[best], len(s.bound)
	if p.atom.Head() == s.equality && s.isEvident(p) {
		s.matched[best] = evident
		s.join(r)
	}
	for _, f := range fewest {
		s.unbind(keep)
		if s.matches++; s.matches > r.maxMatches() {
			break
		}
		if s.spend(2); s.match(p.atom, f.atom) {
			s.matched[best] = f
			s.join(r)
		}
	}
	s.unbind(keep)
	s.matched[best] = nil
}

// isEvident may give values to the variables of one side of an equation.
func (s *Search) isEvident(p pattern) bool {
	sides := p.atom.Args()
	left, right := s.instance(sides[0]), s.instance(sides[1])
	switch {
	case p.negative:
		return s.areDistinct(left, right)
	case left != nil:
		return s.match(sides[1], left)
	default:
		return s.match(sides[0], right)
	}
}

// conclude adds the head of a rule whose body has been matched.
func (s *Search) conclude(r *rule) {
	var atom *term.Term
	if s.spend(4); r.head != nil {
		if atom = s.instance(r.head); atom == nil || atom.Weight() > maxFactWeight ||
			atom.Head() == s.equality && atom.Args()[0] == atom.Args()[1] {
			return
		}
		if old := s.known[atom]; old != nil && !old.negative {
			return
		}
	}
	f := &fact{atom: atom, clause: r.clause, values: slices.Clone(s.values[:r.variables]), asked: r.asked, near: r.asked}
	for _, parent := range s.matched {
		if parent != evident {
			f.parents, f.asked, f.near = append(f.parents, parent), f.asked || parent.asked, f.near || parent.near
		}
	}
	for _, parent := range f.parents {
		if parent.near == f.near {
			f.depth = max(f.depth, parent.depth+1)
		}
	}
	s.results++
	s.derived++
	s.add(f)
}
