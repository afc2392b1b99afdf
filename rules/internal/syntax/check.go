package syntax

// The checks that need no run: strategies are defined and well formed, and
// expressions can be evaluated. The mode check is in modes.go.

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

// places lists where each name and variable of a clause stands.
type places map[*term.Term][]clif.Position

// result stands in places for the start of the result of the clause.
var result = term.Symbol(0, "result")

// find returns the first place of a symbol at or after from, or from if none is known.
func (p places) find(symbol *term.Term, from clif.Position) clif.Position {
	for _, at := range p[symbol] {
		if at.Line > from.Line || at.Line == from.Line && at.Column >= from.Column {
			return at
		}
	}
	return from
}

type checker struct {
	program *program.Program
	// heads holds the strategies of the clauses for each name.
	heads map[*term.Term][]*term.Term
	// open says that any strategy may be defined, and excused that those names may.
	open        bool
	excused     map[string]bool
	places      places
	diagnostics []clif.Diagnostic
}

// Check returns the faults of a program that was not read by [ParseProgram].
func Check(p *program.Program) []clif.Diagnostic {
	c := newChecker(p)
	for _, clause := range p.Clauses {
		c.clause(clause)
	}
	return c.diagnostics
}

func newChecker(p *program.Program) *checker {
	c := &checker{program: p, heads: map[*term.Term][]*term.Term{}}
	for _, clause := range p.Clauses {
		name := program.Functor(clause.Strategy)
		c.heads[name], c.open = append(c.heads[name], clause.Strategy), c.open || !name.Ground()
	}
	return c
}

// fail reports a fault at the first place of a symbol from a position on.
func (c *checker) fail(symbol *term.Term, from clif.Position, code, format string, args ...any) {
	d := clif.Diagnostic{
		Position: c.places.find(symbol, from), Severity: clif.Error, Code: code, Message: fmt.Sprintf(format, args...),
	}
	if n := len(c.diagnostics); n == 0 || c.diagnostics[n-1] != d {
		c.diagnostics = append(c.diagnostics, d)
	}
}

func isBuiltin(name *term.Term) bool {
	_, ok := program.Builtins[name.Text()]
	return ok && name.Kind() == term.KindName
}

func (c *checker) clause(clause *program.Clause) {
	if name := program.Functor(clause.Strategy); isBuiltin(name) {
		c.fail(name, clause.Position, "built-in-strategy",
			"%s is a built-in strategy and cannot be defined: choose another name", show(name))
	} else if name.Ground() && name.Kind() != term.KindName {
		c.fail(name, clause.Position, "bad-strategy", "a strategy starts with a name, and %s is not one", show(name))
	}
	m := newModes(clause.Body, false)
	m.alias = clause.Alias
	m.bind(program.Pattern{{clause.Strategy}}, clause.Position)
	c.alternatives(m, clause.Input, clause.Position)
	m.bind(clause.Input, clause.Position)
	c.body(clause.Body, m)
	c.need(m, clause.Output, c.places.find(result, clause.Position), inResult)
}

func (c *checker) body(body []program.Literal, m *modes) {
	for _, l := range body {
		switch l.Kind {
		case program.Transform, program.Negation:
			c.strategy(l.Strategy, l.Position)
		case program.Compare, program.Evaluate:
			for _, e := range l.Input {
				c.expression(e, l.Position)
			}
		case program.TypeTest, program.Order:
		}
		c.literalModes(m, l)
	}
}

// arity returns the least and the most arguments that an instance of t can have.
func arity(t *term.Term) (least, most int) {
	for _, a := range t.Args() {
		if !a.IsSequence() {
			least++
		}
	}
	if least < len(t.Args()) {
		return least, math.MaxInt
	}
	return least, least
}

func (c *checker) strategy(t *term.Term, at clif.Position) {
	name := program.Functor(t)
	switch {
	case !name.Ground():
	case len(c.diagnostics) > source.MaxErrors:
	// the rest are not listed, and each would cost a search for the nearest name
	case isBuiltin(name):
		c.builtin(t, at)
	case c.open || c.excused[name.Text()]:
	case c.heads[name] == nil:
		c.fail(name, at, "undefined-strategy", "%s", Undefined(c.program, t))
	default:
		least, most := arity(t)
		if !slices.ContainsFunc(c.heads[name], func(head *term.Term) bool {
			from, to := arity(head)
			return from <= most && least <= to
		}) {
			c.fail(name, at, "undefined-strategy", "the strategy %s is not defined with %s; the nearest is %s",
				show(name), arguments(least), show(c.heads[name][0]))
		}
	}
}

func arguments(n int) string {
	if n == 1 {
		return "1 argument"
	}
	return strconv.Itoa(n) + " arguments"
}

// Undefined says that nothing defines a strategy, and which name is nearest.
func Undefined(p *program.Program, strategy *term.Term) string {
	name := program.Functor(strategy)
	var own []string
	for _, clause := range p.Clauses {
		if head := program.Functor(clause.Strategy); head.Kind() == term.KindName {
			own = append(own, head.Text())
		}
	}
	own = slices.Compact(own)
	nearest, slip := spelling.Nearest(name.Text(), slices.Concat(own, slices.Sorted(maps.Keys(program.Builtins))))
	if !slip && len(own) > 0 { // short built-in names are near to everything
		nearest, _ = spelling.Nearest(name.Text(), own)
	}
	return fmt.Sprintf("the strategy %s is not defined; the nearest is %s", show(name), show(term.Name(nearest)))
}

func (c *checker) builtin(t *term.Term, at clif.Position) {
	name, args := program.Functor(t), t.Args()
	limits := program.Builtins[name.Text()]
	least, most := arity(t)
	var err error
	switch {
	case least > limits[1] || most < limits[0]:
		err, args = program.CheckArity(t), nil
	case name.Text() == "prox":
		if t.Ground() {
			_, err = program.Cut(args[0])
		}
		args = nil
	case name.Text() == "iterate":
		if last := args[len(args)-1]; last.Ground() {
			_, err = program.Count(last)
		}
		args = args[:1]
	case name.Text() == "rewrite":
		if !args[0].IsSequence() {
			_, err = program.NewTraversal(slices.DeleteFunc(slices.Clone(args[1:]), func(option *term.Term) bool {
				return !program.Functor(option).Ground()
			}))
		}
		args = args[:1]
	}
	if err != nil {
		c.fail(name, at, "bad-strategy", "%v", err)
	}
	for _, inner := range args {
		c.strategy(inner, at)
	}
}

func (c *checker) expression(t *term.Term, at clif.Position) {
	name := program.Functor(t)
	switch {
	case t.Kind() == term.KindVariable || arith.IsNumber(t) || name == term.Name("length"):
	case t.IsSequence():
		c.fail(t, at, "bad-expression", "%s is a hedge and not a number; length(%[1]s) counts its terms", show(t))
	case t.Head() == nil && t.Kind() == term.KindName && looksLikePrologVariable(t.Text()):
		c.fail(t, at, "bad-expression", "%s is a name and not a number; a variable is written i_%[1]s", show(t))
	case t.Head() == nil || name.Kind() != term.KindName:
		c.fail(name, at, "bad-expression", "%s is not a number", show(t))
	case arith.Lookup(name.Text(), len(t.Args())) == nil:
		c.fail(name, at, "bad-expression", "%s is not an arithmetic function of %s", show(name), arguments(len(t.Args())))
	default:
		for _, a := range t.Args() {
			c.expression(a, at)
		}
	}
}
