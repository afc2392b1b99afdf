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
//   - A conflict gives a learned clause (lemmas.go), and undoes one choice (trail.go).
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
	// An attempt may spend a multiple of leastEffort and of setUps times what it took to set it up.
	leastEffort = 8_000_000
	setUps      = 20
	// mostDeadEnds is how many attempts may run out of choices, or of memory, before the builder gives up.
	mostDeadEnds = 16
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
	names   *names
	// records outlast the attempts, so that each learns which goals to take first.
	records records

	search *search
	// limit is the work at which the search is given up.
	limit              int
	attempts, deadEnds int
	wasDeadEnd         bool
}

// New returns a builder. The problem has one sort, and no orders.
func New(p *pace.Pacer, problem *finite.Problem, options Options) *Builder {
	return &Builder{Options: options, pacer: p, problem: problem, records: records{}, random: rand.New(rand.NewPCG(1, options.Seed))}
}

// GaveUp reports whether more effort would be of no use.
func (b *Builder) GaveUp() bool {
	return b.deadEnds >= mostDeadEnds || b.Attempts > 0 && b.attempts+b.deadEnds >= b.Attempts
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
			b.wasDeadEnd = s.names != nil
		case s.work >= b.limit:
			b.search = nil
			b.attempts++
		}
	}
	return nil
}

// begin sets up an attempt. Names mostly differ, so each has its own element. Where
// that has led to a dead end, the next attempt chooses what they denote.
func (b *Builder) begin() {
	if b.names == nil {
		b.names = newNames(b.problem, b.Start)
	}
	free := b.wasDeadEnd && b.Start == nil
	b.wasDeadEnd = false
	initial := b.names.elements(free)
	b.search = newSearch(newProgram(b.pacer, b.problem, initial, b.Memory), b.random, b.records)
	// Witnesses often make a clause true that was waiting, so mostly all of them go first. Some theories need the reverse.
	if b.search.clauseDelay = 100; (b.attempts+int(b.Seed%3))%3 == 2 {
		b.search.clauseDelay = 1
	}
	if b.Start != nil {
		b.search.suppose(b.Start.Tables)
	}
	b.search.start()
	b.limit = b.search.work + luby(b.attempts/4+1)*(leastEffort+setUps*b.search.work)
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
