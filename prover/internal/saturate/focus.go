package saturate

// This file directs a search towards its goal, and collects the answers of a query.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
)

// A Focus says what a search is after. The zero value is any contradiction among all the axioms.
type Focus struct {
	// Distances gives, for each premise, its distance from the goal: 0 for the goal itself. It is nil if
	// there is no goal.
	Distances []int
	// Partial says that axioms were left out, so that a saturation shows nothing.
	Partial bool
	// Answer, if not nil, is a predicate that occurs only in positive literals. Its
	// atoms are the least in the ordering, and each unit clause of it is an answer.
	Answer *logic.Symbol
}

const (
	// maxDistance bounds the age that distance gives to an axiom.
	maxDistance = 8
	// maxSymbolDistance bounds the distance of a symbol.
	maxSymbolDistance = 4
)

// aim ties an input clause to the goal, given the premise that it stems from.
func (s *Search) aim(c *clause, premise int) {
	if c == nil || s.focus.Distances == nil {
		return
	}
	distance := s.focus.Distances[premise]
	if c.fromGoal = distance == 0; c.fromGoal {
		s.hasGoal = true
		s.noteGoalTerms(c)
	}
	if s.strategy.AgeByDistance {
		c.age = int32(min(distance, maxDistance))
	}
}

func (s *Search) noteGoalTerms(c *clause) {
	if !s.strategy.GoalTerms {
		return
	}
	if s.goalTerms == nil {
		s.goalTerms = map[*term.Term]bool{}
	}
	for _, l := range c.literals {
		for _, side := range l.plain().Sides() {
			for t := range side.Subterms() {
				s.goalTerms[t] = t.Ground()
			}
		}
	}
}

// symbolDistances gives each symbol the least distance of a clause that has it, up to
// maxSymbolDistance. Equality comes last. With no goal they are all the same.
func symbolDistances(cnf *clausify.CNF, focus Focus) []int {
	distances := slices.Repeat([]int{maxSymbolDistance}, len(cnf.Signature.Symbols)+1)
	if focus.Distances == nil {
		return distances
	}
	for _, c := range cnf.Clauses {
		lower := func(symbol int) { distances[symbol] = min(distances[symbol], focus.Distances[c.Premise]) }
		for _, l := range c.Literals {
			if visitSymbols(l.Left, lower); l.IsEquation() {
				visitSymbols(l.Right, lower)
				lower(len(distances) - 1)
			}
		}
	}
	return distances
}

// support makes an axiom active with all its literals, and draws nothing from it:
// with a set of support, every inference has a premise that stems from the goal.
func (s *Search) support(c *clause) {
	for i := range c.literals {
		c.literals[i].eligible = true
	}
	c.state = active
	s.cost(c)
	s.splitter.register(c)
	s.updateActive(c, true)
	s.updateSimplifiers(c, true)
	if s.strategy.Extensionality {
		s.noteExtensionality(c)
	}
}

func (s *Search) isAnswerLiteral(l literal) bool {
	return s.focus.Answer != nil && l.left.Head() == s.focus.Answer.Term
}

// noteAnswer records c if it is an answer.
func (s *Search) noteAnswer(c *clause) {
	if len(c.literals) == 1 && s.isAnswerLiteral(c.literals[0]) && len(c.assertions) == 0 {
		s.answers = append(s.answers, c)
	}
}

// Answers returns the atoms of the answers so far, from the given place on.
func (s *Search) Answers(from int) []*term.Term {
	var atoms []*term.Term
	for _, c := range s.answers[from:] {
		atoms = append(atoms, c.literals[0].left)
	}
	return atoms
}

// HasAllAnswers reports, of a search whose status is Saturated, that every answer
// is an instance of one that it gave.
//
// Denying an answer adds a unit clause that meets only clauses of answer literals
// alone, since those literals are the least. So it is refuted only if one of those
// factors into it. That fails if an equation can rewrite the unit, or cases remain open.
func (s *Search) HasAllAnswers() bool {
	return s.active.equations.Empty() &&
		!slices.ContainsFunc(s.splitter.cases, func(k *cases) bool { return len(k.parts) > 1 })
}
