package report

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

// SurveyPart writes the sentences that no earlier theory had.
func SurveyPart(w *terminal.Writer, p result.SurveyPart) {
	for _, s := range p.New {
		writeClassified(w, s)
	}
}

// Survey writes the counts, and the guarantee of each file that is not first-order.
func Survey(w *terminal.Writer, s *result.Survey) {
	w.Line("%s with markers", count(len(s.Sentences), "sentence"))
	writeFragmentCounts(w, s.Sentences)
	if len(s.Rows) > 0 {
		w.Line("\n%s", w.Paint(terminal.Bold, "guarantee  file"))
	}
	for _, row := range s.Rows {
		w.Line("%-*s  %s", len("guarantee"), row.Guarantee, terminal.Clean(row.Files))
	}
	parts := lists.Map(slices.Sorted(maps.Keys(s.Guarantees)), func(g string) string {
		return fmt.Sprintf("%d %s", s.Guarantees[g], g)
	})
	if s.Left > 0 {
		parts = append(parts, fmt.Sprintf("%d not classified", s.Left))
	}
	w.Line("\n%s: %s", count(s.Files, "file"), strings.Join(parts, ", "))
}
