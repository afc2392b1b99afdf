package finite

// This file is the entry point for problems with several sorts, [FindOverSizes]. It is used when sequences
// are modelled by automata: sort 0 has the individuals, and the others have the states.
//
// One search can only grow its sorts, so it follows one path through the combinations of sizes. No one path
// suits all problems: some need three individuals and many states, and some the reverse.
//
// So each small size of sort 0 gets a search of its own, in which only the other sorts grow further. These
// searches get equal effort, and each starts once the others have had twice the effort at which the
// previous one started. The ordinary finder of find.go runs beside them, and prefers to grow sort 0.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// firstStartEffort is the effort of the first search at which the second starts.
	firstStartEffort = 10_000
	// effortPerTurn is the effort of one turn.
	effortPerTurn = 50_000
	// firstEffortBeforeSkip is the effort that a search spends on its first hard size before it skips it.
	firstEffortBeforeSkip = 300_000
	// effortPerFinderUnit is the effort that these searches get together for each unit that the ordinary
	// finder gets.
	effortPerFinderUnit = 4
	// memoryDivisor divides all memory, to give what one search may hold.
	memoryDivisor = 16
)

// A fixedSizeSearch is a search in which sort 0 does not grow beyond a limit.
type fixedSizeSearch struct {
	*search     // nil once it has ended
	limit   int // the size of sort 0
	// limited says that a larger sort 0 might have helped.
	limited bool
	// passed is the last size of the other sorts that the search has left behind.
	passed                       int
	effortBeforeSkip, effortLeft int
}

// A sizeScheduler starts a fixedSizeSearch for one size after another, and gives them their turns.
type sizeScheduler struct {
	pacer       *pace.Pacer
	theory      *theory
	memory      int
	searches    []*fixedSizeSearch
	startEffort int
	effort      int
	outOfMemory bool
}

// FindOverSizes is like [Find], for a problem with several sorts in which a model
// can be given more elements of any sort but sort 0. It refutes no size.
func FindOverSizes(p *pace.Pacer, problem *Problem, memory int) (result Result) {
	ls := sizeScheduler{
		pacer: p, theory: newTheory(p, problem), memory: memory / memoryDivisor, startEffort: firstStartEffort,
	}
	if !pace.Try(func() { result = ls.find(memory / 2) }) {
		result.Tried = ls.tried()
	}
	return result
}

// find runs all searches by turns until one decides. The ordinary finder gets so many bytes of memory.
func (ls *sizeScheduler) find(memory int) Result {
	ordinary := newFinder(ls.pacer, ls.theory, memory)
	ordinary.main.growthCost = func(given Sort, size int) int {
		if given == 0 {
			return size
		}
		return size * size
	}
	ls.start(ordinary.main.bounds[0])

	for !ls.pacer.Stopped() {
		var (
			s     *search
			state progress
		)
		switch l := ls.next(); {
		case ordinary != nil && (l == nil || effortPerFinderUnit*ordinary.main.effort() <= ls.effort):
			if s, state = ordinary.turn(); state == refuted || state == halted {
				ordinary = nil
			}
		case l != nil:
			s = l.search
			state = ls.turn(l)
		case ls.outOfMemory:
			return Result{Ending: TooLarge, Tried: ls.tried()}
		default:
			return Result{Ending: Inconclusive, Tried: ls.tried()}
		}
		if state == refuted && s.exact {
			return Result{Ending: Impossible}
		}
		if state == satisfied {
			if model := s.model(); !s.halted {
				return Result{Ending: Found, Model: model}
			}
		}
		ls.outOfMemory = ls.outOfMemory || s.halted
	}
	return Result{Tried: ls.tried()}
}

// start adds a search with the given limit on sort 0.
func (ls *sizeScheduler) start(limit int) *fixedSizeSearch {
	l := &fixedSizeSearch{
		search: newSearch(ls.pacer, ls.theory, ls.memory, firstEagerLimit, nil), limit: limit,
		effortBeforeSkip: firstEffortBeforeSkip, effortLeft: firstEffortBeforeSkip,
	}
	l.growthCost = func(given Sort, size int) int {
		switch {
		case given != 0:
			return size
		case size < limit:
			return 0
		}
		l.limited = true
		return unbounded
	}
	ls.searches = append(ls.searches, l)
	ls.effort += l.effort()
	return l
}

// next returns the search that has had least effort, or nil if all have ended.
func (ls *sizeScheduler) next() *fixedSizeSearch {
	var least *fixedSizeSearch
	for _, l := range ls.searches {
		if l.search != nil && (least == nil || l.effort() < least.effort()) {
			least = l
		}
	}
	// If its limit has not held the last search back, a new one would repeat it.
	if last := ls.searches[len(ls.searches)-1]; last.limited && (least == nil || least.effort() >= ls.startEffort) {
		if least != nil {
			ls.startEffort *= 2
		}
		return ls.start(last.limit + 1)
	}
	return least
}

// turn runs one search for a while. It skips a size that has taken too long, and drops a search that has
// ended.
func (ls *sizeScheduler) turn(l *fixedSizeSearch) progress {
	before, others := l.effort(), slices.Max(l.bounds[1:])
	state := l.run(effortPerTurn)
	l.effortLeft -= l.effort() - before
	if state == paused && l.effortLeft < 0 {
		l.skip()
		state = grown
	}
	if state == grown {
		l.effortLeft = l.effortBeforeSkip
		if slices.Max(l.bounds[1:]) > others {
			l.passed = others
		}
	}
	ls.effort += l.effort() - before
	if l.bounds[0] > l.limit {
		l.limited, l.search, l.passed = true, nil, unbounded
	} else if state == refuted || state == halted {
		l.search = nil
	}
	return state
}

// skip leaves a hard size undecided. That loses no model, as a larger size has one too. It adds a third to
// the size, because the sizes just below that of a model are the hardest to refute.
func (l *fixedSizeSearch) skip() {
	sizes := slices.Clone(l.size)
	for i, sort := range l.sorts {
		if sort.given != 0 {
			sizes[i] += 1 + sizes[i]/3
		} else if sizes[i] < l.limit {
			sizes[i]++
		}
	}
	l.exact, l.limited, l.effortBeforeSkip = false, true, 2*l.effortBeforeSkip
	l.resize(sizes)
}

// tried returns the value of [Result.Tried]: of the pairs of sizes up to which all have been tried, that
// with the largest product.
func (ls *sizeScheduler) tried() [2]int {
	var best [2]int
	others := unbounded
	for _, l := range ls.searches {
		if others = min(others, l.passed); others < unbounded && l.limit*others >= best[0]*best[1] {
			best = [2]int{l.limit, others}
		}
	}
	return best
}
