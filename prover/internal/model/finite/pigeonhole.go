package finite

// This file adds redundant counting clauses before an enumeration starts.
//
// On a finite set, a function is one-to-one exactly if it is onto. A solver needs exponentially
// many steps to see that, and theories such as that of groups depend on it. So an enumeration
// asks the solver for the one half, and then states the other.
//
// Take a table as a relation, with a function's value as its last column. A line along a column
// is the tuples that agree in all other columns. If each line along one column has at least one true
// tuple, and each along another has at most one, then counting shows that all of them have exactly one.

import (
	"iter"
	"slices"

	"github.com/clreason/clreason/prover/internal/sat"
)

// conflictsPerProbe is what the solver gets to show something of one line.
const conflictsPerProbe = 500

// addPigeonholeClauses adds the clauses for one symbol. It must come before any clause that breaks
// symmetry, since it tests one line in place of all that a renaming maps it to.
func (e *enumeration) addPigeonholeClauses(symbol int) {
	columns := columnsOf(e.problem.Symbols[symbol])
	if columns < 2 {
		return
	}
	atLeast, atMost := make([]bool, columns), make([]bool, columns)
	for column := range columns {
		atLeast[column], atMost[column] = true, true
		for others, line := range e.lines(symbol, column) {
			atLeast[column] = atLeast[column] && e.showsAtLeastOne(others, line)
			atMost[column] = atMost[column] && e.showsAtMostOne(others, line)
			if !atLeast[column] && !atMost[column] {
				break
			}
		}
	}
	if !slices.Contains(atLeast, true) || !slices.Contains(atMost, true) {
		return
	}
	for column := range columns {
		if atLeast[column] || atMost[column] {
			for _, line := range e.lines(symbol, column) {
				e.addExactlyOne(line)
			}
		}
	}
}

func columnsOf(s Symbol) int {
	if s.Result == Truth {
		return len(s.Args)
	}
	return len(s.Args) + 1
}

// lines yields the elements in the other columns, and the literals of the line.
func (e *enumeration) lines(symbol, column int) iter.Seq2[[]int, []sat.Lit] {
	l, s := e.layout, e.problem.Symbols[symbol]
	identity := l.swap(0, 0)
	return func(yield func([]int, []sat.Lit) bool) {
		for others := range allTuples(columnsOf(s)-1, l.size) {
			tuple, line := slices.Insert(slices.Clone(others), column, 0), make([]sat.Lit, l.size)
			for element := range line {
				tuple[column] = element
				cell := e.literals[l.places[symbol][l.rank(tuple[:len(s.Args)], identity)]]
				if line[element] = cell[0]; s.Result != Truth {
					line[element] = cell[tuple[len(s.Args)]]
				}
			}
			if e.pacer.Spend(l.size); !yield(others, line) {
				return
			}
		}
	}
}

// isLeastOfOrbit reports whether no renaming makes the tuple less.
func (l *layout) isLeastOfOrbit(tuple ...int) bool {
	next := l.fixed
	for _, element := range tuple {
		if element > next {
			return false
		}
		next = max(next, element+1)
	}
	return true
}

func (e *enumeration) showsAtLeastOne(others []int, line []sat.Lit) bool {
	if !e.layout.isLeastOfOrbit(others...) {
		return true
	}
	none := make([]sat.Lit, len(line))
	for i, l := range line {
		none[i] = l.Not()
	}
	return e.refutes(none...)
}

func (e *enumeration) showsAtMostOne(others []int, line []sat.Lit) bool {
	if !e.layout.isLeastOfOrbit(others...) {
		return true
	}
	for b := range line {
		for a := range b {
			if e.layout.isLeastOfOrbit(append(slices.Clip(others), a, b)...) && !e.refutes(line[a], line[b]) {
				return false
			}
		}
	}
	return true
}

func (e *enumeration) refutes(assumptions ...sat.Lit) bool {
	return e.solver.Solve(e.pacer, conflictsPerProbe, assumptions...) == sat.Unsatisfiable
}

func (e *enumeration) addExactlyOne(line []sat.Lit) {
	e.add(append(e.clause[:0], line...))
	for i := 0; i < len(line) && !e.halted; i++ {
		for _, other := range line[:i] {
			e.add(append(e.clause[:0], line[i].Not(), other.Not()))
		}
	}
}
