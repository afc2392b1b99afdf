package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// Lint writes what the diagnostics do not say.
func Lint(w *terminal.Writer, l *result.Lint) {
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
func (s *LintSummary) Add(l *result.Lint) {
	if l.Reason == "" {
		s.finished += len(l.Files)
	}
	s.findings += len(l.Diagnostics)
	for _, d := range l.Diagnostics {
		s.byCode[d.Code]++
	}
}

// Write writes the total and, if there are several codes, the count of each.
func (s *LintSummary) Write(w *terminal.Writer) {
	total, rest := count(s.findings, "finding"), ""
	if s.findings == 0 {
		total = "no findings"
	}
	if s.finished < s.files {
		rest = fmt.Sprintf(", %d not finished", s.files-s.finished)
	}
	w.Line("%s in %s%s", w.Paint(terminal.Bold, total), count(s.files, "file"), rest)
	if len(s.byCode) < 2 {
		return
	}
	for _, code := range slices.SortedFunc(maps.Keys(s.byCode), func(a, b string) int {
		return cmp.Or(s.byCode[b]-s.byCode[a], cmp.Compare(a, b))
	}) {
		w.Line("%6d  %s", s.byCode[code], code)
	}
}
