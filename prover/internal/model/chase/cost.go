package chase

import "slices"

const (
	impossible = 1 << 20
	// unmetCost is the cost of an existential atom that the model so far does not satisfy,
	// and unlikelyCost that of one for which it does not even have a likely witness.
	unmetCost, unlikelyCost = 3, 7
	// mostFree bounds the elements that are examined for a witness at no cost.
	mostFree = 1024
)

// cost estimates how many atoms must be added to the model to make one true. It may stop counting at the limit.
//
// A name costs what its duties do. Any other atom counts for one, and for the heads of
// the rules that it would fire. That look ahead goes only one rule deep.
func (s *search) cost(r *relation, tuple []element, limit int) int {
	s.spend(1)
	switch truth := s.truth(r.find(tuple)); {
	case truth == yes:
		return 0
	case truth == no:
		return impossible
	case r.witness != nil && s.freeWitness(r.witness, tuple) != none:
		return 0
	case r.witness != nil:
		var buffer [64]byte
		if traits, known := s.traits[string(s.kindOf(buffer[:0], r, tuple))]; known && s.holders(traits, 0, 1) == nil {
			return unlikelyCost
		}
		return unmetCost
	case !r.isName && (s.lookingAhead || limit <= 1):
		return 1
	}
	sum := 0
	addInstance := func(fired *rule) bool {
		sum += s.leastCost(fired, limit-sum)
		return sum >= limit
	}
	addRule := func(t trigger) bool {
		if t.rule.isBusy {
			return false
		}
		t.rule.isBusy = true
		over := s.violations(t.rule, t.position, tuple, addInstance)
		t.rule.isBusy = false
		return over
	}
	if r.isName {
		_ = slices.ContainsFunc(r.duties, func(duty *rule) bool { return addRule(trigger{duty, 0}) })
	} else {
		sum, s.lookingAhead = 1, true
		r.inBodies.each(tuple, addRule)
		s.lookingAhead = false
	}
	return min(sum, impossible)
}

// leastCost is the cost of the cheapest head of the instance that a rule has in its env.
func (s *search) leastCost(r *rule, limit int) int {
	least := impossible
	for _, h := range r.heads {
		var buffer [8]element
		head := buffer[:0]
		for _, a := range h.args {
			head = append(head, r.env[a])
		}
		if least = min(least, s.cost(h.relation, head, min(least, limit))); least == 0 {
			break
		}
	}
	return least
}

// freeWitness returns an element that is a witness at no cost, or none.
func (s *search) freeWitness(w *relation, tuple []element) element {
	var buffer [8]element
	extended := append(append(buffer[:0], tuple...), none)
	bucket, place, width := s.possibleWitnesses(w, tuple)
	for bucket = bucket[:min(len(bucket), mostFree*width)]; len(bucket) > 0 && !s.halted; bucket = bucket[width:] {
		if extended[len(tuple)] = bucket[1+place]; s.cost(w, extended, 1) == 0 {
			return bucket[1+place]
		}
	}
	return none
}

// A guide is an atom that a witness relation always implies, with the witness at the place.
type guide struct {
	duty  *rule
	index *index
	key   []argument
	place int
}

// possibleWitnesses returns a bucket of true atoms that have, at the place, every element that is a witness at no cost.
func (s *search) possibleWitnesses(w *relation, tuple []element) (bucket []int32, place, width int) {
	if w.guides == nil {
		w.guides = s.guidesFor(w)
	}
	bucket, width = s.members.lookUp(nil, nil), 2
	for _, g := range w.guides {
		for i, e := range tuple {
			if a := g.duty.body[0].args[i]; !g.duty.fixed[a] {
				g.duty.env[a] = e
			}
		}
		found, foundWidth := g.index.lookUp(g.key, g.duty.env), 1+g.duty.heads[0].relation.arity
		if len(found)/foundWidth < len(bucket)/width {
			bucket, place, width = found, g.place, foundWidth
		}
	}
	return bucket, place, width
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
		var places []argument
		for i, a := range head.args {
			if a != witness {
				places, g.key = append(places, argument(i)), append(g.key, a)
			}
		}
		g.index = s.indexOn(head.relation, places)
		guides = append(guides, g)
	}
	return guides
}
