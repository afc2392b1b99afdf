package finite

// This file is the entry point, [Find]. It shares the effort between up to three searches, each with a
// solver of its own:
//
//   - The main search refutes each size before it tries the next, as Mace and Paradox do. It finds the
//     smallest model, and is the only one that refutes anything.
//   - The look-ahead search tries larger sizes. Refuting a size can be far harder than finding a model of a
//     larger one, so this search gets equal effort whenever the main search is stuck. It skips a size that
//     takes too long. After some sizes it starts again, to try more sizes for longer.
//   - The unique-names search assumes that all names denote different things. A text with many names, such
//     as a base of facts, usually means that. Without the assumption, every small size is a pigeonhole
//     problem.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// firstEffortPerSize is the effort that the first look-ahead search spends on one size.
	firstEffortPerSize = 3_000_000
	// firstSizesToTry is the number of sizes that the first look-ahead search tries.
	firstSizesToTry = 5
	// firstEagerLimit is the eagerLimit with which a search starts. It is low, so that easy problems ground
	// little in advance.
	firstEagerLimit = 300
	// headStart is the effort of the main search before [Hooks.Alternative] gets any. After that they get
	// the same.
	headStart = 6_000_000
	// headStartSetups lengthens the head start for a large problem, to so many times the effort of setting
	// the search up.
	headStartSetups = 4
)

// A finder holds the three searches. Those other than the main one are nil while they are not running.
type finder struct {
	main, lookahead, uniqueNames *search
	memory                       int
	effortPerSize, sizesToTry    int
	skipped                      int // the sizes that the look-ahead search has left undecided
	uniqueNamesTurn              int // the main search's effort when uniqueNames last had a turn
}

func newFinder(p *pace.Pacer, t *theory, memory int) *finder {
	return &finder{
		main: newSearch(p, t, memory/2, firstEagerLimit, nil), memory: memory,
		effortPerSize: firstEffortPerSize, sizesToTry: firstSizesToTry,
	}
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

// find runs the searches by turns until one decides. It updates the result as it goes, since the pacer may
// stop it at any point by a panic.
func (f *finder) find(hooks Hooks, result *Result) {
	for matched := max(headStart, headStartSetups*f.main.effort()); ; {
		if owed := f.main.effort() - matched; hooks.Alternative != nil && owed > firstEffortPerSize {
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

// turn gives each search that is due one turn. It returns a search that has found a model, or else the main
// search, with its state.
func (f *finder) turn() (*search, progress) {
	state := f.main.run(f.effortPerSize)
	if state != grown && state != paused {
		return f.main, state
	}
	if f.tryUniqueNames() {
		return f.uniqueNames, satisfied
	}
	if state == paused && f.tryLargerSizes() {
		return f.lookahead, satisfied
	}
	return f.main, state
}

// tryUniqueNames gives the unique-names search as much effort as the main search has had since its last
// turn, and reports whether it has a model.
func (f *finder) tryUniqueNames() bool {
	effort := f.main.effort() - f.uniqueNamesTurn
	if effort < firstEffortPerSize {
		return false
	}
	if f.uniqueNamesTurn == 0 {
		if t := f.main.withUniqueNames(); t != nil {
			f.uniqueNames = newSearch(f.main.pacer, t, f.memory/4, firstEagerLimit, nil)
		}
	}
	f.uniqueNamesTurn += effort
	if f.uniqueNames == nil {
		return false
	}
	state := grown
	for end := f.uniqueNames.effort() + effort; state == grown; {
		state = f.uniqueNames.run(end - f.uniqueNames.effort())
	}
	if state == refuted || state == halted {
		f.uniqueNames = nil
	}
	return state == satisfied
}

// tryLargerSizes gives the look-ahead search a turn, and reports whether it has a model.
func (f *finder) tryLargerSizes() bool {
	if f.lookahead == nil || slices.Max(f.lookahead.bounds) <= slices.Max(f.main.bounds) {
		f.lookahead = newSearch(f.main.pacer, f.main.theory, f.memory/4, f.main.eagerLimit, larger(f.main))
		f.skipped = 0
	}
	state := f.lookahead.run(f.effortPerSize)
	switch state {
	case satisfied:
		return true
	case grown:
		return false
	case paused:
		if f.skipped++; f.skipped < f.sizesToTry {
			f.lookahead.resize(larger(f.lookahead))
			return false
		}
	}
	f.lookahead, f.effortPerSize, f.sizesToTry = nil, min(f.effortPerSize*3, 1<<29), f.sizesToTry+2
	return false
}

// larger returns the sizes of a search, with one more element in each sort.
func larger(s *search) []int {
	sizes := slices.Clone(s.size)
	for i := range sizes {
		sizes[i]++
	}
	return sizes
}
