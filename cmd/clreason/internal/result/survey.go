package result

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
)

// A Survey adds up the classifications of many theories. A sentence is shown and
// counted once, however many of them import it.
type Survey struct {
	Diagnosed
	// Left counts those of the Files that have not been added.
	Files, Left int
	Guarantees  map[string]int
	Sentences   []*classify.Sentence
	// Rows holds the theories that are not first-order.
	Rows []SurveyRow

	seen map[clif.Position]bool
}

// A SurveyRow is the guarantee of one theory.
type SurveyRow struct{ Guarantee, Files string }

// NewSurvey returns the Survey of a run over so many files.
func NewSurvey(files int) *Survey {
	return &Survey{Files: files, Left: files, Guarantees: map[string]int{}, seen: map[clif.Position]bool{}}
}

// A SurveyPart is what one theory adds to a Survey.
type SurveyPart struct {
	*Classification
	// New holds the sentences that no earlier theory had.
	New []*classify.Sentence
}

// Add counts one theory.
func (s *Survey) Add(c *Classification) SurveyPart {
	s.Left--
	s.Guarantees[c.Guarantee()]++
	if c.Theory == nil || !c.Theory.FirstOrder {
		s.Rows = append(s.Rows, SurveyRow{c.Guarantee(), strings.Join(c.Files, " ")})
	}
	known := len(s.Sentences)
	if c.Theory != nil {
		for _, sentence := range c.Theory.Sentences {
			place := sentence.Axiom.Position
			if file, err := filepath.Abs(place.File); err == nil {
				place.File = file
			}
			if !s.seen[place] {
				s.seen[place] = true
				s.Sentences = append(s.Sentences, sentence)
			}
		}
	}
	return SurveyPart{c, s.Sentences[known:]}
}

// WriteJSON writes a line for each new sentence, and one for the theory.
func (p SurveyPart) WriteJSON(w io.Writer) error {
	if err := writeClassifiedJSON(w, p.New); err != nil {
		return err
	}
	out := p.encode()
	out.Theory, out.Summary = out.Summary, nil
	return writeLine(w, out)
}

// WriteJSON writes the totals as one line.
func (s *Survey) WriteJSON(w io.Writer) error {
	type totals struct {
		Files    int            `json:"files"`
		Theories map[string]int `json:"theories"`
		FragmentCounts
	}
	return writeLine(w, struct {
		Version int    `json:"version"`
		Summary totals `json:"summary"`
	}{classifyVersion, totals{s.Files, s.Guarantees, CountFragments(s.Sentences)}})
}

// Outcome is Unknown if files were left.
func (s *Survey) Outcome() Outcome {
	if s.Left > 0 {
		return Unknown
	}
	return Yes
}
