package chase

// A goal is what propagation leaves to choose: a rule instance with several heads, or
// an existential atom with no witness.
type goal struct {
	existential atom // or none
	clause      []literal
	heads       int
}

// The ranks of goals, the most urgent first.
const (
	// An inner existential continues a block, and says what kind of thing the last witness is.
	innerRank = iota
	existentialRank
	clauseRank
	// A root is a goal that stood before any choice. Each is taken up only when all that the
	// others have led to is settled, so that it can reuse their elements.
	rootRank
	ranks
)

// A progress says, for each rank, how many goals there are and how many of the oldest are met.
type progress [ranks]struct{ met, all int }

// An agenda holds the goals, in a queue for each rank.
type agenda struct {
	queues   [ranks][]goal
	progress progress
}

func (a *agenda) add(rank int, g goal) {
	a.queues[rank] = append(a.queues[rank][:a.progress[rank].all], g)
	a.progress[rank].all++
}

// next returns the most urgent goal that is not met. Its rank is none if there is none.
func (a *agenda) next() (g goal, rank int) {
	for rank, p := range a.progress {
		if p.met < p.all {
			return a.queues[rank][p.met], rank
		}
	}
	return goal{}, none
}

// takeAll empties the agenda of a search that has met no goal yet.
func (a *agenda) takeAll() []goal {
	var goals []goal
	for _, queue := range a.queues {
		goals = append(goals, queue...)
	}
	*a = agenda{}
	return goals
}
