package engine

// This file compiles guards to closures, and evaluates the arithmetic in them.

import (
	"math"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
)

// A guard is a condition on the values in the engine's matcher.
type guard func(e *engine) bool

// A test is a guard that is built in. A comparison of what is not a number is false.
type test func(values []*term.Term) bool

var (
	or                   = term.Operator(`\/`)
	not, falsity, sized  = term.Name("~"), term.Name("false"), term.Name("size")
	identical, different = term.Name("=="), term.Name(`\==`)
)

// leafTests holds the tests that only a leaf can pass. A variable of the goal is a symbol.
var leafTests = map[string]func(*term.Term) bool{
	"var":     func(leaf *term.Term) bool { return leaf.Kind() == term.KindSymbol },
	"atom":    arith.Types["atom"],
	"integer": arith.Types["integer"],
	"real":    arith.Types["real"],
	"number":  arith.Types["number"],
}

// IsTest reports whether t is a guard that is built in. Any other term that is no connective calls the
// program's rules.
func IsTest(t *term.Term) bool { return compileTest(inward(t)) != nil }

func isConnective(t *term.Term) bool {
	return t.Head() == And || t.Head() == or || t.Head() == not && len(t.Args()) == 1
}

func isComparison(t *term.Term) bool {
	_, ok := arith.Relations[t.Head().Text()]
	return ok && len(t.Args()) == 2
}

// atomsOf returns the tests and calls of a guard, which may be nil.
func atomsOf(guard *term.Term) (atoms term.Hedge) {
	if guard == nil {
		return nil
	}
	if !isConnective(guard) {
		return term.Hedge{guard}
	}
	for _, a := range guard.Args() {
		atoms = append(atoms, atomsOf(a)...)
	}
	return atoms
}

func callsOf(guard *term.Term) term.Hedge {
	return slices.DeleteFunc(atomsOf(guard), func(t *term.Term) bool { return compileTest(t) != nil })
}

func (r *rule) compileGuard(t *term.Term) guard {
	if !isConnective(t) {
		if holds := compileTest(t); holds != nil {
			return func(e *engine) bool { return holds(e.matcher.Values) }
		}
		return func(e *engine) bool { return e.call(r, t) }
	}
	parts := make([]guard, len(t.Args()))
	for i, a := range t.Args() {
		parts[i] = r.compileGuard(a)
	}
	if t.Head() == not {
		return func(e *engine) bool { return !parts[0](e) }
	}
	deciding := t.Head() == or
	return func(e *engine) bool {
		return slices.ContainsFunc(parts, func(g guard) bool { return g(e) == deciding }) == deciding
	}
}

// guardDepth is the number of levels that a call from a guard counts as, since a match is on the stack below it.
const guardDepth = 20

// call reports whether the instance of t has the normal form true. It is rewritten in no
// context, in the middle of a match. If a limit ends it, no step can follow from the answer.
func (e *engine) call(r *rule, t *term.Term) bool {
	outer, values := e.focus, e.matcher.Values
	e.focus = focus{inGuard: true, depth: outer.depth + guardDepth}
	if e.depth > maxDepth && e.err == nil {
		e.err = ErrDepth
	}
	f := firing{rule: r, values: values}
	if e.propagates {
		f.uses = make([]int, r.variables) // so every value is copied
	}
	result := e.build(&f, t)
	e.focus, e.matcher.Values = outer, values
	return result.Head() == truth && len(result.Args()) == 0
}

// splitGuard returns the parts of the guard that need only the variables of the head, and the others.
func (r *rule) splitGuard() (early, late guard) {
	if r.Guard == nil {
		return nil, nil
	}
	var now, later term.Hedge
	for _, t := range operandsOf(And, r.Guard) {
		if isClosed(t, r.fromHead) {
			now = append(now, t)
		} else {
			later = append(later, t)
		}
	}
	if now != nil {
		early = r.compileGuard(term.Join(And, now...))
	}
	if later != nil {
		late = r.compileGuard(term.Join(And, later...))
	}
	return early, late
}

// compileTest returns nil for a term that is no test.
func compileTest(t *term.Term) test {
	switch head, args := t.Head(), t.Args(); {
	case head == nil:
		return nil
	case len(args) == 0 && (head == truth || head == falsity):
		return func([]*term.Term) bool { return head == truth }
	case len(args) == 1:
		return compileLeafTest(head, args[0])
	case len(args) == 2:
		return compileComparison(head.Text(), args[0], args[1])
	}
	return nil
}

func compileLeafTest(head, argument *term.Term) test {
	name, wanted := head.Text(), true
	if name == "nonvar" {
		name, wanted = "var", false
	}
	accepts := leafTests[name]
	if accepts == nil {
		return nil
	}
	return func(values []*term.Term) bool {
		t := instance(argument, values)
		return (len(t.Args()) == 0 && accepts(t.Head())) == wanted
	}
}

func compileComparison(name string, left, right *term.Term) test {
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

func isArithmetic(t *term.Term) bool {
	return len(t.Args()) > 0 && t.Head().Kind() == term.KindName && strings.HasPrefix(t.Head().Text(), "$")
}

// evaluated returns the number that a term such as 3 $+ 4 stands for, or nil.
func evaluated(t *term.Term) *term.Term {
	if !isArithmetic(t) {
		return nil
	}
	return valueOf(t.Head().Text()[1:], t.Args())
}

func valueOf(operation string, args term.Hedge) *term.Term {
	if result := compute(operation, mapped(args, numberIn), false); result != nil {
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
		return t.Kind() == term.KindVariable && t.Index() == variable ||
			t.Head() != sized && slices.ContainsFunc(t.Args(), operand)
	}
	return slices.ContainsFunc(operandsOf(And, guard), func(t *term.Term) bool {
		testsLeaf := len(t.Args()) == 1 && leafTests[t.Head().Text()] != nil
		return (testsLeaf || isComparison(t)) && slices.ContainsFunc(t.Args(), operand)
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
