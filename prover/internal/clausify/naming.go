package clausify

// This file chooses the subformulas that get a name, so that the number of clauses does not grow
// exponentially, and defines those names.

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A name is the atom that stands for a subformula. Only the directions of the
// definition that some clause needs are stated.
type name struct {
	introduction int // -1 until it is first mentioned
	defined      map[bool]bool
}

// counts holds how many clauses a formula and its negation have.
type counts struct{ plain, negated float64 }

var literalCounts = counts{1, 1}

// chooseNames picks, from the leaves up, the subformulas of f to name. If both
// is set, f's negation is needed too.
func (c *clausifier) chooseNames(f *logic.Formula, both bool) counts {
	if f.Op == logic.Lit {
		return literalCounts
	}
	operands := make([]counts, len(f.Operands))
	for i, g := range f.Operands {
		operands[i] = c.chooseNames(g, both || f.Op == logic.Iff)
	}
	switch f.Op {
	case logic.Iff:
		return c.nameInIff(f, operands, both)
	case logic.Or:
		c.nameFactors(f, operands, func(n counts) float64 { return n.plain })
		return combine(operands)
	case logic.And:
		if both {
			c.nameFactors(f, operands, func(n counts) float64 { return n.negated })
		}
		for i := range operands {
			operands[i] = operands[i].negate()
		}
		return combine(operands).negate()
	default:
		return operands[0]
	}
}

func (n counts) negate() counts { return counts{n.negated, n.plain} }

// combine returns the counts of a disjunction.
func combine(operands []counts) counts {
	total := counts{plain: 1}
	for _, n := range operands {
		total.plain = min(total.plain*n.plain, 1e9)
		total.negated += n.negated
	}
	return total
}

// nameFactors multiplies out the smallest operands while the product stays within
// the threshold, and names the rest.
func (c *clausifier) nameFactors(f *logic.Formula, operands []counts, factor func(counts) float64) {
	var order []int
	for i, n := range operands {
		if factor(n) > 1 {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(factor(operands[i]), factor(operands[j])) })
	product := 1.0
	for _, i := range order {
		if next := product * factor(operands[i]); product == 1 || next <= float64(c.threshold) {
			product = next
			continue
		}
		c.name(f.Operands[i])
		operands[i] = literalCounts
	}
}

func (c *clausifier) nameInIff(f *logic.Formula, operands []counts, both bool) counts {
	for {
		a, b := operands[0], operands[1]
		total := counts{a.negated*b.plain + a.plain*b.negated, a.plain*b.plain + a.negated*b.negated}
		cost := total.plain
		if both {
			cost += total.negated
		}
		sizeA, sizeB := a.plain+a.negated, b.plain+b.negated
		larger := 0
		if sizeB > sizeA {
			larger = 1
		}
		// At the top, a literal against a formula is already a definition.
		if cost <= float64(c.threshold) || max(sizeA, sizeB) <= 2 || !both && min(sizeA, sizeB) <= 2 {
			return total
		}
		c.name(f.Operands[larger])
		operands[larger] = literalCounts
	}
}

func (c *clausifier) name(f *logic.Formula) {
	if c.named[f] == nil {
		c.named[f] = &name{introduction: -1, defined: map[bool]bool{}}
	}
}

// mention returns the literal that stands for s, and sees to it that it gets defined.
func (c *clausifier) mention(n *name, s signed) logic.Literal {
	if n.introduction < 0 {
		c.nameCount++
		atom, _ := c.cnf.Signature.Introduce("def"+strconv.Itoa(c.nameCount), logic.Truth, logic.Defined, s.formula.Free)
		n.introduction = len(c.cnf.Introductions)
		c.cnf.Introductions = append(c.cnf.Introductions, proof.Introduction{
			Kind: proof.Definition, Term: atom, Formula: s.formula,
		})
	}
	if !n.defined[s.negated] {
		n.defined[s.negated] = true
		c.undefined = append(c.undefined, s)
	}
	return logic.Literal{Left: c.instance(c.cnf.Introductions[n.introduction].Term), Negative: s.negated}
}

// define states that the literal which stands for s implies s.
func (c *clausifier) define(s signed, premise int) {
	i := c.named[s.formula].introduction
	condition := logic.Clause{{Left: c.cnf.Introductions[i].Term, Negative: !s.negated}}
	clauses := c.product([]logic.Clause{condition}, c.expand(s.formula, s.negated))
	c.emit(clauses, Clause{Kind: proof.FromIntroduction, Source: i, Premise: premise})
}
