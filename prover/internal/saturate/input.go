package saturate

// This file takes in the input clauses when a search starts, and states that numerals and strings differ.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// valueLimit is the most numerals and strings whose differences are stated pair by pair. If there are more,
// only the differences of the first fewValues are stated. Those few are enough to refute a claim about all
// individuals.
const valueLimit, fewValues = 100, 8

func (s *Search) readInput() {
	for i, c := range s.cnf.Clauses {
		if s.pacer.Stop(16) {
			return
		}
		s.conclusion = s.conclusion[:0]
		variables := 0
		for _, l := range c.Literals {
			own := literal{left: intern(s.bank, l.Left, 0), negative: l.Negative}
			if l.IsEquation() {
				own.right = intern(s.bank, l.Right, 0)
				s.hasEquality = s.hasEquality || !l.Negative
			}
			s.meter.spend(own.weight())
			for _, side := range l.Sides() {
				if s.numbers != nil {
					s.noteSamples(side)
				}
				for v := range side.Variables() {
					variables = max(variables, v.Index()+1)
				}
			}
			s.conclusion = append(s.conclusion, own)
		}
		own := s.newClause(inference{rule: &input, i: int32(i)}, variables)
		s.aim(own, c.Premise)
		s.enqueue(own)
	}
	s.stateDifferences()
	s.auditInput()
}

// stateDifferences adds v ≠ w for all different values. Every clause is cleaned
// of such literals anyway, but completeness needs superposition into them. With
// no positive equation, nothing can make two values equal.
func (s *Search) stateDifferences() {
	if !s.hasEquality {
		return
	}
	var values []*term.Term
	for _, symbol := range s.cnf.Signature.Symbols {
		if symbol.Origin == logic.Value {
			values = append(values, s.bank.Apply(symbol.Term, nil))
		}
	}
	if len(values) > valueLimit {
		s.ledger.lose(lostToValues)
		values = values[:fewValues]
	}
	for i, v := range values {
		for _, w := range values[:i] {
			s.conclusion = append(s.conclusion[:0], literal{left: v, right: w, negative: true})
			s.enqueue(s.allocate(inference{rule: &differentValues}, 0))
		}
	}
}

// intern returns the bank's copy of t, with offset added to the index of each variable and marker.
func intern(bank *term.Bank, t *term.Term, offset int) *term.Term {
	switch t.Kind() {
	case term.KindVariable:
		return bank.Variable(t.Index() + offset)
	case term.KindMarker:
		return bank.Marker(t.Index() + offset)
	}
	var buffer [8]*term.Term
	args := buffer[:0]
	for _, a := range t.Args() {
		args = append(args, intern(bank, a, offset))
	}
	return bank.Apply(t.Head(), args)
}
