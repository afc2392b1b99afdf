package chase

import (
	"math/rand/v2"
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
)

// A search is one attempt at a model.
type search struct {
	*program
	atomTable
	agenda
	random *rand.Rand

	members  *index // the elements of the domain
	numbered int    // the elements that have a number, in the domain or not
	// contrasted has the pairs of elements that some rule would have liked to be one.
	contrasted map[[2]element]bool
	traits     map[string][]trait
	strangers  []element

	trail           []literal
	marks           []mark
	watched, joined int // how much of the trail lemmas and rules have seen
	conflict        []literal
	lemmas          []*lemma
	watches         [][]*lemma
	conflicts       int

	// furthest is the most roots that were ever met, and advanced is the work done by then.
	furthest, advanced int
	delays             int

	slab     []literal
	identity []argument
}

type state uint8

const (
	paused state = iota
	satisfied
	// stalled means that too many roots have taken too long.
	stalled
	// deadEnd means that no choice is left, or that the search has halted.
	deadEnd
)

// mostDelays is how often one attempt may put off a root.
const mostDelays = 12

// The bytes of an atom and of a goal, with their shares of tables, indexes and clauses.
const atomBytes, goalBytes = 200, 100

func newSearch(c *program, random *rand.Rand) *search {
	s := &search{program: c, random: random, numbered: c.elements, contrasted: map[[2]element]bool{}, traits: map[string][]trait{}}
	s.grow()
	s.members = s.indexOn(s.domain, nil)
	for e := range element(s.elements) {
		s.assign(positive(s.intern(s.whole(s.domain), []element{e})), 0, nil)
	}
	if s.propagate() != nil {
		s.halted = true
	}
	for _, g := range s.takeAll() {
		s.add(rootRank, g)
	}
	s.shuffleRoots()
	return s
}

// run searches until the work done reaches the limit.
func (s *search) run(limit, patience int) state {
	for s.work < limit {
		if s.propagate() == nil && !s.halted {
			g, rank := s.next()
			if rank == none {
				return satisfied
			}
			if met := s.progress[rootRank].met; rank == rootRank && met > s.furthest {
				s.furthest, s.advanced = met, s.work
			}
			if s.pursue(g) {
				s.progress[rank].met++
			}
		}
		if s.halted || s.conflict != nil && !s.resolve(s.conflict) {
			return deadEnd
		}
		if s.work-s.advanced > patience && !s.putOff() {
			return stalled
		}
	}
	return paused
}

// putOff undoes the root that was taken up last, and shuffles it among those that are left. It reports whether it could.
func (s *search) putOff() bool {
	met := s.progress[rootRank].met
	level := slices.IndexFunc(s.marks, func(m mark) bool { return m.progress[rootRank].met == met }) - 1
	if s.delays++; s.delays > mostDelays || level < 0 {
		return false
	}
	s.backtrack(int32(level))
	for i := range s.atoms {
		if a := &s.atoms[i]; a.value == unset {
			a.wasTrue, a.witness = false, none
		}
	}
	s.shuffleRoots()
	return true
}

func (s *search) shuffleRoots() {
	s.furthest, s.advanced = s.progress[rootRank].met, s.work
	rest := s.queues[rootRank][s.furthest:]
	s.random.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
}

func (s *search) model() *finite.Model {
	numbers := map[element]int{}
	for i, a := range s.members.lookUp(nil, nil) { // The fixed elements come first, and keep their numbers.
		numbers[s.tuple(a)[0]] = i
	}
	m := &finite.Model{Sizes: []int{len(numbers)}, Tables: make([][]finite.Row, len(s.problem.Symbols))}
	for symbol, e := range s.fixed {
		if e > 0 {
			m.Tables[symbol] = []finite.Row{{Value: e}}
		}
	}
next:
	for _, l := range s.trail {
		symbol := s.atoms[l.atom()].relation.id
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
