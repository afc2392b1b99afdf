package report

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

var tablePage = page.New[*tableView](htmlParts + `{{template "table" .}}`)

// A PageTable is the page of a run over many files or goals. It keeps no theories, proofs or models.
type PageTable struct{ rows []tableRow }

type tableView struct {
	Title, Noun, Subject string
	Totals               []total
	// Left is the number that the run did not reach.
	Left int
	Rows []tableRow
	// Notices say what is amiss in files that were merged.
	Notices []message
}

type total struct {
	Verdict prover.Verdict
	Tone    string
	Count   int
}

type tableRow struct {
	*pageView
	Number, Axioms        int
	GoalName, Time, Brief string
	Microseconds          int64
}

// Add gives the check a row.
func (t *PageTable) Add(c *result.Check, sources Sources) {
	t.rows = append(t.rows, newTableRow(c, sources))
}

func newTableRow(r *result.Check, sources Sources) tableRow {
	c := newCheck(r, Options{})
	row := tableRow{
		pageView: c.summary(newPageSources(sources, c.Theory)), Number: c.GoalNumber,
		Time: seconds(c.Elapsed), Microseconds: c.Elapsed.Microseconds(),
	}
	if c.Theory != nil {
		row.Axioms = c.AxiomCount()
	}
	if c.Goal != nil {
		row.GoalName = terminal.Clean(result.Title(c.Goal, contextWidth))
	}
	switch {
	case c.Result == nil:
		row.Brief = count(len(row.Errors), "error")
	case c.Verdict() == prover.Proved:
		row.Brief = "proof from " + count(len(row.Core), "axiom")
	default:
		row.Brief = terminal.Clean(c.brief()) + setAsideCount(c.SetAside()) + c.redundancyCount()
	}
	return row
}

// WriteHTML writes the page of a run on some paths that was to have so many rows.
// The noun, file or goal, says what a row is.
func (t *PageTable) WriteHTML(w io.Writer, paths []string, noun string, planned int, elapsed time.Duration) error {
	// Files finish in any order. Goals come in order, and share their subject.
	slices.SortStableFunc(t.rows, func(a, b tableRow) int { return cmp.Compare(a.Subject, b.Subject) })
	v := &tableView{
		Title: fmt.Sprintf("%s in %s", count(planned, noun), seconds(elapsed)),
		Noun:  noun, Left: planned - len(t.rows), Rows: t.rows,
	}
	return v.write(w, count(planned, noun), paths)
}

func (v *tableView) write(w io.Writer, what string, paths []string) error {
	v.Subject = heading(paths)
	folder, tally := commonFolder(lists.Map(v.Rows, func(row tableRow) string { return row.Subject })), result.Tally{}
	for _, row := range v.Rows {
		row.Subject = strings.TrimPrefix(row.Subject, folder)
		tally[row.Verdict]++
	}
	for _, verdict := range slices.Sorted(maps.Keys(tally)) {
		v.Totals = append(v.Totals, total{verdict, tone(verdict), tally[verdict]})
	}
	return tablePage.Write(w, what+": "+v.Subject, v)
}
