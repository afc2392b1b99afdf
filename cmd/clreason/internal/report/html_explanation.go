package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// deepestCase bounds the indentation, so that there is room for a sentence beside it.
const deepestCase = 10

type explanationFigure struct {
	// Unavailable says in a sentence why there are no Steps.
	Unavailable string
	Steps       []explanationRow
}

type explanationRow struct {
	Number int
	// Rules has an element for each case that the step is inside.
	Rules     []struct{}
	OpensCase bool
	Words     []prover.Span
	// Source names the step's axiom, Link leads to it in the core, and Gist is what it says.
	Source, Link, Gist string
}

func newExplanationFigure(e *prover.Explanation, core []*clif.Axiom, labels entityLabels) *explanationFigure {
	if e == nil {
		return nil
	}
	if e.Unavailable != "" {
		return &explanationFigure{Unavailable: terminal.Clean(unavailableMeaning(e))}
	}
	f := new(explanationFigure)
	for i, step := range e.Steps {
		row := explanationRow{
			Number: i + 1, Rules: make([]struct{}, min(step.Depth, deepestCase)), OpensCase: step.OpensCase,
			Words: wordsOf(step, labels),
		}
		if a := step.Axiom; a != nil {
			if row.Source = sourceOf(a); !strings.HasPrefix(step.String(), gistOf(a)) {
				row.Gist = gistOf(a)
			}
			if place := slices.Index(core, a); place >= 0 {
				row.Link = "axiom-" + strconv.Itoa(place)
			}
		}
		f.Steps = append(f.Steps, row)
	}
	return f
}

func (c check) alternativeFindings(sources pageSources) (findings []finding) {
	if c.Alternatives == nil {
		return nil
	}
	for _, other := range c.Alternatives.Others {
		findings = append(findings, finding{c.alternativeMeaning(other), newExcerpts(other.Core, sources)})
	}
	return append(findings, finding{Text: alternativesMeaning(c.Alternatives)})
}
