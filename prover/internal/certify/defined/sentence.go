// From a sentence about individuals to a formula about their coordinates.

package defined

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// An evaluation has the values of the variables of one axiom or definition.
type evaluation[C fraction | *node] struct {
	*world[C]
	values map[int]individual[C]
	// definitions counts those that may be used, which rules out a cycle.
	definitions int
	plans       map[*clif.Sentence]*plan
}

func (w *world[C]) decide(s *clif.Sentence) (holds bool, err error) {
	defer catch(&err)
	e := evaluation[C]{w, map[int]individual[C]{}, len(w.definitions), map[*clif.Sentence]*plan{}}
	return w.base.bind(func() *formula { return e.sentence(literal{s, true}) }) == verum, nil
}

// A literal is a sentence or its negation.
type literal struct {
	*clif.Sentence
	positive bool
}

// parts returns the operands of a connective other than iff, each with its sign.
func (l literal) parts() (c connective, parts []literal) {
	for i, operand := range l.Operands {
		parts = append(parts, literal{operand, l.positive != (l.Op == clif.Not || l.Op == clif.If && i == 0)})
	}
	if l.Op == clif.Not || (l.Op == clif.And) == l.positive {
		return and, parts
	}
	return or, parts
}

// shapes gives the numbers of terms and operands of the forms that fix them.
var shapes = [...][2]int{
	clif.Atom: {1, 0}, clif.Equal: {2, 0}, clif.Not: {0, 1}, clif.If: {0, 2},
	clif.Iff: {0, 2}, clif.Forall: {0, 1}, clif.Exists: {0, 1},
}

func isWellFormed(s *clif.Sentence) bool {
	return s.Op == clif.And || s.Op == clif.Or ||
		s.Op <= clif.Exists && shapes[s.Op] == [2]int{len(s.Terms), len(s.Operands)}
}

func (e evaluation[C]) sentence(l literal) *formula {
	if !isWellFormed(l.Sentence) || l.Op == clif.Atom && l.Terms[0].Head() == nil {
		giveUp("it has a form that cannot be evaluated")
	}
	switch l.Op {
	case clif.Atom:
		return e.application(l.Terms[0], func(key symbol, x []individual[C]) *formula { return e.atom(key, x, l.positive) })
	case clif.Equal:
		return e.terms(l.Terms, nil, func(x []individual[C]) *formula { return signed(e.same(x[0], x[1]), l.positive) })
	case clif.Iff:
		return iff(e.sentence(literal{l.Operands[0], true}), e.sentence(literal{l.Operands[1], l.positive}))
	case clif.Forall, clif.Exists:
		if e.plans[l.Sentence] == nil {
			e.plans[l.Sentence] = newPlan(l.Sentence)
		}
		witnessed := e.base.bind(func() *formula { return e.witness(e.plans[l.Sentence], 0) })
		return signed(witnessed, l.positive == (l.Op == clif.Exists))
	}
	c, parts := l.parts()
	return join(c, len(parts), func(i int) *formula { return e.sentence(parts[i]) })
}

// A plan is a quantifier as the search for a witness or a counterexample: the conjuncts that
// must hold, listed by how many of the variables they need. So a false one cuts the search short.
type plan struct {
	variables []*term.Term
	conjuncts [][]literal
}

func newPlan(s *clif.Sentence) *plan {
	p := new(plan)
	var conjuncts []literal
	var add func(l literal)
	add = func(l literal) {
		c, parts := l.parts()
		switch {
		case !isWellFormed(l.Sentence):
			giveUp("it has a form that cannot be evaluated")
		case l.Op == clif.Exists && l.positive, l.Op == clif.Forall && !l.positive:
			p.bind(l.Bindings)
			add(literal{l.Operands[0], l.positive})
		case c == and && slices.Contains([]clif.Op{clif.And, clif.Or, clif.If, clif.Not}, l.Op):
			for _, part := range parts {
				add(part)
			}
		default:
			conjuncts = append(conjuncts, l)
		}
	}
	add(literal{s, s.Op == clif.Exists})
	p.conjuncts = make([][]literal, len(p.variables)+1)
	for _, l := range conjuncts {
		n := p.needs(l.Sentence)
		p.conjuncts[n] = append(p.conjuncts[n], l)
	}
	return p
}

func (p *plan) place(v *term.Term) int {
	return slices.IndexFunc(p.variables, func(bound *term.Term) bool { return bound.Index() == v.Index() })
}

func (p *plan) bind(bindings []clif.Binding) {
	for _, b := range bindings {
		if b.Variable.IsSequence() {
			giveUp("it has a sequence marker")
		} else if b.Restriction != nil || len(b.Within) > 0 || p.place(b.Variable) >= 0 {
			giveUp("it has a binding that cannot be evaluated")
		}
		p.variables = append(p.variables, b.Variable)
	}
}

// needs returns how many of the variables must have values before s has one.
func (p *plan) needs(s *clif.Sentence) (n int) {
	for _, t := range s.Terms {
		for v := range t.Variables() {
			n = max(n, p.place(v)+1)
		}
	}
	for _, operand := range s.Operands {
		n = max(n, p.needs(operand))
	}
	return n
}

// witness says that the rest of the plan can be met, once its first n variables have values.
func (e evaluation[C]) witness(p *plan, n int) *formula {
	here := join(and, len(p.conjuncts[n]), func(i int) *formula { return e.sentence(p.conjuncts[n][i]) })
	if n == len(p.variables) || here == falsum {
		return here
	}
	index := p.variables[n].Index()
	if _, isBound := e.values[index]; isBound {
		giveUp("it has a binding that cannot be evaluated")
	}
	defer delete(e.values, index)
	return allOf(here, e.some(func(x individual[C]) *formula {
		e.values[index] = x
		return e.witness(p, n+1)
	}))
}

func (e evaluation[C]) atom(key symbol, x []individual[C], positive bool) *formula {
	if holds := e.compared(key, x); holds != nil {
		return signed(holds, positive)
	} else if holds := e.relations[key]; holds != nil {
		return signed(holds(x), positive)
	}
	place, isCompleted := e.completed[key]
	if !isCompleted || place >= e.definitions {
		giveUp(fmt.Sprint("the model does not give the relation of ", key))
	}
	d, inner := e.world.definitions[place], evaluation[C]{e.world, map[int]individual[C]{}, place, e.plans}
	for i, v := range d.Parameters {
		inner.values[v.Index()] = x[i]
	}
	return inner.sentence(literal{d.Body, positive})
}

// term returns what body says of the value of t. A function's cases exclude each other and leave
// nothing out, so their disjunction is right under a negation too.
func (e evaluation[C]) term(t *term.Term, body func(individual[C]) *formula) *formula {
	if t.Head() != nil {
		return e.application(t, func(key symbol, x []individual[C]) *formula {
			if value, ok := e.calculated(key, x); ok {
				return body(value)
			}
			return e.apply(key, x, body)
		})
	}
	x, ok := e.denotes[t]
	ok = ok && e.theory.Discourse.Contains(t)
	if t.Kind() == term.KindVariable {
		x, ok = e.values[t.Index()]
	}
	if t.IsSequence() {
		giveUp("it has a sequence marker")
	} else if !ok {
		giveUp(fmt.Sprintf("%s is neither bound nor in the domain of discourse", t))
	}
	return body(x)
}

func (e evaluation[C]) terms(terms []*term.Term, done []individual[C], body func([]individual[C]) *formula) *formula {
	if len(terms) == 0 {
		return body(done)
	}
	return e.term(terms[0], func(x individual[C]) *formula {
		return e.terms(terms[1:], append(slices.Clip(done), x), body)
	})
}

// application finds whose relation or function t applies, and to what.
func (e evaluation[C]) application(t *term.Term, body func(symbol, []individual[C]) *formula) *formula {
	name, arguments := t.Head(), t.Args()
	isPlain := name.Kind() == term.KindName || name.Kind() == term.KindNumeral || name.Kind() == term.KindString
	if !isPlain || e.theory.Discourse.Contains(name) {
		name, arguments = nil, slices.Concat(term.Hedge{name}, arguments)
	}
	return e.terms(arguments, nil, func(x []individual[C]) *formula { return body(symbol{name, len(x)}, x) })
}
