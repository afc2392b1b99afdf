package argue

// From a proof to the ground instances that it needs. Values flow from the empty clause
// back to the clauses of the premises, and each of those is then found in its formula.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A grounding can be exponentially larger than its proof. These bound the terms that are visited, and the nodes.
const (
	mostWork  = 5_000_000
	mostNodes = 200_000
)

type grounding struct {
	problem   *logic.Problem
	proof     *proof.Proof
	signature *logic.Signature
	bank      term.Bank
	// introductions are the proof's, by the place of their symbol.
	introductions map[int]proof.Introduction
	definitions   map[*logic.Formula][]*term.Term
	// anything is the value of a variable whose value does not matter.
	anything *term.Term
	work     int

	visited map[stepKey]bool
	// splits are the steps of that kind that were reached, and components the instances of each component.
	splits     []int
	components map[int][]term.Substitution

	nodes        map[nodeKey]*node
	order        []*node
	witnesses    []proof.Introduction
	witnessHeads map[*logic.Formula]*term.Term
	// named holds the nodes that a clause mentions by the atom of their definition.
	named   []*node
	sources []source
}

type stepKey struct {
	step   int
	values *term.Term
}

// A source is a true node that moves can apply. The move says why it is true.
type source struct {
	node *node
	move proof.Move
}

func newGrounding(problem *logic.Problem, p *proof.Proof) *grounding {
	g := &grounding{
		problem: problem, proof: p, signature: p.Signature.Fork(), anything: term.Variable(0, "x"),
		introductions: map[int]proof.Introduction{}, definitions: map[*logic.Formula][]*term.Term{},
		visited: map[stepKey]bool{}, components: map[int][]term.Substitution{},
		nodes: map[nodeKey]*node{}, witnessHeads: map[*logic.Formula]*term.Term{},
	}
	for _, in := range p.Introductions {
		g.introductions[in.Term.Index()] = in
		if in.Kind == proof.Definition {
			g.definitions[in.Formula] = append(g.definitions[in.Formula], in.Term.Head())
		}
	}
	return g
}

func (g *grounding) tooLarge() bool { return g.work > mostWork || len(g.order) > mostNodes }

func (g *grounding) collect(ctx context.Context) error {
	g.visit(ctx, len(g.proof.Steps)-1, nil)
	// A component stands for the conjunction of its instances, so a clause that was split
	// is needed at every choice of those. That can give the components further instances.
	for before := 0; before < len(g.visited); {
		before = len(g.visited)
		for _, i := range g.splits {
			g.visitParts(ctx, g.proof.Steps[i], 0, nil)
		}
	}
	for _, n := range g.named {
		if opposite := g.nodes[nodeKey{n.claim.Formula, n.arguments, !n.claim.Negated}]; slices.Contains(g.named, opposite) {
			g.oppose(n)
		}
	}
	if g.tooLarge() {
		return errTooLarge
	}
	return ctx.Err()
}

// visit collects what the step needs at the values.
func (g *grounding) visit(ctx context.Context, i int, values term.Substitution) {
	key, step := stepKey{i, g.wrap(values)}, g.proof.Steps[i]
	g.work += 10
	if g.visited[key] || g.tooLarge() || ctx.Err() != nil {
		return
	}
	g.visited[key] = true
	switch step.Kind {
	case proof.Derived:
		for _, use := range step.Uses {
			g.visitUse(ctx, use, values)
		}
	case proof.Split:
		g.splits = append(g.splits, i)
	case proof.FromPremise:
		root := g.node(g.problem.Premises[step.Source].Formula, nil, false)
		if !slices.ContainsFunc(g.sources, func(s source) bool { return s.node == root }) {
			g.sources = append(g.sources, source{root, proof.Move{Basis: proof.ByPremise, Premise: step.Source}})
		}
		g.locate(step.Clause, values, root)
	case proof.FromIntroduction:
		in := g.proof.Introductions[step.Source]
		if in.Kind == proof.Component {
			g.components[step.Source] = append(g.components[step.Source], values)
			return
		}
		for _, l := range step.Clause {
			if !l.IsEquation() && term.Equal(l.Left, in.Term) {
				others := slices.DeleteFunc(slices.Clone(step.Clause), func(m logic.Literal) bool { return m == l })
				g.locate(others, values, g.node(in.Formula, values, !l.Negative))
			}
		}
	case proof.Arithmetic:
		s := source{&node{op: logic.Or}, proof.Move{Basis: proof.ByArithmetic}}
		for _, l := range step.Clause {
			s.move.Clause = append(s.move.Clause, g.literal(l, values))
			s.node.kids = append(s.node.kids, g.node(logic.NewLit(l), values, false))
		}
		g.sources = append(g.sources, s)
	case proof.Opposite: // It has no instances.
	}
}

func (g *grounding) visitUse(ctx context.Context, use proof.Use, values term.Substitution) {
	var inner term.Substitution
	for _, v := range g.proof.Steps[use.Step].Clause.Variables() {
		b := term.Binding{Variable: v}
		for _, t := range use.Substitution.ApplyHedge(term.Hedge{v}) {
			b.Value = append(b.Value, g.hedge(t, values)...)
		}
		inner = append(inner, b)
	}
	if !g.tooLarge() {
		g.visit(ctx, use.Step, inner)
	}
}

// visitParts visits the clause that a step splits, at each choice of instances for the parts from the given one on.
func (g *grounding) visitParts(ctx context.Context, step proof.Step, from int, values term.Substitution) {
	if from == len(step.Parts) {
		g.visitUse(ctx, step.Uses[0], values)
		return
	}
	part := step.Parts[from]
	instances := g.components[part.Introduction]
	if len(g.proof.Introductions[part.Introduction].Clause.Variables()) == 0 {
		instances = []term.Substitution{nil}
	}
	for _, instance := range instances {
		if g.tooLarge() || ctx.Err() != nil {
			return
		}
		more := slices.Clip(values)
		for _, b := range instance {
			more = append(more, term.Binding{Variable: part.Renaming.Apply(b.Variable), Value: b.Value})
		}
		g.visitParts(ctx, step, from+1, more)
	}
}

// locate keeps the operands and instances under root that give the clause at the values.
func (g *grounding) locate(c logic.Clause, values term.Substitution, root *node) {
	literals := map[logic.Literal]bool{}
	for _, l := range c {
		l = g.literal(l, values)
		literals[l] = true
		if l.IsEquation() {
			literals[logic.Literal{Left: l.Right, Right: l.Left, Negative: l.Negative}] = true
		}
	}
	var keep []func()
	var isFalse func(n *node) bool
	isFalse = func(n *node) bool {
		for _, head := range g.definitions[n.claim.Formula] {
			if literals[logic.Literal{Left: g.bank.Apply(head, n.arguments.Args()), Negative: n.claim.Negated}] {
				keep = append(keep, func() { g.named = append(g.named, n) })
				return true
			}
		}
		before := len(keep)
		try := func(kid *node, value term.Hedge) bool {
			keep = append(keep[:before], func() { n.keep(kid, value) })
			return isFalse(kid)
		}
		switch n.op {
		case logic.Lit:
			return literals[n.literal] || n.literal.Negative && n.literal.Left == n.literal.Right
		case logic.And:
			return slices.ContainsFunc(g.operands(n), func(kid *node) bool { return try(kid, nil) })
		case logic.Forall:
			value := g.hedge(n.claim.Formula.Variable, values)
			return try(g.body(n, value), value)
		default:
			return !slices.ContainsFunc(n.kids, func(kid *node) bool { return !isFalse(kid) })
		}
	}
	if isFalse(root) {
		for _, do := range keep {
			do()
		}
	}
}

// oppose keeps what it takes for n to contradict its negation, which the proof sees from the atom that names both.
func (g *grounding) oppose(n *node) {
	if n.op == logic.Lit || g.tooLarge() {
		return
	}
	g.work += 10
	for _, side := range []*node{n, g.node(n.claim.Formula, n.claim.Values, !n.claim.Negated)} {
		switch side.op {
		case logic.Forall:
			value := term.Hedge{g.witness(side.claim.Formula, side.arguments)}
			side.keep(g.body(side, value), value)
			g.oppose(g.body(side, value))
		case logic.And:
			for _, kid := range g.operands(side) {
				if side.keep(kid, nil); kid.claim.Formula != nil {
					g.oppose(kid)
				} else {
					g.oppose(kid.kids[0])
					g.oppose(kid.kids[1])
				}
			}
		default:
		}
	}
}

// shareInstances gives each node the operands and instances that are kept for its formula at any values. That is
// needed where the proof applies an equation inside the atom of a definition.
// It reports whether the result is small enough.
func (g *grounding) shareInstances() bool {
	values := map[*logic.Formula][]term.Hedge{}
	for _, n := range g.order {
		for _, value := range n.values {
			f := n.claim.Formula
			if !slices.ContainsFunc(values[f], func(known term.Hedge) bool { return slices.Equal(known, value) }) {
				values[f] = append(values[f], value)
			}
		}
	}
	var share func(n *node, defined bool)
	share = func(n *node, defined bool) {
		g.work += 10
		if g.tooLarge() {
			return
		}
		switch defined = defined || g.definitions[n.claim.Formula] != nil; {
		case defined && n.op == logic.And:
			for _, kid := range g.operands(n) {
				n.keep(kid, nil)
			}
		case defined && n.op == logic.Forall:
			for _, value := range values[n.claim.Formula] {
				n.keep(g.body(n, value), value)
			}
		}
		for _, kid := range n.kids {
			share(kid, defined)
		}
	}
	for _, s := range g.sources {
		share(s.node, false)
	}
	return !g.tooLarge()
}
