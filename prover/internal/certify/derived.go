// Every inference of the prover, from resolution to superposition, is checked by
// one rule. The step gives the instances that it uses, so what is left is ground
// reasoning: assume that the conclusion is false, and reach a contradiction by
// unit propagation and congruence closure.
//
// Terms and atoms fall into classes of equal denotation. An atom is true or
// false when its class holds that constant. A merge relabels the smaller class
// and wakes only what mentions it, so the time is O(n log n) in any order of uses.

package certify

import (
	"errors"

	"github.com/clreason/clreason/prover/internal/logic"
)

func (r *replay) derived(c clause, uses []clause) error {
	for _, lit := range c {
		uses = append(uses, clause{{lit.atom, !lit.negative}})
	}
	g := &closure{symbols: r.symbols, vertices: map[*node]*vertex{}, signatures: map[string]*vertex{}}
	g.yes, g.no = g.newVertex(nil, true), g.newVertex(nil, true)
	g.equational = some(uses, func(use clause) bool {
		return some(use, func(lit literal) bool { return lit.atom.head == equationHead })
	})
	for _, use := range uses {
		g.assume(use)
	}
	for len(g.queue) > 0 && !g.contradiction && r.ctx.Err() == nil {
		next := g.queue[0]
		g.queue, next.queued = g.queue[1:], false
		if next.application != nil {
			g.congruence(next.application)
		} else {
			g.propagate(next)
		}
	}
	if !g.contradiction {
		return errors.New("the clause does not follow from the instances that it uses")
	}
	return nil
}

type closure struct {
	symbols []*logic.Symbol
	// equational is false if the step has no equation. Then no terms can merge,
	// and atoms are not taken apart.
	equational bool
	vertices   map[*node]*vertex
	classes    int
	// signatures finds an application by its head and the classes of its arguments.
	signatures    map[string]*vertex
	key           []byte
	yes, no       *vertex
	queue         []*constraint
	contradiction bool
}

type vertex struct {
	node     *node
	args     []*vertex
	class    *class
	watchers []*constraint
}

type class struct {
	id      int
	members []*vertex
	// rigid says that the class holds true, false or a Value. Two such classes differ.
	rigid bool
}

// A constraint is an application, which must agree with congruent ones, or else
// a clause, of which one literal must be true.
type constraint struct {
	application *vertex
	literals    []demand
	queued      bool
}

// A demand is a literal: it is true if the two vertices are equal.
type demand struct{ atom, truth *vertex }

func (g *closure) newVertex(n *node, rigid bool) *vertex {
	v := &vertex{node: n}
	v.class = &class{id: g.classes, members: []*vertex{v}, rigid: rigid}
	g.classes++
	return v
}

func (g *closure) vertex(n *node) *vertex {
	if v := g.vertices[n]; v != nil {
		return v
	}
	v := g.newVertex(n, n.head >= 0 && g.symbols[n.head].Origin == logic.Value)
	g.vertices[n] = v
	if g.equational && len(n.args) > 0 {
		c := &constraint{application: v}
		for _, a := range n.args {
			arg := g.vertex(a)
			v.args, arg.watchers = append(v.args, arg), append(arg.watchers, c)
		}
		if n.head == equationHead {
			v.watchers = append(v.watchers, c)
		}
		g.enqueue(c)
	}
	return v
}

func (g *closure) assume(use clause) {
	c := &constraint{literals: make([]demand, len(use))}
	for i, lit := range use {
		atom := g.vertex(lit.atom)
		atom.watchers = append(atom.watchers, c)
		c.literals[i] = demand{atom, g.yes}
		if lit.negative {
			c.literals[i].truth = g.no
		}
	}
	g.enqueue(c)
}

func (g *closure) enqueue(c *constraint) {
	if !c.queued {
		c.queued, g.queue = true, append(g.queue, c)
	}
}

// propagate drops false and repeated literals from the front of a clause, and
// makes the last that is left true.
func (g *closure) propagate(c *constraint) {
	isFalse := func(d demand) bool { return d.atom.class.rigid && d.atom.class != d.truth.class }
	for len(c.literals) > 1 {
		first, second := c.literals[0], c.literals[1]
		switch {
		case isFalse(first), first.atom.class == second.atom.class && first.truth == second.truth:
			c.literals = c.literals[1:]
		case isFalse(second):
			c.literals[1] = first
			c.literals = c.literals[1:]
		default:
			return
		}
	}
	if len(c.literals) == 0 {
		g.contradiction = true
		return
	}
	g.merge(c.literals[0].atom, c.literals[0].truth)
}

// congruence merges v with an application of the same head to equal arguments,
// and keeps the truth of an equation in step with its sides.
func (g *closure) congruence(v *vertex) {
	args := v.args
	if v.node.head == equationHead {
		left, right := args[0], args[1]
		switch {
		case v.class == g.yes.class:
			g.merge(left, right)
		case left.class == right.class:
			g.merge(v, g.yes)
		case left.class.rigid && right.class.rigid:
			g.merge(v, g.no)
		}
		if left.class.id > right.class.id {
			args = []*vertex{right, left}
		}
	}
	g.key = appendInt(g.key[:0], v.node.head)
	for _, a := range args {
		g.key = appendInt(g.key, a.class.id)
	}
	if twin := g.signatures[string(g.key)]; twin != nil {
		g.merge(v, twin)
	} else {
		g.signatures[string(g.key)] = v
	}
}

func (g *closure) merge(u, v *vertex) {
	small, large := u.class, v.class
	if small == large {
		return
	}
	if small.rigid && large.rigid {
		g.contradiction = true
		return
	}
	if len(small.members) > len(large.members) {
		small, large = large, small
	}
	if small.rigid {
		large.rigid = true
		g.wake(large)
	}
	g.wake(small)
	for _, member := range small.members {
		member.class = large
	}
	large.members = append(large.members, small.members...)
}

func (g *closure) wake(c *class) {
	for _, member := range c.members {
		for _, watcher := range member.watchers {
			g.enqueue(watcher)
		}
	}
}
