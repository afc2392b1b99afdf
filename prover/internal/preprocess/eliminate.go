package preprocess

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// growth bounds the weight of the resolvents, as a multiple of that of their parents.
const growth = 2

// Predicate elimination, after Khasidashvili and Korovin. If no clause has P twice,
// all clauses with P can be replaced by their flat resolvents on it.
//
// Take a model of the result, and let P hold of s just where a clause C ∨ P(s) has C
// false. Were D ∨ ¬P(t) false, t would be such an s, and the resolvent false too.
func (s *clauseSet) eliminate(predicate int) {
	positive, negative := s.of(predicate, false), s.of(predicate, true)
	if len(positive)*len(negative) > pairLimit {
		return
	}
	parents, allowance := slices.Concat(positive, negative), 0
	for _, o := range parents {
		if n := o.count(predicate); n[0]+n[1] > 1 {
			return
		}
		allowance += growth * weight(o.Literals)
	}
	var resolvents []*clausify.Clause
	for _, a := range positive {
		for _, b := range negative {
			r, ok := s.resolve(a, b)
			if s.pacer.Stop(16+sizeLimit-s.fuel) || !ok {
				return
			}
			literals, informative := r.literals()
			if !informative {
				continue
			}
			resolvents = append(resolvents, s.derived(literals, a.clause, b.clause))
			if allowance -= weight(literals); allowance < 0 || len(resolvents) > len(parents) || s.fuel <= 0 {
				return
			}
		}
	}
	for _, o := range parents {
		s.delete(o.clause)
	}
	for _, c := range resolvents {
		s.add(c)
	}
}

// derived justifies the last resolvent.
func (s *clauseSet) derived(literals logic.Clause, a, b *clause) *clausify.Clause {
	c := &clausify.Clause{Literals: literals, Kind: proof.Derived, Premise: a.Premise, Parents: []clausify.Parent{
		{Clause: a.Clause, Substitution: s.substitution(a, 0)},
		{Clause: b.Clause, Substitution: s.substitution(b, a.variables)},
	}}
	if s.distances != nil && s.distances[b.Premise] < s.distances[a.Premise] {
		c.Premise = b.Premise
	}
	return c
}

func weight(c logic.Clause) int {
	n := 0
	for _, l := range c {
		for _, side := range l.Sides() {
			n += side.Weight()
		}
	}
	return n
}
