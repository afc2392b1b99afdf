package sat

// The search alternates between two modes. The focused mode restarts whenever
// recent clauses are worse than usual, which suits refutation. The stable mode
// restarts seldom and steers back to the longest trail without conflict (target
// phases), which suits finding models.

import (
	"math"

	"github.com/clreason/clreason/prover/internal/pace"
)

// Unlimited is the budget of a search that only its pacer ends.
const Unlimited = math.MaxInt

// Intervals, in conflicts.
const (
	firstMode      = 1000
	reduceInterval = 300
	focusedRestart = 10
	stableRestart  = 256
)

// stableShare is how many times longer the stable mode runs than the focused one.
const stableShare = 5

type schedule struct {
	conflicts          int
	restarted          int
	nextReduction      int
	nextMode, modes    int
	stable             bool
	fastGlue, slowGlue float64 // moving averages
}

func newSchedule() schedule {
	return schedule{nextReduction: 2000, nextMode: stableShare * firstMode, stable: true}
}

func (c *schedule) record(glue int) {
	c.conflicts++
	c.fastGlue += (float64(glue) - c.fastGlue) / float64(min(c.conflicts, 32))
	c.slowGlue += (float64(glue) - c.slowGlue) / float64(min(c.conflicts, 8192))
}

func (c *schedule) restartDue() bool {
	since := c.conflicts - c.restarted
	return since >= stableRestart || !c.stable && since >= focusedRestart && c.fastGlue > 1.1*c.slowGlue
}

// Solve looks for a model of the clauses in which the assumptions hold. It
// gives up after budget conflicts; what it has learned serves the next call.
func (s *Solver) Solve(p *pace.Pacer, budget int, assumptions ...Lit) Status {
	s.failed = s.failed[:0]
	defer s.backtrack(0)
	for !s.refuted {
		work := s.work + 1
		s.work, s.worked = 0, s.worked+work
		if p.Stop(work) || budget <= 0 {
			return Unknown
		}
		if conflict := s.propagate(); conflict != noClause {
			budget--
			s.resolve(conflict)
			continue
		}
		if s.schedule.restartDue() {
			s.restart()
		}
		if len(s.levels) < len(assumptions) {
			if l := assumptions[len(s.levels)]; !s.assume(l) {
				s.blame(l)
				return Unsatisfiable
			}
		} else if !s.decide() {
			s.model = append(s.model[:0], s.values...)
			s.forgetTarget()
			return Satisfiable
		}
	}
	return Unsatisfiable
}

// resolve handles a conflict. Level 0 is always fully propagated, so it lies above that.
func (s *Solver) resolve(conflict ref) {
	decay := 0.92
	if s.schedule.stable {
		decay = 0.95
		if clean := s.levels[len(s.levels)-1]; clean > s.longest {
			s.longest = clean
			for _, l := range s.trail[:clean] {
				s.target[l>>1] = s.values[l&^1]
			}
		}
	}
	s.schedule.record(s.learn(conflict))
	s.order.decay(decay)
	if len(s.levels) == 0 {
		s.propagateUnits()
	}
}

func (s *Solver) assume(l Lit) bool {
	s.levels = append(s.levels, len(s.trail))
	if s.values[l] == unset {
		s.assign(l, noClause)
	}
	return s.values[l] == yes
}

// decide opens a level, unless every variable has a value.
func (s *Solver) decide() bool {
	v := s.order.next(s.values)
	if v == absent {
		return false
	}
	positive := s.phase[v]
	if s.target[v] != unset {
		positive = s.target[v] == yes
	}
	l := Lit(2 * v)
	if !positive {
		l = l.Not()
	}
	return s.assume(l)
}

func (s *Solver) restart() {
	s.backtrack(0)
	c := &s.schedule
	c.restarted, s.longest = c.conflicts, s.longest*9/10
	if c.conflicts >= c.nextReduction {
		s.reduce()
		c.nextReduction = c.conflicts + 1000 + reduceInterval*int(math.Sqrt(float64(c.conflicts)/1000))
	}
	if c.conflicts >= c.nextMode {
		c.stable = !c.stable
		c.modes++
		length := firstMode * (1 + c.modes/2)
		if c.stable {
			length *= stableShare
		}
		c.nextMode = c.conflicts + length
		s.forgetTarget()
	}
}

func (s *Solver) forgetTarget() {
	s.longest = 0
	clear(s.target)
}
