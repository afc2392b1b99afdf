// Trying all values of twelve nested variables would never end, so a quantifier
// is evaluated as a database query is. ∀x φ is ¬∃x ¬φ, and ∃ asks whether a set
// of goals can be made true together. Each goal is tested as soon as its
// variables have values, goals that share no open variable are solved apart, and
// values come from the rows of a positive atom wherever there is one.

package certify

import (
	"context"
	"slices"
)

// open is the value of a variable that has none yet.
const open = -1

type evaluator struct {
	ctx context.Context
	// sizes gives the number of values of each slot. Those of a marker number its words.
	sizes  []int
	values []int
	// keys is a stack of the table keys that are being built.
	keys []byte
	// marks[slot] == mark for the variables of the group that is being gathered.
	marks []int
	mark  int
	// unlisted records that some value of a function was not in its table.
	unlisted bool
}

func newEvaluator(ctx context.Context, sizes ...int) *evaluator {
	return &evaluator{
		ctx: ctx, sizes: sizes, values: slices.Repeat([]int{open}, len(sizes)), marks: make([]int, len(sizes)),
	}
}

func (e *evaluator) closed(free []int) bool {
	for _, slot := range free {
		if e.values[slot] == open {
			return false
		}
	}
	return true
}

// value returns what a closed expression denotes.
func (e *evaluator) value(x *expression) int {
	switch {
	case x.table != nil:
		value, listed := e.lookUp(x.table, x.args)
		e.unlisted = e.unlisted || !listed
		return value
	case x.slot != noSlot:
		return e.values[x.slot]
	}
	return x.individual
}

func (e *evaluator) lookUp(t *table, args []*expression) (value int, listed bool) {
	if t.family != nil {
		value = t.family.value(e.spelt(args))
		return value, value != 0
	}
	start := len(e.keys)
	for _, a := range args {
		individual := e.value(a)
		e.keys = appendInt(e.keys, individual)
	}
	value, listed = t.values[string(e.keys[start:])]
	e.keys = e.keys[:start]
	return value, listed
}

// spelt returns the individuals of closed arguments, with the markers spliced in.
func (e *evaluator) spelt(args []*expression) []int {
	row := make([]int, 0, len(args)+4)
	for _, a := range args {
		switch {
		case a.marker == nil:
			row = append(row, e.value(a))
		case a.slot == noSlot:
			row = append(row, a.marker.words[0]...)
		default:
			row = append(row, a.marker.words[e.values[a.slot]]...)
		}
	}
	return row
}

// holds returns the truth of a closed formula.
func (e *evaluator) holds(f *formula) bool {
	switch f.form {
	case atomForm:
		_, listed := e.lookUp(f.table, f.args)
		return listed != f.negative
	case equalForm:
		return (e.value(f.args[0]) == e.value(f.args[1])) != f.negative
	case andForm:
		return every(f.operands, e.holds)
	case orForm:
		if f.sides != nil {
			return e.holds(f.sides[0]) == e.holds(f.sides[1])
		}
		return some(f.operands, e.holds)
	case existsForm:
		return e.satisfiable(f.operands)
	default:
		return !e.holds(f.negation)
	}
}

// satisfiable reports whether some values of the open variables make all the
// goals true. It leaves the goals and the variables as it found them.
func (e *evaluator) satisfiable(goals []*formula) bool {
	if e.ctx.Err() != nil {
		return false
	}
	var buffer [16]*formula
	rest, ok := e.simplify(buffer[:0], goals)
	for ok && len(rest) > 0 {
		n := e.gather(rest)
		ok, rest = e.branch(rest[:n]), rest[n:]
	}
	return ok
}

// simplify tests the closed goals, and appends the others to rest with their
// conjunctions and existential quantifiers taken apart.
func (e *evaluator) simplify(rest, goals []*formula) (_ []*formula, ok bool) {
	for _, f := range goals {
		switch {
		case e.closed(f.free):
			ok = e.holds(f)
		case f.form == andForm || f.form == existsForm:
			rest, ok = e.simplify(rest, f.operands)
		default:
			rest, ok = append(rest, f), true
		}
		if !ok {
			return nil, false
		}
	}
	return rest, true
}

// gather moves to the front the goals that open variables link to the first, and counts them.
func (e *evaluator) gather(goals []*formula) int {
	e.mark++
	n := 1
	for done := 0; done < n && n < len(goals); done++ {
		for _, slot := range goals[done].free {
			if e.values[slot] == open {
				e.marks[slot] = e.mark
			}
		}
		for i := n; i < len(goals); i++ {
			if some(goals[i].free, func(slot int) bool { return e.marks[slot] == e.mark }) {
				goals[n], goals[i] = goals[i], goals[n]
				n++
			}
		}
	}
	return n
}

// branch is satisfiable for simplified goals. Each way of branching covers all
// solutions, so the choice among them affects only the time.
func (e *evaluator) branch(goals []*formula) bool {
	best, cost := e.cheapest(goals)
	f := goals[best]
	switch {
	case f.form == orForm && (cost < unguided || len(goals) == 1):
		return e.eachOperand(goals, best)
	case cost >= unguided:
		slot := e.mostUrgent(goals)
		return e.eachValue(goals, slot, 0, e.sizes[slot])
	case f.form == equalForm:
		slot, value, _ := e.solved(f)
		return e.eachValue(goals, slot, value, value+1)
	default:
		return e.eachRow(goals, f)
	}
}

func (e *evaluator) eachOperand(goals []*formula, i int) bool {
	f := goals[i]
	if some(f.operands, func(g *formula) bool { return e.closed(g.free) && e.holds(g) }) {
		return e.satisfiable(slices.Concat(goals[:i], goals[i+1:]))
	}
	goals = slices.Clone(goals)
	return some(f.operands, func(g *formula) bool {
		goals[i] = g
		return !e.closed(g.free) && e.satisfiable(goals)
	})
}

func (e *evaluator) eachValue(goals []*formula, slot, from, to int) (found bool) {
	for value := from; value < to && !found && e.ctx.Err() == nil; value++ {
		e.values[slot] = value
		found = e.satisfiable(goals)
	}
	e.values[slot] = open
	return found
}

// eachRow takes values from the rows that could make the atom true. The atom
// stays among the goals, so a row only has to be a candidate.
func (e *evaluator) eachRow(goals []*formula, atom *formula) (found bool) {
	rows, _ := e.candidates(atom)
	var buffer [8]int
	columns := buffer[:0]
	for column, a := range atom.args {
		if e.isOpenVariable(a) {
			columns = append(columns, column)
		}
	}
	for i := 0; i < len(rows) && !found; i++ {
		for _, column := range columns {
			e.values[atom.args[column].slot] = rows[i][column]
		}
		found = e.satisfiable(goals)
	}
	for _, column := range columns {
		e.values[atom.args[column].slot] = open
	}
	return found
}

func (e *evaluator) isOpenVariable(x *expression) bool {
	return x.slot != noSlot && e.values[x.slot] == open
}

// candidates returns rows that include all that agree with the closed arguments
// of an atom. They are of use only if an open variable is an argument.
func (e *evaluator) candidates(atom *formula) (rows [][]int, useful bool) {
	if atom.table.family != nil || !some(atom.args, e.isOpenVariable) {
		return nil, false
	}
	var columns columnSet
	for column, a := range atom.args {
		if column < 64 && e.closed(a.free) {
			columns |= 1 << column
			individual := e.value(a)
			e.keys = appendInt(e.keys, individual)
		}
	}
	rows, e.keys = atom.table.matching(columns, e.keys), e.keys[:0]
	return rows, true
}

// solved reports whether an equation has an open variable on one side and a closed term on the other.
func (e *evaluator) solved(equation *formula) (slot, value int, ok bool) {
	for i, side := range equation.args {
		if other := equation.args[1-i]; e.isOpenVariable(side) && e.closed(other.free) {
			return side.slot, e.value(other), true
		}
	}
	return 0, 0, false
}

// explain gives the existential variables of a true, closed formula the least
// values that keep it true, and appends their slots.
func (e *evaluator) explain(f *formula, slots []int) []int {
	if f.form == orForm && f.sides == nil {
		if i := slices.IndexFunc(f.operands, e.holds); i >= 0 {
			return e.explain(f.operands[i], slots)
		}
	}
	if f.form != andForm && f.form != existsForm {
		return slots
	}
	for _, slot := range f.bound {
		e.values[slot] = 0
		for e.values[slot] < e.sizes[slot]-1 && e.ctx.Err() == nil && !e.satisfiable(f.operands) {
			e.values[slot]++
		}
	}
	slots = append(slots, f.bound...)
	for _, g := range f.operands {
		slots = e.explain(g, slots)
	}
	return slots
}
