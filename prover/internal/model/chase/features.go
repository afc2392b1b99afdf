package chase

import (
	"cmp"
	"encoding/binary"
	"math/bits"
	"slices"
)

// This file finds the elements that are worth trying as the witness of an existential atom.
//
// Most elements could never be: a time is not a process. Finding that out by conflicts costs one for each
// element, and one for each pair if two existentials are nested. So the search first probes. It supposes
// that the witness is a probe, an element of which nothing is known, and propagates. It notes the features
// that the probe acquires, and retracts it all. Elements that have those features already are the likely
// witnesses.

// A feature is a property of elements, such as "is the x of a true atom instance-of(x, process, _)". It is
// given by a relation, the places where the element stands, and the fixed elements in some other places.
type feature struct {
	// atoms counts those atoms for each element, and holders has a bit for each element that has any.
	atoms   []int32
	holders []uint64
}

// A featureGroup has the features of one relation that differ only in their fixed elements.
type featureGroup struct {
	own, fixed []argument
	keys       keyTable
	traits     []*feature
}

func (t *feature) count(e element, change int32) {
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

func (t *feature) has(e element) bool { return int(e) < len(t.atoms) && t.atoms[e] > 0 }

// holder returns the element that stands in all of the group's own places, or none.
func (group *featureGroup) holder(tuple []element) element {
	for _, place := range group.own[1:] {
		if tuple[place] != tuple[group.own[0]] {
			return none
		}
	}
	return tuple[group.own[0]]
}

// countFeatures notes that an atom has come into the indexes, or has left them.
func (s *search) countFeatures(r *relation, tuple []element, change int32) {
	for _, group := range r.featureGroups {
		if e := group.holder(tuple); e != none {
			if i := group.keys.find(keyOf(group.fixed, tuple)); i != none {
				group.traits[i].count(e, change)
			}
		}
	}
}

// occursInRules reports whether the rules mention an element, as they do the name of a class.
func (s *search) occursInRules(e element) bool { return int(e) < s.elements && s.inRules[e] }

// featureOf returns the feature that a true atom gives an element of its tuple.
func (s *search) featureOf(a atom, e element) *feature {
	r, tuple := s.relationOf(a), s.tuple(a)
	var own, fixed []argument
	for i, other := range tuple {
		if other == e {
			own = append(own, argument(i))
		} else if s.occursInRules(other) {
			fixed = append(fixed, argument(i))
		}
	}
	i := slices.IndexFunc(r.featureGroups, func(group *featureGroup) bool {
		return slices.Equal(group.own, own) && slices.Equal(group.fixed, fixed)
	})
	if i < 0 {
		i, r.featureGroups = len(r.featureGroups), append(r.featureGroups, &featureGroup{own: own, fixed: fixed})
	}
	group, key := r.featureGroups[i], keyOf(fixed, tuple)
	if known := group.keys.find(key); known != none {
		return group.traits[known]
	}
	t := new(feature)
	group.keys.add(key, int32(len(group.traits)))
	group.traits = append(group.traits, t)
	for bucket := s.indexOn(r, fixed).lookUp(fixed, tuple); len(bucket) > 0; bucket = bucket[1+r.arity:] {
		if holder := group.holder(bucket[1:]); holder != none {
			t.count(holder, 1)
		}
		s.spend(1)
	}
	return t
}

// witnessKey appends a key that existential atoms share if their witnesses have the same features.
func (s *search) witnessKey(key []byte, name *relation, tuple []element) []byte {
	key = binary.AppendUvarint(key, uint64(name.id))
	for _, e := range tuple {
		if !s.occursInRules(e) {
			e = none
		}
		key = binary.AppendVarint(key, int64(e))
	}
	return key
}

// featuresFor returns the features of any witness of an existential atom. If it has to try
// probes for that, it retracts them again, which may leave consequences to draw.
func (s *search) featuresFor(a atom) []*feature {
	name := s.relationOf(a)
	key := s.witnessKey(nil, name, s.tuple(a))
	features, known := s.witnessFeatures[string(key)]
	if known {
		return features
	}
	probeCount := 0
	nextProbe := func() element {
		if probeCount++; probeCount > len(s.probes) {
			s.probes = append(s.probes, s.newElement(0))
		}
		return s.probes[probeCount-1]
	}
	tuple := slices.Clone(s.tuple(a))
	for i, e := range tuple {
		if !s.occursInRules(e) {
			tuple[i] = nextProbe()
		}
	}

	start, level, witness := len(s.trail), s.decisions+1, nextProbe()
	suppose := func(w *relation, tuple []element) {
		if b := s.atomOf(w, tuple); s.conflict == nil && s.values[b] == unset {
			s.decide(b, nil)
			s.propagate()
		}
	}
	suppose(name.witness, append(tuple, witness))
	for i := start; i < len(s.trail); i++ {
		b := s.trail[i].atom()
		if r := s.relationOf(b); !s.trail[i].isNegated() && slices.Contains(name.inner, r) &&
			slices.Contains(s.tuple(b), witness) {
			suppose(r.witness, append(slices.Clone(s.tuple(b)), nextProbe()))
		}
	}
	for _, l := range s.trail[start:] {
		if a := l.atom(); !l.isNegated() && !s.relationOf(a).isAuxiliary && slices.Contains(s.tuple(a), witness) {
			s.scan(len(features))
			if t := s.featureOf(a, witness); !slices.Contains(features, t) {
				features = append(features, t)
			}
		}
	}
	s.conflict = nil
	s.retract(start, func(literal, int) bool { return true }, level)
	s.witnessFeatures[string(key)] = features
	return features
}

// holders returns at most so many elements of the domain that have all the features. It starts near the
// given element, and wraps around.
func (s *search) holders(features []*feature, from, most int) (found []element) {
	words := s.inDomain.holders
	for i := 0; i < len(words) && len(found) < most; i++ {
		w := (from/64 + i) % len(words)
		set := words[w]
		for _, t := range features {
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

const maxNear = 10

// nearest returns a few elements that have at least three fifths of the features, but not all. Those with
// most come first. It returns none in a large domain, where it would take too long.
func (s *search) nearest(features []*feature) (near []element) {
	type scored struct {
		element element
		lacks   int
	}
	var ranked []scored
	bucket := s.members.lookUp(nil, nil)
	if len(bucket) > 4*maxCandidates {
		return nil
	}
	for ; len(bucket) > 0; bucket = bucket[2:] {
		c := scored{element: bucket[1]}
		for _, t := range features {
			if !t.has(c.element) {
				c.lacks++
			}
		}
		s.spend(1 + len(features)/8)
		if c.lacks > 0 && 5*c.lacks <= 2*len(features) {
			ranked = append(ranked, c)
		}
	}
	slices.SortStableFunc(ranked, func(a, b scored) int { return cmp.Compare(a.lacks, b.lacks) })
	for _, c := range ranked[:min(len(ranked), maxNear)] {
		near = append(near, c.element)
	}
	return near
}
