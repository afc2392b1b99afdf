package finite

// This file is the hash table of tuples behind tables, instances and memos.

// A slot is a place in the environment, which holds an element for each variable.
type slot int32

// tuples numbers tuples of elements in order of arrival. A tuple is given as the
// slots that hold it, so that nothing is copied to look it up.
type tuples struct {
	width int
	count int
	data  []int32
	index []int32 // open-addressed; a tuple's number plus one
}

func mix(h uint32, element int32) uint32 {
	h = (h + uint32(element) + 1) * 0x9e3779b1
	return h ^ h>>15
}

func (t *tuples) at(id int) []int32 { return t.data[id*t.width:][:t.width] }

// probe returns the tuple's number or none, and its place in the index.
func (t *tuples) probe(env []int32, key []slot) (id int, place uint32) {
	for _, v := range key {
		place = mix(place, env[v])
	}
next:
	for ; ; place++ {
		place &= uint32(len(t.index) - 1)
		if id = int(t.index[place]) - 1; id == none {
			return none, place
		}
		stored := t.data[id*len(key):][:len(key)]
		for i, v := range key {
			if stored[i] != env[v] {
				continue next
			}
		}
		return id, place
	}
}

func (t *tuples) find(env []int32, key []slot) int {
	if t.count == 0 {
		return none
	}
	id, _ := t.probe(env, key)
	return id
}

func (t *tuples) add(env []int32, key []slot) (id int, isNew bool) {
	if 2*t.count >= len(t.index) {
		t.width = len(key)
		t.grow()
	}
	id, place := t.probe(env, key)
	if id != none {
		return id, false
	}
	for _, v := range key {
		t.data = append(t.data, env[v])
	}
	t.count++
	t.index[place] = int32(t.count)
	return t.count - 1, true
}

func (t *tuples) grow() {
	t.index = make([]int32, max(4, 4*len(t.index)))
	mask := uint32(len(t.index) - 1)
	for id := range t.count {
		var place uint32
		for _, element := range t.at(id) {
			place = mix(place, element)
		}
		for t.index[place&mask] != 0 {
			place++
		}
		t.index[place&mask] = int32(id + 1)
	}
}

func (t *tuples) reset() {
	clear(t.index)
	t.count, t.data = 0, t.data[:0]
}
