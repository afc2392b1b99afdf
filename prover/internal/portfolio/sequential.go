package portfolio

// This file is the sequential schedule: time slicing, as in the portfolios of Gandalf and Vampire. It
// starts when the interleaved strategies have had their time.
//
// It first runs the searches of sequential.tsv, each for its time. That file is made by benchmarks/corpus.
// Then come rounds without end. Each has the same searches for twice as long as before, and after each of
// those two that are drawn at random. The cores take the next search from one list. They drop it when its
// time is up, which frees all its terms.

import (
	_ "embed"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/saturate"
)

//go:embed sequential.tsv
var sequentialTable string

// A scheduledRun is one search of the sequential schedule.
type scheduledRun struct {
	recipe Recipe
	time   time.Duration
}

// scheduledRuns returns the rows of the table by their first column, which says whether they are for small
// or large problems. A test makes sure that every row can be read.
var scheduledRuns = sync.OnceValue(func() map[string][]scheduledRun {
	byKind := map[string][]scheduledRun{}
	for line := range strings.Lines(sequentialTable) {
		if fields := strings.Fields(line); len(fields) == 3 {
			limit, badTime := time.ParseDuration(fields[1])
			if recipe, err := ParseRecipe(fields[2]); err == nil && badTime == nil {
				byKind[fields[0]] = append(byKind[fields[0]], scheduledRun{recipe, limit})
			}
		}
	}
	return byKind
})

// maxDoublings bounds how much longer a search gets in later rounds.
const maxDoublings = 6

// A search of the later rounds that gets a longRun postpones its costly conclusions. In a shorter one that
// loses as many proofs as it gains.
const (
	longRun       = 500 * time.Millisecond
	usualPostpone = 120
)

type sequentialSchedule struct {
	// problem is nil if there is to be no sequential schedule.
	problem *logic.Problem
	next    atomic.Int64
}

func (r *sequentialSchedule) nextRun() scheduledRun {
	isLarge := len(r.problem.Premises) > LargeTheory
	table := scheduledRuns()[map[bool]string{false: "small", true: "large"}[isLarge]]
	n := int(r.next.Add(1) - 1)
	if n < len(table) {
		return table[n]
	}
	n -= len(table)
	round, l := n/3/len(table), table[n/3%len(table)]
	if l.time <<= min(round+1, maxDoublings); n%3 > 0 {
		l = scheduledRun{randomRecipe(uint64(n), isLarge), l.time / 2}
	} else if round >= maxDoublings {
		l.recipe.strategy.Seed = n
	}
	if l.time >= longRun {
		l.recipe.strategy.Postpone = usualPostpone
	}
	if l.recipe.strategy.Horizon > 0 {
		l.recipe.strategy.Horizon = max(l.recipe.strategy.Horizon, int(l.time/time.Millisecond))
	}
	return l
}

// runSequential goes on for about the given time, and reports whether the core's work is over.
func (c *core) runSequential(slice time.Duration) bool {
	for until := c.pacer.Used() + slice; c.pacer.Used() < until; {
		if c.current == nil {
			l := c.sequential.nextRun()
			c.current, c.currentLimit = &runner{attempt: attempt{Recipe: l.recipe}}, l.time
		}
		r := c.current
		if r.credit = min(until-c.pacer.Used(), c.currentLimit-r.used, longestSlice); c.turn(r) {
			return true
		}
		if r.status == saturate.GaveUp || r.used >= c.currentLimit || 2*r.bytes() > c.Memory/c.Cores {
			if c.current = nil; c.Instruments.Report != nil {
				c.Instruments.Tell(r.statistics())
			}
		}
	}
	return false
}
