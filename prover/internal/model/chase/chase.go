// Package chase builds finite models element by element, where package finite fixes their number first.
//
// It is the chase of database theory, with the search of a SAT solver for its choices
// (compare de Nivelle and Meng, "Geometric resolution"):
//
//   - The axioms become rules (rules.go), which are applied forwards by joins (join.go),
//     starting from the facts about the constants.
//   - An instance with a choice of conclusions, or with an existential one, is a goal. It
//     waits on the agenda (agenda.go) until nothing more follows without a choice.
//   - A goal is met in the way that adds least to the model (goals.go, cost.go). So an
//     existential gets an element that is there already, and a fresh one only if none will do.
//   - A conflict gives a learned clause (learn.go), and undoes one choice (trail.go).
//   - An attempt that takes too long is given up for another, with other random choices.
//
// It suits theories whose models are large but sparse. It passes over some choices, so
// it refutes nothing, and its models are not the smallest.
package chase

import (
	"math/bits"
	"math/rand/v2"

	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// The effort of an attempt is a term of the Luby sequence times a unit. The unit is minEffort, plus
	// effortPerSetup times the effort of setting the attempt up.
	minEffort      = 8_000_000
	effortPerSetup = 20
	// maxDeadEnds is how many attempts may run out of choices, or of memory, before the builder gives up.
	maxDeadEnds = 16
)

// Options control a builder.
type Options struct {
	// Memory is about the bytes that it may use.
	Memory int
	// Seed selects the random choices. The same seed gives the same model.
	Seed uint64
	// Attempts, unless 0, is the most that are made.
	Attempts int
	// Start, unless nil, is a model to extend and repair.
	Start *finite.Partial
}

// A Builder makes one attempt at a model after another.
type Builder struct {
	Options
	pacer   *pace.Pacer
	problem *finite.Problem
	random  *rand.Rand
	initial *initialElements
	// stats outlasts the attempts, so that each learns from the earlier ones which goals to take first.
	stats statsTable

	search *search
	// limit is the work at which the search is given up.
	limit              int
	attempts, deadEnds int
	wasDeadEnd         bool
}

// New returns a builder. The problem has one sort, and no orders.
func New(p *pace.Pacer, problem *finite.Problem, options Options) *Builder {
	return &Builder{
		Options: options, pacer: p, problem: problem, stats: statsTable{}, random: rand.New(rand.NewPCG(1, options.Seed)),
	}
}

// GaveUp reports whether more effort would be of no use.
func (b *Builder) GaveUp() bool {
	return b.deadEnds >= maxDeadEnds || b.Attempts > 0 && b.attempts+b.deadEnds >= b.Attempts
}

// Size returns the number of elements that the current attempt has.
func (b *Builder) Size() int {
	if b.search == nil {
		return 0
	}
	return b.search.domain.count
}

// Run goes on for about the given effort, unless it has given up, and returns a model or nil.
func (b *Builder) Run(effort int) (model *finite.Model) {
	pace.Try(func() { model = b.run(effort) })
	return model
}

func (b *Builder) run(effort int) *finite.Model {
	for effort > 0 && !b.GaveUp() && !b.pacer.Stopped() {
		if b.search == nil {
			b.begin()
			effort -= b.search.work
		}
		s, before := b.search, b.search.work
		state := s.run(min(before+effort, b.limit))
		effort -= s.work - before
		switch {
		case state == satisfied:
			b.search = nil
			b.attempts++
			return s.model()
		case state == merged:
			b.search = nil
		case state == deadEnd:
			b.search = nil
			b.deadEnds++
			b.wasDeadEnd = s.origin != nil
		case s.work >= b.limit:
			b.search = nil
			b.attempts++
		}
	}
	return nil
}

// begin sets up an attempt. Constants mostly denote different things, so each gets an element of its own.
// If that has just led to a dead end, this attempt chooses what they denote.
func (b *Builder) begin() {
	if b.initial == nil {
		b.initial = newInitialElements(b.problem, b.Start)
	}
	free := b.wasDeadEnd && b.Start == nil
	b.wasDeadEnd = false
	initial := b.initial.elements(free)
	b.search = newSearch(newProgram(b.pacer, b.problem, initial, b.Memory), b.random, b.stats)
	// A new witness often satisfies a clause that was waiting. So in two attempts of three, all existential
	// goals go before the clauses. Some theories need the clauses early, and get them in the third.
	if b.search.clauseDelay = 100; (b.attempts+int(b.Seed%3))%3 == 2 {
		b.search.clauseDelay = 1
	}
	if b.Start != nil {
		b.search.suppose(b.Start.Tables)
	}
	b.search.start()
	b.limit = b.search.work + luby(b.attempts/4+1)*(minEffort+effortPerSetup*b.search.work)
}

// luby returns the nth term of 1 1 2 1 1 2 4 1 …, the schedule of restarts that is
// within a logarithmic factor of the best (Luby, Sinclair and Zuckerman).
func luby(n int) int {
	for {
		half := 1 << (bits.Len(uint(n)) - 1)
		if n == 2*half-1 {
			return half
		}
		n -= half - 1
	}
}
