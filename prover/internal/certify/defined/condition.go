// The conditions and values that define a structure, compiled to functions of their parameters.

package defined

import (
	"math/big"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A base has coordinates of type C.
type base[C fraction | *node] interface {
	// choose returns what body says of some coordinate. It may leave that open until the enclosing bind returns.
	choose(body func(C) *formula) *formula
	bind(body func() *formula) *formula
	number(*big.Rat) (C, bool)
	// predicate and function return nil for a name that the base does not have.
	predicate(name string, arity int) func([]C) *formula
	function(name string, arity int) func([]C) C
}

// An individual has the place of its sort.
type individual[C fraction | *node] struct {
	sort        int
	coordinates []C
}

type (
	condition[C fraction | *node] func([]individual[C]) *formula
	// An expression has no value if it asks for a coordinate that an individual lacks.
	expression[C fraction | *node] func([]individual[C]) (C, bool)
	value[C fraction | *node]      func([]individual[C]) (individual[C], bool)
)

// A scope has the parameters of a definition. In the condition of a sort there is one, with no name.
type scope[C fraction | *node] struct {
	*world[C]
	parameters []string
}

func (s scope[C]) condition(c *clif.Sentence) condition[C] {
	if c == nil {
		return func([]individual[C]) *formula { return verum }
	}
	operands := lists.Map(c.Operands, s.condition)
	switch {
	case c.Op == clif.And, c.Op == clif.Or:
		connective := map[clif.Op]connective{clif.And: and, clif.Or: or}[c.Op]
		return func(x []individual[C]) *formula {
			return join(connective, len(operands), func(i int) *formula { return operands[i](x) })
		}
	case c.Op == clif.Not && len(operands) == 1:
		return func(x []individual[C]) *formula { return not(operands[0](x)) }
	case c.Op == clif.If && len(operands) == 2:
		return func(x []individual[C]) *formula { return anyOf(not(operands[0](x)), operands[1](x)) }
	case c.Op == clif.Iff && len(operands) == 2:
		return func(x []individual[C]) *formula { return iff(operands[0](x), operands[1](x)) }
	case c.Op == clif.Equal && len(c.Terms) == 2 && s.isIndividual(c.Terms[0]):
		left, right := s.value(c.Terms[0]), s.value(c.Terms[1])
		return func(x []individual[C]) *formula {
			a, hasA := left(x)
			b, hasB := right(x)
			return provided(truth(hasA && hasB), func() *formula { return s.same(a, b) })
		}
	case c.Op == clif.Equal && len(c.Terms) == 2:
		return s.atom(term.Apply(term.Name("="), c.Terms...))
	case c.Op == clif.Atom && len(c.Terms) == 1 && c.Terms[0].Head() != nil:
		return s.atom(c.Terms[0])
	}
	reject("%.80s is not a condition without quantifiers", c)
	return nil
}

func iff(a, b *formula) *formula { return anyOf(allOf(a, b), allOf(not(a), not(b))) }

func (s scope[C]) atom(t *term.Term) condition[C] {
	if sort := s.sortOf(t.Head()); sort >= 0 && len(t.Args()) == 1 && s.parameter(t.Args()[0]) >= 0 {
		place := s.parameter(t.Args()[0])
		return func(x []individual[C]) *formula { return truth(x[place].sort == sort) }
	}
	predicate := s.base.predicate(nameOf(t.Head()), len(t.Args()))
	if predicate == nil {
		reject("%.80s is neither a sort of a parameter nor a comparison that the base has", t)
	}
	arguments := s.expressions(t.Args())
	return func(x []individual[C]) *formula {
		if values, ok := arguments(x); ok {
			return predicate(values)
		}
		return falsum
	}
}

func (s scope[C]) expressions(terms []*term.Term) func([]individual[C]) ([]C, bool) {
	compiled := lists.Map(terms, s.expression)
	return func(x []individual[C]) (values []C, ok bool) {
		values = make([]C, len(compiled))
		for i, e := range compiled {
			if values[i], ok = e(x); !ok {
				return nil, false
			}
		}
		return values, true
	}
}

func (s scope[C]) expression(t *term.Term) expression[C] {
	var none C
	if t.Head() != nil {
		function, arguments := s.base.function(nameOf(t.Head()), len(t.Args())), s.expressions(t.Args())
		if function == nil {
			reject("the base has no operation for %.80s", t)
		}
		return func(x []individual[C]) (C, bool) {
			if values, ok := arguments(x); ok {
				return function(values), true
			}
			return none, false
		}
	}
	if n := numberOf(t); n != nil {
		c, ok := s.base.number(n)
		if !ok {
			reject("%.80s is not in the base", t)
		}
		return func([]individual[C]) (C, bool) { return c, true }
	}
	parameter, coordinate, isQualified := strings.Cut(nameOf(t), ".")
	if !isQualified {
		parameter, coordinate = "", parameter
	}
	place, columns := slices.Index(s.parameters, parameter), make([]int, len(s.sorts))
	for i, sort := range s.sorts {
		columns[i] = slices.Index(sort.Coordinates, coordinate)
	}
	if place < 0 || slices.Max(columns) < 0 {
		reject("%.80s is neither a number nor a coordinate", t)
	}
	return func(x []individual[C]) (C, bool) {
		if column := columns[x[place].sort]; column >= 0 {
			return x[place].coordinates[column], true
		}
		return none, false
	}
}

func (s scope[C]) value(t *term.Term) value[C] {
	if place := s.parameter(t); place >= 0 {
		return func(x []individual[C]) (individual[C], bool) { return x[place], true }
	}
	sort := max(s.sortOf(t), s.sortOf(t.Head()))
	if sort < 0 || len(t.Args()) != len(s.sorts[sort].Coordinates) {
		reject("%.80s is neither a parameter nor a sort with its coordinates", t)
	}
	arguments := s.expressions(t.Args())
	return func(x []individual[C]) (individual[C], bool) {
		coordinates, ok := arguments(x)
		return individual[C]{sort, coordinates}, ok
	}
}

func (s scope[C]) isIndividual(t *term.Term) bool {
	return s.parameter(t) >= 0 || s.sortOf(t) >= 0 || s.sortOf(t.Head()) >= 0
}

func (s scope[C]) parameter(t *term.Term) int {
	if nameOf(t) == "" {
		return -1
	}
	return slices.Index(s.parameters, nameOf(t))
}

func nameOf(t *term.Term) string {
	if t == nil || t.Kind() != term.KindName {
		return ""
	}
	return t.Text()
}

// numberOf reads a leaf such as 2, -1, 0.5 or 1/3. It returns nil for any other.
func numberOf(t *term.Term) *big.Rat {
	text := t.Text()
	if t.Kind() != term.KindName && t.Kind() != term.KindNumeral || strings.Trim(text, "0123456789-./") != "" {
		return nil
	}
	numerator, denominator, isFraction := strings.Cut(text, "/")
	if !isFraction {
		denominator = "1"
	}
	n, isNumber := new(big.Rat).SetString(numerator)
	d, isDivisor := new(big.Rat).SetString(denominator)
	if !isNumber || !isDivisor || d.Sign() == 0 {
		return nil
	}
	return n.Quo(n, d)
}
