package chase

// Atoms are numbered when first mentioned. The true ones are also in the indexes of
// their relations, which are stacks in the order of the trail.

import "slices"

const none = -1

// An element is a fixed one, or the witness that one existential atom introduced. It keeps
// its number when the search backtracks, so that learned clauses keep their meaning.
type element int32

type atom int32

type atomState struct {
	relation *relation
	start    int32 // of its tuple in the data
	level    int32
	reason   []literal
	value    int8
	// wasTrue is the value that it last had.
	wasTrue, indexed, seen bool
	// An existential atom has its own fresh element once it needs one, and remembers its last witness.
	fresh, witness element
}

type atomTable struct {
	atoms []atomState
	data  []element
	table []atom // open-addressed; an atom's number plus one
}

func mix(h uint64, e element) uint64 {
	h = (h + uint64(e) + 1) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

func (t *atomTable) tuple(a atom) []element {
	state := &t.atoms[a]
	return t.data[state.start:][:state.relation.arity]
}

func (t *atomTable) truth(a atom) int8 {
	if a == none {
		return unset
	}
	return t.atoms[a].value
}

// probe returns the atom or none, and its place in the table.
func (t *atomTable) probe(p pattern, env []element) (atom, uint64) {
	place := mix(0, element(p.relation.id))
	for _, a := range p.args {
		place = mix(place, env[a])
	}
next:
	for ; ; place++ {
		place &= uint64(len(t.table) - 1)
		found := t.table[place] - 1
		if found == none {
			return none, place
		}
		if state := &t.atoms[found]; state.relation == p.relation {
			for i, e := range t.data[state.start:][:len(p.args)] {
				if e != env[p.args[i]] {
					continue next
				}
			}
			return found, place
		}
	}
}

func (t *atomTable) find(p pattern, env []element) atom {
	a, _ := t.probe(p, env)
	return a
}

func (t *atomTable) intern(p pattern, env []element) atom {
	if 2*len(t.atoms) >= len(t.table) {
		t.grow()
	}
	a, place := t.probe(p, env)
	if a == none {
		a = atom(len(t.atoms))
		t.atoms = append(t.atoms, atomState{relation: p.relation, start: int32(len(t.data)), fresh: none, witness: none})
		for _, v := range p.args {
			t.data = append(t.data, env[v])
		}
		t.table[place] = a + 1
	}
	return a
}

func (t *atomTable) grow() {
	t.table = make([]atom, max(256, 4*len(t.table)))
	mask := uint64(len(t.table) - 1)
	for a := range atom(len(t.atoms)) {
		place := mix(0, element(t.atoms[a].relation.id))
		for _, e := range t.tuple(a) {
			place = mix(place, e)
		}
		for t.table[place&mask] != 0 {
			place++
		}
		t.table[place&mask] = a + 1
	}
}

// An index groups the true atoms of a relation by the hash of some places. A join compares the places itself.
type index struct {
	places  []int
	buckets map[uint64]*[]atom
}

func (s *search) indexOn(r *relation, places []int) *index {
	for _, x := range r.indexes {
		if slices.Equal(x.places, places) {
			return x
		}
	}
	x := &index{places: places, buckets: map[uint64]*[]atom{}}
	r.indexes = append(r.indexes, x)
	for _, l := range s.trail {
		if state := &s.atoms[l.atom()]; state.indexed && state.relation == r {
			x.push(l.atom(), s.tuple(l.atom()))
		}
	}
	s.spend(len(s.trail) / 4)
	return x
}

func (x *index) bucket(tuple []element) *[]atom {
	var h uint64
	for _, place := range x.places {
		h = mix(h, tuple[place])
	}
	b := x.buckets[h]
	if b == nil {
		b = new([]atom)
		x.buckets[h] = b
	}
	return b
}

func (x *index) push(a atom, tuple []element) {
	b := x.bucket(tuple)
	*b = append(*b, a)
}

func (x *index) pop(tuple []element) {
	b := x.bucket(tuple)
	*b = (*b)[:len(*b)-1]
}

func (x *index) lookUp(key []argument, env []element) []atom {
	var h uint64
	for _, a := range key {
		h = mix(h, env[a])
	}
	if b := x.buckets[h]; b != nil {
		return *b
	}
	return nil
}
