package prover

import (
	"context"
	"slices"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/candidate"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/certify/defined"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A pool keeps at most so many models beside those that the user gave, and so many lemmas.
const mostModels, mostLemmas = 8, 200

// A pool is what the questions to a prepared theory have left behind. A nil pool keeps nothing.
type pool struct {
	mutex sync.Mutex
	// seeds came from the user. found is in the order of last use, the latest first.
	seeds, found []*pooledModel
	lemmas       []lemma
	// defined has the infinite models, the latest first.
	defined []*structure.Defined
}

// A pooledModel is a structure with the memory of what has been evaluated in it.
type pooledModel struct {
	*structure.Structure
	memo *certify.Memo
}

func newPooledModel(s *structure.Structure) *pooledModel { return &pooledModel{s, certify.NewMemo(s)} }

// A lemma is a goal that was proved, with the sentences that its proof used.
type lemma struct {
	goal *clif.Axiom
	from []*clif.Sentence
}

func (p *pool) seed(s *structure.Structure) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.seeds = append(p.seeds, newPooledModel(s))
}

func (p *pool) seedDefined(s *structure.Defined) {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.defined = append([]*structure.Defined{s}, p.defined[:min(len(p.defined), mostModels-1)]...)
}

// reuseDefined returns an infinite model of the pool in which the theory has been checked to be true, or nil.
func (p *pool) reuseDefined(ctx context.Context, theory *clif.Theory) *structure.Defined {
	if p == nil {
		return nil
	}
	p.mutex.Lock()
	models := p.defined
	p.mutex.Unlock()
	for _, old := range models {
		s := *old
		if candidate.Complete(theory, &s); defined.Model(ctx, theory, &s) == nil {
			return &s
		}
	}
	return nil
}

// keep notes that a model has been of use.
func (p *pool) keep(m *pooledModel) {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if !slices.Contains(p.seeds, m) {
		others := slices.DeleteFunc(p.found, func(other *pooledModel) bool { return other == m })
		p.found = append([]*pooledModel{m}, others[:min(len(others), mostModels-1)]...)
	}
}

// models returns the smallest first, since that is the easiest to read and to repair.
func (p *pool) models() []*pooledModel {
	if p == nil {
		return nil
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	models := slices.Concat(p.found, p.seeds)
	slices.SortStableFunc(models, func(a, b *pooledModel) int { return a.Size - b.Size })
	return models
}

// reuse returns a model of the theory that is one of the pool's, but for what new names denote. It has been checked.
func (p *pool) reuse(ctx context.Context, theory *clif.Theory, finder *model.Finder) *structure.Structure {
	for _, m := range p.models() {
		// An error says that it does not fit, which is nobody's fault.
		if s := finder.Fit(pace.New(ctx), m.Structure); s != nil && m.memo.Model(ctx, theory, s.Denotes) == nil {
			p.keep(m)
			return s
		}
	}
	return nil
}

func (p *pool) addLemma(goal *clif.Axiom, core []*clif.Axiom) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	from := lists.Map(core, func(a *clif.Axiom) *clif.Sentence { return a.Sentence })
	p.lemmas = append(p.lemmas[max(0, len(p.lemmas)-mostLemmas+1):], lemma{goal, from})
}

// lemmasOf returns those whose proofs used only axioms of the theory.
func (p *pool) lemmasOf(theory *clif.Theory) []lemma {
	if p == nil {
		return nil
	}
	p.mutex.Lock()
	lemmas := slices.Clone(p.lemmas)
	p.mutex.Unlock()
	if len(lemmas) == 0 {
		return nil
	}
	present := map[*clif.Sentence]bool{}
	for _, a := range theory.Axioms {
		present[a.Sentence] = true
	}
	return slices.DeleteFunc(lemmas, func(l lemma) bool {
		return slices.ContainsFunc(l.from, func(s *clif.Sentence) bool { return !present[s] })
	})
}
