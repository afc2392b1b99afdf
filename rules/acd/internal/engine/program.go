package engine

// This file prepares the rules, once for all runs. It indexes them by their heads, and plans how each is
// matched.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/ac"
	"github.com/clreason/clreason/rules/acd/internal/free"
)

// And is the operator whose operands are each other's context.
var And = term.Operator(`/\`)

// A Rule is Context \ Head <=> Guard | Body, or Head ==> Guard | Body if it propagates.
//
// Its variables are [term.Variable]s numbered from 0. Those of the guard occur in
// the head or the context. AC operators are [term.Operator]s, and need not be flat.
// A head of an application is a name or an operator.
type Rule struct {
	Name string
	// Context and Guard may be nil.
	Context, Head, Guard, Body *term.Term
	Propagates                 bool
}

// A Program is a list of rules, prepared for rewriting. It is safe for concurrent use.
type Program struct {
	// byFunctor lists, in written order, the rules that may apply to a term with that head.
	byFunctor map[*term.Term][]*rule
	// bare lists the rules whose head is a variable.
	bare []*rule
	// joins lists, for each operator, the rules whose head applies it.
	joins map[*term.Term][]*rule
	// contextual: a term that is normal in one place need not be in another.
	contextual bool
	propagates bool
	// free holds the rules that are compiled, and is nil if none is.
	free *free.Program
}

type rule struct {
	Rule
	number, variables int
	head              *ac.Pattern
	// headGuard holds the tests that need no context, and so can save the search for one.
	headGuard, contextGuard guard
	// fromHead marks the variables that the head binds, and repeated lists those it has twice.
	fromHead []bool
	repeated []int
	shares   []ac.Share

	// context is the plan for after the head has matched, and contextFirst one for
	// before. That is set if the head would otherwise try every part of a long operation.
	context, contextFirst []step
	// seed holds the head's operands that have one match each. What they bind narrows contextFirst.
	seed *ac.Pattern
	// A variable that is a conjunct of the context can also stand for several, which
	// contextFirst misses. Then narrowHead, which tries few values for it, is matched
	// between the plans for the other conjuncts and for such variables.
	narrowHead            *ac.Pattern
	beforeHead, afterHead []step
	// ofConjunction is the plan for a context that gives a conjunction as the value of a head that is a variable.
	ofConjunction []step
	// borrowed lists the variables of the head whose value may have been found in the context.
	borrowed []int
	// inContext: the head is a variable that the context mentions, and so can stand for a part of an operation.
	inContext bool
	// plans has, for a head that applies an operator, a join that starts from each
	// operand. It is nil if a variable among them must range over sets.
	plans [][]step
	// nested: an operator lies below the top of the head, so one redex can match in several ways.
	nested bool
	// rigid: the head is no variable and has no operator, so each value is a whole subterm with the context
	// of the redex.
	rigid bool
	// headNeedsParts: the head is a variable that the guard may accept only as a part of an operation.
	headNeedsParts bool
	// compiled: the machine has the rule, and all others for its functor.
	compiled bool

	// occurrences counts those of each variable in the body, and repeats numbers the subterms that it repeats.
	occurrences []int
	repeats     map[*term.Term]int
}

// Compile prepares the rules. No guard, and no operand of a connective in one, may be a variable.
func Compile(rules []Rule) *Program {
	p := &Program{byFunctor: map[*term.Term][]*rule{}, joins: map[*term.Term][]*rule{}}
	all := make([]*rule, len(rules))
	for i, source := range rules {
		r := compileRule(source, i)
		all[i] = r
		p.propagates = p.propagates || r.Propagates
		// What is propagated from a single term goes to a store, which works through a long chain in a loop.
		p.contextual = p.contextual || r.Context != nil || r.Propagates && r.Head.Head() != And
		functor := functorOf(r.Head)
		if r.Head.Kind() == term.KindVariable {
			p.contextual, p.bare = true, append(p.bare, r)
			for f, list := range p.byFunctor {
				p.byFunctor[f] = append(list, r)
			}
			continue
		}
		if p.byFunctor[functor] == nil {
			p.byFunctor[functor] = slices.Clone(p.bare)
		}
		p.byFunctor[functor] = append(p.byFunctor[functor], r)
		if isOperation(r.Head) {
			p.joins[functor] = append(p.joins[functor], r)
		}
	}
	for _, r := range all {
		p.findRepeats(r)
	}
	p.compileFree(all)
	return p
}

// anyNumber stands for every number in byFunctor, since numbers are not interned.
var anyNumber = term.Integer(0)

func functorOf(t *term.Term) *term.Term {
	if head := t.Head(); head == nil || head.Kind() != term.KindInteger && head.Kind() != term.KindReal {
		return head
	}
	return anyNumber
}

func compileRule(source Rule, number int) *rule {
	r := &rule{Rule: source, number: number}
	r.Context, r.Head, r.Guard, r.Body = inward(r.Context), inward(r.Head), inward(r.Guard), inward(r.Body)
	for _, t := range []*term.Term{r.Context, r.Head, r.Body} {
		for _, v := range variablesOf(t) {
			r.variables = max(r.variables, v+1)
		}
	}
	r.fromHead = make([]bool, r.variables)
	for _, v := range variablesOf(r.Head) {
		if r.fromHead[v] && !slices.Contains(r.repeated, v) {
			r.repeated = append(r.repeated, v)
		}
		r.fromHead[v] = true
	}
	r.occurrences = make([]int, r.variables)
	for _, v := range variablesOf(r.Body) {
		r.occurrences[v]++
	}
	r.rigid = r.Head.Kind() != term.KindVariable && !contains(r.Head, isOperation)
	r.headNeedsParts = r.needsParts(r.Head)
	r.headGuard, r.contextGuard = r.splitGuard()
	r.chooseShares()
	r.head = r.pattern(r.Head)

	shared := false
	for t := range r.Head.Subterms() {
		if isOperation(t) {
			r.nested = r.nested || t != r.Head
			shared = shared || slices.ContainsFunc(t.Args(), r.isSetInContext)
		}
	}
	r.inContext = r.isSetInContext(r.Head)
	if r.Context != nil {
		conjuncts := slices.DeleteFunc(slices.Clone(operandsOf(And, r.Context)), func(t *term.Term) bool {
			return t.Head() == truth
		})
		r.context = r.plan(conjuncts, -1, r.fromHead)
		if shared || r.inContext {
			r.planContextFirst(conjuncts)
		}
	}
	if isOperation(r.Head) && r.joinable() {
		for i := range r.Head.Args() {
			r.plans = append(r.plans, r.plan(r.Head.Args(), i, make([]bool, r.variables)))
		}
	}
	return r
}

func (r *rule) planContextFirst(conjuncts term.Hedge) {
	unbound := make([]bool, r.variables)
	seeded := make([]bool, r.variables)
	if isOperation(r.Head) {
		rigid := slices.DeleteFunc(slices.Clone(r.Head.Args()), func(t *term.Term) bool {
			return t.Kind() == term.KindVariable || slices.ContainsFunc(slices.Collect(t.Subterms()), isOperation)
		})
		if len(rigid) > 0 {
			seed := term.Apply(r.Head.Head(), rigid...)
			r.seed = r.pattern(seed)
			for _, v := range variablesOf(seed) {
				seeded[v] = true
			}
		}
	}
	r.contextFirst = r.plan(conjuncts, -1, seeded)
	standsForOperands := func(t *term.Term) bool {
		return t.Kind() == term.KindVariable && isAmong(t, operandsOrSelf(r.Head))
	}
	for i, s := range r.contextFirst {
		r.contextFirst[i].overlaps = s.kind <= functorKey &&
			slices.ContainsFunc(operandsOrSelf(s.term), standsForOperands)
	}
	for _, v := range variablesOf(r.Context) {
		if r.fromHead[v] && !slices.Contains(r.borrowed, v) {
			r.borrowed = append(r.borrowed, v)
		}
	}
	var variables, others term.Hedge
	for _, t := range conjuncts {
		if t.Kind() == term.KindVariable && r.fromHead[t.Index()] {
			variables = append(variables, t)
		} else {
			others = append(others, t)
		}
	}
	if variables != nil {
		r.beforeHead, r.afterHead = r.plan(others, -1, unbound), r.plan(variables, -1, r.fromHead)
		r.narrowHead = ac.NewPattern(r.Head, func(v *term.Term) ac.Share {
			if isAmong(v, variables) && !isConjunctIn(v, r.Head) {
				return ac.OneOperand
			}
			return r.shares[v.Index()]
		})
	}
	mentionsHead := func(t *term.Term) bool { return slices.Contains(variablesOf(t), r.Head.Index()) }
	if r.inContext && slices.ContainsFunc(others, mentionsHead) {
		r.ofConjunction = r.plan(conjuncts, -1, unbound)
		for i, s := range r.ofConjunction {
			r.ofConjunction[i].holdsConjunction = s.kind == functorKey && isAmong(r.Head, s.term.Args())
		}
	}
}

func isAmong(t *term.Term, h term.Hedge) bool {
	return slices.ContainsFunc(h, func(s *term.Term) bool { return term.Equal(s, t) })
}

func isConjunctIn(variable, pattern *term.Term) bool {
	for t := range pattern.Subterms() {
		if t.Head() == And && isAmong(variable, t.Args()) {
			return true
		}
	}
	return false
}

var truth = term.Name("true")

func (r *rule) pattern(t *term.Term) *ac.Pattern {
	return ac.NewPattern(t, func(v *term.Term) ac.Share { return r.shares[v.Index()] })
}

func (r *rule) isSetInContext(t *term.Term) bool {
	return t.Kind() == term.KindVariable && r.shares[t.Index()] == ac.AnyShare &&
		slices.Contains(variablesOf(r.Context), t.Index())
}

// chooseShares narrows the values that are tried for each variable, wherever the
// rule applies with a narrow one if it applies at all. Propagation needs every match.
func (r *rule) chooseShares() {
	r.shares = make([]ac.Share, r.variables)
	all, top := make([]int, r.variables), make([]int, r.variables)
	for _, v := range slices.Concat(variablesOf(r.Head), variablesOf(r.Context), variablesOf(r.Guard)) {
		all[v]++
	}
	if isOperation(r.Head) {
		for _, t := range r.Head.Args() {
			if t.Kind() == term.KindVariable {
				top[t.Index()]++
			}
		}
	}
	for v := range r.shares {
		switch {
		case forcesLeaf(r.Guard, v):
			r.shares[v] = ac.OneOperand
		case r.Propagates:
		case all[v] == top[v] && r.Context != nil && r.Head.Head() == And: // what is left over is context
			r.shares[v] = ac.OneOperand
		case all[v] == 1:
			r.shares[v] = ac.SomeShare
		case all[v] == top[v]: // what is left over may stay
			r.shares[v] = ac.OneOperand
		}
	}
}

// joinable reports whether each variable among the head's operands can take one operand, or is bound by
// another operand.
func (r *rule) joinable() bool {
	operands := r.Head.Args()
	return !slices.ContainsFunc(operands, func(v *term.Term) bool {
		return v.Kind() == term.KindVariable && r.shares[v.Index()] == ac.AnyShare &&
			!slices.ContainsFunc(operands, func(t *term.Term) bool {
				return t.Head() != nil && slices.Contains(variablesOf(t), v.Index())
			})
	})
}
