package chase

// This file is the main loop of one attempt. It draws all consequences of the true atoms, learns from a
// conflict if there is one, and otherwise takes one step towards the first goal. With no goal left, the
// true atoms are a model.

import (
	"math/rand/v2"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// A search is one attempt at a model.
type search struct {
	*program
	atomTable
	agenda
	random *rand.Rand
	stats  statsTable
	// clauseDelay lowers the rank of clauses against that of existential atoms.
	clauseDelay int32
	// current holds the counts for the goal that is being pursued.
	current *goalStats

	// members lists the elements of the domain, and inDomain is the same as a feature.
	members  *index
	inDomain *feature
	// depth has an entry for each element, in the domain or not: 0 if it is initial, else one more than
	// those that it was made for.
	depth []uint8
	// equated gives, for an element that is not initial, those to which some rule wanted it to be equal.
	equated map[element][]element
	// witnessFeatures has the features that a witness must have, by [search.witnessKey]. They were found by
	// trying the probes; see features.go.
	witnessFeatures map[string][]*feature
	probes          []element

	trail []literal
	// watched and joined say how much of the trail the learned clauses and the rules have seen.
	watched, joined int
	// retracted holds atoms that were true and have been retracted. The first of them, as many as rederived
	// says, have been joined with the rules again.
	retracted []atom
	rederived int
	// decisions counts all that were ever made. The count is the level of each.
	decisions int32
	// conflict is a clause that is false, or nil.
	conflict       []literal
	conflicts      int
	learnedClauses []*learnedClause
	watches        [][]*learnedClause // by literal

	// starting says that no goal has been pursued yet.
	starting bool
	// wasRetracted says that a conflict has come since the last decision.
	wasRetracted bool
	// hasMerged says that initial elements have been found equal, so the attempt must start again.
	hasMerged bool
	// lookingAhead says that cost is following the rules from an atom that is not auxiliary.
	lookingAhead bool

	// The rest only saves allocations.
	arena, scratch []literal
	identity       []argument
	firing         func(*rule) bool
}

type state uint8

const (
	paused state = iota
	satisfied
	// merged means that initial elements have to be one.
	merged
	// deadEnd means that no choice is left, or that the search has halted.
	deadEnd
)

// The bytes of an atom and of a goal, with their shares of tables, indexes and clauses.
const atomBytes, goalBytes = 200, 100

// newSearch returns a search that has the initial elements and the facts, and has drawn no conclusions yet.
func newSearch(c *program, random *rand.Rand, r statsTable) *search {
	s := &search{
		program: c, stats: r, random: random,
		depth: make([]uint8, c.elements), equated: map[element][]element{}, witnessFeatures: map[string][]*feature{},
	}
	s.firing, s.current = s.fire, new(goalStats)
	// Growing these step by step would take longer than all else in a base of facts.
	atoms := c.elements + len(c.facts)
	s.atoms, s.values, s.trail = make([]atomState, 0, atoms), make([]int8, 0, atoms), make([]literal, 0, atoms)
	s.members = s.indexOn(s.domain, nil)
	for e := range element(s.elements) {
		s.assign(positive(s.atomOf(s.domain, []element{e})), 0, nil)
	}
	s.inDomain = s.featureOf(s.trail[0].atom(), 0)
	var tuple []element
	for _, f := range c.facts {
		tuple = tuple[:0]
		for _, a := range f.args {
			tuple = append(tuple, element(^a))
		}
		l := positive(s.atomOf(f.relation, tuple))
		if f.negated {
			l = l.not()
		}
		if s.halted = s.spend(4) || s.value(l) == no; s.value(l) == unset {
			s.assign(l, 0, nil)
		}
	}
	c.facts = nil
	return s
}

// suppose makes the rows of an earlier model true. Each is a decision, so a conflict can
// retract it. They are the earliest decisions, and so the last to be retracted.
func (s *search) suppose(tables [][]finite.Row) {
	var tuple []element
	for symbol, rows := range tables {
		r := s.relations[symbol]
		if r == nil {
			continue
		}
		for _, row := range rows {
			tuple = tuple[:0]
			for _, e := range row.Args {
				tuple = append(tuple, element(s.number[e]))
			}
			if r.demand != nil {
				tuple = append(tuple, element(s.number[row.Value]))
			}
			if a := s.atomOf(r, tuple); !s.spend(4) && s.values[a] == unset {
				s.decide(a, nil)
			}
		}
	}
}

// start draws the conclusions that need no choice.
func (s *search) start() {
	s.starting = true
	for s.propagate() != nil && !s.halted {
		s.halted = !s.resolve(s.conflict)
	}
	s.starting = false
}

// run searches until the work done reaches the limit.
func (s *search) run(limit int) state {
	for s.work < limit {
		if s.propagate() == nil && !s.halted && !s.hasMerged {
			if len(s.goals) == 0 {
				return satisfied
			}
			s.step()
		}
		if s.hasMerged {
			return merged
		}
		if s.halted || s.conflict != nil && !s.resolve(s.conflict) {
			return deadEnd
		}
	}
	return paused
}

// step pursues the first goal.
func (s *search) step() {
	g := s.pop()
	s.current = g.stats
	if !s.pursue(g) {
		g.rank = retryRank
		s.push(g)
	} else if g.existential != none {
		s.atoms[g.existential].queued = false
	}
}

// domainElements returns the elements of the domain, oldest first.
func (s *search) domainElements() []element {
	bucket := s.members.lookUp(nil, nil)
	elements := make([]element, len(bucket)/2)
	for i := range elements {
		elements[i] = bucket[2*i+1]
	}
	return elements
}

func (s *search) model() *finite.Model {
	numbers := map[element]int{}
	for i, e := range s.domainElements() { // The fixed elements come first, and keep their numbers.
		numbers[e] = i
	}
	m := &finite.Model{Sizes: []int{len(numbers)}, Tables: make([][]finite.Row, len(s.problem.Symbols))}
	for symbol, e := range s.fixed {
		if e > 0 {
			m.Tables[symbol] = []finite.Row{{Value: e}}
		}
	}
next:
	for _, l := range s.trail {
		symbol := int(s.atoms[l.atom()].relation)
		if l.isNegated() || symbol >= len(m.Tables) {
			continue
		}
		row := finite.Row{Value: 1}
		for _, e := range s.tuple(l.atom()) {
			n, inDomain := numbers[e]
			if !inDomain {
				continue next
			}
			row.Args = append(row.Args, n)
		}
		if s.problem.Symbols[symbol].Result != finite.Truth {
			row.Args, row.Value = row.Args[:len(row.Args)-1], row.Args[len(row.Args)-1]
		}
		if row.Value != 0 {
			m.Tables[symbol] = append(m.Tables[symbol], row)
		}
	}
	return m
}
