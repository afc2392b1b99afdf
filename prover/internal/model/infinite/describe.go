// From choices to short formulas. Only the cells in the reason why the axioms hold must keep their values.
// The others are free, and a greedy cover uses that to say little.

package infinite

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/structure"
)

type description struct {
	*attempt
	sortNames []string
	// isGuarded makes each case of a function ask that its value is in the domain.
	isGuarded bool
}

func (a *attempt) describe(isGuarded bool) *structure.Defined {
	out := &structure.Defined{Completed: a.definitions}
	a.space.describe(out)
	d := description{a, a.nameSorts(), isGuarded}
	for place, s := range a.sorts {
		out.Sorts = append(out.Sorts, structure.Sort{
			Name: d.sortNames[place], Coordinates: s.coordinates,
			Where: unlessTrue(s.where(lists.Map(s.coordinates, term.Name))),
		})
	}
	needed := make([][]*cell, len(a.symbols))
	for _, id := range a.allReasons() {
		c := a.cells[id]
		if s := c.sample; s != nil && c.features == nil {
			c.features = s.space.features(s.points, a.coordinateNames(c.sorts), s.view)
		}
		needed[c.symbol.id] = append(needed[c.symbol.id], c)
	}
	for _, s := range a.symbols {
		parameters := make([]string, s.arity)
		for i := range parameters {
			parameters[i] = parameterName(i)
		}
		switch {
		case s.body != nil, s.value != nil:
		case s.role == relationRole:
			out.Relations = append(out.Relations, structure.Relation{
				Name: s.name, Parameters: parameters, Holds: d.relation(needed[s.id]),
			})
		case s.role == nameRole:
			out.Names = append(out.Names, structure.Naming{Name: s.name, Value: d.constant(s)})
		case s.arity == 0:
			out.Functions = append(out.Functions, structure.Function{
				Name: s.name, Cases: []structure.Case{{Value: d.constant(s)}},
			})
		default:
			out.Functions = append(out.Functions, structure.Function{
				Name: s.name, Parameters: parameters, Cases: d.cases(needed[s.id]),
			})
		}
	}
	return out
}

// nameSorts calls a single thing by the first name that denotes it, if that is a plain word that nothing else has.
func (a *attempt) nameSorts() []string {
	names := lists.Map(a.sorts, func(s sort) string { return s.name })
	for _, c := range a.cells {
		if c.symbol.role != nameRole {
			continue
		}
		place, name := c.options[c.choice].sort, c.symbol.name
		isFree := name.Kind() == term.KindName && isPlainWord(name.Text()) && !slices.Contains(names, name.Text())
		if isFree && len(a.sorts[place].coordinates) == 0 && names[place] == a.sorts[place].name {
			names[place] = name.Text()
		}
	}
	return names
}

var plainWord = lazy.Regexp(`^[A-Za-z]{2}[\w-]*$`)

func isPlainWord(text string) bool {
	return plainWord().MatchString(text) && term.Name(text).String() == text
}

func unlessTrue(s *clif.Sentence) *clif.Sentence {
	if s != nil && s.Op == clif.And && len(s.Operands) == 0 {
		return nil
	}
	return s
}

func (d description) constant(s *symbol) *term.Term {
	c := d.cells[slices.IndexFunc(d.cells, func(c *cell) bool { return c.symbol == s })]
	value, _ := d.value(c)
	return value
}

// value writes a cell's option, and the condition for it to be in the domain.
func (d description) value(c *cell) (*term.Term, *clif.Sentence) {
	o := c.options[c.choice]
	if o.argument != none {
		return term.Name(parameterName(o.argument)), nil
	} else if o.coordinates == nil {
		return term.Name(d.sortNames[o.sort]), nil
	}
	coordinates := lists.Map(o.coordinates, func(s source) *term.Term { return s.write(d.coordinateNames(c.sorts)) })
	return apply(d.sortNames[o.sort], coordinates...), d.sorts[o.sort].where(coordinates)
}

// bySorts groups cells by the sorts of their arguments.
func bySorts(cells []*cell) (groups [][]*cell) {
	slices.SortStableFunc(cells, func(c, d *cell) int { return slices.Compare(c.sorts, d.sorts) })
	for i, c := range cells {
		if i == 0 || !slices.Equal(c.sorts, cells[i-1].sorts) {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], c)
	}
	return groups
}

func (d description) guard(sorts []int) *clif.Sentence {
	var parts []*clif.Sentence
	for i := 0; i < len(sorts) && len(d.sorts) > 1; i++ {
		if parameter := term.Name(parameterName(i)); len(d.sorts[sorts[i]].coordinates) == 0 {
			parts = append(parts, atom("=", parameter, term.Name(d.sortNames[sorts[i]])))
		} else {
			parts = append(parts, atom(d.sortNames[sorts[i]], parameter))
		}
	}
	return join(clif.And, parts...)
}

func divide(cells []*cell, test func(*cell) bool) (yes, no []*cell) {
	for _, c := range cells {
		if test(c) {
			yes = append(yes, c)
		} else {
			no = append(no, c)
		}
	}
	return yes, no
}

func (d description) relation(cells []*cell) *clif.Sentence {
	var alternatives []*clif.Sentence
	yes, no := divide(cells, func(c *cell) bool { return c.choice == 1 })
	if len(yes) > 0 && len(no) == 0 && len(bySorts(cells)) > 2 {
		return join(clif.And)
	}
	for _, group := range bySorts(cells) {
		if yes, no := divide(group, func(c *cell) bool { return c.choice == 1 }); len(yes) > 0 {
			alternatives = append(alternatives, join(clif.And, d.guard(group[0].sorts), separate(yes, no)))
		}
	}
	return join(clif.Or, alternatives...)
}

func (d description) cases(cells []*cell) (cases []structure.Case) {
	first := term.Name(parameterName(0))
	for _, group := range bySorts(cells) {
		for {
			i := slices.IndexFunc(group, func(c *cell) bool { return c.options[c.choice].argument != 0 })
			if i < 0 {
				break
			}
			value, isInside := d.value(group[i])
			if !d.isGuarded {
				isInside = nil
			}
			yes, no := divide(group, func(c *cell) bool { other, _ := d.value(c); return term.Equal(value, other) })
			condition := unlessTrue(join(clif.And, d.guard(yes[0].sorts), separate(yes, no), isInside))
			if cases, group = append(cases, structure.Case{If: condition, Value: value}), no; condition == nil {
				return cases
			}
		}
	}
	return append(cases, structure.Case{Value: first})
}

// A test is a feature with a value.
type test struct {
	feature int
	holds   bool
}

func (t test) passes(c *cell) bool { return c.features[t.feature].holds == t.holds }

// separate returns a short condition that holds of the types of yes and of none of no: in disjunctive or in
// conjunctive normal form.
func separate(yes, no []*cell) *clif.Sentence {
	terms, clauses := cover(yes, no), cover(no, yes)
	outer, inner, isNegated := clif.Or, clif.And, false
	if len(slices.Concat(clauses...)) < len(slices.Concat(terms...)) {
		terms, outer, inner, isNegated = clauses, clif.And, clif.Or, true
	}
	return join(outer, lists.Map(terms, func(tests []test) *clif.Sentence {
		return join(inner, lists.Map(tests, func(t test) *clif.Sentence {
			if f := yes[0].features[t.feature]; t.holds != isNegated {
				return f.yes
			}
			return yes[0].features[t.feature].no
		})...)
	})...)
}

// cover returns conjunctions, so that each cell of yes passes one, and no cell of no does.
func cover(yes, no []*cell) (conjunctions [][]test) {
	for len(yes) > 0 {
		var tests []test
		for kept, left := yes, no; len(left) > 0; {
			t, ok := bestTest(kept, left)
			if !ok {
				break
			}
			kept, _ = divide(kept, t.passes)
			left, _ = divide(left, t.passes)
			tests = append(tests, t)
		}
		for i := len(tests) - 1; i >= 0; i-- {
			if fewer := slices.Concat(tests[:i], tests[i+1:]); !slices.ContainsFunc(no, passesAll(fewer)) {
				tests = fewer
			}
		}
		conjunctions = append(conjunctions, tests)
		_, yes = divide(yes, passesAll(tests))
	}
	return conjunctions
}

func passesAll(tests []test) func(*cell) bool {
	return func(c *cell) bool { return !slices.ContainsFunc(tests, func(t test) bool { return !t.passes(c) }) }
}

// bestTest prefers to keep many of yes, and then to rule out many of no. It must do some of each.
func bestTest(yes, no []*cell) (best test, ok bool) {
	most := 0
	for _, holds := range []bool{true, false} {
		for feature := range yes[0].features {
			t := test{feature, holds}
			kept, _ := divide(yes, t.passes)
			_, ruledOut := divide(no, t.passes)
			if score := len(kept) * len(kept) * len(ruledOut); score > most {
				best, most = t, score
			}
		}
	}
	return best, most > 0
}
