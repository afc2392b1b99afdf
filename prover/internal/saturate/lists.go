package saturate

// SUMO's functions and relations on a list whose elements are written out.

import (
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// Each conclusion of this rule follows from its premise and one fact about a list.
var onLists = rule{name: "elements of a list", generates: true}

// elementsOf reports whether t is a list, and whether no marker is among its elements.
func (s *Search) elementsOf(t *term.Term) (elements term.Hedge, isList, isWhole bool) {
	operation, elements := s.cnf.Signature.Operation(t)
	if operation != "list" {
		return nil, false, false
	}
	return elements, true, !slices.ContainsFunc(elements, (*term.Term).IsSequence)
}

// valueOnList returns the length of a list, or its element at a place, or nil if that is not known.
func (s *Search) valueOnList(operation string, operands term.Hedge) *term.Term {
	elements, _, isWhole := s.elementsOf(operands[0])
	if operation == "length" {
		if !isWhole {
			return nil
		}
		return s.integer(len(elements))
	}
	place := s.numbers.values[operands[1]]
	for i := 0; place != nil && i < len(elements) && !elements[i].IsSequence(); i++ {
		if place.Cmp(big.NewRat(int64(i+1), 1)) == 0 {
			return elements[i]
		}
	}
	return nil
}

func (s *Search) integer(n int) *term.Term { return s.numeral(big.NewRat(int64(n), 1)) }

// awaitsElements reports whether l denies membership in a list that still has a marker.
func (s *Search) awaitsElements(l literal) bool {
	operation, operands := s.cnf.Signature.Operation(l.left)
	if operation != "member" || !l.negative {
		return false
	}
	_, isList, isWhole := s.elementsOf(operands[1])
	return isList && !isWhole
}

func (s *Search) inferFromLists(c *clause, i int) {
	l := c.literals[i]
	if operation, operands := s.cnf.Signature.Operation(l.left); operation == "member" {
		s.expandMembership(c, i, operands[0], operands[1])
	}
	for _, flip := range l.flips() {
		side, other := l.sides(flip)
		if other != nil && !l.negative && other.Head() != nil {
			s.describeList(c, i, side, other)
		}
		s.tryEachPlace(c, side)
	}
}

// replaceLiteral adds the clause that has some literals in the place of literal i of c.
func (s *Search) replaceLiteral(c *clause, i int, fact logic.Clause, literals ...logic.Literal) {
	s.copyLiterals(c, i)
	for _, l := range literals {
		s.conclusion = append(s.conclusion, literal{left: l.Left, right: l.Right, negative: l.Negative})
	}
	// One more variable may be new: see describeList.
	s.enqueue(s.newClause(inference{rule: &onLists, first: c, detail: &detail{facts: []logic.Clause{fact}}},
		int(c.variables)+1))
}

// expandMembership turns literal i, which says that x is in a list or is not, into equations.
func (s *Search) expandMembership(c *clause, i int, x, list *term.Term) {
	l := c.literals[i]
	elements, _, isWhole := s.elementsOf(list)
	if !l.negative && isWhole {
		cases := equationsWith(x, elements)
		s.replaceLiteral(c, i, append(logic.Clause{l.plain().Negate()}, cases...), cases...)
	}
	for _, e := range elements {
		if l.negative && !e.IsSequence() {
			fact := logic.Clause{{Left: s.withOperands(l.left, e, list)}}
			s.replaceLiteral(c, i, fact, logic.Literal{Left: x, Right: e, Negative: true})
		}
	}
}

func equationsWith(x *term.Term, elements term.Hedge) (equations logic.Clause) {
	for _, e := range elements {
		equations = append(equations, logic.Literal{Left: x, Right: e})
	}
	return equations
}

// withOperands returns the operation of the sample, applied to other operands.
func (s *Search) withOperands(sample *term.Term, operands ...*term.Term) *term.Term {
	args := sample.Args()
	return s.bank.Apply(sample.Head(), slices.Concat(args[:len(args)-len(operands)], operands))
}

// describeList states the length and the elements of a term that literal i equates with a list.
// The list is mostly the greater side, and so is rewritten away before they could be evaluated.
func (s *Search) describeList(c *clause, i int, list, name *term.Term) {
	elements, _, isWhole := s.elementsOf(list)
	if !isWhole {
		return
	}
	state := func(operation string, about func(sample, list *term.Term) logic.Clause) {
		if sample := s.numbers.samples[operation]; sample != nil {
			s.replaceLiteral(c, i, about(sample, list), about(sample, name)...)
		}
	}
	state("length", func(sample, list *term.Term) logic.Clause {
		return logic.Clause{{Left: s.withOperands(sample, list), Right: s.integer(len(elements))}}
	})
	state("member", func(sample, list *term.Term) logic.Clause {
		x := s.bank.Variable(int(c.variables))
		return append(logic.Clause{{Left: s.withOperands(sample, x, list), Negative: true}},
			equationsWith(x, elements)...)
	})
	for k, e := range elements {
		state("nth", func(sample, list *term.Term) logic.Clause {
			return logic.Clause{{Left: s.withOperands(sample, list, s.integer(k+1)), Right: e}}
		})
		state("member", func(sample, list *term.Term) logic.Clause {
			return logic.Clause{{Left: s.withOperands(sample, e, list)}}
		})
	}
}

// noteSamples records the operations in a term or atom of the input.
func (s *Search) noteSamples(side *term.Term) {
	for t := range side.Subterms() {
		if operation, _ := s.cnf.Signature.Operation(t); operation != "" && s.numbers.samples[operation] == nil {
			s.numbers.samples[operation] = intern(s.bank, t, 0)
		}
	}
}

// tryEachPlace instantiates a variable that a term of c has as the place in a list.
func (s *Search) tryEachPlace(c *clause, side *term.Term) {
	for t := range side.Subterms() {
		operation, operands := s.cnf.Signature.Operation(t)
		if operation != "nth" || operands[1].Kind() != term.KindVariable {
			continue
		}
		elements, _, _ := s.elementsOf(operands[0])
		for k := 0; k < len(elements) && !elements[k].IsSequence(); k++ {
			s.instantiate(c, term.Substitution{{Variable: operands[1], Value: term.Hedge{s.integer(k + 1)}}})
		}
	}
}
