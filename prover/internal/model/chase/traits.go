package chase

// Most elements could never be the witness of a given existential: a time is not a
// process. Finding that out by conflicts costs one for each element, and one for each
// pair if two existentials are nested. So the search first tries the witness relation
// on elements of which nothing is known, and notes the traits that the witness
// acquires. Elements that have those traits already are its likely witnesses.

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// A trait is a place in a relation, with fixed elements in some other places.
type trait struct {
	index *index
	key   []element // with none in that place
}

func (s *search) has(e element, t trait) bool {
	var h uint64
	for _, k := range t.key {
		if k == none {
			k = e
		}
		h = mix(h, k)
	}
	b := t.index.buckets[h]
	return b != nil && len(*b) > 0
}

// traitsFor returns the traits of any witness of an existential atom.
func (s *search) traitsFor(a atom) []trait {
	name := s.atoms[a].relation
	key, strangers := binary.AppendUvarint(nil, uint64(name.id)), 0
	stranger := func() element {
		if strangers++; strangers > len(s.strangers) {
			s.strangers = append(s.strangers, s.newElement())
		}
		return s.strangers[strangers-1]
	}
	tuple := slices.Clone(s.tuple(a))
	for i, e := range tuple {
		if int(e) >= s.elements {
			tuple[i] = stranger()
		}
		key = binary.AppendUvarint(key, uint64(tuple[i]))
	}
	traits, known := s.traits[string(key)]
	if known {
		return traits
	}

	level, start, inner := int32(len(s.marks)), len(s.trail), s.progress[innerRank].all
	witness := stranger()
	suppose := func(w *relation, tuple []element) {
		if b := s.intern(s.whole(w), tuple); s.conflict == nil && s.atoms[b].value == unset {
			s.decide(b)
			s.propagate()
		}
	}
	suppose(name.witness, append(tuple, witness))
	for i := inner; i < s.progress[innerRank].all; i++ {
		if b := s.queues[innerRank][i].existential; name.contains(s.atoms[b].relation) && slices.Contains(s.tuple(b), witness) {
			suppose(s.atoms[b].relation.witness, append(slices.Clone(s.tuple(b)), stranger()))
		}
	}
	for _, l := range s.trail[start:] {
		if !l.isNegated() && !s.atoms[l.atom()].relation.isName {
			traits = s.appendTraits(traits, l.atom(), witness)
		}
	}
	s.conflict = nil
	s.backtrack(level)
	s.traits[string(key)] = traits
	return traits
}

func (s *search) appendTraits(traits []trait, a atom, e element) []trait {
	tuple := s.tuple(a)
	if !slices.Contains(tuple, e) {
		return traits
	}
	s.scan(len(traits))
	var places []int
	var t trait
	for i, other := range tuple {
		if other == e {
			places, t.key = append(places, i), append(t.key, none)
		} else if int(other) < s.elements {
			places, t.key = append(places, i), append(t.key, other)
		}
	}
	t.index = s.indexOn(s.atoms[a].relation, places)
	if slices.ContainsFunc(traits, func(u trait) bool { return u.index == t.index && slices.Equal(u.key, t.key) }) {
		return traits
	}
	return append(traits, t)
}

// byTraits parts the domain into the elements that have all the traits, at least half (those with most first), and fewer.
func (s *search) byTraits(traits []trait) (likely, near, far []element) {
	type scored struct {
		element element
		lacks   int
	}
	var ranked []scored
	for _, a := range s.members.lookUp(nil, nil) {
		c := scored{element: s.tuple(a)[0]}
		for _, t := range traits {
			if !s.has(c.element, t) {
				c.lacks++
			}
		}
		s.spend(1 + len(traits))
		switch {
		case c.lacks == 0:
			likely = append(likely, c.element)
		case 2*c.lacks <= len(traits):
			ranked = append(ranked, c)
		default:
			far = append(far, c.element)
		}
	}
	slices.SortStableFunc(ranked, func(a, b scored) int { return cmp.Compare(a.lacks, b.lacks) })
	for _, c := range ranked {
		near = append(near, c.element)
	}
	return likely, near, far
}
