package argue

// The ground instances of the premises, as trees in negation normal form.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A node is a subformula or its negation, at some values. An equivalence is an And of two Ors, which have no claim.
type node struct {
	op    logic.Op
	claim proof.Claim
	// arguments wraps the values, as a witness or a definition takes them.
	arguments *term.Term
	// literal is that of a Lit, and witness that of an Exists.
	literal logic.Literal
	witness *term.Term
	// kids holds every operand of an Or, and the body of an Exists at its witness.
	// For an And or a Forall it holds only the operands or instances that the proof uses.
	kids []*node
	// values has, for each kid of a Forall, the value of the variable.
	values []term.Hedge
	halves []*node

	// The rest is set by a search: the place of a Lit's atom or of a witness,
	// the operands of nested Ors, and for each kid of a Forall the witnesses in its value.
	place     int
	disjuncts []*node
	mentions  [][]int
	// positive says that the node can give a fact that is no negation.
	positive bool
}

type nodeKey struct {
	formula   *logic.Formula
	arguments *term.Term
	negated   bool
}

// node returns the one node of f at the values, which may bind further variables.
func (g *grounding) node(f *logic.Formula, values term.Substitution, negated bool) *node {
	own := make(term.Substitution, len(f.Free))
	for i, v := range f.Free {
		own[i] = term.Binding{Variable: v, Value: g.hedge(v, values)}
	}
	key := nodeKey{f, g.wrap(own), negated}
	if n := g.nodes[key]; n != nil {
		return n
	}
	n := &node{op: f.Op, claim: proof.Claim{Formula: f, Values: own, Negated: negated}, arguments: key.arguments}
	g.nodes[key], g.order = n, append(g.order, n)
	if negated {
		n.op = f.Op.Dual()
	}
	switch n.op {
	case logic.Lit:
		n.literal = g.literal(f.Literal, own)
		n.literal.Negative = n.literal.Negative != negated
	case logic.Or:
		n.kids = g.operands(n)
	case logic.Exists:
		n.witness = g.witness(f, key.arguments)
		n.kids = []*node{g.body(n, term.Hedge{n.witness})}
	case logic.Iff:
		n.op = logic.And
	case logic.And, logic.Forall:
	}
	return n
}

// operands returns all those of an And or an Or.
func (g *grounding) operands(n *node) (operands []*node) {
	f, values, negated := n.claim.Formula, n.claim.Values, n.claim.Negated
	if f.Op != logic.Iff {
		for _, operand := range f.Operands {
			operands = append(operands, g.node(operand, values, negated))
		}
		return operands
	}
	if n.halves == nil {
		for _, first := range []bool{true, false} {
			kids := []*node{g.node(f.Operands[0], values, first), g.node(f.Operands[1], values, first == negated)}
			n.halves = append(n.halves, &node{op: logic.Or, kids: kids})
		}
	}
	return n.halves
}

func (g *grounding) body(n *node, value term.Hedge) *node {
	f := n.claim.Formula
	binding := term.Binding{Variable: f.Variable, Value: value}
	return g.node(f.Operands[0], append(slices.Clip(n.claim.Values), binding), n.claim.Negated)
}

// keep makes kid one of the kids of an And, or of a Forall at the value.
func (n *node) keep(kid *node, value term.Hedge) {
	if !slices.Contains(n.kids, kid) {
		n.kids, n.values = append(n.kids, kid), append(n.values, value)
	}
}

// witness returns that of the quantifier f, at the wrapped values of its free variables.
func (g *grounding) witness(f *logic.Formula, arguments *term.Term) *term.Term {
	if g.witnessHeads[f] == nil {
		sort := logic.Individual
		if f.Variable.IsSequence() {
			sort = logic.Sequence
		}
		t, symbol := g.signature.Introduce(f.Variable.Text(), sort, logic.Skolem, f.Free)
		g.witnesses = append(g.witnesses, proof.Introduction{Kind: proof.Witness, Term: t, Formula: f, Context: f.Free})
		g.witnessHeads[f] = symbol.Term
	}
	return g.bank.Apply(g.witnessHeads[f], arguments.Args())
}

// wrap returns the values as the arguments of one term.
func (g *grounding) wrap(values term.Substitution) *term.Term {
	wrapper := g.signature.Symbols[logic.WrapperIndex].Term
	args := make(term.Hedge, len(values))
	for i, b := range values {
		if b.Variable.IsSequence() {
			args[i] = g.bank.Apply(wrapper, b.Value)
		} else {
			args[i] = b.Value[0]
		}
	}
	return g.bank.Apply(wrapper, args)
}

// hedge returns the ground instance of a term of the proof. A marker with no value is empty.
func (g *grounding) hedge(t *term.Term, values term.Substitution) term.Hedge {
	if t.Head() == nil {
		if value, ok := values.Lookup(t); ok || t.IsSequence() {
			return value
		}
		return term.Hedge{g.anything}
	}
	if g.work++; g.work > mostWork { // A shared term can be exponentially large. The grounding is given up.
		return term.Hedge{g.anything}
	}
	var args term.Hedge
	for _, a := range t.Args() {
		args = append(args, g.hedge(a, values)...)
	}
	in, introduced := g.introductions[t.Index()]
	if !introduced || in.Kind != proof.Witness || g.work > mostWork {
		return term.Hedge{g.bank.Apply(g.signature.Of(t).Term, args)}
	}
	parameters := unwrap(in.Term.Args(), args)
	context := make(term.Substitution, len(in.Context))
	for i, c := range in.Context {
		context[i] = term.Binding{Variable: in.Formula.Free[i], Value: g.hedge(c, parameters)}
	}
	return term.Hedge{g.witness(in.Formula, g.wrap(context))}
}

// unwrap gives the parameters of an introduced symbol, which are variables and wrapped markers, their values.
func unwrap(parameters, args term.Hedge) (values term.Substitution) {
	for i, p := range parameters {
		if p.Head() == nil {
			values = append(values, term.Binding{Variable: p, Value: args[i : i+1]})
		} else {
			values = append(values, term.Binding{Variable: p.Args()[0], Value: args[i].Args()})
		}
	}
	return values
}

func (g *grounding) literal(l logic.Literal, values term.Substitution) logic.Literal {
	l.Left = g.hedge(l.Left, values)[0]
	if l.IsEquation() {
		l.Right = g.hedge(l.Right, values)[0]
	}
	return l
}
