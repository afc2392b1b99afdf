package engine

// This file builds the body of a rule that has matched, and normalises it on the way.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A firing is a rule with the values of its variables, while its body is built.
type firing struct {
	*rule
	values []*term.Term
	// uses counts the places in the body that each value has yet to fill. It is nil if there is no history to keep.
	uses []int
	// shared holds the normal forms of the subterms that the body repeats.
	shared term.Hedge
}

// begin starts a step, whose context is in e.found.
func (e *engine) begin(r *rule, values []*term.Term, redex func() *term.Term) firing {
	f := firing{rule: r, values: values}
	for v, value := range values {
		if value == nil {
			values[v] = e.freshVariable()
		}
	}
	if e.propagates {
		f.uses = slices.Clone(r.occurrences)
		if len(r.repeated)+len(r.borrowed) > 0 && !r.Propagates {
			e.inherit(r, values, redex())
		}
	}
	if e.options.Trace != nil {
		step := Step{
			Rule: r.number, Position: slices.Clone(e.path), InGuard: e.inGuard,
			Redex: outward(redex()), Body: outward(instance(r.Body, values)),
		}
		for _, found := range e.found {
			if found.operand < 0 {
				step.Context = append(step.Context, outward(found.slot.term))
			}
		}
		e.options.Trace(step)
	}
	return f
}

// inherit gives each value the history of all its copies in the redex, and nodes that are not the context's.
func (e *engine) inherit(r *rule, values []*term.Term, redex *term.Term) {
	for v, value := range values {
		if slices.Contains(r.borrowed, v) {
			values[v] = e.history.copy(value)
		} else if !slices.Contains(r.repeated, v) {
			continue
		}
		e.history.merge(redex, values[v])
	}
}

// value returns the value of a variable for one place in the body. With a history
// no node may be in two places, so only what the step deletes can be moved. It goes to
// the last place, so that the copies do not inherit what happens to it in this body.
func (e *engine) value(f *firing, variable int) *term.Term {
	if f.uses == nil {
		return f.values[variable]
	}
	if f.uses[variable]--; f.uses[variable] == 0 && f.fromHead[variable] && !f.Propagates {
		return f.values[variable]
	}
	return e.history.copy(f.values[variable])
}

// instantiate returns the instance of a part of the body, not normalised.
func (e *engine) instantiate(f *firing, t *term.Term) *term.Term {
	switch {
	case t.Kind() == term.KindVariable:
		return e.value(f, t.Index())
	case f.uses == nil:
		return instance(t, f.values)
	}
	var buffer [8]*term.Term
	args := buffer[:0]
	for _, a := range t.Args() {
		args = append(args, e.instantiate(f, a))
	}
	return rebuilt(t.Head(), args)
}

// buildArguments returns the instance of a part of the body, normal or else ready for reduce.
//
// The value of a variable is normal, and is not looked at again, unless its context may have
// changed or it is made of the redex's own operands. A part of an operation further down
// is normal, since rules match parts too.
func (e *engine) buildArguments(f *firing, t *term.Term) (result *term.Term, normal bool) {
	if t.Kind() == term.KindVariable {
		value := e.value(f, t.Index())
		if e.contextual && (!f.rigid || !f.fromHead[t.Index()]) {
			return e.normaliseArguments(value), false
		}
		return value, !isOperation(value) || value.Head() != f.Head.Head()
	}
	if number, ok := f.repeats[t]; ok {
		return e.buildShared(f, t, number), true
	}
	return e.buildApplication(f, t), false
}

// buildsWhole reports whether a part of a body is instantiated before any of it is normalised.
// Conjuncts are each other's context, and the value of a variable can bring more operands.
func (p *Program) buildsWhole(t *term.Term) bool {
	isVariable := func(t *term.Term) bool { return t.Kind() == term.KindVariable }
	return p.contextual && (t.Head() == And || isOperation(t) && slices.ContainsFunc(t.Args(), isVariable))
}

// buildApplication returns the instance of a part of the body that is no variable, ready for reduce.
func (e *engine) buildApplication(f *firing, t *term.Term) *term.Term {
	switch {
	case e.buildsWhole(t):
		return e.normaliseArguments(e.instantiate(f, t))
	case len(t.Args()) == 0 && f.uses == nil:
		return t
	}
	var buffer [8]*term.Term
	args := buffer[:0]
	for i, a := range t.Args() {
		e.descend(i)
		argument, normal := e.buildArguments(f, a)
		if !normal && (argument.Head() != t.Head() || !isOperation(t)) {
			argument = e.reduce(argument)
		}
		e.ascend()
		args = append(args, argument)
	}
	return e.rebuilt(t.Head(), args)
}

// build returns the normal form of the instance of a part of the body.
func (e *engine) build(f *firing, t *term.Term) *term.Term {
	result, normal := e.buildArguments(f, t)
	if normal {
		return result
	}
	return e.reduce(result)
}
