package chase

import (
	"cmp"
	"encoding/binary"
	"math/bits"
	"slices"
)

// Most elements could never be the witness of a given existential: a time is not a
// process. Finding that out by conflicts costs one for each element, and one for each
// pair if two existentials are nested. So the search first tries the witness relation
// on strangers, elements of which nothing is known, and notes the traits that the witness
// acquires. Elements that have those traits already are its likely witnesses.

// A trait is to stand in some places of a true atom that has certain fixed elements in others.
type trait struct {
	// atoms counts those atoms for each element, and holders has a bit for each element that has any.
	atoms   []int32
	holders []uint64
}

// A shape has the traits of one relation that differ only in their fixed elements.
type shape struct {
	own, fixed []argument
	keys       keyTable
	traits     []*trait
}

func (t *trait) count(e element, change int32) {
	if missing := int(e) + 1 - len(t.atoms); missing > 0 {
		t.atoms = append(t.atoms, make([]int32, missing)...)
		t.holders = append(t.holders, make([]uint64, int(e)/64+1-len(t.holders))...)
	}
	if t.atoms[e] += change; t.atoms[e] > 0 {
		t.holders[e/64] |= 1 << (e % 64)
	} else {
		t.holders[e/64] &^= 1 << (e % 64)
	}
}

func (t *trait) has(e element) bool { return int(e) < len(t.atoms) && t.atoms[e] > 0 }

// holder returns the element that stands in all of the shape's own places, or none.
func (sh *shape) holder(tuple []element) element {
	for _, place := range sh.own[1:] {
		if tuple[place] != tuple[sh.own[0]] {
			return none
		}
	}
	return tuple[sh.own[0]]
}

// countTraits notes that an atom has come into the indexes, or has left them.
func (s *search) countTraits(r *relation, tuple []element, change int32) {
	for _, sh := range r.shapes {
		if e := sh.holder(tuple); e != none {
			if i := sh.keys.find(keyOf(sh.fixed, tuple)); i != none {
				sh.traits[i].count(e, change)
			}
		}
	}
}

// isVocabulary reports whether an element is one that the rules mention.
func (s *search) isVocabulary(e element) bool { return int(e) < s.elements && s.inRules[e] }

// traitOf returns the trait that a true atom gives an element of its tuple.
func (s *search) traitOf(a atom, e element) *trait {
	r, tuple := s.relationOf(a), s.tuple(a)
	var own, fixed []argument
	for i, other := range tuple {
		if other == e {
			own = append(own, argument(i))
		} else if s.isVocabulary(other) {
			fixed = append(fixed, argument(i))
		}
	}
	i := slices.IndexFunc(r.shapes, func(sh *shape) bool { return slices.Equal(sh.own, own) && slices.Equal(sh.fixed, fixed) })
	if i < 0 {
		i, r.shapes = len(r.shapes), append(r.shapes, &shape{own: own, fixed: fixed})
	}
	sh, key := r.shapes[i], keyOf(fixed, tuple)
	if known := sh.keys.find(key); known != none {
		return sh.traits[known]
	}
	t := new(trait)
	sh.keys.add(key, int32(len(sh.traits)))
	sh.traits = append(sh.traits, t)
	for bucket := s.indexOn(r, fixed).lookUp(fixed, tuple); len(bucket) > 0; bucket = bucket[1+r.arity:] {
		if holder := sh.holder(bucket[1:]); holder != none {
			t.count(holder, 1)
		}
		s.spend(1)
	}
	return t
}

// kindOf appends a key that existential atoms share if their witnesses have the same traits.
func (s *search) kindOf(key []byte, name *relation, tuple []element) []byte {
	key = binary.AppendUvarint(key, uint64(name.id))
	for _, e := range tuple {
		if !s.isVocabulary(e) {
			e = none
		}
		key = binary.AppendVarint(key, int64(e))
	}
	return key
}

// traitsFor returns the traits of any witness of an existential atom. If it has to try
// strangers for that, it retracts them again, which may leave consequences to draw.
func (s *search) traitsFor(a atom) []*trait {
	name := s.relationOf(a)
	key := s.kindOf(nil, name, s.tuple(a))
	traits, known := s.traits[string(key)]
	if known {
		return traits
	}
	strangers := 0
	stranger := func() element {
		if strangers++; strangers > len(s.strangers) {
			s.strangers = append(s.strangers, s.newElement(0))
		}
		return s.strangers[strangers-1]
	}
	tuple := slices.Clone(s.tuple(a))
	for i, e := range tuple {
		if !s.isVocabulary(e) {
			tuple[i] = stranger()
		}
	}

	start, level, witness := len(s.trail), s.decisions+1, stranger()
	suppose := func(w *relation, tuple []element) {
		if b := s.atomOf(w, tuple); s.conflict == nil && s.values[b] == unset {
			s.decide(b, nil)
			s.propagate()
		}
	}
	suppose(name.witness, append(tuple, witness))
	for i := start; i < len(s.trail); i++ {
		b := s.trail[i].atom()
		if r := s.relationOf(b); !s.trail[i].isNegated() && slices.Contains(name.inner, r) && slices.Contains(s.tuple(b), witness) {
			suppose(r.witness, append(slices.Clone(s.tuple(b)), stranger()))
		}
	}
	for _, l := range s.trail[start:] {
		if a := l.atom(); !l.isNegated() && !s.relationOf(a).isName && slices.Contains(s.tuple(a), witness) {
			s.scan(len(traits))
			if t := s.traitOf(a, witness); !slices.Contains(traits, t) {
				traits = append(traits, t)
			}
		}
	}
	s.conflict = nil
	s.retract(start, func(literal, int) bool { return true }, level)
	s.traits[string(key)] = traits
	return traits
}

// holders returns at most so many elements of the domain that have all the traits. The search for them goes round from about the given element.
func (s *search) holders(traits []*trait, from, most int) (found []element) {
	words := s.inDomain.holders
	for i := 0; i < len(words) && len(found) < most; i++ {
		w := (from/64 + i) % len(words)
		set := words[w]
		for _, t := range traits {
			if set == 0 || w >= len(t.holders) {
				set = 0
				break
			}
			set &= t.holders[w]
		}
		for ; set != 0 && len(found) < most; set &= set - 1 {
			found = append(found, element(64*w+bits.TrailingZeros64(set)))
		}
		if i%8 == 0 {
			s.spend(1)
		}
	}
	return found
}

const mostNear = 10

// nearest returns a few elements that lack some of the traits but have three fifths, those with
// most first. It returns none in a large domain, where it would take too long.
func (s *search) nearest(traits []*trait) (near []element) {
	type scored struct {
		element element
		lacks   int
	}
	var ranked []scored
	bucket := s.members.lookUp(nil, nil)
	if len(bucket) > 4*mostCandidates {
		return nil
	}
	for ; len(bucket) > 0; bucket = bucket[2:] {
		c := scored{element: bucket[1]}
		for _, t := range traits {
			if !t.has(c.element) {
				c.lacks++
			}
		}
		s.spend(1 + len(traits)/8)
		if c.lacks > 0 && 5*c.lacks <= 2*len(traits) {
			ranked = append(ranked, c)
		}
	}
	slices.SortStableFunc(ranked, func(a, b scored) int { return cmp.Compare(a.lacks, b.lacks) })
	for _, c := range ranked[:min(len(ranked), mostNear)] {
		near = append(near, c.element)
	}
	return near
}
