package finite

// The main search refutes each size before it tries the next. Refuting a size can
// be far harder than finding a model of a larger one, so whenever the main search
// is stuck, a scout gets equal effort to try larger sizes and skip the hard ones.
// Each scout goes further and is more patient than the last.
//
// A text with many names, such as a base of facts, usually means them to differ.
// Merging them makes every small size a pigeonhole problem, so a third search
// guesses that they do differ. Only the main search refutes anything.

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
	// headStart is the effort of the main search before the alternative gets any. After that they get the same.
	headStart = 6_000_000
	// setUps lengthens it for a large problem, to so many times the effort of setting the search up.
	setUps = 4
)

type finder struct {
	main, scout, guess *search
	memory             int
	patience, reach    int
	skipped            int // the sizes that the scout has left
	guessed            int // the effort of the main search at the last turn of the guess
}

func newFinder(p *pace.Pacer, t *theory, memory int) *finder {
	return &finder{main: newSearch(p, t, memory/2, firstNarrow, nil), memory: memory, patience: firstPatience, reach: firstReach}
}

// Hooks let a caller take part in a search. Either may be nil.
type Hooks struct {
	// Alternative looks for a model in another way, for about the given effort, and returns nil until it
	// has one. It gets turns once the main search has had a head start, since that one finds the smallest models.
	Alternative func(effort int) *Model
	// Trying is told the size that the main search has reached.
	Trying func(size int)
}

// Find searches for a model, in about the given bytes of memory.
func Find(p *pace.Pacer, problem *Problem, memory int, hooks Hooks) (result Result) {
	pace.Try(func() { newFinder(p, newTheory(p, problem), memory).find(hooks, &result) })
	return result
}

// find keeps the result up to date, since its pacer may unwind it.
func (f *finder) find(hooks Hooks, result *Result) {
	for matched := max(headStart, setUps*f.main.effort()); ; {
		if owed := f.main.effort() - matched; hooks.Alternative != nil && owed > firstPatience {
			if result.Model = hooks.Alternative(owed); result.Model != nil {
				result.Ending = Found
				return
			}
			matched += owed
		}
		if f.main.exact {
			result.Refuted = f.main.bounds[0] - 1
		}
		if hooks.Trying != nil {
			hooks.Trying(f.main.bounds[0])
		}
		s, state := f.turn()
		switch state {
		case grown, paused:
			continue
		case refuted:
			result.Ending = Inconclusive
			if s.exact {
				result.Ending = Impossible
			}
			return
		case satisfied:
			if model := s.model(); !s.halted {
				result.Ending, result.Model = Found, model
				return
			}
		}
		if !f.main.pacer.Stopped() {
			result.Ending = TooLarge
		}
		return
	}
}

// turn returns a search that has found a model, or else the main search, with its state.
func (f *finder) turn() (*search, progress) {
	state := f.main.run(f.patience)
	if state != grown && state != paused {
		return f.main, state
	}
	if f.tryUniqueNames() {
		return f.guess, satisfied
	}
	if state == paused && f.explore() {
		return f.scout, satisfied
	}
	return f.main, state
}

// tryUniqueNames lets the guess catch up with the main search, and reports whether it has a model.
func (f *finder) tryUniqueNames() bool {
	effort := f.main.effort() - f.guessed
	if effort < firstPatience {
		return false
	}
	if f.guessed == 0 {
		if t := f.main.withUniqueNames(); t != nil {
			f.guess = newSearch(f.main.pacer, t, f.memory/4, firstNarrow, nil)
		}
	}
	f.guessed += effort
	if f.guess == nil {
		return false
	}
	state := grown
	for end := f.guess.effort() + effort; state == grown; {
		state = f.guess.run(end - f.guess.effort())
	}
	if state == refuted || state == halted {
		f.guess = nil
	}
	return state == satisfied
}

// explore gives the scout a turn, and reports whether it has a model.
func (f *finder) explore() bool {
	if f.scout == nil || slices.Max(f.scout.bounds) <= slices.Max(f.main.bounds) {
		f.scout, f.skipped = newSearch(f.main.pacer, f.main.theory, f.memory/4, f.main.narrow, larger(f.main)), 0
	}
	state := f.scout.run(f.patience)
	switch state {
	case satisfied:
		return true
	case grown:
		return false
	case paused:
		if f.skipped++; f.skipped < f.reach {
			f.scout.resize(larger(f.scout))
			return false
		}
	}
	f.scout, f.patience, f.reach = nil, min(f.patience*3, 1<<29), f.reach+2
	return false
}

// larger adds an element to each sort.
func larger(s *search) []int {
	sizes := slices.Clone(s.size)
	for i := range sizes {
		sizes[i]++
	}
	return sizes
}
