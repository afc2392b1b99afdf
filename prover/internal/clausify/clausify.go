// Package clausify turns formulas into clauses.
//
// It reads a formula once for each polarity in which it is needed, replaces each
// quantifier that is in effect existential by a Skolem term, and names the
// subformulas that would multiply the number of clauses. Variables keep their
// indexes, which lets the checker confirm each clause with one walk of its formula.
package clausify

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Options tune the clauses. The zero value suits saturation.
type Options struct {
	// Threshold is the number of clauses that one connective may multiply out to
	// before an operand is named instead. 0 means 8.
	Threshold int
}

// A CNF is a set of clauses that has a model exactly if the premises have one.
type CNF struct {
	// Signature extends that of the premises by the introduced symbols.
	Signature     *logic.Signature
	Clauses       []Clause
	Introductions []proof.Introduction
}

// A Clause is a clause with its justification.
type Clause struct {
	Literals logic.Clause
	// Kind is proof.FromPremise or proof.FromIntroduction, and Source is the
	// place of the premise or the introduction.
	Kind   proof.Kind
	Source int
	// Premise is the place of the premise that the clause stems from in either case.
	Premise int
	// Parents take the place of Source in a resolvent that preprocessing added, whose Kind is proof.Derived.
	Parents []Parent
	// Rule names its inference for readers, if that is not resolution.
	Rule string
}

// A Parent is an instance of a clause from which another follows.
type Parent struct {
	Clause       *Clause
	Substitution term.Substitution
}

type clausifier struct {
	pacer     *pace.Pacer
	cnf       *CNF
	threshold int
	// values holds the witness of each variable in scope that has one.
	values      []*term.Term
	witnesses   map[*logic.Formula][]int
	named       map[*logic.Formula]*name
	undefined   []signed
	skolemCount int
	nameCount   int
}

// signed is a formula or its negation.
type signed struct {
	formula *logic.Formula
	negated bool
}

// Premises returns the clauses of the premises, or nil if the pacer stopped it.
// It leaves sig as it is.
func Premises(p *pace.Pacer, sig *logic.Signature, premises []logic.Premise, opts Options) *CNF {
	c := clausifier{
		pacer:     p,
		cnf:       &CNF{Signature: sig.Fork()},
		threshold: opts.Threshold,
		witnesses: map[*logic.Formula][]int{},
		named:     map[*logic.Formula]*name{},
	}
	if c.threshold == 0 {
		c.threshold = 8
	}
	for i, premise := range premises {
		c.chooseNames(premise.Formula, false)
		c.emit(c.clauses(premise.Formula, false), Clause{Kind: proof.FromPremise, Source: i, Premise: i})
		for len(c.undefined) > 0 {
			next := c.undefined[0]
			c.undefined = c.undefined[1:]
			c.define(next, i)
		}
		if p.Stop(1) {
			return nil
		}
	}
	return c.cnf
}

func (c *clausifier) emit(clauses []logic.Clause, origin Clause) {
	for _, literals := range clauses {
		origin.Literals = literals
		c.cnf.Clauses = append(c.cnf.Clauses, origin)
	}
}

// clauses returns the clauses of f or of its negation, by f's name if it has one.
func (c *clausifier) clauses(f *logic.Formula, negated bool) []logic.Clause {
	if n, ok := c.named[f]; ok {
		return []logic.Clause{{c.mention(n, signed{f, negated})}}
	}
	return c.expand(f, negated)
}

func (c *clausifier) expand(f *logic.Formula, negated bool) []logic.Clause {
	if c.pacer.Stop(8) {
		return nil
	}
	op := f.Op
	if negated {
		op = op.Dual()
	}
	switch op {
	case logic.Lit:
		return c.literal(f.Literal, negated)
	case logic.And:
		var all []logic.Clause
		for _, g := range f.Operands {
			all = append(all, c.clauses(g, negated)...)
		}
		return all
	case logic.Or:
		all := []logic.Clause{{}}
		for _, g := range f.Operands {
			all = c.product(all, c.clauses(g, negated))
		}
		return all
	case logic.Iff:
		a, b := f.Operands[0], f.Operands[1]
		return append(
			c.product(c.clauses(a, true), c.clauses(b, negated)),
			c.product(c.clauses(a, false), c.clauses(b, !negated))...)
	case logic.Forall:
		return c.clauses(f.Operands[0], negated)
	default:
		index := f.Variable.Index()
		for len(c.values) <= index {
			c.values = append(c.values, nil)
		}
		c.values[index] = c.witness(f)
		defer func() { c.values[index] = nil }()
		return c.clauses(f.Operands[0], negated)
	}
}

func (c *clausifier) literal(l logic.Literal, negated bool) []logic.Clause {
	l.Negative = l.Negative != negated
	l.Left = c.instance(l.Left)
	if l.IsEquation() {
		if l.Right = c.instance(l.Right); term.Equal(l.Left, l.Right) {
			if l.Negative {
				return []logic.Clause{{}}
			}
			return nil
		}
	}
	return []logic.Clause{{l}}
}

// instance replaces the variables of t that have a witness.
func (c *clausifier) instance(t *term.Term) *term.Term {
	switch {
	case t.Ground():
		return t
	case t.Kind() != term.KindApplication:
		if t.Index() < len(c.values) && c.values[t.Index()] != nil {
			return c.values[t.Index()]
		}
		return t
	}
	args := c.instances(t.Args())
	if slices.Equal(args, t.Args()) {
		return t
	}
	return term.Apply(t.Head(), args...)
}

func (c *clausifier) instances(terms term.Hedge) term.Hedge {
	result := make(term.Hedge, len(terms))
	for i, t := range terms {
		result[i] = c.instance(t)
	}
	return result
}

// product returns the clauses of the disjunction of two sets of clauses, without tautologies.
func (c *clausifier) product(left, right []logic.Clause) []logic.Clause {
	result := make([]logic.Clause, 0, len(left)*len(right))
	for _, a := range left {
		for i, b := range right {
			if c.pacer.Stop(1 + len(a)*len(b)/8) {
				return nil
			}
			own := a
			if i < len(right)-1 { // the last one can grow a in place
				own = slices.Clip(a)
			}
			if joined, ok := join(own, b); ok {
				result = append(result, joined)
			}
		}
	}
	return result
}

// join appends to a the literals of b that it lacks. It reports false for a tautology.
func join(a, b logic.Clause) (logic.Clause, bool) {
	a = slices.Grow(a, len(b)+1)
	own := a
	for _, l := range b {
		i := slices.IndexFunc(own, func(m logic.Literal) bool { return sameAtom(l, m) })
		if i < 0 {
			a = append(a, l)
		} else if own[i].Negative != l.Negative {
			return nil, false
		}
	}
	return a, true
}

func sameAtom(l, m logic.Literal) bool {
	if !l.IsEquation() || !m.IsEquation() {
		return l.Right == m.Right && term.Equal(l.Left, m.Left)
	}
	return term.Equal(l.Left, m.Left) && term.Equal(l.Right, m.Right) ||
		term.Equal(l.Left, m.Right) && term.Equal(l.Right, m.Left)
}
