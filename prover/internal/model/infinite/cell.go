// A cell is a symbol at one type of arguments. Its value is what the SAT solver chooses.

package infinite

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/sat"
)

type cell struct {
	id     int32
	symbol *symbol
	sorts  []int
	// sample has arguments of the type, unless the cell is for all types. The features come from it when
	// they are needed.
	sample   *sample
	features []feature
	// A relation has one literal, and its choice is 1 for true. A function has a literal for each option.
	literals   []sat.Lit
	options    []option
	choice     int
	hasChanged bool
	// seen is the last pass over a reason in which the cell occurred.
	seen int
}

type sample struct {
	space  space
	points []point
	view   view
}

// An option for the value of a function is an argument or, if that is none, an individual of a sort.
// Where that is not in the domain, the first argument takes its place.
type option struct {
	argument, sort int
	coordinates    []source
}

// chosen returns the literal that says what the cell is now.
func (c *cell) chosen() sat.Lit {
	if c.symbol.role != relationRole {
		return c.literals[c.choice]
	} else if c.choice == 0 {
		return c.literals[0].Not()
	}
	return c.literals[0]
}

// update takes the solver's choice. No clause needs an option to be true but the one that
// asks for any, so where several are true each of them will do.
func (c *cell) update(solver *sat.Solver) {
	if c.hasChanged = !solver.Value(c.chosen()); !c.hasChanged {
		return
	}
	if c.choice = 1 - c.choice; c.symbol.role != relationRole {
		c.choice = slices.IndexFunc(c.literals, solver.Value)
	}
}

func (a *attempt) pointsOf(buffer []point, individuals []individual) ([]point, hash) {
	var sorts hash
	for _, x := range individuals {
		buffer, sorts = append(buffer, x.at[:len(a.sorts[x.sort].coordinates)]...), sorts.add(x.sort)
	}
	return buffer, sorts
}

// cell returns the cell of a symbol at the arguments, and adds it to the reason.
func (a *attempt) cell(s *symbol, arguments []individual) *cell {
	points, sorts := a.pointsOf(a.buffer[:0], arguments)
	h, v, isTyped := typed{s.id, sorts}, a.view, s.role == relationRole || a.byCases
	if s.arity == 1 {
		v = absoluteView
	}
	if isTyped {
		h.hash = sorts.add(int(a.space.typeOf(points, v)))
	}
	c := a.byType[h]
	if c == nil {
		points = slices.Clone(points)
		c = a.newCell(s, arguments, points)
		if a.byType[h] = c; isTyped {
			c.sample = &sample{a.space.snapshot(), points, v}
		}
	}
	a.reason = append(a.reason, c.id)
	return c
}

func (a *attempt) newCell(s *symbol, arguments []individual, points []point) *cell {
	c := &cell{id: int32(len(a.cells)), symbol: s}
	a.cells = append(a.cells, c)
	a.work(10)
	for _, x := range arguments {
		c.sorts = append(c.sorts, x.sort)
	}
	if s.role == relationRole {
		c.literals = []sat.Lit{a.solver.NewVar()}
		return c
	}
	if c.options = a.options(arguments, points); s.role == nameRole && a.numeric != nil {
		c.options = slices.DeleteFunc(c.options, func(o option) bool { return (o.sort == 0) != a.numeric[s.name] })
		if !a.numeric[s.name] {
			c.options = c.options[a.owners : a.owners+1]
			a.owners++
		}
	}
	for range c.options {
		c.literals = append(c.literals, a.solver.NewVar())
	}
	// Different names are likely to be different things.
	if a.solver.AddClause(c.literals...); s.role == nameRole && len(c.options) > 0 {
		c.choice = a.named % len(c.options)
		a.named++
	}
	if len(c.options) > 0 {
		a.solver.Prefer(c.chosen())
	}
	a.work(10 * len(c.options))
	return c
}

// options returns the values that a function may have at arguments like these.
func (a *attempt) options(arguments []individual, points []point) (options []option) {
	taken := map[individual]bool{}
	add := func(o option) {
		// Unless the cell is for one type, options that agree here may differ elsewhere.
		if value, isInside := a.valueOf(o, arguments, points); len(arguments) > 0 && !a.byCases ||
			isInside && !taken[value] {
			options, taken[value] = append(options, o), true
		}
	}
	for i := range arguments {
		add(option{argument: i})
	}
	sources := a.space.sources(len(points))
	for place, s := range a.sorts {
		if len(s.coordinates) == 0 {
			add(option{none, place, nil})
		}
	}
	for place, s := range a.sorts {
		for _, first := range sources {
			if len(s.coordinates) == 1 {
				add(option{none, place, []source{first}})
			}
			for _, second := range sources {
				if len(s.coordinates) == 2 && first.isPlain && second.isPlain {
					add(option{none, place, []source{first, second}})
				}
			}
		}
	}
	return options
}

func (a *attempt) valueOf(o option, arguments []individual, points []point) (_ individual, isInside bool) {
	if o.argument != none {
		return arguments[o.argument], true
	}
	x := individual{sort: o.sort}
	for i, s := range o.coordinates {
		x.at[i] = s.of(points)
	}
	return x, a.sorts[o.sort].contains(x.at)
}

func parameterName(i int) string {
	if names := []string{"x", "y", "z", "u", "v", "w"}; i < len(names) {
		return names[i]
	}
	return fmt.Sprint("x", i+1)
}

// coordinateNames returns x.a, x.b, y.a and so on for parameters of these sorts.
func (a *attempt) coordinateNames(sorts []int) (names []*term.Term) {
	for i, place := range sorts {
		for _, coordinate := range a.sorts[place].coordinates {
			names = append(names, term.Name(parameterName(i)+"."+coordinate))
		}
	}
	return names
}
