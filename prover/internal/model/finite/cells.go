package finite

// This file encodes functions for the SAT solver. It also breaks the symmetry between elements, as the
// least number heuristic does.
//
// A cell is the value of a function on one tuple: a literal for each element, of which exactly one is true.
//
// A constant is pinned if its element is fixed before the search; see [theory.pinConstants]. The elements
// of a sort that no pinned constant denotes are interchangeable. So the other constants may take them in
// order of first use: a constant has the value e only if an earlier one has e-1.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

// maxOrderedConstants bounds the constants of a sort that get the clauses for that order, whose size is
// quadratic.
const maxOrderedConstants = 200

// groupSize is how many values of a cell exclude each other pair by pair. One literal stands for all
// earlier groups, as in the sequential encoding of "at most one". So the clauses of a cell grow linearly
// with the size of its sort.
const groupSize = 16

const unbounded = 1 << 30

type cell struct {
	values []sat.Lit
	// earlier follows from each value before the last group, if there are any.
	earlier sat.Lit
}

// cell returns the literals for the value of a function on the arguments in the environment, and makes them
// if they are new.
func (s *search) cell(t *table, args []slot) []sat.Lit {
	id, isNew := t.entries.add(s.env, args)
	if isNew {
		t.cells = append(t.cells, cell{})
		s.extend(&t.cells[id], t.Result, unbounded)
		s.bytes += 32 + tupleBytes(len(args))
	}
	return t.cells[id].values
}

// extend gives a cell a literal for every element of its sort. Its value must be below limit.
func (s *search) extend(c *cell, sort Sort, limit int) {
	old, size := len(c.values), s.size[sort]
	c.values = slices.Grow(c.values, size-old+1)
	for len(c.values) < size {
		if len(c.values) >= limit || s.spend(groupSize) {
			c.values = append(c.values, s.truth.Not())
		} else {
			s.addValue(c)
		}
	}
	switch {
	case old == size || old >= limit:
	case size >= limit:
		s.solver.AddClause(c.values...)
	default:
		s.solver.AddClause(append(c.values, s.more[sort])...)
	}
	s.checkMemory()
}

// addValue gives a cell a literal for one more element, which excludes all its earlier values.
func (s *search) addValue(c *cell) {
	l, n := s.solver.NewVar(), len(c.values)
	if n == 0 {
		s.solver.Prefer(l)
	} else if n%groupSize == 0 {
		earlier := s.solver.NewVar()
		for _, other := range c.values[n-groupSize:] {
			s.solver.AddClause(other.Not(), earlier)
		}
		if n > groupSize {
			s.solver.AddClause(c.earlier.Not(), earlier)
		}
		c.earlier = earlier
	}
	if n >= groupSize {
		s.solver.AddClause(l.Not(), c.earlier.Not())
	}
	for _, other := range c.values[n-n%groupSize:] {
		s.solver.AddClause(l.Not(), other.Not())
	}
	c.values = append(c.values, l)
}

// extendCells brings every cell up to the present sizes.
func (s *search) extendCells() {
	for i := range s.sorts {
		s.extendConstants(Sort(i))
	}
	for _, o := range s.problem.Orders {
		s.extendOrder(&s.tables[o.Less])
	}
	for i := range s.tables {
		t := &s.tables[i]
		for id := range t.cells {
			s.extend(&t.cells[id], t.Result, unbounded)
		}
	}
}

// extendConstants brings the constants of a sort up to its size, with the clauses that make them take
// elements in order.
func (s *search) extendConstants(sort Sort) {
	pinned, constants := s.sorts[sort].pinned, s.sorts[sort].constants
	for i, c := range constants[:min(len(constants), maxOrderedConstants)] {
		t := &s.tables[c]
		if _, isNew := t.entries.add(nil, nil); isNew {
			t.cells = append(t.cells, cell{})
		}
		old := len(t.cells[0].values)
		s.extend(&t.cells[0], sort, pinned+i+1)
		for element := max(old, pinned+1); element < min(s.size[sort], pinned+i+1); element++ {
			clause := []sat.Lit{t.cells[0].values[element].Not()}
			for _, earlier := range constants[:i] {
				clause = append(clause, s.tables[earlier].cells[0].values[element-1])
			}
			s.add(clause)
		}
	}
}

// extendOrder fixes the table of an [Order], so that it compares the numbers of the elements.
func (s *search) extendOrder(less *table) {
	size := int32(s.size[less.Args[0]])
	for a := range size {
		s.pacer.Spend(int(size))
		for b := range size {
			if _, isNew := less.entries.add([]int32{a, b}, []slot{0, 1}); !isNew {
				continue
			}
			truth := s.truth
			if a >= b {
				truth = truth.Not()
			}
			less.atoms = append(less.atoms, truth)
		}
	}
}
