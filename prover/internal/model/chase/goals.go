package chase

// This file makes the choices: which head of a clause to make true, and which element to take as a witness.
//
// Each choice is the one that asks least of the model so far. So elements are
// reused where they fit, and a fresh one comes last.

import "slices"

// maxCandidates is how many likely witnesses are all tried. Among more, only a few are.
const maxCandidates = 256

// pursue takes one step towards a goal, and reports whether the goal is done with.
// If it cannot be met, there is a conflict.
func (s *search) pursue(g goal) bool {
	s.spend(2)
	if g.existential != none {
		return s.values[g.existential] != yes || s.pursueWitness(g.existential)
	}
	body := g.clause[g.heads:]
	if slices.ContainsFunc(body, func(l literal) bool { return s.value(l) != no }) {
		return true
	}
	if s.propagateClause(g.clause, int(g.heads)) {
		return s.conflict == nil
	}
	s.decide(s.cheapestHead(g.clause[:g.heads]), body)
	return true
}

// cheapestHead returns one of the heads that are not false. Noise makes attempts differ.
func (s *search) cheapestHead(heads []literal) atom {
	best, least := atom(none), 0
	for _, l := range heads {
		a := l.atom()
		if s.values[a] == no {
			continue
		}
		cost := s.cost(s.relationOf(a), s.tuple(a), impossible) * (100 + s.random.IntN(50))
		if best == none || cost < least {
			best, least = a, cost
		}
		if least == 0 {
			break
		}
	}
	return best
}

// pursueWitness is pursue for an existential atom that is true.
func (s *search) pursueWitness(a atom) bool {
	w := s.relationOf(a).witness
	if w.witnesses == nil {
		w.witnesses = s.indexOn(w, s.firstPlaces(w.arity-1))
	}
	if len(w.witnesses.lookUp(w.witnesses.places, s.tuple(a))) > 0 {
		return true
	}
	witness := s.freeWitness(w, s.tuple(a))
	if witness == none {
		features := s.featuresFor(a)
		if s.joined < len(s.trail) || len(s.retracted) > 0 { // The trial left consequences to draw.
			return false
		}
		c := s.candidates(a, features)
		if witness = s.choose(a, c); witness == none {
			// This clause is no consequence of the axioms, so the builder can refute nothing.
			for _, e := range c.all() {
				s.conflict = append(s.conflict, positive(s.witnessAtom(a, e)))
			}
			s.conflict = append(s.conflict, positive(a).not())
			return false
		}
		if witness == s.atoms[a].fresh {
			s.current.fresh++
		}
	}
	s.decide(s.witnessAtom(a, witness), s.keepClause([]literal{positive(a).not()}))
	return true
}

// witnessAtom returns the atom which says that e is the witness of an existential atom.
func (s *search) witnessAtom(a atom, e element) atom {
	var buffer [8]element
	return s.atomOf(s.relationOf(a).witness, append(append(buffer[:0], s.tuple(a)...), e))
}

// isRuledOut reports whether e is known not to be the witness of an existential atom.
func (s *search) isRuledOut(a atom, e element) bool {
	var buffer [8]element
	return s.truth(s.relationOf(a).witness.find(append(append(buffer[:0], s.tuple(a)...), e))) != unset
}

// candidates are the elements to try as the witness of an existential atom.
type candidates struct {
	// likely ones have all the features of a witness, and near ones most.
	likely, near []element
	fresh        element
	// equated lists the elements that some rule wanted to be equal to the fresh one. They are tried once
	// the fresh one has failed.
	equated []element
}

func (c candidates) all() []element {
	all := slices.Concat([]element{c.fresh}, c.near, c.likely)
	for _, e := range c.equated {
		if !slices.Contains(all, e) {
			all = append(all, e)
		}
	}
	return all
}

func (s *search) candidates(a atom, features []*feature) candidates {
	if s.atoms[a].fresh == none {
		s.atoms[a].fresh = s.newElement(s.depthOf(a) + 1)
	}
	c := candidates{likely: s.holders(features, 0, maxCandidates+1), near: s.nearest(features), fresh: s.atoms[a].fresh}
	if len(c.likely) > maxCandidates {
		// The sample is the same each time for one atom, and shrinks while such goals keep ending in fresh
		// elements.
		c.likely = s.holders(features, int(mix(0, a)>>40), 16>>min(s.current.fresh/16, 4))
	}
	s.random.Shuffle(len(c.likely), func(i, j int) { c.likely[i], c.likely[j] = c.likely[j], c.likely[i] })
	if s.isRuledOut(a, c.fresh) {
		c.equated = slices.DeleteFunc(slices.Clone(s.equated[c.fresh]), func(e element) bool {
			return !s.inDomain.has(e)
		})
	}
	return c
}

// equate notes that a rule would have been satisfied if the two elements were equal.
func (s *search) equate(e, other element) {
	if int(e) >= s.elements && !slices.Contains(s.equated[e], other) {
		s.equated[e] = append(s.equated[e], other)
	}
}

// choose returns the best witness of an existential atom that is not ruled out, or none.
func (s *search) choose(a atom, c candidates) element {
	w, tuple := s.relationOf(a).witness, append(slices.Clone(s.tuple(a)), none)
	for _, group := range [][]element{c.likely, c.near} {
		best, least := element(none), impossible
		for i := 0; i < len(group) && least > 1; i++ {
			tuple[len(tuple)-1] = group[i]
			if cost := s.cost(w, tuple, least); cost < least {
				best, least = group[i], cost
			}
		}
		if best != none {
			return best
		}
	}
	// Those that look impossible must still be tried, so that each has a conflict to learn from.
	all := c.all()
	if i := slices.IndexFunc(all, func(e element) bool { return !s.isRuledOut(a, e) }); i >= 0 {
		return all[i]
	}
	return none
}

func (s *search) newElement(depth int) element {
	s.depth = append(s.depth, uint8(min(depth, 255)))
	return element(len(s.depth) - 1)
}
