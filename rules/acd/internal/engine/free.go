package engine

// A symbol whose rules need no AC matching, context or history, and call only other such
// symbols, is compiled for the machine of package free. The machine takes the same steps as
// the rest of the engine would, so a run with a trace can do without it.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/free"
	"github.com/clreason/clreason/rules/internal/arith"
)

// compileFree marks the rules that the machine can run, and compiles them.
func (p *Program) compileFree(rules []*rule) {
	// A history needs a node for each occurrence, and the machine shares nodes.
	if p.propagates || slices.ContainsFunc(p.bare, (*rule).matchesNames) {
		return
	}
	callers := map[*term.Term]term.Hedge{}
	var pending term.Hedge
	for _, r := range rules {
		if r.Head.Kind() == term.KindVariable {
			continue
		}
		if r.compiled = true; !r.isFree() {
			pending = append(pending, functorOf(r.Head))
		}
		for _, built := range append(callsOf(r.Guard), r.Body) {
			for t := range built.Subterms() {
				callee := functorOf(t)
				callers[callee] = append(callers[callee], functorOf(r.Head))
				if isArithmetic(t) {
					callers[anyNumber] = append(callers[anyNumber], functorOf(r.Head))
				}
			}
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		if list := p.byFunctor[pending[0]]; areCompiled(list) {
			for _, r := range list {
				r.compiled = false
			}
			pending = append(pending, callers[pending[0]]...)
		}
	}
	var compiled []free.Rule
	for _, r := range rules {
		if r.compiled {
			compiled = append(compiled, free.Rule{
				Head: r.Head, Guard: freeGuard(r.Guard), Body: r.Body, Variables: r.variables,
			})
		}
	}
	if compiled != nil {
		p.free = free.Compile(compiled, operationOf)
	}
}

// matchesNames reports whether a rule whose head is a variable may take a step on more than the
// variables of the goal. Only those are never built by the machine.
func (r *rule) matchesNames() bool {
	isVariable := term.Apply(term.Name("var"), r.Head)
	return r.Guard == nil || !isAmong(isVariable, operandsOf(And, r.Guard)) || len(callsOf(r.Guard)) > 0
}

// areCompiled reports whether the machine has the rules for a functor.
func areCompiled(rules []*rule) bool {
	return slices.ContainsFunc(rules, func(r *rule) bool { return r.compiled })
}

// isFree reports whether the machine can run r, given that it can run what r calls.
func (r *rule) isFree() bool {
	if r.Context != nil || !r.rigid || functorOf(r.Head) == anyNumber ||
		isArithmetic(r.Head) || slices.Contains(r.fromHead, false) {
		return false
	}
	return !contains(r.Body, isOperation) && !slices.ContainsFunc(atomsOf(r.Guard), func(t *term.Term) bool {
		if isComparison(t) { // which evaluates its operations
			return contains(t, func(s *term.Term) bool { return s.Head() == sized })
		}
		return contains(t, isOperation)
	})
}

func freeGuard(t *term.Term) *free.Guard {
	if t == nil {
		return nil
	}
	if isConnective(t) {
		g := &free.Guard{Kind: map[*term.Term]free.GuardKind{And: free.All, or: free.Any, not: free.Not}[t.Head()]}
		for _, a := range t.Args() {
			g.Parts = append(g.Parts, freeGuard(a))
		}
		return g
	}
	switch holds := compileTest(t); {
	case holds == nil:
		return &free.Guard{Kind: free.Call, Terms: term.Hedge{t, term.Apply(truth)}}
	case t.Head() == identical:
		return &free.Guard{Kind: free.Same, Terms: t.Args()}
	case t.Head() == different:
		return &free.Guard{Kind: free.Not, Parts: []*free.Guard{{Kind: free.Same, Terms: t.Args()}}}
	default:
		return &free.Guard{Kind: free.Test, Terms: term.Hedge{t}, Test: holds}
	}
}

func operationOf(head *term.Term, arity int) free.Operation {
	name, ok := strings.CutPrefix(head.Text(), "$")
	if !ok || head.Kind() != term.KindName || arith.Lookup(name, arity) == nil {
		return nil
	}
	return func(args term.Hedge) *term.Term { return valueOf(name, args) }
}

// reduceFree returns the normal form of a term whose rules are compiled.
func (e *engine) reduceFree(t *term.Term) *term.Term {
	t, steps, err := e.machine.Reduce(t, e.options.MaxSteps-e.steps)
	e.steps, e.err = e.steps+steps, err
	return t
}

// isAllFree reports whether the machine can normalise all of a goal.
func (e *engine) isAllFree(goal *term.Term) bool {
	return e.machine != nil && !contains(goal, func(t *term.Term) bool {
		rules := e.byFunctor[functorOf(t)]
		switch {
		case len(rules) > 0 && !areCompiled(rules), len(t.Args()) > 0 && !e.free.Knows(t):
			return true
		case isArithmetic(t):
			return e.byFunctor[anyNumber] != nil
		}
		return t.Head().Kind() == term.KindSymbol && len(e.bare) > 0
	})
}
