package argue

// The tableau. It picks a split by trying each case without further splits (look-ahead),
// and drops a split if one of its cases is refuted without being used (backjumping).

import (
	"cmp"
	"context"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

const (
	// mostSplits bounds the search, and mostTried the splits that are compared for each.
	mostSplits = 2000
	mostTried  = 60
)

type search struct {
	ctx   context.Context
	table *table
	// splits counts down those that may still be made.
	splits int
	// casesFirst prefers a split into positive cases to a negative fact.
	casesFirst bool
}

func (s *search) refute(g *grounding, goal int) ([]*proof.Move, error) {
	s.table = &table{signature: g.signature, places: map[[2]*term.Term]int{}}
	seen := map[*node]bool{}
	for _, source := range g.sources {
		s.prepare(source.node, seen)
	}
	anything := s.table.place(g.anything, nil)
	b := newBranch(s.table)
	for _, source := range g.sources {
		if m := source.move; m.Basis == proof.ByPremise && m.Premise == goal {
			b.assume(&m, source.node)
			b.record(&m)
		} else {
			b.sources = append(b.sources, source)
		}
	}
	if !b.closed {
		m := &proof.Move{Basis: proof.ByChoice}
		b.name(m, anything)
		b.record(m)
	}
	needs, err := s.close(b)
	if err != nil {
		return nil, err
	}
	return needs.arrange(b.moves), nil
}

// prepare fills in the search's part of n and of the nodes under it.
func (s *search) prepare(n *node, seen map[*node]bool) {
	if seen[n] {
		return
	}
	seen[n], n.disjuncts, n.mentions = true, nil, make([][]int, len(n.kids))
	switch n.op {
	case logic.Lit:
		n.place, n.positive = s.table.place(n.literal.Left, n.literal.Right), !n.literal.Negative
	case logic.Exists:
		n.place, n.positive = s.table.place(n.witness, nil), true
	}
	for i, kid := range n.kids {
		s.prepare(kid, seen)
		switch n.positive = n.positive || kid.positive; {
		case n.op == logic.Forall:
			n.mentions[i] = s.table.mentions(n.values[i]...)
		case n.op == logic.Or && kid.op == logic.Or:
			n.disjuncts = append(n.disjuncts, kid.disjuncts...)
		case n.op == logic.Or:
			n.disjuncts = append(n.disjuncts, kid)
		}
	}
	// A literal can occur twice in an instance, and is then one case.
	var distinct []*node
	for _, d := range n.disjuncts {
		if !slices.ContainsFunc(distinct, func(e *node) bool {
			return d.op == logic.Lit && e.op == logic.Lit && d.place == e.place && d.positive == e.positive
		}) {
			distinct = append(distinct, d)
		}
	}
	n.disjuncts = distinct
}

func (t *table) mentions(terms ...*term.Term) (witnesses []int) {
	for _, x := range terms {
		i := t.place(x, nil)
		witnesses = append(witnesses, t.vertices[i].mentions...)
	}
	return witnesses
}

// propagate makes moves until the branch is closed, or only splits are left. It returns those.
func (s *search) propagate(b *branch) []option {
	for !b.closed && s.ctx.Err() == nil {
		options, best := b.options(), split
		for _, o := range options {
			best = min(best, o.rank)
		}
		if best > positiveFact && b.identifyWitnesses() {
			continue
		}
		if best == split {
			return options
		}
		if best == negativeFact && s.casesFirst {
			splits := slices.DeleteFunc(slices.Clone(options), func(o option) bool {
				return o.rank != split || negatives(o) > 0
			})
			if len(splits) > 0 {
				return splits
			}
		}
		for _, o := range options {
			if o.rank == best && !b.closed && s.ctx.Err() == nil {
				b.take(o)
			}
		}
	}
	return nil
}

// close refutes the branch, and leaves it with only the moves that this needs.
func (s *search) close(b *branch) (*needs, error) {
	options := s.propagate(b)
	for len(options) == 0 && !b.closed && s.ctx.Err() == nil && b.chooseWitness() {
		options = s.propagate(b)
	}
	switch {
	case s.ctx.Err() != nil:
		return nil, s.ctx.Err()
	case b.closed:
		last := b.moves[len(b.moves)-1]
		last.Chain = s.table.chainOf(last.Clash)
		return b.trim(len(b.moves), newNeeds(last)), nil
	case len(options) == 0:
		return nil, errOpen
	case s.splits == 0:
		return nil, errTooLarge
	}
	s.splits--

	o := s.bestSplit(b, options)
	m := b.begin(o)
	all := newNeeds(m)
	for i, n := range o.targets {
		c := b.enter(n, o.targets[:i])
		opening := c.moves[0]
		needs, err := s.close(c)
		if err != nil {
			return nil, err
		}
		if !needs.moves[opening] {
			own := len(b.moves)
			b.moves = append(b.moves, c.moves...)
			return b.trim(own, needs), nil
		}
		claim := n.claim
		if n.op == logic.Lit {
			claim = proof.Claim{Formula: logic.NewLit(n.literal)}
		}
		m.Cases = append(m.Cases, proof.Case{Claim: claim, Moves: c.moves})
		all.include(needs)
	}
	b.record(m)
	return b.trim(len(b.moves), all), nil
}

// enter returns the branch for the case n, in which the earlier cases are false.
func (b *branch) enter(n *node, earlier []*node) *branch {
	c, m := b.fork(), &proof.Move{Basis: proof.ByCase}
	c.assume(m, n)
	for _, e := range earlier {
		if e.op == logic.Lit {
			c.state(m, e.place, e.literal.Negate())
		}
	}
	c.record(m)
	return c
}

// bestSplit prefers one that leaves few cases open, and then one whose cases are positive.
// It puts the cases that close at once first.
func (s *search) bestSplit(b *branch, options []option) option {
	slices.SortStableFunc(options, func(o, p option) int {
		return cmp.Or(negatives(o)-negatives(p), len(o.targets)-len(p.targets))
	})
	type trial struct {
		// moves counts those of a case that closes, and otherwise the facts that it leads to.
		closes bool
		moves  int
	}
	trials := map[*node]trial{}
	var best option
	var bestCost []int
	for _, o := range options[:min(len(options), mostTried)] {
		left, length, progress := 0, 0, 0
		for _, n := range o.targets {
			t, tried := trials[n]
			if !tried {
				c := b.enter(n, nil)
				if s.propagate(c); c.closed {
					c.trim(len(c.moves), newNeeds(c.moves[len(c.moves)-1]))
				}
				t = trial{c.closed, len(c.moves)}
				trials[n] = t
			}
			if t.closes {
				length += t.moves
			} else if left++; left == 1 || t.moves < progress {
				progress = t.moves
			}
		}
		cost := []int{left, min(negatives(o), 1), -progress, length}
		if left == 0 {
			cost = []int{0, length + 2*negatives(o)}
		}
		if bestCost == nil || slices.Compare(cost, bestCost) < 0 {
			best, bestCost = o, cost
		}
	}
	var closing, others []*node
	for _, n := range best.targets {
		if trials[n].closes {
			closing = append(closing, n)
		} else {
			others = append(others, n)
		}
	}
	best.targets = slices.Concat(closing, others)
	return best
}

// negatives counts the cases of a split that are not positive.
func negatives(o option) (count int) {
	for _, n := range o.targets {
		if !n.positive || n.op == logic.Forall {
			count++
		}
	}
	return count
}
