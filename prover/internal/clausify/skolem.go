package clausify

// This file replaces existential variables by Skolem terms.

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// witness returns the Skolem term of the quantifier f. Its arguments are the
// universal variables on which f depends, directly or through another witness.
func (c *clausifier) witness(f *logic.Formula) *term.Term {
	context := c.instances(f.Free)
	for _, i := range c.witnesses[f] {
		if known := c.cnf.Introductions[i]; slices.EqualFunc(known.Context, context, term.Equal) {
			return known.Term
		}
	}
	var parameters []*term.Term
	for _, t := range context {
		parameters = slices.AppendSeq(parameters, t.Variables())
	}
	sort := logic.Individual
	if f.Variable.IsSequence() {
		sort = logic.Sequence
	}
	c.skolemCount++
	t, _ := c.cnf.Signature.Introduce("sk"+strconv.Itoa(c.skolemCount), sort, logic.Skolem, logic.VariableSet(parameters))
	c.witnesses[f] = append(c.witnesses[f], len(c.cnf.Introductions))
	c.cnf.Introductions = append(c.cnf.Introductions, proof.Introduction{
		Kind: proof.Witness, Term: t, Formula: f, Context: context,
	})
	return t
}
