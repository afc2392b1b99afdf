package finite

// This file lists the models of one size, one from each isomorphism class. It picks the least of each
// class, in the order of canonical.go. Symmetry is broken during the search, in two ways.
//
//   - Clauses say from the start that no swap of two neighbouring elements gives a lesser table (Crawford,
//     Ginsberg, Luks and Roy's lex-leader constraints).
//   - If some other renaming makes a candidate less, a clause rules out every table that it makes less for
//     the same reason, as in Kirchweger and Szeider's SAT modulo symmetries.
//
// The least model of a class satisfies all these clauses, so no class is lost, and no model has to be
// compared with an earlier one.

import (
	"math"
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/sat"
)

// bytesPerValue is about what one value of one cell costs, with its share of the clauses about swaps.
const bytesPerValue = 1000

// Enumerate yields one model of the given size from each isomorphism class, until yield returns false.
// The problem has one sort and no Orders. Two models count as one if they differ only in symbols that
// are not listed. The ending is Impossible once there is no further model, and otherwise Stopped or TooLarge.
func Enumerate(
	p *pace.Pacer, problem *Problem, listed []int, size, memory int, yield func(*Model) bool,
) (ending Ending) {
	if len(problem.Distinct) > size {
		return Impossible
	}
	pace.Try(func() {
		t := newUnsortedTheory(p, problem)
		// The tables of defined relations and of pinned constants follow from the others.
		free := slices.DeleteFunc(slices.Clone(listed), func(i int) bool {
			return t.definitions[i] != nil || t.pinned[i] != none
		})
		if valueCount(problem, free, size)*bytesPerValue > float64(memory) {
			ending = TooLarge
			return
		}
		e := &enumeration{search: newSearch(p, t, memory, maxEagerLimit, []int{size})}
		e.layout = newLayout(p, problem, free, size)
		e.solver.AddClause(e.more[0].Not())
		e.addCells()
		for _, symbol := range free {
			e.addPigeonholeClauses(symbol)
		}
		for a := len(problem.Distinct); a+1 < size; a++ {
			e.forbidLesserSwap(a, a+1)
		}
		ending = e.run(yield)
	})
	return ending
}

// newUnsortedTheory is like newTheory, but infers no sorts and does not order the constants. Those steps
// preserve whether there is a model, but they lose some of the models.
func newUnsortedTheory(p *pace.Pacer, problem *Problem) *theory {
	t := newSkolemizedTheory(problem)
	t.variables = problem.Variables
	t.sorts = []inferredSort{{nonMonotone: true, pinned: len(problem.Distinct)}}
	t.pinned = slices.Repeat([]int{none}, len(t.symbols))
	for element, c := range problem.Distinct {
		t.pinned[c] = element
	}
	t.takeDefinitions(p)
	return t
}

// valueCount returns the number of values of all cells together. The elements count too.
func valueCount(problem *Problem, symbols []int, size int) float64 {
	count := float64(size)
	for _, i := range symbols {
		count += math.Pow(float64(size), float64(columnsOf(problem.Symbols[i])))
	}
	return count
}

type enumeration struct {
	*search
	layout *layout
	// literals has, for each cell of the layout, one for each of its values.
	literals [][]sat.Lit
}

func (e *enumeration) addCells() {
	for _, c := range e.layout.cells {
		t, env := &e.tables[c.symbol], e.env
		args := make([]slot, len(c.args))
		e.env = make([]int32, len(c.args))
		for i, element := range c.args {
			args[i], e.env[i] = slot(i), int32(element)
		}
		if c.isFunction {
			e.literals = append(e.literals, e.cell(t, args))
		} else {
			holds := e.literal(&node{kind: relation, table: t, args: args})
			e.literals = append(e.literals, []sat.Lit{holds, holds.Not()})
		}
		e.env = env
		e.pacer.Spend(8)
	}
}

// forbidLesserSwap adds the lex-leader constraint for swapping the elements a and b. It compares the table
// with its image literal by literal. The first true literal of a cell is its value, so the table that is
// true at the first difference is the lesser.
func (e *enumeration) forbidLesserSwap(a, b int) {
	swap := e.layout.swap(a, b)
	equalSoFar, compared := e.truth, map[sat.Lit]bool{}
	for i, c := range e.layout.cells {
		own, image := e.literals[i], e.literals[e.layout.image(i, swap)]
		if !c.isFunction {
			own = own[:1]
		}
		e.pacer.Spend(len(own))
		for value, x := range own {
			y := image[c.rename(value, swap)]
			if x == y || compared[x] || e.halted {
				continue
			}
			compared[y] = true
			stillEqual := e.solver.NewVar()
			e.add(append(e.clause[:0], equalSoFar.Not(), x, y.Not()))
			e.add(append(e.clause[:0], equalSoFar.Not(), x, stillEqual))
			e.add(append(e.clause[:0], equalSoFar.Not(), y.Not(), stillEqual))
			equalSoFar = stillEqual
		}
	}
}

func (e *enumeration) run(yield func(*Model) bool) Ending {
	values := make([]int, len(e.literals))
	for e.checkMemory(); !e.spend(1 + len(values)); e.checkMemory() {
		switch e.solver.Solve(e.pacer, conflictsPerCall) {
		case sat.Unsatisfiable:
			return Impossible
		case sat.Unknown:
			continue
		}
		for i, literals := range e.literals {
			values[i] = slices.IndexFunc(literals, e.solver.Value)
		}
		if r := e.layout.lesserRenaming(values); r != nil {
			e.forbidLesser(values, r)
			continue
		}
		if !e.check() || e.halted {
			continue
		}
		held := e.bytes
		m := e.model()
		e.bytes = held
		if e.halted {
			break
		}
		if !yield(m) {
			return Stopped
		}
		e.clause = e.clause[:0]
		for i, value := range values {
			e.clause = append(e.clause, e.literals[i][value].Not())
		}
		e.add(e.clause)
	}
	if e.pacer.Stopped() {
		return Stopped
	}
	return TooLarge
}

// forbidLesser adds a clause against every table that r makes less for the same reason as it does the given
// values. In such a table the image agrees with that of the values up to the deciding cell. The table's own
// cells are no less than the image before that cell, and are greater at it.
func (e *enumeration) forbidLesser(values []int, r *renaming) {
	clause := e.clause[:0]
	for i, c := range e.layout.cells[:r.deciding+1] {
		source := e.layout.image(i, r.element)
		if source == i && !c.isFunction {
			continue
		}
		value := c.rename(values[source], r.label)
		if value < len(e.literals[i])-1 { // No value is greater than the last.
			clause = append(clause, e.literals[source][values[source]].Not())
		}
		if i == r.deciding {
			value++
		}
		clause = append(clause, e.literals[i][:value]...)
	}
	e.add(clause)
}
