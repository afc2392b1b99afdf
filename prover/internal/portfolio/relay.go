package portfolio

// The relay first runs the searches of relay.tsv, each for its time. That file is made by benchmarks/corpus.
// Then come rounds without end: the same searches for twice as long as before, each followed by two that are drawn at random.
// The cores take the next search from one list, and drop each when its time is up, which frees all its terms.

import (
	_ "embed"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/saturate"
)

//go:embed relay.tsv
var relayTable string

// A leg is one search of the relay.
type leg struct {
	recipe Recipe
	time   time.Duration
}

// legs returns those for small problems and for large ones, by the first column of the table. A test sees to it that all its lines can be read.
var legs = sync.OnceValue(func() map[string][]leg {
	byKind := map[string][]leg{}
	for line := range strings.Lines(relayTable) {
		if fields := strings.Fields(line); len(fields) == 3 {
			limit, badTime := time.ParseDuration(fields[1])
			if recipe, err := ParseRecipe(fields[2]); err == nil && badTime == nil {
				byKind[fields[0]] = append(byKind[fields[0]], leg{recipe, limit})
			}
		}
	}
	return byKind
})

// mostDoublings bounds how much longer a search gets in later rounds.
const mostDoublings = 6

type relay struct {
	// problem is nil if there is to be no relay.
	problem *logic.Problem
	next    atomic.Int64
}

func (r *relay) nextLeg() leg {
	isLarge := len(r.problem.Premises) > LargeTheory
	table := legs()[map[bool]string{false: "small", true: "large"}[isLarge]]
	n := int(r.next.Add(1) - 1)
	if n < len(table) {
		return table[n]
	}
	n -= len(table)
	round, l := n/3/len(table), table[n/3%len(table)]
	if l.time <<= min(round+1, mostDoublings); n%3 > 0 {
		l = leg{randomRecipe(uint64(n), isLarge), l.time / 2}
	} else if round >= mostDoublings {
		l.recipe.strategy.Seed = n
	}
	if l.recipe.strategy.Horizon > 0 {
		l.recipe.strategy.Horizon = max(l.recipe.strategy.Horizon, int(l.time/time.Millisecond))
	}
	return l
}

// runRelay goes on for about the given time, and reports whether the core's work is over.
func (c *core) runRelay(slice time.Duration) bool {
	for until := c.pacer.Used() + slice; c.pacer.Used() < until; {
		if c.leg == nil {
			l := c.relay.nextLeg()
			c.leg, c.legTime = &runner{attempt: attempt{Recipe: l.recipe}}, l.time
		}
		r := c.leg
		if r.credit = min(until-c.pacer.Used(), c.legTime-r.used, longestSlice); c.turn(r) {
			return true
		}
		if r.status == saturate.GaveUp || r.used >= c.legTime || 2*r.bytes() > c.Memory/c.Cores {
			if c.leg = nil; c.Instruments.Report != nil {
				c.Instruments.Tell(r.statistics())
			}
		}
	}
	return false
}
