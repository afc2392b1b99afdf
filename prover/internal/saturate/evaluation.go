package saturate

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Evaluation replaces an operation on numerals by its value, and decides a comparison of numerals:
//
//	C[(+ 2 3)]       C ∨ (< 3 2)
//	──────────       ───────────
//	   C[5]               C
//
// The facts that it uses become steps of the proof.
var evaluation = rule{name: "evaluation"}

// simplifyNumbers retires c if a rule of arithmetic replaces it, and returns the result, which is nil for a
// tautology.
func (s *Search) simplifyNumbers(c *clause) (*clause, bool) {
	if next, changed := s.evaluate(c); changed {
		return next, true
	}
	return s.abstract(c)
}

func (s *Search) evaluate(c *clause) (*clause, bool) {
	var facts []logic.Clause
	var normalise func(*term.Term) *term.Term
	normalise = func(t *term.Term) *term.Term {
		if len(t.Args()) == 0 {
			return t
		}
		t = s.mapArgs(t, normalise)
		value := s.valueOf(t)
		if value == nil {
			return t
		}
		facts = append(facts, logic.Clause{{Left: t, Right: value}})
		return value
	}
	s.meter.spend(int(c.weight))
	s.conclusion = s.conclusion[:0]
	for _, l := range c.literals {
		if l.right != nil {
			l.left, l.right = normalise(l.left), normalise(l.right)
		} else {
			l.left = s.mapArgs(l.left, normalise)
		}
		switch isFalse, decided := s.decide(l); {
		case !decided:
			s.conclusion = append(s.conclusion, l)
		case isFalse:
			facts = append(facts, logic.Clause{l.plain().Negate()})
		default:
			s.retire(c, nil)
			return nil, true
		}
	}
	if facts == nil {
		return nil, false
	}
	s.retire(c, nil)
	return s.newClause(inference{rule: &evaluation, first: c, detail: &detail{facts: facts}}, int(c.variables)), true
}

// valueOf returns what one operation at the top of t gives, or nil.
func (s *Search) valueOf(t *term.Term) *term.Term {
	switch operation, operands := s.cnf.Signature.Operation(t); {
	case operation == "length", operation == "nth":
		return s.valueOnList(operation, operands)
	case operation != "" && s.areNumerals(operands):
		if sum, ok := s.sumOf(t); ok {
			return s.numeral(sum.Value())
		}
	}
	return nil
}

// decide evaluates l if it is a comparison of numerals. An equation of numerals never gets into a clause.
func (s *Search) decide(l literal) (isFalse, decided bool) {
	if operation, operands := s.numericOperation(l.left); l.right != nil || operation == "" || !s.areNumerals(operands) {
		return false, false
	}
	c, ok := s.falsifier(l)
	return ok && c.Holds(nil), ok
}

func (s *Search) areNumerals(terms term.Hedge) bool {
	return !slices.ContainsFunc(terms, func(t *term.Term) bool { return s.numbers.values[t] == nil })
}
