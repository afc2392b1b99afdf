package job

import (
	"bytes"
	"context"
	"fmt"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover"
)

// Shared is what all the theories of a run have in common: the models that the user gave,
// and whatever is learned on the way. It is safe for concurrent use.
type Shared struct {
	models []modelFile

	once  sync.Once
	first *prover.Prepared
	// diagnostics are about the models.
	diagnostics []clif.Diagnostic
}

type modelFile struct {
	name string
	data []byte
}

// NewShared reads the files, each of which has a saved model or ground facts.
func NewShared(files []string) (*Shared, error) {
	s := new(Shared)
	for _, file := range files {
		data, err := readWhole(file)
		if err != nil {
			return nil, fmt.Errorf("--model %s: %w", file, err)
		}
		s.models = append(s.models, modelFile{file, data})
	}
	return s, nil
}

// prepare returns the theory ready for questions, with the diagnostics about the runner's models.
func (r Runner) prepare(ctx context.Context, theory *clif.Theory) (*prover.Prepared, []clif.Diagnostic) {
	s := r.Shared
	if s == nil {
		return prover.Prepare(theory), nil
	}
	s.once.Do(func() {
		s.first = prover.Prepare(theory)
		for _, m := range s.models {
			s.diagnostics = append(s.diagnostics, r.addModel(ctx, s.first, m)...)
		}
	})
	return s.first.Revise(theory), s.diagnostics
}

func (r Runner) addModel(ctx context.Context, p *prover.Prepared, m modelFile) []clif.Diagnostic {
	switch text := asSaved(m.data); {
	case len(bytes.TrimSpace(text)) == 0:
		return badEvidence(m.name, errEmpty)
	case isJSON(text):
		return badEvidence(m.name, p.AddModel(text))
	}
	facts, diagnostics := r.loadFacts(ctx, m.name, m.data)
	if facts == nil {
		return diagnostics
	}
	return append(diagnostics, badEvidence(m.name, p.AddFacts(ctx, facts))...)
}

// options returns those for a question that has so many of the cores, and as much of the memory.
func (r Runner) options(cores int) prover.Options {
	memory := int64(r.Governor.Memory) / int64(r.Governor.Cores()) * int64(cores)
	return prover.Options{Jobs: cores, Memory: memory, Progress: r.Progress}
}
