package chase

// This file turns the axioms into rules, at the start of each attempt. They are geometric rules, A₁ ∧ … ∧
// Aₙ → B₁ ∨ … ∨ Bₘ, over relations alone. A function becomes the relation of its graph. A subformula φ that
// fits no rule gets an auxiliary relation N over its free variables, as in a Tseitin transformation:
//
//	N(x̄) → φ             for a φ that is chosen as one of several heads
//	¬φ → N(x̄)            for a φ whose negation follows from true atoms alone
//	N(x̄) → ∃y W(x̄, y)    with W(x̄, y) → φ, for ∃y φ
//
// In the last case N is called an existential relation, and W its witness relation.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

// maxProduct bounds the rules that one disjunction is multiplied out to.
const maxProduct = 8

// A relation is a symbol's table, an auxiliary relation, or the domain.
type relation struct {
	id, arity int
	// isAuxiliary says that the relation is no part of a model.
	isAuxiliary bool
	// definingRules say what an auxiliary relation implies. It is the first atom of their bodies.
	definingRules []*rule
	// demand is the existential relation that asks a function's graph for a value.
	demand *relation
	// witness is the W of an existential relation.
	witness *relation
	// isInner says that an existential relation continues the block of another.
	isInner bool
	// filters belong to a witness relation, and are nil until needed.
	filters []witnessFilter
	// inner has the existential relations that continue its block.
	inner []*relation

	inBodies, inHeads triggers
	atoms             keyTable
	indexes           []*index
	// count is the number of its atoms in the indexes.
	count int
	// existential is the N of a witness relation, and witnesses its index by the arguments of N.
	existential   *relation
	witnesses     *index
	featureGroups []*featureGroup
}

// An argument is a variable, or if negative the complement of a fixed element.
type argument int32

type pattern struct {
	relation *relation
	args     []argument
}

func (p pattern) isGround() bool {
	return !slices.ContainsFunc(p.args, func(a argument) bool { return a >= 0 })
}

// A clause is a rule under construction. Its slices are never appended to in place.
type clause struct {
	body, heads []pattern
	// It also holds if a pair in equal is one element, or a pair in unequal is two.
	equal, unequal [][2]argument
}

func with[T pattern | [2]argument](list []T, item T) []T { return append(slices.Clip(list), item) }

// A program is the rules of a problem.
type program struct {
	budget
	initialDomain
	problem *finite.Problem

	relations []*relation // the symbols come first
	domain    *relation
	rules     []*rule
	// facts are the ground literals, which need no rule.
	facts       []fact
	auxiliaries map[string]*relation
	variables   int
	// inRules marks the fixed elements that rules with variables mention, as they do the names of classes.
	inRules []bool
}

// A fact has only fixed elements as its arguments.
type fact struct {
	pattern
	negated bool
}

func newProgram(p *pace.Pacer, problem *finite.Problem, initial initialDomain, memory int) *program {
	c := &program{
		budget: budget{pacer: p, memory: memory}, initialDomain: initial, problem: problem,
		auxiliaries: map[string]*relation{}, variables: len(problem.Variables), inRules: make([]bool, initial.elements),
	}
	c.relations = make([]*relation, len(problem.Symbols))
	for i, s := range problem.Symbols {
		if s.Result == finite.Truth {
			c.relations[i] = &relation{id: i, arity: len(s.Args)}
		} else if c.fixed[i] == none {
			c.relations[i] = &relation{id: i, arity: len(s.Args) + 1}
		}
	}
	c.domain = c.newRelation(1, false)
	for i, s := range problem.Symbols {
		if s.Result != finite.Truth && c.fixed[i] == none {
			c.function(c.relations[i])
		}
	}
	for _, f := range problem.Axioms {
		c.assert(clause{}, []signed{{f, false}}, maxProduct)
	}
	return c
}

func (c *program) newRelation(arity int, isAuxiliary bool) *relation {
	r := &relation{id: len(c.relations), arity: arity, isAuxiliary: isAuxiliary}
	c.relations = append(c.relations, r)
	return r
}

func (c *program) newVariable() argument {
	c.variables++
	return argument(c.variables - 1)
}

// function says that a graph has at most one value for any arguments, and has one where that is demanded.
func (c *program) function(graph *relation) {
	args := make([]argument, graph.arity-1)
	for i := range args {
		args[i] = c.newVariable()
	}
	y, z := c.newVariable(), c.newVariable()
	at := func(value argument) pattern { return pattern{graph, append(slices.Clip(args), value)} }
	name, witness := c.existential(args, y)
	first := len(c.rules)
	c.addRule(clause{body: []pattern{witness}, heads: []pattern{at(y)}})
	c.noteDefiningRules(witness, first)
	c.addRule(clause{body: []pattern{at(y), at(z)}, equal: [][2]argument{{y, z}}})
	graph.demand = name.relation
}

// demandValues keeps the tables of functions sparse. A rule that reads f(x̄) demands that value,
// but only where its other conditions hold. No rule depends on the values that are never demanded.
func (c *program) demandValues(k clause) {
	var unknown []argument
	for _, p := range k.body {
		if p.relation.demand != nil {
			unknown = append(unknown, p.args[len(p.args)-1])
		}
	}
	for _, p := range k.body {
		if p.relation.demand == nil {
			continue
		}
		c.scan(len(k.body) * len(unknown))
		conditions := slices.DeleteFunc(slices.Clone(k.body), func(q pattern) bool {
			return slices.ContainsFunc(q.args, func(a argument) bool { return slices.Contains(unknown, a) })
		})
		c.addRule(clause{body: conditions, heads: []pattern{{p.relation.demand, p.args[:len(p.args)-1]}}})
		unknown = unknown[1:]
	}
}

func (c *program) existential(free []argument, bound argument) (name, witness pattern) {
	name = pattern{c.newRelation(len(free), true), free}
	witness = pattern{c.newRelation(len(free)+1, true), append(slices.Clip(free), bound)}
	name.relation.witness, witness.relation.existential = witness.relation, name.relation
	c.addRule(clause{body: []pattern{witness}, heads: []pattern{{c.domain, []argument{bound}}}})
	return name, witness
}

// assert adds rules for the disjunction of k and the parts, multiplied out to about so many at most.
func (c *program) assert(k clause, parts []signed, product int) {
	var conjunctions []signed
	for parts = slices.Clone(parts); len(parts) > 0 && !c.spend(20); {
		c.scan(4 * (len(k.body) + len(k.heads)))
		f := parts[0]
		parts = parts[1:]
		switch op := f.op(); {
		case op == finite.Atom || op == finite.Equal:
			k = c.withLiteral(k, f)
		case op == finite.Or:
			parts = append(f.operands(), parts...)
		case op == finite.Exists:
			k.heads = with(k.heads, c.auxiliaryHead(f))
		case len(k.body)+len(k.heads)+len(parts)+len(conjunctions) > 0 && f.only(true, finite.Exists) && c.isGuarded(f):
			k.body = with(k.body, c.auxiliaryBody(f))
		case op == finite.Forall:
			parts = append(f.operands(), parts...)
		default:
			conjunctions = append(conjunctions, f)
		}
	}
	// A conjunction is multiplied out if it is the only head, or so that its negative atoms become conditions.
	var chosen [][]signed
	var rest []signed
	for _, f := range conjunctions {
		c.scan(4 * len(k.heads))
		switch conjuncts := f.conjuncts(); {
		case len(conjunctions) == 1 && len(k.heads) == 0 || len(conjuncts) == 0:
			if chosen = conjuncts; len(conjuncts) == 0 {
				return
			}
		case f.only(false, finite.Forall) || len(conjuncts) > product:
			k.heads = with(k.heads, c.auxiliaryHead(f))
		case chosen == nil:
			chosen, product = conjuncts, product/len(conjuncts)
		default:
			rest = append(rest, f)
		}
	}
	if chosen == nil {
		c.demandValues(k)
		c.addRule(k)
	}
	for _, conjunct := range chosen {
		c.assert(k, slices.Concat(conjunct, rest), product)
	}
}

func (c *program) withLiteral(k clause, f signed) clause {
	negative := f.Negative != f.negated
	if f.Op == finite.Equal {
		pair := [2]argument{c.flatten(&k, f.Left), c.flatten(&k, f.Right)}
		if negative {
			k.unequal = with(k.unequal, pair)
		} else if last := len(k.body) - 1; last >= 0 && c.isValueOf(k.body[last], f.Left, f.Right, pair) {
			// f(x̄) = y is an atom of the graph, and so can be derived instead of guessed.
			graph := k.body[last]
			graph.args = slices.Clone(graph.args)
			value := &graph.args[len(graph.args)-1]
			*value = pair[0] + pair[1] - *value
			k.body, k.heads = k.body[:last:last], with(k.heads, graph)
		} else {
			k.equal = with(k.equal, pair)
		}
		return k
	}
	atom := pattern{c.relations[f.Left.Index], c.flattenAll(&k, f.Left.Args)}
	if negative {
		k.body = with(k.body, atom)
	} else {
		k.heads = with(k.heads, atom)
	}
	return k
}

// isValueOf reports whether the atom is the one that flattening made for a side of an equation.
func (c *program) isValueOf(atom pattern, left, right *finite.Term, pair [2]argument) bool {
	return !c.isFlat(right) && atom.args[len(atom.args)-1] == pair[1] ||
		c.isFlat(right) && !c.isFlat(left) && atom.args[len(atom.args)-1] == pair[0]
}

func (c *program) isFlat(t *finite.Term) bool { return t.IsVariable || c.fixed[t.Index] != none }

// flatten returns the argument for the value of t, and adds the conditions that tie it to t.
func (c *program) flatten(k *clause, t *finite.Term) argument {
	switch {
	case t.IsVariable:
		return argument(t.Index)
	case c.fixed[t.Index] != none:
		return ^argument(c.fixed[t.Index])
	}
	c.scan(4 * len(k.body))
	args, value := c.flattenAll(k, t.Args), c.newVariable()
	k.body = with(k.body, pattern{c.relations[t.Index], append(args, value)})
	return value
}

func (c *program) flattenAll(k *clause, terms []*finite.Term) []argument {
	args := make([]argument, len(terms))
	for i, t := range terms {
		args[i] = c.flatten(k, t)
	}
	return args
}

// auxiliaryHead returns an atom that implies f.
func (c *program) auxiliaryHead(f signed) pattern {
	if f.op() == finite.Exists {
		return c.existentialFor(newBlock(f), false)
	}
	key, free := keyOfFormulas('h', nil, f)
	if c.auxiliaries[key] == nil {
		c.auxiliaries[key] = c.newRelation(len(free), true)
		c.define(pattern{c.auxiliaries[key], free}, f)
	}
	return pattern{c.auxiliaries[key], free}
}

func (c *program) define(name pattern, f signed) {
	first := len(c.rules)
	c.assert(clause{body: []pattern{name}}, []signed{f}, maxProduct)
	c.noteDefiningRules(name, first)
}

func (c *program) noteDefiningRules(name pattern, first int) {
	for _, r := range c.rules[first:] {
		if len(r.body) > 0 && r.body[0].relation == name.relation {
			name.relation.definingRules = append(name.relation.definingRules, r)
		}
	}
	slices.SortStableFunc(name.relation.definingRules, func(a, b *rule) int { return a.weight() - b.weight() })
}

// auxiliaryBody returns an atom that is true wherever f is false.
func (c *program) auxiliaryBody(f signed) pattern {
	key, free := keyOfFormulas('b', nil, f)
	if known := c.auxiliaries[key]; known != nil {
		return pattern{known, free}
	}
	name := pattern{c.newRelation(len(free), true), free}
	c.auxiliaries[key] = name.relation
	disjunctions := [][]signed{f.operands()}
	if f.op() == finite.And {
		disjunctions = f.conjuncts()
	}
	for _, parts := range disjunctions {
		c.assert(clause{heads: []pattern{name}}, parts, maxProduct)
	}
	return name
}

// isGuarded reports whether f can be false only where true atoms mention all its free variables.
func (c *program) isGuarded(f signed) bool {
	return !slices.ContainsFunc(freeVariables(f.Formula), func(v argument) bool {
		c.scan(16 * len(f.Operands))
		return c.spend(10) || !guards(f, v)
	})
}
