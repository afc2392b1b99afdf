package report

import (
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/internal/terminal"
)

// A Survey adds up the classifications of many theories. A sentence is shown and
// counted once, however many of them import it.
type Survey struct {
	files, left int
	guarantees  map[string]int
	seen        map[clif.Position]bool
	sentences   []*classify.Sentence
	// rows holds the lines for theories, which follow all the sentences.
	rows []surveyLine
}

type surveyLine struct{ guarantee, files string }

// NewSurvey returns the Survey of a run over so many files.
func NewSurvey(files int) *Survey {
	return &Survey{files: files, left: files, guarantees: map[string]int{}, seen: map[clif.Position]bool{}}
}

// Left returns the number of files that have not been added.
func (s *Survey) Left() int { return s.left }

// A SurveyPart is what one theory adds to a Survey.
type SurveyPart struct {
	classification *Classification
	sentences      []*classify.Sentence
}

// Add counts one theory.
func (s *Survey) Add(c *Classification) SurveyPart {
	s.left--
	s.guarantees[c.guarantee()]++
	if c.Theory == nil || !c.Theory.FirstOrder {
		s.rows = append(s.rows, surveyLine{c.guarantee(), strings.Join(c.Files, " ")})
	}
	known := len(s.sentences)
	if c.Theory != nil {
		for _, sentence := range c.Theory.Sentences {
			place := sentence.Axiom.Position
			if file, err := filepath.Abs(place.File); err == nil {
				place.File = file
			}
			if !s.seen[place] {
				s.seen[place] = true
				s.sentences = append(s.sentences, sentence)
			}
		}
	}
	return SurveyPart{c, s.sentences[known:]}
}

// WriteText writes the sentences that no earlier theory had.
func (p SurveyPart) WriteText(w *terminal.Writer) {
	for _, s := range p.sentences {
		writeClassified(w, s)
	}
}

// WriteJSON writes a line for each new sentence, and one for the theory.
func (p SurveyPart) WriteJSON(w io.Writer) error {
	if err := writeClassifiedJSON(w, p.sentences); err != nil {
		return err
	}
	out := p.classification.encode()
	out.Theory, out.Summary = out.Summary, nil
	return writeLine(w, out)
}

// WriteText writes the counts, and the guarantee of each file that is not first-order.
func (s *Survey) WriteText(w *terminal.Writer) {
	w.Line("%s with markers", count(len(s.sentences), "sentence"))
	writeFragmentCounts(w, s.sentences)
	if len(s.rows) > 0 {
		w.Line("\n%s", w.Paint(terminal.Bold, "guarantee  file"))
	}
	for _, row := range s.rows {
		w.Line("%-*s  %s", len("guarantee"), row.guarantee, terminal.Clean(row.files))
	}
	parts := each(slices.Sorted(maps.Keys(s.guarantees)), func(g string) string { return fmt.Sprintf("%d %s", s.guarantees[g], g) })
	if s.left > 0 {
		parts = append(parts, fmt.Sprintf("%d not classified", s.left))
	}
	w.Line("\n%s: %s", count(s.files, "file"), strings.Join(parts, ", "))
}

// WriteJSON writes the totals as one line.
func (s *Survey) WriteJSON(w io.Writer) error {
	type totals struct {
		Files    int            `json:"files"`
		Theories map[string]int `json:"theories"`
		fragmentCounts
	}
	return writeLine(w, struct {
		Version int    `json:"version"`
		Summary totals `json:"summary"`
	}{classifyVersion, totals{s.files, s.guarantees, countFragments(s.sentences)}})
}
