// The evaluator branches on the goal that leaves the fewest cases. These
// estimates decide only how long it takes.

package certify

import "math"

const (
	// unguided is the cost of a goal that offers no values, such as a negated atom.
	unguided = math.MaxInt32 / 2
	// lookAhead bounds the depth of an estimate, which nested equivalences would make exponential.
	lookAhead = 6
)

func (e *evaluator) cheapest(goals []*formula) (best, cost int) {
	cost = unguided
	for i, f := range goals {
		if c := e.cost(f, lookAhead); c < cost {
			best, cost = i, c
		}
	}
	return best, cost
}

// cost estimates the cases that f leads to before some open variable has a value.
func (e *evaluator) cost(f *formula, depth int) int {
	if f.negative || depth == 0 {
		return unguided
	}
	switch f.form {
	case atomForm:
		if rows, useful := e.candidates(f); useful {
			return len(rows)
		}
	case equalForm:
		if _, _, ok := e.solved(f); ok {
			return 1
		}
	case andForm, existsForm:
		least := unguided
		for _, g := range f.operands {
			if !e.closed(g.free) {
				least = min(least, e.cost(g, depth-1))
			}
		}
		return least
	case orForm:
		sum := 1
		for _, g := range f.operands {
			if sum < unguided && !e.closed(g.free) {
				sum += e.cost(g, depth-1)
			}
		}
		return min(sum, unguided)
	case forallForm:
	}
	return unguided
}

// mostUrgent returns an open variable of the goal that is nearest to being tested.
func (e *evaluator) mostUrgent(goals []*formula) (slot int) {
	fewest := math.MaxInt
	for _, f := range goals {
		count, first := 0, 0
		for _, s := range f.free {
			if e.values[s] == open {
				if count++; count == 1 {
					first = s
				}
			}
		}
		if count < fewest {
			fewest, slot = count, first
		}
	}
	return slot
}
