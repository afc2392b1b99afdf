package chase

// Each choice is the one that asks least of the model so far. So elements are
// reused where they fit, and a fresh one comes last.

import "slices"

// nearest is how many elements that lack some traits are tried before a fresh one.
const nearest = 4

// pursue takes one step towards a goal, and reports whether it is met. If it cannot be, there is a conflict.
func (s *search) pursue(g goal) bool {
	s.spend(5)
	if g.existential != none {
		return s.pursueWitness(g.existential)
	}
	if s.settle(g.clause, g.heads) {
		return s.conflict == nil
	}
	best, least := atom(none), 0
	for _, l := range g.clause[:g.heads] {
		a := l.atom()
		if s.atoms[a].value == no {
			continue
		}
		// Noise makes the attempts differ.
		cost := s.cost(s.atoms[a].relation, s.tuple(a), impossible) * (100 + s.random.IntN(50))
		if cost > 0 && s.atoms[a].wasTrue {
			cost = 1
		}
		if best == none || cost < least {
			best, least = a, cost
		}
	}
	s.decide(best)
	return true
}

func (s *search) pursueWitness(a atom) bool {
	w := s.atoms[a].relation.witness
	p, tuple := s.whole(w), append(slices.Clone(s.tuple(a)), none)
	last := &tuple[len(tuple)-1]
	for _, b := range s.witnesses(w).lookUp(p.args[:w.arity-1], tuple) {
		if slices.Equal(s.tuple(b)[:w.arity-1], s.tuple(a)) {
			return true
		}
	}
	traits := s.traitsFor(a)
	if s.joined < len(s.trail) { // The trial left consequences to draw.
		return false
	}
	likely, others := s.candidates(a, traits)
	if *last = s.choose(a, likely, others); *last == none {
		for _, *last = range slices.Concat(likely, others) {
			s.conflict = append(s.conflict, positive(s.intern(p, tuple)))
		}
		s.conflict = append(s.conflict, positive(a).not())
		return false
	}
	s.atoms[a].witness = *last
	s.decide(s.intern(p, tuple))
	return true
}

// candidates returns the elements that have all the traits of a witness, and then the others to try, in order.
func (s *search) candidates(a atom, traits []trait) (likely, others []element) {
	if s.atoms[a].fresh == none {
		s.atoms[a].fresh = s.newElement()
	}
	fresh := s.atoms[a].fresh
	likely, near, far := s.byTraits(traits)
	early := min(nearest, len(near))
	others = slices.Concat(near[:early], []element{fresh})
	// Where the fresh element fails, another can do better only if a rule asked for the two to be one.
	for _, e := range slices.Concat(near[early:], far) {
		if s.contrasted[pair(e, fresh)] {
			others = append(others, e)
		}
	}
	return likely, others
}

func pair(a, b element) [2]element { return [2]element{min(a, b), max(a, b)} }

// choose returns the best witness of an existential atom that is not ruled out, or none.
func (s *search) choose(a atom, likely, others []element) element {
	w := s.atoms[a].relation.witness
	tuple := append(slices.Clone(s.tuple(a)), none)
	with := func(e element) []element {
		tuple[len(tuple)-1] = e
		return tuple
	}
	isOpen := func(e element) bool { return s.truth(s.find(s.whole(w), with(e))) == unset }
	for _, e := range likely {
		if s.cost(w, with(e), 1) == 0 {
			return e
		}
	}
	if saved := s.atoms[a].witness; (slices.Contains(likely, saved) || slices.Contains(others, saved)) && isOpen(saved) {
		return saved
	}
	best, least := element(none), impossible
	for i := 0; i < len(likely) && least > 1; i++ {
		if cost := s.cost(w, with(likely[i]), least); cost < least {
			best, least = likely[i], cost
		}
	}
	if best != none {
		return best
	}
	// A likely one must still be tried, so that the conflict has a reason to learn from.
	for _, e := range slices.Concat(others, likely) {
		if isOpen(e) {
			return e
		}
	}
	return none
}

// witnesses returns the index of a witness relation by the arguments of its existential.
func (s *search) witnesses(w *relation) *index {
	places := make([]int, w.arity-1)
	for i := range places {
		places[i] = i
	}
	return s.indexOn(w, places)
}

func (s *search) newElement() element {
	s.numbered++
	return element(s.numbered - 1)
}

// whole returns the pattern that reads a tuple of the relation from an environment that is the tuple.
func (s *search) whole(r *relation) pattern {
	for len(s.identity) < r.arity {
		s.identity = append(s.identity, argument(len(s.identity)))
	}
	return pattern{r, s.identity[:r.arity]}
}
