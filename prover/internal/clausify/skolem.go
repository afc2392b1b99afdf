package clausify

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
	t := c.introduce("sk"+strconv.Itoa(c.skolemCount), sort, logic.Skolem, logic.VariableSet(parameters))
	c.witnesses[f] = append(c.witnesses[f], len(c.cnf.Introductions))
	c.cnf.Introductions = append(c.cnf.Introductions, proof.Introduction{Kind: proof.Witness, Term: t, Formula: f, Context: context})
	return t
}

// introduce returns a new symbol applied to the parameters. Each marker is
// wrapped on its own: (sk ...a ...b) would confuse ⟨⟩,⟨c⟩ with ⟨c⟩,⟨⟩.
func (c *clausifier) introduce(label string, sort logic.Sort, origin logic.Origin, parameters []*term.Term) *term.Term {
	symbol := logic.Symbol{Sort: sort, Origin: origin, Arity: len(parameters)}
	args := slices.Clone(parameters)
	for i, v := range parameters {
		if v.IsSequence() {
			symbol.Tuples = append(symbol.Tuples, i)
			args[i] = c.cnf.Signature.Wrap(term.Hedge{v})
		}
	}
	return term.Apply(c.cnf.Signature.Add(label, symbol).Term, args...)
}
