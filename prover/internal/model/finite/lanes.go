package finite

// A search only grows its sorts, so it follows one path through the mixes of
// sizes. With individuals and the states of automata no one path will do: some
// problems need three individuals and many states, and some the reverse.
//
// So each small size of sort 0 has a lane, a search in which only the other sorts
// grow further. The lanes get equal effort, and each opens at twice the effort of
// the last. Beside them the ordinary finder runs ahead in sort 0.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// firstOpening is the effort of the first lane at which the second opens.
	firstOpening = 10_000
	// laneTurn is the effort of one turn.
	laneTurn = 50_000
	// lanePatience is the effort that a lane spends on its first hard size before it skips it.
	lanePatience = 300_000
	// aheadShare is the effort of all lanes for each unit that the ordinary finder gets.
	aheadShare = 4
	// laneMemory is the part of all memory that one lane may hold.
	laneMemory = 16
)

type lane struct {
	*search     // nil once it has ended
	limit   int // the size of sort 0
	// limited says that a larger sort 0 might have helped.
	limited bool
	// passed is the last size of the other sorts that the lane has left behind.
	passed         int
	patience, left int
}

type lanes struct {
	pacer   *pace.Pacer
	theory  *theory
	memory  int
	all     []*lane
	opening int
	effort  int
	starved bool
}

// FindInLanes is like [Find], for a problem with several sorts in which a model
// can be given more elements of any sort but sort 0. It refutes no size.
func FindInLanes(p *pace.Pacer, problem *Problem, memory int) (result Result) {
	ls := lanes{pacer: p, theory: newTheory(p, problem), memory: memory / laneMemory, opening: firstOpening}
	if !pace.Try(func() { result = ls.find(memory / 2) }) {
		result.Tried = ls.tried()
	}
	return result
}

// find gives the ordinary finder so many bytes of memory.
func (ls *lanes) find(memory int) Result {
	ahead := newFinder(ls.pacer, ls.theory, memory)
	ahead.main.reluctance = func(given Sort, size int) int {
		if given == 0 {
			return size
		}
		return size * size
	}
	ls.open(ahead.main.bounds[0])

	for !ls.pacer.Stopped() {
		var (
			s     *search
			state progress
		)
		switch l := ls.next(); {
		case ahead != nil && (l == nil || aheadShare*ahead.main.effort() <= ls.effort):
			if s, state = ahead.turn(); state == refuted || state == halted {
				ahead = nil
			}
		case l != nil:
			s = l.search
			state = ls.turn(l)
		case ls.starved:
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
		ls.starved = ls.starved || s.halted
	}
	return Result{Tried: ls.tried()}
}

func (ls *lanes) open(limit int) *lane {
	l := &lane{search: newSearch(ls.pacer, ls.theory, ls.memory, firstNarrow, nil), limit: limit, patience: lanePatience, left: lanePatience}
	l.reluctance = func(given Sort, size int) int {
		switch {
		case given != 0:
			return size
		case size < limit:
			return 0
		}
		l.limited = true
		return unbounded
	}
	ls.all = append(ls.all, l)
	ls.effort += l.effort()
	return l
}

// next returns the lane that has had least effort, or nil if all have ended.
func (ls *lanes) next() *lane {
	var least *lane
	for _, l := range ls.all {
		if l.search != nil && (least == nil || l.effort() < least.effort()) {
			least = l
		}
	}
	// If its limit has not held the last lane back, a new one would repeat it.
	if last := ls.all[len(ls.all)-1]; last.limited && (least == nil || least.effort() >= ls.opening) {
		if least != nil {
			ls.opening *= 2
		}
		return ls.open(last.limit + 1)
	}
	return least
}

func (ls *lanes) turn(l *lane) progress {
	before, others := l.effort(), slices.Max(l.bounds[1:])
	state := l.run(laneTurn)
	l.left -= l.effort() - before
	if state == paused && l.left < 0 {
		l.skip()
		state = grown
	}
	if state == grown {
		l.left = l.patience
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

// skip leaves a hard size undecided. That loses no model, as a larger size has one too.
// The stride is long because the sizes just below a model's are the hardest.
func (l *lane) skip() {
	sizes := slices.Clone(l.size)
	for i, sort := range l.sorts {
		if sort.given != 0 {
			sizes[i] += 1 + sizes[i]/3
		} else if sizes[i] < l.limit {
			sizes[i]++
		}
	}
	l.exact, l.limited, l.patience = false, true, 2*l.patience
	l.resize(sizes)
}

// tried returns the largest rectangle of sizes that the lanes have passed.
func (ls *lanes) tried() [2]int {
	var best [2]int
	others := unbounded
	for _, l := range ls.all {
		if others = min(others, l.passed); others < unbounded && l.limit*others >= best[0]*best[1] {
			best = [2]int{l.limit, others}
		}
	}
	return best
}
