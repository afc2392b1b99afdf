// Package counting adds pigeonhole arguments over closed domains to a set of clauses.
//
// A closure clause says that every individual, or each of some kind, is one of n given ones. So of any n+1
// two are equal. Resolution needs exponentially many steps to find that for particular terms. Here it is
// derived once, in a quadratic number, and then instantiated with terms that are likely to differ.
package counting

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
)

const (
	// maxMembers bounds n, since the derivation has some n⁴ literals.
	maxMembers = 32
	// maxInstances bounds the clauses that are added.
	maxInstances = 24
)

// Instances returns ground consequences of the clauses, each of which says that two of
// some terms are equal or that one is not of the closed kind, and the places of the closure
// clauses that they follow from. It is called within [pace.Try].
func Instances(p *pace.Pacer, cnf *clausify.CNF) (instances []clausify.Clause, closures []int) {
	var terms *candidates
	for i := range cnf.Clauses {
		p.Spend(len(cnf.Clauses[i].Literals))
		c := asClosure(&cnf.Clauses[i])
		if c == nil {
			continue
		}
		if terms == nil {
			terms = findCandidates(p, cnf)
		}
		var lemma *clausify.Clause
		for _, pigeons := range terms.choose(p, c) {
			if len(instances) == maxInstances {
				return instances, closures
			}
			if lemma == nil {
				lemma, closures = c.pigeonhole(p), append(closures, i)
			}
			instances = append(instances, *c.derived(c.claim(pigeons, len(c.members)), c.instance(lemma, pigeons)))
		}
	}
	return instances, closures
}

// A closure is a clause with one variable, which is one of the members unless an exception holds.
type closure struct {
	clause     *clausify.Clause
	variable   *term.Term
	members    []*term.Term
	exceptions []logic.Literal
	// pigeons are the variables of the lemmas.
	pigeons []*term.Term
}

// asClosure returns nil unless the clause is one, with two members or more.
func asClosure(clause *clausify.Clause) *closure {
	if len(clause.Literals) < 2 || !slices.ContainsFunc(clause.Literals, logic.Literal.IsEquation) {
		return nil
	}
	c := &closure{clause: clause}
	for _, l := range clause.Literals {
		for _, side := range l.Sides() {
			for v := range side.Variables() {
				if v.IsSequence() || c.variable != nil && v.Index() != c.variable.Index() {
					return nil
				}
				c.variable = v
			}
		}
		switch isChoice := l.IsEquation() && !l.Negative; {
		case isChoice && l.Left.Head() == nil && l.Right.Ground():
			c.members = append(c.members, l.Right)
		case isChoice && l.Right.Head() == nil && l.Left.Ground():
			c.members = append(c.members, l.Left)
		default:
			c.exceptions = append(c.exceptions, l)
		}
	}
	if len(c.members) < 2 || len(c.members) > maxMembers {
		return nil
	}
	for i := range len(c.members) + 1 {
		c.pigeons = append(c.pigeons, term.Variable(i, ""))
	}
	return c
}

// claim says that two of the pigeons are equal, or that one is an exception or is a member from the given one on.
func (c *closure) claim(pigeons []*term.Term, from int) (claim logic.Clause) {
	for i, x := range pigeons {
		for _, y := range pigeons[:i] {
			claim = append(claim, logic.Literal{Left: y, Right: x})
		}
		for _, member := range c.members[from:] {
			claim = append(claim, logic.Literal{Left: x, Right: member})
		}
		claim = append(claim, c.exceptionsOf(x)...)
	}
	return claim
}

func (c *closure) exceptionsOf(x *term.Term) (literals []logic.Literal) {
	at := term.Substitution{{Variable: c.variable, Value: term.Hedge{x}}}
	for _, l := range c.exceptions {
		literals = append(literals, l.Instance(at))
	}
	return literals
}

// pigeonhole derives the claim for k+1 pigeons and the members after the first k, from k = 0 up to n. If
// the claim for k fails, then any k of its pigeons have one that is member k. But whichever that is, the
// other k have one too.
func (c *closure) pigeonhole(p *pace.Pacer) *clausify.Clause {
	lemma := c.derived(c.claim(c.pigeons[:1], 0), clausify.Parent{
		Clause: c.clause, Substitution: term.Substitution{{Variable: c.variable, Value: c.pigeons[:1]}},
	})
	for k := 1; k <= len(c.members); k++ {
		pigeons := c.pigeons[:k+1]
		claim, cases := c.claim(pigeons, k), []clausify.Parent{{Clause: lemma}}
		for i, x := range pigeons[:k] {
			p.Spend(len(claim))
			elsewhere := logic.Literal{Left: x, Right: c.members[k-1], Negative: true}
			others := c.instance(lemma, slices.Concat(pigeons[:i], pigeons[i+1:]))
			cases = append(cases, clausify.Parent{Clause: c.derived(append(slices.Clip(claim), elsewhere), others)})
		}
		lemma = c.derived(claim, cases...)
	}
	return lemma
}

func (c *closure) instance(lemma *clausify.Clause, pigeons []*term.Term) clausify.Parent {
	parent := clausify.Parent{Clause: lemma}
	for i, x := range pigeons {
		parent.Substitution = append(parent.Substitution, term.Binding{Variable: c.pigeons[i], Value: term.Hedge{x}})
	}
	return parent
}

func (c *closure) derived(literals logic.Clause, parents ...clausify.Parent) *clausify.Clause {
	return &clausify.Clause{
		Literals: literals, Kind: proof.Derived, Rule: "counting", Premise: c.clause.Premise, Parents: parents,
	}
}
