package syntax

// A clause is well-moded if, read from left to right, each variable has a value
// before a strategy, an input or the result uses it (Definition 1 of Dundua,
// Kutsia, Marin and Pau's ρLog-prox). Then matching is all that a run needs.
// Values come from the head's strategy and input, and from the outputs of
// conditions that are not negated. A pattern with alternatives binds only the
// variables that they all have.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/rules/internal/program"
)

// A use is a place that needs values.
type use string

const (
	inStrategy   use = "this strategy uses it"
	inInput      use = "this input uses it"
	inExpression use = "this expression uses it"
	inTest       use = "this test uses it"
	inNegation   use = "this negation is tried"
	inResult     use = "the result of the clause uses it"
)

// modes is what is known at one point of a clause. Variables go by their indexes.
type modes struct {
	query, alias bool
	bound        map[int]*term.Term
	// partly holds the place of a pattern in which only some alternatives have the variable.
	partly map[int]clif.Position
	// reported keeps a variable to one error.
	reported map[int]bool
	// rest is the literals that have yet to bind their outputs.
	rest []program.Literal
}

func newModes(body []program.Literal, query bool) *modes {
	return &modes{
		query: query, rest: body, bound: map[int]*term.Term{}, partly: map[int]clif.Position{}, reported: map[int]bool{},
	}
}

func (m *modes) bind(pattern program.Pattern, at clif.Position) {
	count := map[int]int{}
	for _, alternative := range pattern {
		for index, v := range program.Bound(alternative) {
			m.partly[index] = at
			if count[index]++; count[index] == len(pattern) {
				m.bound[index] = v
			}
		}
	}
}

func (c *checker) literalModes(m *modes, l program.Literal) {
	switch l.Kind {
	case program.Transform, program.Negation:
		c.need(m, term.Hedge{l.Strategy}, l.Position, inStrategy)
		c.need(m, l.Input, l.Position, inInput)
	case program.Compare, program.Evaluate:
		c.need(m, l.Input, l.Position, inExpression)
	case program.TypeTest, program.Order:
		c.need(m, l.Input, l.Position, inTest)
	}
	if l.Kind == program.Negation {
		c.need(m, slices.Concat(l.Output...), l.Position, inNegation)
	} else {
		c.alternatives(m, l.Output, l.Position)
		m.bind(l.Output, l.Position)
	}
	m.rest = m.rest[1:]
}

// need reports each variable of h that has no value.
func (c *checker) need(m *modes, h term.Hedge, at clif.Position, u use) {
	for _, t := range h {
		for v := range t.Variables() {
			if m.bound[v.Index()] != nil || m.reported[v.Index()] || program.IsForm(v) ||
				u == inNegation && program.Anonymous(v) {
				continue
			}
			m.reported[v.Index()] = true
			c.fail(v, at, "unbound-variable", "%s has no value when %s: %s", v.Text(), u, m.advice(v, u))
		}
	}
}

// advice says what would bind v.
func (m *modes) advice(v *term.Term, u use) string {
	if program.Anonymous(v) {
		return "an anonymous variable never has one, so give it a name and bind that name in " + m.binders(u)
	}
	if at, ok := m.partly[v.Index()]; ok {
		return fmt.Sprintf("only some alternatives of the pattern on line %d bind it, so put it in each of them", at.Line)
	}
	if u == inNegation {
		return fmt.Sprintf("a negation binds nothing, so write %s for any value, or bind it in %s",
			prefix(v.Text()), m.binders(u))
	}
	for i, l := range m.rest {
		if i > 0 && l.Kind != program.Negation && program.Bound(slices.Concat(l.Output...))[v.Index()] != nil {
			return fmt.Sprintf("the condition at line %d, column %d binds it, so put that one first",
				l.Position.Line, l.Position.Column)
		}
	}
	var others []string
	for _, index := range slices.Sorted(maps.Keys(m.bound)) {
		// Most short names are one letter apart, so those must differ only in kind or case.
		if label := m.bound[index].Text(); len(label) > 4 ||
			len(label) > 2 && strings.EqualFold(label[2:], v.Text()[min(2, len(v.Text())):]) {
			others = append(others, label)
		}
	}
	if nearest, slip := spelling.Nearest(v.Text(), others); slip && !m.alias {
		return fmt.Sprintf("bind it in %s; or is %s meant?", m.binders(u), nearest)
	}
	return "bind it in " + m.binders(u)
}

func (m *modes) binders(u use) string {
	switch {
	case m.alias:
		return "the strategy on the left of :="
	case m.query:
		return "the output of an earlier condition"
	case u == inResult:
		return "the head's strategy or input, or in the output of a condition"
	}
	return "the head's strategy or input, or in the output of an earlier condition"
}
