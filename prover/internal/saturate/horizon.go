package saturate

// The limited-resource strategy (Riazanov and Voronkov). From its pace so far a search knows
// about how many more clauses it will be given. It drops those that neither queue would reach by then.

import (
	"cmp"
	"slices"
	"time"
)

// horizonInterval is the given clauses between two estimates.
const horizonInterval = 64

// reach bounds the cost or else the age of the clauses that are kept. The zero value keeps all.
type reach struct {
	known     bool
	cost, age int64
	// at is the number of given clauses at the last estimate.
	at int
}

func (s *Search) isOutOfReach(c *clause) bool {
	return s.reach.known && int64(c.age) > s.reach.age && len(c.literals) > 0 && s.cost(c) > s.reach.cost
}

func (s *Search) estimateReach(used time.Duration) {
	if s.strategy.Horizon == 0 || s.givenCount < s.reach.at+horizonInterval+s.reach.at/8 {
		return
	}
	left := max(time.Duration(s.strategy.Horizon)*time.Millisecond-used, used/8)
	rounds := 2 * int(int64(s.passive.turn)*int64(left)/int64(max(used, 1)))
	turns := s.strategy.ByAge + s.strategy.ByWeight + s.strategy.BySize
	s.reach = reach{at: s.givenCount}
	if rounds >= len(s.passive.byWeight) {
		return
	}
	s.pacer.Stop(len(s.passive.byWeight))
	s.reach.cost, s.reach.age = nth(s.passive.byWeight, rounds), nth(s.passive.byAge, rounds*s.strategy.ByAge/turns)-1
	s.reach.known = true
	for _, h := range []*heap[*clause]{&s.passive.byWeight, &s.passive.byAge, &s.passive.bySize} {
		*h = slices.DeleteFunc(*h, func(e entry[*clause]) bool {
			if c := e.value; c.state == passive && h == &s.passive.byWeight &&
				e.priority>>32 > s.reach.cost && int64(c.age) > s.reach.age {
				s.remove(c, deleted)
			}
			return e.value.state != passive
		})
		h.sort()
	}
}

// sort puts the entries in order, which is a heap.
func (h heap[T]) sort() {
	slices.SortFunc(h, func(a, b entry[T]) int { return cmp.Compare(a.priority, b.priority) })
}

// nth returns the main priority of the nth passive clause, or the highest of all if there are fewer.
func nth(h heap[*clause], n int) int64 {
	h.sort()
	for _, e := range h {
		if e.value.state == passive {
			if n--; n < 0 {
				return e.priority >> 32
			}
		}
	}
	return 1 << 31
}
