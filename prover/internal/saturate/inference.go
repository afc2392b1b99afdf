package saturate

// This file is what all inference rules share: unifying the premises, checking the ordering in the
// instance, and recording the step for the proof.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/order"
)

// A rule is a way to get a clause.
type rule struct {
	name string
	// generates: the conclusion is one generation older than its premises.
	generates bool
	// A rule that unifies has these two. terms returns what it unifies. Given the
	// unifier, build appends the conclusion to s.conclusion, or reports that the
	// ordering forbids the inference.
	terms func(*inference) (ref, ref)
	build func(*Search, *inference) bool
}

// The rules that do not unify.
var (
	input                 = rule{name: "clausification"}
	differentValues       = rule{name: "different values"}
	assertion             = rule{name: "case"}
	demodulation          = rule{name: "demodulation"}
	subsumptionResolution = rule{name: "subsumption resolution"}
)

// An inference records just enough of a step to do it again, which is how the
// substitutions of a proof are found without storing one for every clause.
type inference struct {
	rule *rule
	// The rule acts on literal i of first, and on literal j of second or, if that
	// is nil, of first. The flips say which side of an equation is meant.
	first, second *clause
	i, j          int32
	flipI, flipJ  bool
	// subterm is the term of second that superposition replaces.
	subterm *term.Term
	detail  *detail
}

// detail holds what only some inferences need.
type detail struct {
	// unifier is the one that was used, if there could be several; slots bounds its indexes.
	unifier term.Substitution
	slots   int
	// constrained says that the equation was kept as a constraint instead.
	constrained bool
	// rewrites are the steps of a demodulation.
	rewrites []rewrite
	// facts are those of arithmetic that the inference uses.
	facts []logic.Clause
}

// offset is that of the second premise.
func (n *inference) offset() int32 { return n.first.variables }

func (n *inference) slots() int {
	if n.second == nil {
		return int(n.first.variables)
	}
	return int(n.first.variables + n.second.variables)
}

// inherit gives the conclusion c its age and assertions.
func (n *inference) inherit(c *clause) {
	if n.first == nil {
		return
	}
	c.age, c.assertions, c.fromGoal = n.first.age, n.first.assertions, n.first.fromGoal
	if n.second != nil {
		c.assertions, c.fromGoal = c.assertions.union(n.second.assertions), c.fromGoal || n.second.fromGoal
	}
	if n.detail != nil {
		for _, r := range n.detail.rewrites {
			c.assertions, c.fromGoal = c.assertions.union(r.by.assertions), c.fromGoal || r.by.fromGoal
		}
	}
	if n.rule.generates {
		if n.second != nil {
			c.age = max(c.age, n.second.age)
		}
		c.age++
	}
}

// infer draws the conclusions of an inference, one for each unifier.
func (s *Search) infer(n inference) {
	if s.pacer.Stop(8) {
		return
	}
	s.current = n
	left, right := n.rule.terms(&s.current)
	if needsHedges(left.term, right.term) {
		s.inferWithMarkers(n, left, right)
		return
	}
	s.bindings.reset(n.slots())
	if s.bindings.unify(left, right) && !s.postpone() {
		s.enqueue(s.buildCurrent())
	}
}

// needsHedges reports whether unifying s and t may have to give a marker a value.
func needsHedges(s, t *term.Term) bool {
	return (s.HasMarker() || t.HasMarker()) && s.Kind() == term.KindApplication && t.Kind() == term.KindApplication
}

// buildCurrent returns the conclusion of s.current under s.bindings, or nil if there is none to keep.
func (s *Search) buildCurrent() *clause {
	s.conclusion = s.conclusion[:0]
	if !s.current.rule.build(s, &s.current) {
		return nil
	}
	if d := s.current.detail; d != nil && d.constrained {
		s.addConstraint(&s.current)
	}
	s.pacer.Stop(4 * len(s.conclusion))
	return s.newClause(s.current, s.bindings.variables())
}

// addRest appends the instances of the literals of c, except the one at skip.
func (s *Search) addRest(c *clause, skip, offset int32) {
	for i, l := range c.literals {
		if int32(i) != skip {
			s.conclusion = append(s.conclusion, s.bindings.literal(l, offset))
		}
	}
}

// staysMaximal reports whether the eligible literal i of c is still eligible in
// the instance. Each literal that is not eligible is below one that is.
func (s *Search) staysMaximal(c *clause, i, offset int32) bool {
	if !c.hasSeveralMaximal {
		return true
	}
	own := s.bindings.literal(c.literals[i], offset).plain()
	for j, l := range c.literals {
		if l.eligible && int32(j) != i && s.order.Literals(s.bindings.literal(l, offset).plain(), own) == order.Greater {
			return false
		}
	}
	return true
}

// canBeGreater reports whether some instance of left may be greater than that of right.
func (s *Search) canBeGreater(left, right *term.Term) bool {
	relation := s.order.Terms(left, right)
	return relation == order.Greater || relation == order.Incomparable
}
