package report

// The report of merge.

import (
	"fmt"
	"io"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

// MergedRow writes a result as one line, with a verdict of so many characters.
func MergedRow(w *terminal.Writer, c *result.Check, width int) {
	check{Check: c}.writeLine(w, width, c.Subject())
}

// VerdictWidth returns the length of the longest verdict.
func VerdictWidth(m *result.Merged) (width int) {
	for verdict := range m.Tally() {
		width = max(width, len(verdict))
	}
	return width
}

func mergedTitle(m *result.Merged) string {
	return fmt.Sprintf("%s from %s, %s in all",
		count(len(m.Results), "result"), count(len(m.Files), "file"), seconds(m.Elapsed()))
}

// Merged writes the totals.
func Merged(w *terminal.Writer, m *result.Merged) {
	line := mergedTitle(m) + ": " + listed(verdictCounts(w, m.Tally(), string(result.Error)))
	for i, n := range []int{m.Missing, m.Conflicts, m.Repeated} {
		if n > 0 {
			line += fmt.Sprintf("; %d %s", n, []string{"missing", "in conflict", "repeated"}[i])
		}
	}
	w.Line("\n%s", line)
}

// MergedPage writes the results as a page. It reads no source, so an axiom stands without the lines around it.
func MergedPage(w io.Writer, m *result.Merged) error {
	v := &tableView{Title: mergedTitle(m), Noun: "result", Left: m.Missing, Notices: lists.Map(m.Notices, newMessage)}
	for _, c := range m.Results {
		row := newTableRow(c, noSources{})
		row.Subject = terminal.Clean(c.Subject())
		v.Rows = append(v.Rows, row)
	}
	return v.write(w, count(len(m.Results), "result"), m.Files)
}

type noSources struct{}

func (noSources) Lines(string, int, int) []string { return nil }
