package finite

// The main search refutes each size before it tries the next. Refuting a size can
// be far harder than finding a model of a larger one, so whenever the main search
// is stuck, a scout gets equal effort to try larger sizes and skip the hard ones.
// Each scout goes further and is more patient than the last.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// firstPatience is the effort that the first scout spends on one size.
	firstPatience = 3_000_000
	// firstReach is the number of sizes that it tries.
	firstReach = 5
	// firstNarrow keeps easy problems from grounding much in advance.
	firstNarrow = 300
)

type finder struct {
	main, scout     *search
	patience, reach int
	skipped         int // the sizes that the scout has left
}

// Find searches for a model, in about the given bytes of memory.
func Find(p *pace.Pacer, problem *Problem, memory int) Result {
	f := finder{main: newSearch(p, newTheory(p, problem), memory*2/3, firstNarrow, nil), patience: firstPatience, reach: firstReach}
	var result Result
	for {
		if f.main.exact {
			result.Refuted = f.main.bounds[0] - 1
		}
		s := f.main
		state := s.run(f.patience)
		if state == paused {
			s = f.explore(memory / 3)
			if s == nil {
				continue
			}
			state = satisfied
		}
		switch state {
		case grown:
			continue
		case refuted:
			result.Ending = Inconclusive
			if s.exact {
				result.Ending = Impossible
			}
			return result
		case satisfied:
			if model := s.model(); !s.halted {
				result.Ending, result.Model = Found, model
				return result
			}
		}
		if !p.Stopped() {
			result.Ending = TooLarge
		}
		return result
	}
}

// explore gives the scout a turn, and returns it if it has found a model.
func (f *finder) explore(memory int) *search {
	if f.scout == nil || slices.Max(f.scout.bounds) <= slices.Max(f.main.bounds) {
		f.scout, f.skipped = newSearch(f.main.pacer, f.main.theory, memory, f.main.narrow, larger(f.main)), 0
	}
	state := f.scout.run(f.patience)
	switch state {
	case satisfied:
		return f.scout
	case grown:
		return nil
	case paused:
		if f.skipped++; f.skipped < f.reach {
			f.scout.resize(larger(f.scout))
			return nil
		}
	}
	f.scout, f.patience, f.reach = nil, min(f.patience*3, 1<<29), f.reach+2
	return nil
}

// larger adds an element to each sort.
func larger(s *search) []int {
	sizes := slices.Clone(s.size)
	for i := range sizes {
		sizes[i]++
	}
	return sizes
}
