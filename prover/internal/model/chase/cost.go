package chase

// This file is the heuristic behind each choice. It estimates how much a head or a witness would add to the
// model, and finds the witnesses that add nothing.

import "slices"

const (
	impossible = 1 << 20
	// unmetCost is the cost of an existential atom that the model so far does not satisfy,
	// and unlikelyCost that of one for which it does not even have a likely witness.
	unmetCost, unlikelyCost = 3, 7
	// maxFreeWitnesses bounds the elements that are examined for a witness at no cost.
	maxFreeWitnesses = 1024
)

// cost estimates how many atoms must be added to the model to make one true. It may stop counting at the
// limit.
//
// An auxiliary atom costs what the heads of its defining rules do. Any other atom counts for one, plus the
// heads of the rules that it would fire. That look-ahead goes only one rule deep.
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
		features, known := s.witnessFeatures[string(s.witnessKey(buffer[:0], r, tuple))]
		if known && s.holders(features, 0, 1) == nil {
			return unlikelyCost
		}
		return unmetCost
	case !r.isAuxiliary && (s.lookingAhead || limit <= 1):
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
	if r.isAuxiliary {
		_ = slices.ContainsFunc(r.definingRules, func(defining *rule) bool { return addRule(trigger{defining, 0}) })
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
	bucket = bucket[:min(len(bucket), maxFreeWitnesses*width)]
	for ; len(bucket) > 0 && !s.halted; bucket = bucket[width:] {
		if extended[len(tuple)] = bucket[1+place]; s.cost(w, extended, 1) == 0 {
			return bucket[1+place]
		}
	}
	return none
}

// A witnessFilter is a rule that makes a witness relation always imply some atom, with the witness at the
// given place. A witness that costs nothing must already stand in such an atom, so the index lists all
// candidates.
type witnessFilter struct {
	rule  *rule
	index *index
	key   []argument
	place int
}

// possibleWitnesses returns the smallest bucket of true atoms that is known to include every witness that
// costs nothing. Each entry of the bucket has the given width, and the witness at the given place of its
// tuple.
func (s *search) possibleWitnesses(w *relation, tuple []element) (bucket []int32, place, width int) {
	if w.filters == nil {
		w.filters = s.filtersFor(w)
	}
	bucket, width = s.members.lookUp(nil, nil), 2
	for _, g := range w.filters {
		for i, e := range tuple {
			if a := g.rule.body[0].args[i]; !g.rule.fixed[a] {
				g.rule.env[a] = e
			}
		}
		found, foundWidth := g.index.lookUp(g.key, g.rule.env), 1+g.rule.heads[0].relation.arity
		if len(found)/foundWidth < len(bucket)/width {
			bucket, place, width = found, g.place, foundWidth
		}
	}
	return bucket, place, width
}

func (s *search) filtersFor(w *relation) []witnessFilter {
	guides := []witnessFilter{}
	for _, defining := range w.definingRules {
		if len(defining.body) > 1 || len(defining.heads) != 1 || len(defining.equal) > 0 ||
			defining.heads[0].relation.isAuxiliary {
			continue
		}
		head, witness := defining.heads[0], defining.body[0].args[w.arity-1]
		g := witnessFilter{rule: defining, place: slices.Index(head.args, witness)}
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
