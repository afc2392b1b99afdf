// Package engine rewrites terms modulo AC, with conjunctive context and propagation.
//
// It works from the leaves up and hands context down. The arguments of a term are
// normalised from left to right, and then the rules are tried on it in written
// order. A conjunction is kept in a store, which indexes its conjuncts and knows
// which of them a new conjunct can affect. Rules that need none of this are compiled,
// and run by package free.
package engine

import (
	"context"
	"errors"
	"math"
	"strconv"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/ac"
	"github.com/clreason/clreason/rules/acd/internal/free"
)

// maxDepth bounds the nesting of terms, well within a goroutine's stack.
const maxDepth = 200_000

// The limits that can end a run, besides its context.
var (
	ErrSteps = errors.New("the limit on steps was reached")
	ErrDepth = errors.New("the term is nested more than " + strconv.Itoa(maxDepth) + " deep")
)

// Options control a run.
type Options struct {
	// MaxSteps is the most rules that are applied; 0 sets no limit.
	MaxSteps int
	// Trace, if not nil, is told of each step before its result is normalised.
	Trace func(Step)
}

// A Step is one application of a rule.
type Step struct {
	// Rule is the rule's place in the program.
	Rule int
	// Position leads from the top of the term to the redex, by arguments counted from 1.
	// A redex that is part of an operation has the position of the operation.
	Position    []int
	Redex, Body *term.Term
	// Context holds the conjuncts that the rule's context matched.
	Context term.Hedge
	// InGuard says that the step rewrites a call in a guard, and not the goal. Position is then that of the
	// guarded redex.
	InGuard bool
}

type engine struct {
	*Program
	ctx     context.Context
	options Options
	steps   int
	err     error
	fuel    int

	matcher ac.Matcher
	values  []*term.Term // a stack of the values of the rules in progress
	// machine runs the compiled rules. It is nil if there are none, or if steps are traced.
	machine *free.Machine
	// partPatterns holds, for a rule's head and an operator, the pattern that matches it to some operands.
	partPatterns map[[2]*term.Term]*ac.Pattern
	history      history
	path         []int
	fresh        int
	focus
}

// A focus is what the engine knows about the term in hand. A call from a guard has its own.
type focus struct {
	// context is the innermost conjunction around the term in hand.
	context *store
	// subject is the term in hand while a context is matched before the head.
	subject *term.Term
	// found holds the conjuncts that the join in progress has taken.
	found []finding
	// lookedUp holds the keys that were looked up, for each store from its mark on.
	lookedUp []key
	depth    int
	// conjunctDepth is the depth of the conjunct that a store is normalising, or 0. If a rule
	// propagates from all of it, spilled is set, and the store takes the new conjuncts as they are.
	conjunctDepth int
	spilled       bool
	inGuard       bool
}

// Normalise returns the normal form of a ground term, in which a variable of the
// goal is a [term.Symbol], and the number of steps. If a limit ends the run, it
// returns the term so far and that limit's error.
func (p *Program) Normalise(ctx context.Context, goal *term.Term, options Options) (*term.Term, int, error) {
	e := &engine{Program: p, ctx: ctx, options: options, partPatterns: map[[2]*term.Term]*ac.Pattern{}}
	if options.MaxSteps <= 0 {
		e.options.MaxSteps = math.MaxInt
	}
	e.matcher.Stop = e.stopped
	e.avoidSymbolsOf(goal)
	if p.free != nil && options.Trace == nil {
		e.machine = p.free.NewMachine(free.Limits{Context: ctx, ErrSteps: ErrSteps, ErrDepth: ErrDepth})
	}
	if goal = inward(goal); !e.stopped() && e.isAllFree(goal) {
		return e.machine.Normalise(goal, e.options.MaxSteps)
	}
	normal := e.normalise(goal)
	return outward(normal), e.steps, e.err
}

func (e *engine) stopped() bool {
	if e.fuel--; e.fuel < 0 && e.err == nil {
		e.fuel, e.err = 1024, e.ctx.Err()
	}
	return e.err != nil
}

// normalise returns t itself if it is normal.
func (e *engine) normalise(t *term.Term) *term.Term { return e.reduce(e.normaliseArguments(t)) }

// normaliseArguments leaves conjuncts that depend on each other to their store.
func (e *engine) normaliseArguments(t *term.Term) *term.Term {
	if len(t.Args()) == 0 || e.contextual && t.Head() == And || e.err != nil {
		return t
	}
	var buffer [8]*term.Term
	args, changed := buffer[:0], false
	for i, a := range t.Args() {
		e.descend(i)
		b := e.normalise(a)
		e.ascend()
		args, changed = append(args, b), changed || b != a
	}
	if !changed {
		return t
	}
	return e.rebuilt(t.Head(), args)
}

func (e *engine) descend(argument int) {
	if e.depth++; e.depth > maxDepth && e.err == nil {
		e.err = ErrDepth
	}
	if e.options.Trace != nil && !e.inGuard {
		e.path = append(e.path, argument+1)
	}
}

func (e *engine) ascend() {
	if e.depth--; e.options.Trace != nil && !e.inGuard {
		e.path = e.path[:len(e.path)-1]
	}
}

// reduce returns the normal form of a term that has been through normaliseArguments.
func (e *engine) reduce(t *term.Term) *term.Term {
	for !e.stopped() {
		rules, ok := e.byFunctor[functorOf(t)]
		if !ok {
			rules = e.bare
		}
		if e.machine != nil && areCompiled(rules) {
			return e.reduceFree(t)
		}
		if e.needsStore(t) {
			operator := t.Head()
			if t = e.saturate(t); t.Head() != operator {
				break
			}
			rules = e.bare
		} else if value := evaluated(t); value != nil {
			t = value
			continue
		}
		next, normal := e.applyFirst(rules, t)
		if next == nil {
			break
		}
		if t = next; normal || e.spilled {
			break
		}
	}
	return t
}

// avoidSymbolsOf makes sure that fresh variables differ from those of the goal, and print differently.
func (e *engine) avoidSymbolsOf(goal *term.Term) {
	for t := range goal.Subterms() {
		if label := t.Text(); t.Kind() == term.KindSymbol && len(label) > 1 && label[0] == '_' {
			if n, err := strconv.Atoi(label[1:]); err == nil && n < math.MaxInt32/4 {
				e.fresh = max(e.fresh, n)
			}
		}
	}
}

// freshVariable counts its indexes down from the top, where no goal has any.
func (e *engine) freshVariable() *term.Term {
	e.fresh++
	return term.Apply(term.Symbol(math.MaxInt32-e.fresh, "_"+strconv.Itoa(e.fresh)))
}
