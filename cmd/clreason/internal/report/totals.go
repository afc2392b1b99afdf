package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// This file sums up a run over many files, problems or goals. No evidence is kept.

// A Summary ends the report of such a run.
type Summary interface {
	Add(*result.Check)
	// WriteTable lists the results again, unless each had just one line.
	WriteTable(*terminal.Writer)
	// WriteTotals counts the verdicts of a run that did not reach some of its items.
	WriteTotals(w *terminal.Writer, items, unreached int, elapsed time.Duration)
}

func writeTotals(w *terminal.Writer, items string, elapsed time.Duration, counts []string, unreached int, how string) {
	if unreached > 0 {
		counts = append(counts, fmt.Sprintf("%d %s", unreached, how))
	}
	w.Line("\n%s in %s: %s", items, seconds(elapsed), listed(counts))
}

// listed joins the counts of a run, of which an empty shard has none.
func listed(counts []string) string { return cmp.Or(strings.Join(counts, ", "), "no verdicts") }

// verdictCounts has the given words for the results that are errors.
func verdictCounts(w *terminal.Writer, tally result.Tally, failed string) (counts []string) {
	for _, v := range []prover.Verdict{
		prover.Consistent, prover.Inconsistent, prover.Proved, prover.NotEntailed, prover.ContradictoryAxioms,
		prover.Unknown, result.Error,
	} {
		words := string(v)
		if v == result.Error {
			words = failed
		}
		if tally[v] > 0 {
			counts = append(counts, w.Paint(style(v), fmt.Sprintf("%d %s", tally[v], words)))
		}
	}
	return counts
}

type fileSummary result.Tally

// NewFileSummary returns the summary of a check of each file.
func NewFileSummary() Summary { return fileSummary{} }

func (s fileSummary) Add(c *result.Check) { s[c.Verdict()]++ }

func (s fileSummary) WriteTable(*terminal.Writer) {}

func (s fileSummary) WriteTotals(w *terminal.Writer, files, unreached int, elapsed time.Duration) {
	counts := verdictCounts(w, result.Tally(s), "with errors")
	writeTotals(w, count(files, "file"), elapsed, counts, unreached, "not checked")
}

// A problemSummary counts each SZS status.
type problemSummary map[string]int

// NewProblemSummary returns the summary of a folder of TPTP problems.
func NewProblemSummary() Summary { return problemSummary{} }

func (s problemSummary) Add(c *result.Check) { s[c.SZS()]++ }

func (s problemSummary) WriteTable(*terminal.Writer) {}

func (s problemSummary) WriteTotals(w *terminal.Writer, problems, unreached int, elapsed time.Duration) {
	counts := lists.Map(slices.Sorted(maps.Keys(s)), func(status string) string {
		return fmt.Sprintf("%d %s", s[status], terminal.Clean(status))
	})
	writeTotals(w, count(problems, "problem"), elapsed, counts, unreached, "not tried")
}

type goalSummary struct {
	rows     [][]string
	verdicts []prover.Verdict
}

// NewGoalSummary returns the summary of a list of goals.
func NewGoalSummary() Summary { return new(goalSummary) }

func (t *goalSummary) Add(c *result.Check) {
	line := "-"
	if !result.Inline(c.Goal.Position) {
		line = strconv.Itoa(c.Goal.Position.Line)
	}
	t.verdicts = append(t.verdicts, c.Verdict())
	title := terminal.Clean(result.Title(c.Goal, 40))
	t.rows = append(t.rows, []string{strconv.Itoa(c.GoalNumber), line, string(c.Verdict()), seconds(c.Elapsed), title})
}

func (t *goalSummary) WriteTable(w *terminal.Writer) {
	rows := append([][]string{{"goal", "line", "verdict", "time", "sentence"}}, t.rows...)
	width := func(column int) int {
		return len(slices.MaxFunc(rows, func(a, b []string) int { return len(a[column]) - len(b[column]) })[column])
	}
	number, line, verdict, took := width(0), width(1), width(2), width(3)
	w.Line("")
	for i, row := range rows {
		cell := fmt.Sprintf("%-*s", verdict, row[2])
		if i > 0 {
			cell = w.Paint(style(t.verdicts[i-1]), cell)
		}
		w.Line("%*s  %*s  %s  %*s  %s", number, row[0], line, row[1], cell, took, row[3], row[4])
	}
}

func (t *goalSummary) WriteTotals(w *terminal.Writer, goals, unreached int, elapsed time.Duration) {
	tally := result.Tally{}
	for _, v := range t.verdicts {
		tally[v]++
	}
	writeTotals(w, count(goals, "goal"), elapsed, verdictCounts(w, tally, string(result.Error)), unreached, "not tried")
}
