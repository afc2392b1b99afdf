package chase

import "slices"

const (
	impossible = 1 << 20
	// unmetCost is the cost of an existential atom that the model so far does not satisfy.
	unmetCost = 2
)

// cost estimates how many atoms must be added to the model to make one true. It may stop counting at the limit.
func (s *search) cost(r *relation, tuple []element, limit int) int {
	s.spend(1)
	switch s.truth(s.find(s.whole(r), tuple)) {
	case yes:
		return 0
	case no:
		return impossible
	}
	if !r.isName {
		return 1
	}
	if r.witness != nil {
		extended := append(slices.Clip(tuple), none)
		atoms, place := s.possibleWitnesses(r.witness, tuple)
		for _, a := range atoms {
			if extended[len(tuple)] = s.tuple(a)[place]; s.halted || s.cost(r.witness, extended, 1) == 0 {
				return 0
			}
		}
		return unmetCost
	}
	sum := 0
	add := func(duty *rule) bool {
		least := impossible
		for _, h := range duty.heads {
			head := make([]element, len(h.args))
			for i, a := range h.args {
				head[i] = duty.env[a]
			}
			if least = min(least, s.cost(h.relation, head, min(least, limit-sum))); least == 0 {
				break
			}
		}
		sum += least
		return sum >= limit
	}
	for _, duty := range r.duties {
		if s.violations(duty, 0, tuple, add) {
			break
		}
	}
	return min(sum, impossible)
}

// A guide is an atom that a witness relation always implies, with the witness at the place.
type guide struct {
	duty  *rule
	index *index
	key   []argument
	place int
}

// possibleWitnesses returns true atoms that have, at the place, every element that is a witness at no cost.
func (s *search) possibleWitnesses(w *relation, tuple []element) (atoms []atom, place int) {
	if w.guides == nil {
		w.guides = s.guidesFor(w)
	}
	atoms = s.members.lookUp(nil, nil)
	for _, g := range w.guides {
		for i, e := range tuple {
			if a := g.duty.body[0].args[i]; !g.duty.fixed[a] {
				g.duty.env[a] = e
			}
		}
		if found := g.index.lookUp(g.key, g.duty.env); len(found) < len(atoms) {
			atoms, place = found, g.place
		}
	}
	return atoms, place
}

func (s *search) guidesFor(w *relation) []guide {
	guides := []guide{}
	for _, duty := range w.duties {
		if len(duty.body) > 1 || len(duty.heads) != 1 || len(duty.equal) > 0 || duty.heads[0].relation.isName {
			continue
		}
		head, witness := duty.heads[0], duty.body[0].args[w.arity-1]
		g := guide{duty: duty, place: slices.Index(head.args, witness)}
		if g.place < 0 {
			continue
		}
		var places []int
		for i, a := range head.args {
			if a != witness {
				places, g.key = append(places, i), append(g.key, a)
			}
		}
		g.index = s.indexOn(head.relation, places)
		guides = append(guides, g)
	}
	return guides
}
