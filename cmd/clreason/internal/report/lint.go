package report

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
)

// A Lint is the findings in the files of one theory.
type Lint struct {
	Files       []string
	Diagnostics []clif.Diagnostic
	// Reason says which limit cut the work short, or is "".
	Reason string
}

// WriteJSON writes l as one line.
func (l *Lint) WriteJSON(w io.Writer) error {
	return writeLine(w, struct {
		Version     int              `json:"version"`
		Files       []string         `json:"files"`
		Complete    bool             `json:"complete"`
		Reason      string           `json:"reason,omitempty"`
		Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
	}{resultVersion, l.Files, l.Reason == "", l.Reason, each(l.Diagnostics, encodeDiagnostic)})
}

// WriteText writes what the diagnostics do not say.
func (l *Lint) WriteText(w *terminal.Writer) {
	if l.Reason != "" {
		w.Line("%s: not finished: %s", terminal.Clean(strings.Join(l.Files, ", ")), l.Reason)
	}
}

// A LintSummary counts the findings of a run.
type LintSummary struct {
	files, finished, findings int
	byCode                    map[string]int
}

// NewLintSummary returns the summary of a run over that many files.
func NewLintSummary(files int) *LintSummary {
	return &LintSummary{files: files, byCode: map[string]int{}}
}

// Add counts the findings of one theory.
func (s *LintSummary) Add(l *Lint) {
	if l.Reason == "" {
		s.finished += len(l.Files)
	}
	s.findings += len(l.Diagnostics)
	for _, d := range l.Diagnostics {
		s.byCode[d.Code]++
	}
}

// WriteText writes the total and, if there are several codes, the count of each.
func (s *LintSummary) WriteText(w *terminal.Writer) {
	counted := func(n int, noun string) string {
		if n != 1 {
			noun += "s"
		}
		return fmt.Sprintf("%d %s", n, noun)
	}
	total, rest := counted(s.findings, "finding"), ""
	if s.findings == 0 {
		total = "no findings"
	}
	if s.finished < s.files {
		rest = fmt.Sprintf(", %d not finished", s.files-s.finished)
	}
	w.Line("%s in %s%s", w.Paint(terminal.Bold, total), counted(s.files, "file"), rest)
	if len(s.byCode) < 2 {
		return
	}
	for _, code := range slices.SortedFunc(maps.Keys(s.byCode), func(a, b string) int {
		return cmp.Or(s.byCode[b]-s.byCode[a], cmp.Compare(a, b))
	}) {
		w.Line("%6d  %s", s.byCode[code], code)
	}
}
