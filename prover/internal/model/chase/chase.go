// Package chase builds finite models element by element, where package finite fixes their number first.
//
// It starts from the constants, applies the axioms forwards, and gives each existential
// an element that is there already or else a fresh one. So it suits theories whose models
// are large but sparse. It passes over some choices, and so refutes nothing.
package chase

import (
	"math/rand/v2"
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// firstPatience is the effort that the first attempt may spend on one root.
	firstPatience = 12_000_000
	// mostDeadEnds is how many attempts may run out of choices, or of memory, before the builder gives up.
	mostDeadEnds = 16
)

// A Builder makes attempts at a model, each with the roots in another order.
type Builder struct {
	pacer    *pace.Pacer
	problem  *finite.Problem
	memory   int
	random   *rand.Rand
	search   *search
	patience int
	deadEnds int
}

// New returns a builder that uses about the given bytes of memory. The problem has one sort, and no orders.
func New(p *pace.Pacer, problem *finite.Problem, memory int) *Builder {
	return &Builder{pacer: p, problem: problem, memory: memory, random: rand.New(rand.NewPCG(1, 1)), patience: firstPatience}
}

// Run goes on for about the given effort, unless it has given up, and returns a model or nil.
func (b *Builder) Run(effort int) (model *finite.Model) {
	pace.Try(func() { model = b.run(effort) })
	return model
}

func (b *Builder) run(effort int) *finite.Model {
	for effort > 0 && b.deadEnds < mostDeadEnds && !b.pacer.Stopped() {
		if b.search == nil {
			b.search = newSearch(newProgram(b.pacer, b.problem, b.fixedElements(), b.memory), b.random)
			effort -= b.search.work
		}
		s := b.search
		effort += s.work
		state := s.run(effort, b.patience)
		effort -= s.work
		switch state {
		case satisfied:
			return s.model()
		case stalled:
			b.search, b.patience = nil, b.patience+firstPatience/4
		case deadEnd:
			b.search = nil
			b.deadEnds++
		}
	}
	return nil
}

// fixedElements gives, by symbol, the element of a constant, or none if the search is to choose it.
// Names usually differ, so all are fixed, except after every other dead end.
func (b *Builder) fixedElements() []int {
	constants := b.problem.Distinct
	if b.deadEnds%2 == 0 {
		constants = nil
		for i, s := range b.problem.Symbols {
			if s.Result != finite.Truth && len(s.Args) == 0 {
				constants = append(constants, i)
			}
		}
	}
	fixed := slices.Repeat([]int{none}, len(b.problem.Symbols))
	for e, symbol := range constants {
		fixed[symbol] = e
	}
	return fixed
}
