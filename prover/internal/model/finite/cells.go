package finite

// A cell is the value of a function on one tuple: a literal for each element, of
// which exactly one is true.
//
// The elements of a sort that no pinned constant denotes are interchangeable, so
// the other constants may take them in order of first use: a constant has the
// value e only if an earlier one has e-1.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

// orderedConstants bounds the constants of a sort that get the clauses for that
// order, whose size is quadratic.
const orderedConstants = 200

func (s *search) cell(t *table, args []slot) []sat.Lit {
	id, isNew := t.entries.add(s.env, args)
	if isNew {
		t.cells = append(t.cells, s.extend(nil, t.Result, unbounded))
		s.bytes += 24 + tupleBytes(len(args))
	}
	return t.cells[id]
}

const unbounded = 1 << 30

// extend gives a cell a literal for every element of its sort. Its value must be below limit.
func (s *search) extend(cell []sat.Lit, sort Sort, limit int) []sat.Lit {
	old, size := len(cell), s.size[sort]
	cell = slices.Grow(cell, size-old+1)
	for len(cell) < size {
		if len(cell) >= limit || s.spend(len(cell)) {
			cell = append(cell, s.truth.Not())
			continue
		}
		l := s.solver.NewVar()
		if len(cell) == 0 {
			s.solver.Prefer(l)
		}
		for _, other := range cell {
			s.solver.AddClause(l.Not(), other.Not())
		}
		s.checkMemory()
		cell = append(cell, l)
	}
	switch {
	case old == size || old >= limit:
	case size >= limit:
		s.solver.AddClause(cell...)
	default:
		s.solver.AddClause(append(cell, s.more[sort])...)
	}
	return cell
}

// extendCells brings every cell up to the present sizes.
func (s *search) extendCells() {
	for i := range s.sorts {
		s.extendConstants(Sort(i))
	}
	for i := range s.tables {
		t := &s.tables[i]
		for id, cell := range t.cells {
			t.cells[id] = s.extend(cell, t.Result, unbounded)
		}
	}
}

func (s *search) extendConstants(sort Sort) {
	pinned, constants := s.sorts[sort].pinned, s.sorts[sort].constants
	for i, c := range constants[:min(len(constants), orderedConstants)] {
		t := &s.tables[c]
		if _, isNew := t.entries.add(nil, nil); isNew {
			t.cells = append(t.cells, nil)
		}
		old := len(t.cells[0])
		t.cells[0] = s.extend(t.cells[0], sort, pinned+i+1)
		for element := max(old, pinned+1); element < min(s.size[sort], pinned+i+1); element++ {
			clause := append(s.clause[:0], t.cells[0][element].Not())
			for _, earlier := range constants[:i] {
				clause = append(clause, s.tables[earlier].cells[0][element-1])
			}
			s.add(clause)
		}
	}
}
