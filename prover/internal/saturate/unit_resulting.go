package saturate

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/index"
)

// Unit-resulting resolution:
//
//	L₁ ∨ … ∨ Lₙ ∨ L    ¬L₁′  …  ¬Lₙ′
//	────────────────────────────────    σ unifies each Lᵢ with Lᵢ′, whatever the ordering; L may be missing
//	               Lσ
//
// It is drawn one unit at a time, and only the last clause is kept. Completeness does not need it.
var unitResolution = rule{
	name:  "resolution",
	terms: resolution.terms,
	build: func(s *Search, n *inference) bool {
		s.addRest(n.first, n.i, 0)
		return true
	},
}

// These bound the literals of the long premise, and the resolutions for one given clause.
const longestNucleus, unitBudget = 8, 500

// unitIndex has the atoms of the active clauses by sign, eligible or not: those of the units, and those of
// the others.
type unitIndex struct {
	units, nuclei [2]index.Tree[place]
	budget        int
}

func (s *Search) updateUnitIndex(c *clause, insert bool) {
	trees := &s.units.nuclei
	if len(c.literals) == 1 {
		trees = &s.units.units
	}
	for i, l := range c.literals {
		if l.right == nil && len(c.literals) <= longestNucleus && !c.hasMarker {
			update(&trees[sign(l.negative)], s.keys.Term(l.left), place{clause: c, literal: int32(i)}, insert)
		}
	}
}

func (s *Search) resolveToUnits(given *clause) {
	s.units.budget = unitBudget
	switch l := given.literals[0]; {
	case given.hasMarker || len(given.literals) > longestNucleus:
	case len(given.literals) > 1:
		s.resolveRest(given, 0, given.age)
	case l.right == nil:
		for _, at := range slices.Concat(s.units.nuclei[sign(!l.negative)].Unifiable(s.keys.Term(l.left))...) {
			s.resolveRest(s.resolveUnit(at.clause, at.literal, given), 0, max(given.age, at.clause.age))
		}
	}
}

// resolveRest resolves away the literals of c after the kept ones, of which there may be one. c may be nil.
func (s *Search) resolveRest(c *clause, kept int32, age int32) {
	if c == nil {
		return
	}
	if len(c.literals) <= 1 {
		c.age = age + 1
		s.enqueue(c)
		return
	}
	if l := c.literals[kept]; l.right == nil {
		for _, at := range slices.Concat(s.units.units[sign(!l.negative)].Unifiable(s.keys.Term(l.left))...) {
			s.resolveRest(s.resolveUnit(c, kept, at.clause), kept, max(age, at.clause.age))
		}
	}
	if kept == 0 {
		s.resolveRest(c, 1, age)
	}
}

func (s *Search) resolveUnit(c *clause, i int32, unit *clause) *clause {
	if s.units.budget--; s.units.budget < 0 || s.pacer.Stop(8) {
		return nil
	}
	s.current = inference{rule: &unitResolution, first: c, i: i, second: unit}
	if s.bindings.reset(s.current.slots()); !s.bindings.unify(unitResolution.terms(&s.current)) {
		return nil
	}
	return s.buildCurrent()
}
