package saturate

// This file defines literals and clauses. Every conclusion becomes a clause here.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/order"
)

// A literal is the atom left, or the equation left = right, or the negation of one.
type literal struct {
	left, right *term.Term
	negative    bool
	// oriented: left is greater than right in every instance. Otherwise they are incomparable.
	oriented bool
	// eligible: the literal takes part in inferences. It is set on activation.
	eligible bool
	// deferred: it is about numbers, and waits for the other literals. It is set on activation.
	deferred bool
	// head is the index of the predicate, or -1 for an equation. Subsumption compares it without reading the terms.
	head int32
}

func (l literal) plain() logic.Literal {
	return logic.Literal{Left: l.left, Right: l.right, Negative: l.negative}
}

// sides returns the sides of l, exchanged if flip is set.
func (l literal) sides(flip bool) (*term.Term, *term.Term) {
	if flip {
		return l.right, l.left
	}
	return l.left, l.right
}

var bothWays = []bool{false, true}

// flips lists the ways to read l: both for an equation, one for an atom.
func (l literal) flips() []bool {
	if l.right == nil {
		return bothWays[:1]
	}
	return bothWays
}

// greaterFlips lists the ways to read l in which the first side can be the greater one.
func (l literal) greaterFlips() []bool {
	if l.oriented {
		return bothWays[:1]
	}
	return l.flips()
}

func (l literal) sameAtom(m literal) bool {
	return l.left == m.left && l.right == m.right || l.left == m.right && l.right == m.left
}

// waits reports whether l is kept from inferences, whatever the ordering says.
func (l literal) waits() bool { return l.deferred || l.isConstraint() }

func (l literal) ground() bool { return l.left.Ground() && (l.right == nil || l.right.Ground()) }

func (l literal) weight() int {
	if l.right == nil {
		return l.left.Weight()
	}
	return l.left.Weight() + l.right.Weight()
}

type state uint8

const (
	unprocessed state = iota
	passive
	active
	// frozen: redundant for as long as some components stay asserted.
	frozen
	deleted
)

// A clause holds wherever its assertions do. Its literals never change.
type clause struct {
	literals   []literal
	assertions assertions
	origin     inference
	// summary is read through features.
	summary features

	id, age, weight int32
	// cost is what the strategy makes of the literals, once the clause has been weighed for the queues.
	cost int32
	// variables is greater than the index of every variable and marker.
	variables int32
	// epoch counts the times that the clause has left the search, to tell stale references.
	epoch int32
	// visit is the last subsumption query that has tried the clause.
	visit int32
	// key is the literal under which the clause is filed for subsumption.
	key int32
	// generation is that of the rewriter when the clause, a unit equation, became a simplifier.
	generation int32

	state     state
	hasMarker bool
	// hasConstraint: it has one. isHard: a short search did not find all the unifiers of its constraints.
	hasConstraint, isHard bool
	// fromGoal: the goal is among the premises that the clause stems from.
	fromGoal bool
	// simplifier: the clause is in the simplifierSet.
	simplifier bool
	// wasActive: it has been given.
	wasActive bool
	// hasSeveralMaximal says that several literals are eligible because they are maximal, so one may cease
	// to be in an instance.
	hasSeveralMaximal bool
}

// weightLimit bounds the symbols in a clause. Shared terms can grow exponentially. One
// walk would then outlast the time limit, and the ordering is wrong once weights reach their cap.
const weightLimit = 1 << 20

// newClause makes a clause of s.conclusion, without its repeated and false
// literals. It returns nil for a tautology, and for a clause over the weightLimit.
func (s *Search) newClause(origin inference, variables int) *clause {
	kept, weight := s.conclusion[:0], 0
next:
	for _, l := range s.conclusion {
		if l.right != nil {
			if same := l.left == l.right; same || s.isValue(l.left) && s.isValue(l.right) {
				if same != l.negative {
					return nil
				}
				continue
			}
		}
		s.meter.spend(len(kept) / 16)
		for _, m := range kept {
			if l.sameAtom(m) {
				if l.negative != m.negative {
					return nil
				}
				continue next
			}
		}
		kept, weight = append(kept, l), weight+l.weight()
	}
	if weight > weightLimit {
		s.ledger.lose(lostToSize)
		return nil
	}
	s.conclusion = kept
	return s.allocate(origin, variables)
}

func (s *Search) isValue(t *term.Term) bool {
	return t.Weight() == 1 && t.Ground() && s.cnf.Signature.Of(t).Origin == logic.Value
}

// allocate makes a clause of s.conclusion as it stands.
func (s *Search) allocate(origin inference, variables int) *clause {
	s.clauseCount++
	c := &clause{literals: slices.Clone(s.conclusion), origin: origin, id: s.clauseCount, variables: int32(variables)}
	weight := 0
	for i := range c.literals {
		l := &c.literals[i]
		l.eligible, l.deferred, l.oriented, l.head = false, false, false, int32(l.left.Index())
		if l.right != nil {
			l.head = -1
			relation := s.order.Terms(l.left, l.right)
			if relation == order.Less {
				l.left, l.right = l.right, l.left
			}
			l.oriented = relation != order.Incomparable && !s.defines(l.right, l.left)
			c.hasMarker, c.hasConstraint = c.hasMarker || l.right.HasMarker(), c.hasConstraint || l.isConstraint()
		}
		c.hasMarker = c.hasMarker || l.left.HasMarker()
		weight += l.weight()
	}
	c.weight = int32(min(weight, 1<<30))
	origin.inherit(c)
	return c
}

// copyLiterals starts s.conclusion with the literals of c, except the one at skip.
func (s *Search) copyLiterals(c *clause, skip int) {
	s.conclusion = s.conclusion[:0]
	for i, l := range c.literals {
		if i != skip {
			s.conclusion = append(s.conclusion, l)
		}
	}
}

// remove takes c out of the search and all its indexes.
func (s *Search) remove(c *clause, next state) {
	if c.state == active {
		s.updateActive(c, false)
	}
	if c.simplifier {
		s.updateSimplifiers(c, false)
	}
	c.state = next
	c.epoch++
}
