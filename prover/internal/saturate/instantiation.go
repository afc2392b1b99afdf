package saturate

import (
	"cmp"
	"math/big"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/linear"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Instantiation gives variables numbers that make linear literals false, so that evaluation removes those:
//
//	C ∨ D
//	───────    σ makes each literal of D false
//	(C ∨ D)σ
//
// Where the whole clause is about numbers, any solution will do, and D is all its linear literals. Otherwise
// a choice could be the wrong one for C, so D is just the equations that leave none.
var instantiation = rule{name: "instantiation", build: func(s *Search, n *inference) bool {
	s.addRest(n.first, -1, 0)
	return true
}}

// inferWithNumbers draws the inferences of arithmetic from the given clause, whichever of its literals are
// eligible.
func (s *Search) inferWithNumbers(given *clause) {
	s.solveLinear(given)
	for i := range given.literals {
		s.inferFromLists(given, i)
	}
}

func (s *Search) solveLinear(c *clause) {
	var constraints []linear.Constraint
	var solved logic.Clause
	whole := s.isOnlyAboutNumbers(c)
	for _, l := range c.literals {
		if !s.isPureLiteral(l) {
			continue
		}
		constraint, ok := s.falsifier(l)
		if ok && (whole || constraint.Relation == linear.Equal && len(constraint.Sum.Variables()) == 1) {
			constraints, solved = append(constraints, constraint), append(solved, l.plain())
		}
	}
	if constraints == nil {
		return
	}
	s.meter.spend(64 * len(constraints) * len(constraints))
	values := linear.Solve(constraints)
	if values == nil {
		return
	}
	var sigma term.Substitution
	for _, v := range solved.Variables() {
		sigma = append(sigma, term.Binding{
			Variable: v, Value: term.Hedge{s.numeral(cmp.Or(values[v.Index()], new(big.Rat)))},
		})
	}
	s.instantiate(c, sigma)
}

func (s *Search) instantiate(c *clause, sigma term.Substitution) {
	s.current = inference{rule: &instantiation, first: c, detail: &detail{unifier: sigma, slots: int(c.variables)}}
	s.bindings.reset(int(c.variables))
	s.bindings.load(sigma)
	if instance := s.buildCurrent(); instance != nil {
		instance.age++
		s.enqueue(instance)
	}
}
