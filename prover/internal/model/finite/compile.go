package finite

// This file compiles formulas to the nodes that grounding and evaluation read. It runs once for each
// search.
//
// Formulas are compiled to flat atoms under blocks of two kinds, ∀x̄ (A ∨ … ∨ B)
// and ∃x̄ (A ∧ … ∧ B). Flattening gives each term a variable of its own:
//
//	P(f(x))  becomes  ∀v (f(x) ≠ v ∨ P(v))

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

type kind uint8

const (
	relation  kind = iota // table holds of args
	graph                 // table maps args to result
	equality              // of two args
	call                  // body, with args for its parameters
	forallOr              // a block ∀x̄ (A ∨ … ∨ B)
	existsAnd             // a block ∃x̄ (A ∧ … ∧ B)
)

// A node is a compiled formula.
type node struct {
	kind     kind
	negative bool   // negates a relation, graph or equality
	free     []slot // in order, without the slots of pinned constants
	table    *table
	args     []slot
	result   slot

	parameters []slot
	body       *node

	*block
}

// A block holds the variables and parts of a forallOr or existsAnd node. The slot of a term may be bound
// again by a block inside one that binds it.
type block struct {
	bound []slot
	parts []*node
	// quantified says that some bound slot is not that of a term.
	quantified bool
	// A shared block has several parents, or a dual, and is not merged into a parent.
	shared bool
	// dual is the negation of this block, if that is compiled too.
	dual *node

	evaluation
	grounding
}

type signed struct {
	formula  *Formula
	negative bool
}

// A flatTerm is the slot v that stands for a term f(x̄). Its guard is the atom f(x̄) ≠ v.
type flatTerm struct {
	slot  slot
	guard *node
}

// A compiler builds nodes. The first slots are the problem's variables.
type compiler struct {
	*theory
	pacer    *pace.Pacer
	tables   []table
	env      []int32
	slotSort []Sort
	fixed    []bool // by slot: it always holds one element
	terms    map[string]flatTerm
	compiled map[signed]*node
}

func newCompiler(p *pace.Pacer, t *theory) compiler {
	c := compiler{
		theory:   t,
		pacer:    p,
		tables:   make([]table, len(t.symbols)),
		env:      make([]int32, len(t.variables)),
		slotSort: slices.Clone(t.variables),
		fixed:    make([]bool, len(t.variables)),
		terms:    map[string]flatTerm{},
		compiled: map[signed]*node{},
	}
	for i, symbol := range t.symbols {
		c.tables[i].Symbol = symbol
	}
	return c
}

func (c *compiler) compile(f *Formula, negative bool) *node {
	switch f.Op {
	case Atom, Equal:
		return c.flatten(f, negative != f.Negative)
	case Iff:
		a, b := f.Operands[0], f.Operands[1]
		return c.newBlock(existsAnd, nil,
			c.newBlock(forallOr, nil, c.share(a, true), c.share(b, negative)),
			c.newBlock(forallOr, nil, c.share(a, false), c.share(b, !negative)))
	}
	k := existsAnd
	if (f.Op == Or || f.Op == Forall) != negative {
		k = forallOr
	}
	var bound []slot
	if (f.Op == Forall || f.Op == Exists) && c.witness[f.Variable] == none {
		bound = []slot{slot(f.Variable)}
	}
	parts := make([]*node, len(f.Operands))
	for i, g := range f.Operands {
		parts[i] = c.compile(g, negative)
	}
	return c.newBlock(k, bound, parts...)
}

// share compiles a formula that is needed more than once, or in both polarities.
func (c *compiler) share(f *Formula, negative bool) *node {
	n, ok := c.compiled[signed{f, negative}]
	if ok {
		return n
	}
	n = c.compile(f, negative)
	c.compiled[signed{f, negative}] = n
	if n.block != nil && f.Op != Atom && f.Op != Equal {
		n.shared = true
		if dual := c.compiled[signed{f, !negative}]; dual != nil && dual.block != nil && slices.Equal(n.free, dual.free) {
			n.dual, dual.dual = dual, n
		}
	}
	return n
}

// flatten compiles an atom or an equation, under a guard for each term in it.
func (c *compiler) flatten(f *Formula, negative bool) *node {
	var guards []*node
	left, right := f.Left, f.Right
	n := &node{negative: negative}
	switch {
	case f.Op == Atom:
		n.kind, n.table, n.args = relation, &c.tables[left.Index], c.slots(left.Args, &guards)
		if d := c.definitions[left.Index]; d != nil {
			n.kind, n.parameters, n.body = call, parameterSlots(d), c.share(d.body, negative != d.negative)
		}
	case c.isFlat(left) && c.isFlat(right):
		n.kind, n.args = equality, c.slots([]*Term{left, right}, &guards)
	default:
		if c.isFlat(left) || !c.isFlat(right) && len(right.Args) > len(left.Args) {
			left, right = right, left
		}
		n.kind, n.table = graph, &c.tables[c.head(left)]
		n.args, n.result = c.slots(left.Args, &guards), c.slot(right, &guards)
	}
	c.setFree(n)
	bound := make([]slot, len(guards))
	for i, guard := range guards {
		bound[i] = guard.result
	}
	return c.newBlock(forallOr, bound, append(guards, n)...)
}

func parameterSlots(d *definition) []slot {
	slots := make([]slot, len(d.parameters))
	for i, v := range d.parameters {
		slots[i] = slot(v)
	}
	return slots
}

func (c *compiler) isFlat(u *Term) bool { return c.head(u) == none || c.pinned[c.head(u)] != none }

func (c *compiler) isTerm(v slot) bool { return int(v) >= len(c.variables) }

func (c *compiler) slots(terms []*Term, guards *[]*node) []slot {
	slots := make([]slot, len(terms))
	for i, u := range terms {
		slots[i] = c.slot(u, guards)
	}
	return slots
}

// slot returns the slot for the value of u, and adds the guards that tie it to u.
func (c *compiler) slot(u *Term, guards *[]*node) slot {
	symbol := c.head(u)
	if symbol == none {
		return slot(u.Index)
	}
	c.pacer.Spend(4 + len(*guards)/32)
	args := c.slots(u.Args, guards)
	key := binary.AppendUvarint(make([]byte, 0, 32), uint64(symbol))
	for _, a := range args {
		key = binary.AppendUvarint(key, uint64(a))
	}
	flat, ok := c.terms[string(key)]
	if !ok {
		flat.slot = slot(len(c.env))
		c.env = append(c.env, int32(max(0, c.pinned[symbol])))
		c.slotSort = append(c.slotSort, c.symbols[symbol].Result)
		c.fixed = append(c.fixed, c.pinned[symbol] != none)
		if c.pinned[symbol] == none {
			flat.guard = &node{kind: graph, negative: true, table: &c.tables[symbol], args: args, result: flat.slot}
			c.setFree(flat.guard)
		}
		c.terms[string(key)] = flat
	}
	if flat.guard != nil && !slices.Contains(*guards, flat.guard) {
		*guards = append(*guards, flat.guard)
	}
	return flat.slot
}

func (c *compiler) setFree(atom *node) {
	free := append(make([]slot, 0, len(atom.args)+1), atom.args...)
	if atom.kind == graph {
		free = append(free, atom.result)
	}
	atom.free = slices.DeleteFunc(slotSet(free), func(v slot) bool { return c.fixed[v] })
}

func slotSet(slots []slot) []slot {
	slices.Sort(slots)
	return slices.Compact(slots)
}

// newBlock returns a block of the parts. A part that is a block of the same kind is merged into it, so that
// its atoms can prune the search over all the variables together. Of the parts that have quantifiers, only
// the one with most free variables is merged, since two would multiply each other's cases.
func (c *compiler) newBlock(k kind, bound []slot, parts ...*node) *node {
	if len(bound) == 0 && len(parts) == 1 {
		return parts[0]
	}
	var widest *node
	for _, part := range parts {
		if part.kind == k && !part.shared && part.quantified && (widest == nil || len(part.free) > len(widest.free)) {
			widest = part
		}
	}
	merged := make([]*node, 0, len(parts))
	for _, part := range parts {
		if part.kind != k || part.shared || part.quantified && part != widest {
			merged = append(merged, part)
			continue
		}
		for _, inner := range part.parts {
			c.pacer.Spend(1 + (len(bound)+len(merged))/32)
			if inner.kind != graph || !slices.Contains(bound, inner.result) || !slices.Contains(merged, inner) {
				merged = append(merged, inner)
			}
		}
		bound = append(bound, part.bound...)
	}
	return c.plainBlock(k, slotSet(bound), merged)
}

// plainBlock returns a block of exactly these parts.
func (c *compiler) plainBlock(k kind, bound []slot, parts []*node) *node {
	var free []slot
	for _, part := range parts {
		free = append(free, part.free...)
	}
	free = slices.DeleteFunc(slotSet(free), func(v slot) bool {
		c.pacer.Spend(1 + len(bound)/32)
		return slices.Contains(bound, v)
	})
	quantified := slices.ContainsFunc(bound, func(v slot) bool { return !c.isTerm(v) })
	return &node{kind: k, free: free, block: &block{bound: bound, parts: parts, quantified: quantified}}
}
