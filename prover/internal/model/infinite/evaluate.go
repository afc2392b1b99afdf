// Evaluation under the present choices. Each call leaves on a stack its reason: cells whose values are
// enough to give its result.

package infinite

import "slices"

// A memory is the value of a quantifier at one type of its free variables.
type memory struct {
	holds  bool
	reason []int32
}

// maxMemoVariables bounds the free variables of a quantifier that is remembered. With more, a type seldom
// comes again.
const maxMemoVariables = 3

func (a *attempt) holds(f *formula) bool {
	switch f.form {
	case atomForm:
		return a.atom(f)
	case equalForm:
		return a.value(f.arguments[0]) == a.value(f.arguments[1])
	case notForm:
		return !a.holds(f.operands[0])
	case iffForm:
		return a.holds(f.operands[0]) == a.holds(f.operands[1])
	case existsForm:
		return a.exists(f)
	}
	start := len(a.reason)
	for _, g := range f.operands {
		if before := len(a.reason); !a.holds(g) {
			a.reason = append(a.reason[:start], a.reason[before:]...)
			return false
		}
	}
	return true
}

// push puts the values on the stack of arguments. The caller cuts that back.
func (a *attempt) push(expressions []*expression) (start int) {
	start = len(a.arguments)
	for _, x := range expressions {
		value := a.value(x)
		a.arguments = append(a.arguments, value)
	}
	return start
}

func (a *attempt) pop(start int) []individual {
	arguments := a.arguments[start:]
	a.arguments = a.arguments[:start]
	return arguments
}

func (a *attempt) atom(f *formula) bool {
	a.work(1)
	arguments := a.pop(a.push(f.arguments))
	if f.symbol.operation != "" {
		if holds, ok := a.compared(f.symbol, arguments); ok {
			return holds
		}
	}
	if f.symbol.body == nil {
		return a.cell(f.symbol, arguments).choice == 1
	}
	for i, slot := range f.symbol.parameters {
		a.values[slot] = arguments[i]
	}
	return a.holds(f.symbol.body)
}

func (a *attempt) value(x *expression) individual {
	if x.symbol == nil {
		return a.values[x.slot]
	} else if x.symbol.value != nil {
		return *x.symbol.value
	}
	a.work(1)
	arguments := a.pop(a.push(x.arguments))
	if x.symbol.operation != "" {
		if value, ok := a.calculated(x.symbol, arguments); ok {
			return value
		}
	}
	c := a.cell(x.symbol, arguments)
	points, _ := a.pointsOf(a.buffer[:0], arguments)
	if value, isInside := a.valueOf(c.options[c.choice], arguments, points); isInside {
		return value
	}
	return arguments[0]
}

func (a *attempt) exists(f *formula) bool {
	if a.work(2); a.isOver() {
		return false
	}
	from := len(a.arguments)
	for _, slot := range f.free {
		a.arguments = append(a.arguments, a.values[slot])
	}
	points, sorts := a.pointsOf(make([]point, 0, 2*len(f.free)+1), a.pop(from))
	if len(f.free) > maxMemoVariables {
		return a.witness(f, points)
	}
	h, start := typed{f.id, sorts.add(int(a.space.typeOf(points, fineView)))}, len(a.reason)
	m, isKnown := a.memories[h]
	if isKnown {
		a.reason = append(a.reason, m.reason...)
		return m.holds
	}
	if m.holds = a.witness(f, points); !a.isOver() {
		a.memories[h] = memory{m.holds, slices.Clone(a.reason[start:])}
	}
	return m.holds
}

// witness tries an individual of each type over the points.
func (a *attempt) witness(f *formula, points []point) (found bool) {
	start := len(a.reason)
	try := func(x individual) bool {
		if !a.sorts[x.sort].contains(x.at) {
			return false
		}
		a.values[f.slot] = x
		before := len(a.reason)
		if a.work(1); a.holds(f.operands[0]) {
			a.reason = append(a.reason[:start], a.reason[before:]...)
			return true
		} else if len(a.reason) > start+4*len(a.cells) {
			a.dropRepeats(start)
		}
		return a.isOver()
	}
	for place := 0; !found && place < len(a.sorts); place++ {
		switch len(a.sorts[place].coordinates) {
		case 0:
			found = try(individual{sort: place})
		case 1:
			found = a.space.extend(points, func(p point) bool { return try(individual{place, [2]point{p}}) })
		default:
			found = a.space.extend(points, func(p point) bool {
				return a.space.extend(append(points, p), func(q point) bool {
					return try(individual{place, [2]point{p, q}})
				})
			})
		}
	}
	a.dropRepeats(start)
	return found
}

func (a *attempt) dropRepeats(start int) {
	a.passes++
	kept := a.reason[:start]
	for _, id := range a.reason[start:] {
		if c := a.cells[id]; c.seen != a.passes {
			c.seen, kept = a.passes, append(kept, id)
		}
	}
	a.reason = kept
}
