package finite

// This file holds the sparse table of each symbol: its literals in the solver, its values in the candidate,
// and the indexes that evaluation uses.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

// A table has the entries of a symbol that some ground clause mentions. Every
// other entry is 0 in the candidate model: false, or the first element.
type table struct {
	Symbol
	entries tuples
	atoms   []sat.Lit // by entry of a relation
	cells   []cell    // by entry of a function
	values  []int32   // by entry: its value in the candidate
	changed int       // the last round in which values changed
	indexes []*index
}

func (t *table) value(env []int32, args []slot) int32 {
	if id := t.entries.find(env, args); uint(id) < uint(len(t.values)) {
		return t.values[id]
	}
	return 0
}

// read takes the values from the solver's model.
func (t *table) read(solver *sat.Solver, round int) {
	t.values = append(t.values, make([]int32, t.entries.count-len(t.values))...)
	for id, old := range t.values {
		var value int32
		if t.Result != Truth {
			value = int32(slices.IndexFunc(t.cells[id].values, solver.Value))
		} else if solver.Value(t.atoms[id]) {
			value = 1
		}
		if value != old {
			t.values[id], t.changed = value, round
		}
	}
}

// An index chains the true entries of a relation that agree in some places.
type index struct {
	places  []slot
	repeats [][2]int // pairs of places that must hold the same element
	built   int
	keys    tuples
	first   []int32 // by key
	next    []int32 // by entry
}

func (t *table) indexOn(places []slot, repeats [][2]int) *index {
	for _, x := range t.indexes {
		if slices.Equal(x.places, places) && slices.Equal(x.repeats, repeats) {
			return x
		}
	}
	x := &index{places: places, repeats: repeats}
	t.indexes = append(t.indexes, x)
	return x
}

func (x *index) build(t *table) {
	x.built, x.first = t.changed, x.first[:0]
	x.keys.reset()
	x.next = slices.Grow(x.next[:0], len(t.values))[:len(t.values)]
	for id, value := range t.values {
		if value == 0 {
			continue
		}
		entry := t.entries.at(id)
		if slices.ContainsFunc(x.repeats, func(r [2]int) bool { return entry[r[0]] != entry[r[1]] }) {
			continue
		}
		key, isNew := x.keys.add(entry, x.places)
		if isNew {
			x.first = append(x.first, none)
		}
		x.next[id], x.first[key] = x.first[key], int32(id)
	}
}
