package report

// The report of merge.

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A Merged is the results of several files, with one for each file or goal.
type Merged struct {
	Files   []string
	Results []*Check
	// Missing counts the items that a run had and no file has. Repeated counts the
	// results that were left out for another, and Conflicts the items whose results disagree.
	Missing, Repeated, Conflicts int
	// Notices say what is amiss in the files.
	Notices []clif.Diagnostic
}

// Subject names the files of a check and its goal, not yet clean.
func (c *Check) Subject() string {
	parts := slices.Clip(c.Files)
	if c.Goal != nil {
		parts = append(parts, fmt.Sprintf("goal %d: %s", c.GoalNumber, c.goalName(40)))
	}
	return strings.Join(parts, " ")
}

// WriteMergedRow writes the check as one line, with a verdict of so many characters.
func (c *Check) WriteMergedRow(w *terminal.Writer, width int) {
	w.Line("%s %8s  %s  %s", w.Paint(style(c.Verdict()), fmt.Sprintf("%-*s", width, c.Verdict())), seconds(c.Elapsed),
		terminal.Clean(c.Subject()), w.Paint(terminal.Faint, "("+terminal.Clean(c.brief())+c.setAsideCount()+c.redundancyCount()+")"))
}

// VerdictWidth returns the length of the longest verdict.
func (m *Merged) VerdictWidth() (width int) {
	for verdict := range m.tally() {
		width = max(width, len(verdict))
	}
	return width
}

func (m *Merged) tally() Tally {
	tally := Tally{}
	for _, c := range m.Results {
		tally[c.Verdict()]++
	}
	return tally
}

// Elapsed returns the sum of the results' times.
func (m *Merged) Elapsed() (sum time.Duration) {
	for _, c := range m.Results {
		sum += c.Elapsed
	}
	return sum
}

func (m *Merged) title() string {
	return fmt.Sprintf("%s from %s, %s in all", count(len(m.Results), "result"), count(len(m.Files), "file"), seconds(m.Elapsed()))
}

// WriteText writes the totals.
func (m *Merged) WriteText(w *terminal.Writer) {
	var parts []string
	tally := m.tally()
	for _, v := range []prover.Verdict{
		prover.Consistent, prover.Inconsistent, prover.Proved, prover.NotEntailed, prover.ContradictoryAxioms, prover.Unknown, Error,
	} {
		if tally[v] > 0 {
			parts = append(parts, w.Paint(style(v), fmt.Sprintf("%d %s", tally[v], v)))
		}
	}
	line := m.title() + ": " + listed(parts)
	for i, n := range []int{m.Missing, m.Conflicts, m.Repeated} {
		if n > 0 {
			line += fmt.Sprintf("; %d %s", n, []string{"missing", "in conflict", "repeated"}[i])
		}
	}
	w.Line("\n%s", line)
}

// WriteJSON writes the totals and the notices as one line.
func (m *Merged) WriteJSON(w io.Writer) error {
	type summary struct {
		Results   int     `json:"results"`
		Verdicts  Tally   `json:"verdicts"`
		Missing   int     `json:"missing"`
		Conflicts int     `json:"conflicts"`
		Repeated  int     `json:"repeated"`
		Seconds   float64 `json:"seconds"`
	}
	return writeLine(w, struct {
		Version     int              `json:"version"`
		Summary     summary          `json:"summary"`
		Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
	}{
		resultVersion,
		summary{len(m.Results), m.tally(), m.Missing, m.Conflicts, m.Repeated, float64(m.Elapsed().Microseconds()) / 1e6},
		each(m.Notices, encodeDiagnostic),
	})
}

// WriteHTML writes the results as a page. It reads no source, so an axiom stands without the lines around it.
func (m *Merged) WriteHTML(w io.Writer) error {
	v := &tableView{Title: m.title(), Noun: "result", Left: m.Missing, Notices: each(m.Notices, newMessage)}
	for _, c := range m.Results {
		row := newTableRow(c, noSources{})
		row.Subject = terminal.Clean(c.Subject())
		v.Rows = append(v.Rows, row)
	}
	return v.write(w, count(len(m.Results), "result"), m.Files)
}

type noSources struct{}

func (noSources) Lines(string, int, int) []string { return nil }

// InConflict returns the result that stands for c and others that disagree with it: an error, and no verdict.
func InConflict(c *Check, why clif.Diagnostic) *Check {
	conflict := &Check{Files: c.Files, Goal: c.Goal, GoalNumber: c.GoalNumber, Place: c.Place, Diagnostics: []clif.Diagnostic{why}}
	if c.Theory != nil {
		conflict.Theory, conflict.stored = c.Theory, &stored{axioms: c.axiomCount()}
	}
	return conflict
}
