package chase

// This file orders the goals that wait for a choice. The order decides whether an attempt ends. The goals
// that have caused most conflicts come first ("fail first"), while little has been built on the choices
// that they may undo.

import (
	"math"
	"slices"
)

// A goal is an existential atom that needs a witness, or else a clause that needs one of its heads.
type goal struct {
	// clause has the heads first, and then the negations of the body.
	clause      []literal
	heads       int32
	existential atom // or none
	stats       *goalStats
	rank        int32
	// serial puts goals of one rank in the order in which they arose.
	serial uint32
}

// The ranks that go before and after all others.
const (
	// retryRank is for a goal whose last step led to a conflict.
	retryRank = 1<<20 - iota
	// innerRank is for the rest of a run of existential quantifiers.
	innerRank
	// unconditionalRank is for what the axioms demand whatever the facts are, such as an instance of each
	// class. These goals come last, so that each is met with all its consequences before the next is taken.
	// The next can then reuse the elements that the earlier ones made.
	unconditionalRank = -1 << 20
)

func (g *goal) precedes(other *goal) bool {
	return g.rank > other.rank || g.rank == other.rank && g.serial < other.serial
}

// A goalStats counts what became of the goals that stem from one rule, or from one existential relation.
type goalStats struct {
	decisions, conflicts int
	// fresh counts the fresh elements that they took.
	fresh int
}

// A statsTable has the counts by the number of the rule, or by the bitwise complement of the number of the
// relation.
type statsTable map[int]*goalStats

func (r statsTable) of(source int) *goalStats {
	if r[source] == nil {
		r[source] = new(goalStats)
	}
	return r[source]
}

// An agenda is a binary heap of goals.
type agenda struct {
	goals  []goal
	serial uint32
}

func (a *agenda) push(g goal) {
	i := len(a.goals)
	a.goals = append(a.goals, g)
	for ; i > 0 && g.precedes(&a.goals[(i-1)/2]); i = (i - 1) / 2 {
		a.goals[i] = a.goals[(i-1)/2]
	}
	a.goals[i] = g
}

func (a *agenda) pop() goal {
	first, n := a.goals[0], len(a.goals)-1
	moved, i := a.goals[n], 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && a.goals[child+1].precedes(&a.goals[child]) {
			child++
		}
		if moved.precedes(&a.goals[child]) {
			break
		}
		a.goals[i] = a.goals[child]
	}
	a.goals[i] = moved
	a.goals = a.goals[:n]
	return first
}

func (s *search) addExistential(a atom) {
	if s.atoms[a].queued {
		return
	}
	s.atoms[a].queued = true
	r := s.relationOf(a)
	g := goal{existential: a, stats: s.stats.of(^r.id)}
	switch {
	case r.isInner:
		g.rank = innerRank
	case s.starting && !slices.ContainsFunc(s.tuple(a), func(e element) bool { return !s.occursInRules(e) }):
		g.rank = unconditionalRank + g.stats.rank(0)
	default:
		g.rank = g.stats.rank(s.depthOf(a))
	}
	s.schedule(g)
}

func (s *search) addClause(r *rule, clause []literal, heads int) {
	g, depth := goal{clause: clause, existential: none, heads: int32(heads), stats: s.stats.of(r.id)}, 0
	for _, l := range clause {
		depth = max(depth, s.depthOf(l.atom()))
	}
	g.rank = g.stats.rank(depth) - s.clauseDelay
	s.schedule(g)
}

// schedule adds a new goal. The goals that arise before the first choice are shuffled, so that attempts
// differ.
func (s *search) schedule(g goal) {
	const shuffled = 1 << 24
	if s.serial++; s.starting {
		g.serial = s.random.Uint32N(shuffled)
	} else {
		g.serial = shuffled + s.serial
	}
	s.push(g)
}

// rank is higher for goals that often cause conflicts, and lower for those about elements that are far from
// the initial ones.
func (r *goalStats) rank(depth int) int32 {
	return int32(math.Round(math.Log2((float64(r.conflicts)+0.5)/float64(r.decisions+5)))) - int32(depth)
}

func (s *search) depthOf(a atom) (depth int) {
	for _, e := range s.tuple(a) {
		depth = max(depth, int(s.depth[e]))
	}
	return depth
}
