package engine_test

// The naive interpreter follows the definition: it tries each rule at each
// position, on each part of each operation, with each way to share the operands
// out. It uses neither the engine's matcher nor its guards.

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/rules/acd"
	"github.com/clreason/clreason/rules/acd/internal/engine"
)

func read(tb testing.TB, text string) *term.Term {
	tb.Helper()
	empty, _ := acd.Parse("empty", nil)
	t, faults := empty.ParseGoal("goal", []byte(text))
	if t == nil {
		tb.Fatalf("%s: %v", text, faults)
	}
	return t
}

// readRules reads rules that have no names, and a space around each separator.
func readRules(tb testing.TB, texts ...string) (rules []engine.Rule) {
	tb.Helper()
	var open func(*term.Term) *term.Term
	open = func(t *term.Term) *term.Term {
		switch {
		case t.Kind() == term.KindSymbol:
			return term.Variable(t.Index(), t.Text())
		case t == term.Name("absent"):
			return nil
		}
		return termtest.MapAC(t, open)
	}
	optional := func(text, separator string) (string, string) {
		if first, rest, ok := strings.Cut(text, separator); ok {
			return first, rest
		}
		return "absent", text
	}
	for _, text := range texts {
		left, right, _ := strings.Cut(strings.Replace(text, "==>", "<=>", 1), "<=>")
		context, head := optional(left, ` \ `)
		guard, body := optional(right, " | ")
		parts := read(tb, fmt.Sprintf("rule((%s), (%s), (%s), (%s))", context, head, guard, body)).Args()
		rules = append(rules, engine.Rule{
			Name: text, Propagates: strings.Contains(text, "==>"),
			Context: open(parts[0]), Head: open(parts[1]), Guard: open(parts[2]), Body: open(parts[3]),
		})
	}
	return rules
}

func same(s, t *term.Term) bool {
	return s.Weight() == t.Weight() && termtest.SpellAC(s) == termtest.SpellAC(t)
}

func operands(operator, t *term.Term) term.Hedge {
	if t.Head() == operator {
		return t.Args()
	}
	return term.Hedge{t}
}

func without(h term.Hedge, i int) term.Hedge { return slices.Concat(h[:i], h[i+1:]) }

// bindings holds the values of a rule's variables.
type bindings term.Hedge

// match calls then for each match.
func (b bindings) match(pattern, t *term.Term, then func()) {
	switch {
	case pattern.Kind() == term.KindVariable && b[pattern.Index()] == nil:
		b[pattern.Index()] = t
		then()
		b[pattern.Index()] = nil
	case pattern.Kind() == term.KindVariable:
		b.match(b[pattern.Index()], t, then)
	case pattern.Ground():
		if same(pattern, t) {
			then()
		}
	case pattern.Head() != t.Head():
	case termtest.IsOperation(t):
		b.share(t.Head(), pattern.Args(), t.Args(), func(left term.Hedge) {
			if len(left) == 0 {
				then()
			}
		})
	case len(pattern.Args()) == len(t.Args()):
		b.matchAll(pattern.Args(), t.Args(), then)
	}
}

func (b bindings) matchAll(patterns, terms term.Hedge, then func()) {
	if len(patterns) == 0 {
		then()
		return
	}
	b.match(patterns[0], terms[0], func() { b.matchAll(patterns[1:], terms[1:], then) })
}

// share gives each pattern some of the pool, and calls then with what is left.
func (b bindings) share(operator *term.Term, patterns, pool term.Hedge, then func(left term.Hedge)) {
	if len(patterns) == 0 {
		then(pool)
		return
	}
	// Variables go last only to save time.
	next := max(0, slices.IndexFunc(patterns, func(p *term.Term) bool { return p.Kind() != term.KindVariable }))
	p, rest := patterns[next], without(patterns, next)
	if p.Kind() == term.KindVariable && b[p.Index()] != nil {
		b.share(operator, slices.Concat(operands(operator, b[p.Index()]), rest), pool, then)
		return
	}
	for i, t := range pool {
		b.match(p, t, func() { b.share(operator, rest, without(pool, i), then) })
	}
	if p.Kind() == term.KindVariable && len(pool) > 1 {
		for part, left := range termtest.Parts(term.Apply(operator, pool...)) {
			b.match(p, part, func() { b.share(operator, rest, left, then) })
		}
	}
}

func (b bindings) holds(guard *term.Term) bool {
	if guard == nil {
		return true
	}
	args := guard.Args()
	value := func(i int) *term.Term { return termtest.InstanceAC(args[i], term.Hedge(b)) }
	switch guard.Head().Text() {
	case `/\`:
		return !slices.ContainsFunc(args, func(g *term.Term) bool { return !b.holds(g) })
	case `\/`:
		return slices.ContainsFunc(args, b.holds)
	case "==":
		return same(value(0), value(1))
	case "=:=": // of size(T) and a number
		return fmt.Sprint(symbols(value(0).Args()[0])) == args[1].Text()
	case `\==`:
		return !same(value(0), value(1))
	case "atom":
		return value(0).Kind() == term.KindName
	case "~":
		return !b.holds(args[0])
	case "<": // on the digits that the tests use
		return value(0).Kind() == term.KindInteger && value(1).Kind() == term.KindInteger && value(0).Text() < value(1).Text()
	}
	panic("the naive interpreter has no guard " + guard.String())
}

func symbols(t *term.Term) int {
	n := 1
	if termtest.IsOperation(t) {
		n = len(t.Args()) - 1
	}
	for _, a := range t.Args() {
		n += symbols(a)
	}
	return n
}

// eachRedex calls visit with the instance of the body for each match of the rule in t, and with the redex's context.
func eachRedex(r engine.Rule, t *term.Term, context term.Hedge, visit func(body *term.Term, context term.Hedge)) {
	b := make(bindings, 8)
	matched := func(left term.Hedge) {
		around, wanted := context, term.Hedge(nil)
		if t.Head() == engine.And {
			around = slices.Concat(context, left)
		}
		if r.Context != nil {
			wanted = operands(engine.And, r.Context)
		}
		b.share(engine.And, wanted, around, func(term.Hedge) {
			if b.holds(r.Guard) {
				visit(termtest.InstanceAC(r.Body, term.Hedge(b)), around)
			}
		})
	}
	switch {
	case termtest.IsOperation(t) && r.Head.Head() == t.Head():
		b.share(t.Head(), r.Head.Args(), t.Args(), matched)
	case termtest.IsOperation(t):
		for part, left := range termtest.Parts(t) {
			if r.Head.Kind() != term.KindVariable {
				break
			}
			b.match(r.Head, part, func() { matched(left) })
		}
	default:
		b.match(r.Head, t, func() { matched(nil) })
	}
	for i, a := range t.Args() {
		if t.Head() == engine.And {
			eachRedex(r, a, slices.Concat(context, without(t.Args(), i)), visit)
		} else {
			eachRedex(r, a, context, visit)
		}
	}
}
