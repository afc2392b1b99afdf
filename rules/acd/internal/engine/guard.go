package engine

import (
	"math"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
)

// A guard tests the values of a rule's variables. A comparison of what is not a number is false.
type guard func(values []*term.Term) bool

var (
	or                  = term.Operator(`\/`)
	not, falsity, sized = term.Name("~"), term.Name("false"), term.Name("size")
)

// leafTests holds the tests that only a leaf can pass. A variable of the goal is a symbol.
var leafTests = map[string]func(*term.Term) bool{
	"var":     func(leaf *term.Term) bool { return leaf.Kind() == term.KindSymbol },
	"atom":    arith.Types["atom"],
	"integer": arith.Types["integer"],
	"real":    arith.Types["real"],
	"number":  arith.Types["number"],
}

// CheckGuard returns the first part of a guard that is not a test, or nil.
func CheckGuard(t *term.Term) *term.Term {
	if head := t.Head(); head == And || head == or || head == not && len(t.Args()) == 1 {
		for _, a := range t.Args() {
			if bad := CheckGuard(a); bad != nil {
				return bad
			}
		}
		return nil
	}
	if compileGuard(inward(t)) == nil {
		return t
	}
	return nil
}

// compileGuard returns nil for no guard, and for a term that is none.
func compileGuard(t *term.Term) guard {
	if t == nil || t.Head() == nil {
		return nil
	}
	head, args := t.Head(), t.Args()
	switch {
	case head == And || head == or:
		parts := make([]guard, len(args))
		for i, a := range args {
			parts[i] = compileGuard(a)
		}
		deciding := head == or
		return func(values []*term.Term) bool {
			return slices.ContainsFunc(parts, func(g guard) bool { return g(values) == deciding }) == deciding
		}
	case len(args) == 0 && (head == truth || head == falsity):
		return func([]*term.Term) bool { return head == truth }
	case len(args) == 1:
		return compileTest(head, args[0])
	case len(args) == 2:
		return compileComparison(head.Text(), args[0], args[1])
	}
	return nil
}

// splitGuard returns the tests that need only the bound variables, and the others.
func splitGuard(t *term.Term, bound []bool) (early, late guard) {
	if t == nil {
		return nil, nil
	}
	var now, later term.Hedge
	for _, test := range operandsOf(And, t) {
		if isClosed(test, bound) {
			now = append(now, test)
		} else {
			later = append(later, test)
		}
	}
	if now != nil {
		early = compileGuard(term.Join(And, now...))
	}
	if later != nil {
		late = compileGuard(term.Join(And, later...))
	}
	return early, late
}

func compileTest(head, argument *term.Term) guard {
	if head == not {
		positive := compileGuard(argument)
		return func(values []*term.Term) bool { return !positive(values) }
	}
	name, wanted := head.Text(), true
	if name == "nonvar" {
		name, wanted = "var", false
	}
	test := leafTests[name]
	if test == nil {
		return nil
	}
	return func(values []*term.Term) bool {
		t := instance(argument, values)
		return (len(t.Args()) == 0 && test(t.Head())) == wanted
	}
}

func compileComparison(name string, left, right *term.Term) guard {
	if name == "==" || name == `\==` {
		return func(values []*term.Term) bool {
			return term.Equal(instance(left, values), instance(right, values)) == (name == "==")
		}
	}
	holds, ok := arith.Relations[name]
	if !ok {
		return nil
	}
	return func(values []*term.Term) bool {
		x, y := number(left, values), number(right, values)
		if x == nil || y == nil {
			return false
		}
		sign, err := arith.Compare(x, y)
		return err == nil && holds[sign+1]
	}
}

// number returns the value of an expression in a guard, or nil. The value of a variable is not evaluated.
func number(t *term.Term, values []*term.Term) *term.Term {
	if t.Kind() == term.KindVariable {
		return numberIn(values[t.Index()])
	}
	args := t.Args()
	switch {
	case len(args) == 0:
		return numberIn(t)
	case t.Head() == sized && len(args) == 1:
		return term.Integer(size(instance(args[0], values)))
	}
	operands := mapped(args, func(a *term.Term) *term.Term { return number(a, values) })
	return compute(strings.TrimPrefix(t.Head().Text(), "$"), operands, isOperation(t))
}

func numberIn(t *term.Term) *term.Term {
	if len(t.Args()) == 0 && arith.IsNumber(t.Head()) {
		return t.Head()
	}
	return nil
}

// compute returns the value of an operator on numbers, or nil if one is nil or there is no value.
func compute(name string, operands term.Hedge, variadic bool) *term.Term {
	arity := len(operands)
	if variadic {
		arity = 2
	}
	operation := arith.Lookup(name, arity)
	if operation == nil || slices.Contains(operands, nil) {
		return nil
	}
	result, err := operation(operands[:arity]...)
	for _, x := range operands[arity:] {
		if err == nil {
			result, err = operation(result, x)
		}
	}
	if err != nil {
		return nil
	}
	return result
}

// evaluated returns the number that a term such as 3 $+ 4 stands for, or nil.
func evaluated(t *term.Term) *term.Term {
	if len(t.Args()) == 0 || t.Head().Kind() != term.KindName {
		return nil
	}
	name, ok := strings.CutPrefix(t.Head().Text(), "$")
	if !ok {
		return nil
	}
	if result := compute(name, mapped(t.Args(), numberIn), false); result != nil {
		return term.Apply(result)
	}
	return nil
}

// size counts the symbols of t as if each operator were binary, up to math.MaxInt32.
func size(t *term.Term) int64 {
	return fold(t, func(t *term.Term, sizes []int64) int64 {
		n := int64(1)
		if isOperation(t) {
			n = int64(len(sizes) - 1)
		}
		for _, s := range sizes {
			n += s
		}
		return min(n, math.MaxInt32)
	})
}

// forcesLeaf reports whether the guard, which may be nil, can hold only if the variable's value is a leaf.
func forcesLeaf(guard *term.Term, variable int) bool {
	if guard == nil {
		return false
	}
	var operand func(t *term.Term) bool
	operand = func(t *term.Term) bool {
		return t.Kind() == term.KindVariable && t.Index() == variable || t.Head() != sized && slices.ContainsFunc(t.Args(), operand)
	}
	return slices.ContainsFunc(operandsOf(And, guard), func(t *term.Term) bool {
		_, compares := arith.Relations[t.Head().Text()]
		return (compares || leafTests[t.Head().Text()] != nil) && slices.ContainsFunc(t.Args(), operand)
	})
}

// instance returns a pattern with its variables replaced, sharing their values.
func instance(t *term.Term, values []*term.Term) *term.Term {
	switch {
	case t.Ground():
		return t
	case t.Kind() == term.KindVariable:
		return values[t.Index()]
	}
	var buffer [8]*term.Term
	args := buffer[:0]
	for _, a := range t.Args() {
		args = append(args, instance(a, values))
	}
	return rebuilt(t.Head(), args)
}
