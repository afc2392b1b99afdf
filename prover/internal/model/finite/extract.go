package finite

// This file reads the model off a candidate that satisfies the axioms. A monotone sort (see sorts.go) may
// be smaller than its given sort, and is filled up with copies of its element 0. The tables of defined
// relations are found by evaluating their definitions.

import "slices"

func (s *search) model() *Model {
	m := &Model{Sizes: s.bounds, Tables: make([][]Row, len(s.problem.Symbols))}
	for i := range m.Tables {
		t := &s.tables[i]
		emit := func(args []int, value int) { m.Tables[i] = s.appendCopies(m.Tables[i], t.Args, Row{args, value}, 0) }
		if d := s.definitions[i]; d != nil {
			s.tabulate(d, func(args []int) { emit(args, 1) })
		} else if s.pinned[i] > 0 {
			emit(nil, s.pinned[i])
		}
		for id, value := range t.values {
			if value != 0 {
				args := make([]int, len(t.Args))
				for j, element := range t.entries.at(id) {
					args[j] = int(element)
				}
				emit(args, int(value))
			}
		}
	}
	return m
}

// tabulate emits the tuples that a defined relation holds of.
func (s *search) tabulate(d *definition, emit func([]int)) {
	parameters, body := parameterSlots(d), s.share(d.body, d.negative)
	parts := []*node{body}
	if body.kind == existsAnd && len(body.bound) == 0 {
		parts = body.parts
	}
	s.cases(s.plainBlock(existsAnd, parameters, parts), func() bool {
		args := make([]int, len(parameters))
		for i, v := range parameters {
			args[i] = int(s.env[v])
		}
		emit(args)
		return s.halted
	})
}

// appendCopies appends the row. It also appends each row that has a copy of element 0 in place of that
// element, in any of the argument places from the given one on.
func (s *search) appendCopies(rows []Row, sorts []Sort, row Row, from int) []Row {
	s.bytes += 128 + 8*len(sorts)
	if s.checkMemory(); s.spend(4) {
		return rows
	}
	rows = append(rows, row)
	for i := from; i < len(sorts); i++ {
		if row.Args[i] != 0 {
			continue
		}
		for element := s.size[sorts[i]]; element < s.bounds[s.sorts[sorts[i]].given]; element++ {
			variant := Row{slices.Clone(row.Args), row.Value}
			variant.Args[i] = element
			rows = s.appendCopies(rows, sorts, variant, i+1)
		}
	}
	return rows
}
