package model

// This file runs package chase, which builds models that are too large for package finite.

import (
	"github.com/clreason/clreason/prover/internal/model/chase"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/model/query"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// turn is the effort between two reports of a builder's progress.
const turn = 2_000_000

// A builder runs package chase on the problem without the halves of definitions that it does not need.
type builder struct {
	finder  *Finder
	pacer   *pace.Pacer
	options chase.Options
	// These are nil until the first turn.
	reduction *query.Reduction
	chase     *chase.Builder
}

func (f *Finder) newBuilder(p *pace.Pacer, options chase.Options) *builder {
	return &builder{finder: f, pacer: p, options: options}
}

// run goes on for about the given effort, and returns a model or nil.
func (b *builder) run(effort int) (m *finite.Model) {
	pace.Try(func() {
		if b.chase == nil {
			b.reduction = query.Reduce(b.pacer, &b.finder.encoding().problem)
			b.chase = chase.New(b.pacer, b.reduction.Problem, b.options)
		}
		b.chase.Memory = b.options.Memory
		if built := b.chase.Run(effort); built != nil {
			m = b.reduction.Restore(b.pacer, built)
		}
		b.finder.board.Building.Store(int64(b.chase.Size()))
	})
	return m
}

func (b *builder) runToEnd() (m *finite.Model) {
	for m == nil && !b.pacer.Stopped() && !b.finder.hopeless.Load() && (b.chase == nil || !b.chase.GaveUp()) {
		m = b.run(turn)
	}
	return m
}

func (b *builder) structure() *structure.Structure {
	if m := b.runToEnd(); m != nil {
		return b.finder.encoding().decode(m)
	}
	return nil
}

// Build is a further builder, for a further core. It waits until Find has had its head
// start, and then runs until it has a model, gives up or is stopped. Builders differ by their seeds.
func (f *Finder) Build(p *pace.Pacer, seed uint64) *structure.Structure {
	if !p.Await(f.hard) || len(f.encoding().machines) > 0 {
		return nil
	}
	return f.newBuilder(p, chase.Options{Memory: f.memory / 4, Seed: seed}).structure()
}

// BuildOnce makes one attempt at once, with all the memory. It is for a base of many
// facts, which needs few choices, and on which any other search is slow to start.
func (f *Finder) BuildOnce(p *pace.Pacer) *structure.Structure {
	if len(f.encoding().machines) > 0 {
		return nil
	}
	return f.newBuilder(p, chase.Options{Memory: f.memory, Attempts: 1}).structure()
}
