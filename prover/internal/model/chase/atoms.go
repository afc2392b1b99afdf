package chase

// This file stores the ground atoms of an attempt, and the indexes that joins use.
//
// Atoms are numbered when first mentioned, and keep their numbers. The true ones
// that have been joined with the rules are also in the indexes of their relations.

import "slices"

const none = -1

// An element is an individual, or one that was tried as an individual. It keeps its
// number when it leaves the domain, so that learned clauses keep their meaning.
type element = int32

type atom = int32

type atomState struct {
	// reason is the clause that forced the atom's value. For a decision it is the support: some false
	// literals. The decision is retracted as soon as one of those is.
	reason   []literal
	relation int32
	start    int32 // of its tuple in the data
	// level is the latest decision on which the value depends, or 0.
	level int32
	// fresh is the element that an existential atom has to itself, once it has needed one.
	fresh      element
	isDecision bool
	// indexed says that the atom is true and in the indexes, and queued that it is a goal on the agenda.
	// seen marks it while a conflict is analysed.
	indexed, queued, seen bool
}

type atomTable struct {
	atoms  []atomState
	values []int8
	data   []element
}

// keyOf gives a tuple, which is read from env, a 64-bit hash. Tuples are told apart by
// that alone. A collision is too rare to be seen, and the checker would refuse its model.
func keyOf(args []argument, env []element) (key uint64) {
	for _, a := range args {
		key = mix(key, env[a])
	}
	return key
}

func mix(key uint64, e element) uint64 {
	key = (key + uint64(e) + 1) * 0x9e3779b97f4a7c15
	return key ^ key>>32
}

// A keyTable numbers keys, by open addressing.
type keyTable struct {
	slots []slot
	used  int
}

type slot struct {
	low, high uint32
	// number is one more than the key's, and 0 in an empty slot.
	number int32
}

// find returns the number of a key, or none.
func (t *keyTable) find(key uint64) int32 {
	if len(t.slots) == 0 {
		return none
	}
	mask := uint32(len(t.slots) - 1)
	for i := uint32(key); ; i++ {
		if s := &t.slots[i&mask]; s.number == 0 || s.low == uint32(key) && s.high == uint32(key>>32) {
			return s.number - 1
		}
	}
}

// add gives a number to a key that has none.
func (t *keyTable) add(key uint64, number int32) {
	if t.used++; 2*t.used > len(t.slots) {
		old := t.slots
		t.slots = make([]slot, max(16, 2*len(old)))
		for _, s := range old {
			if s.number != 0 {
				t.place(s)
			}
		}
	}
	t.place(slot{uint32(key), uint32(key >> 32), number + 1})
}

func (t *keyTable) place(s slot) {
	i, mask := s.low, uint32(len(t.slots)-1)
	for t.slots[i&mask].number != 0 {
		i++
	}
	t.slots[i&mask] = s
}

func (s *search) relationOf(a atom) *relation { return s.relations[s.atoms[a].relation] }

func (s *search) tuple(a atom) []element {
	state := &s.atoms[a]
	return s.data[state.start:][:s.relations[state.relation].arity]
}

func (t *atomTable) truth(a atom) int8 {
	if a == none {
		return unset
	}
	return t.values[a]
}

// find returns the atom that a pattern has in env, or none.
func (p pattern) find(env []element) atom { return p.relation.atoms.find(keyOf(p.args, env)) }

func (r *relation) find(tuple []element) atom {
	var key uint64
	for _, e := range tuple {
		key = mix(key, e)
	}
	return r.atoms.find(key)
}

func (t *atomTable) intern(p pattern, env []element) atom {
	key := keyOf(p.args, env)
	a := p.relation.atoms.find(key)
	if a == none {
		a = atom(len(t.atoms))
		t.atoms = append(t.atoms, atomState{relation: int32(p.relation.id), start: int32(len(t.data)), fresh: none})
		t.values = append(t.values, unset)
		for _, v := range p.args {
			t.data = append(t.data, env[v])
		}
		p.relation.atoms.add(key, a)
	}
	return a
}

// atomOf interns a tuple of a relation.
func (s *search) atomOf(r *relation, tuple []element) atom {
	return s.intern(pattern{r, s.firstPlaces(r.arity)}, tuple)
}

// firstPlaces returns 0 to n-1.
func (s *search) firstPlaces(n int) []argument {
	for len(s.identity) < n {
		s.identity = append(s.identity, argument(len(s.identity)))
	}
	return s.identity[:n:n]
}

// An index groups the true atoms of a relation by their elements in some places.
type index struct {
	places []argument
	keys   keyTable
	// A bucket has, for each of its atoms, the atom's number and then its tuple.
	buckets [][]int32
}

func (s *search) indexOn(r *relation, places []argument) *index {
	for _, x := range r.indexes {
		if slices.Equal(x.places, places) {
			return x
		}
	}
	x := &index{places: places}
	r.indexes = append(r.indexes, x)
	if r.count == 0 {
		return x
	}
	for _, slot := range r.atoms.slots {
		if a := slot.number - 1; a != none && s.atoms[a].indexed {
			x.insert(a, s.tuple(a))
		}
	}
	s.spend(len(r.atoms.slots) / 2)
	return x
}

func (x *index) insert(a atom, tuple []element) {
	key := keyOf(x.places, tuple)
	b := x.keys.find(key)
	if b == none {
		b, x.buckets = int32(len(x.buckets)), append(x.buckets, nil)
		x.keys.add(key, b)
	}
	x.buckets[b] = append(append(slices.Grow(x.buckets[b], 1+len(tuple)), a), tuple...)
}

// remove looks from the end, where the atoms are that are most often retracted.
func (x *index) remove(a atom, tuple []element) {
	bucket, width := &x.buckets[x.keys.find(keyOf(x.places, tuple))], 1+len(tuple)
	i := len(*bucket) - width
	for (*bucket)[i] != a {
		i -= width
	}
	*bucket = append((*bucket)[:i], (*bucket)[i+width:]...)
}

// lookUp returns the bucket whose elements are those of the arguments in env.
func (x *index) lookUp(key []argument, env []element) []int32 {
	if b := x.keys.find(keyOf(key, env)); b != none {
		return x.buckets[b]
	}
	return nil
}
