package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// WriteRow writes the check as one line of a folder's report. The file comes
// after the columns of fixed width, so rows line up without waiting for each other.
// On request, a core and its proof follow the line.
func (c *Check) WriteRow(w *terminal.Writer, withProof bool) {
	w.Line("%s %8s  %s  %s",
		w.Paint(style(c.Verdict()), fmt.Sprintf("%-*s", len(prover.Inconsistent), c.Verdict())),
		seconds(c.Elapsed),
		terminal.Clean(strings.Join(c.Files, " ")),
		w.Paint(terminal.Faint, "("+terminal.Clean(c.brief())+c.setAsideCount()+c.redundancyCount()+")"))
	if withProof && c.Result != nil && c.Result.Conflicts != nil {
		w.Line("")
		c.writeConflicts(w, true)
		w.Line("")
	} else if withProof && c.Verdict() == prover.Inconsistent {
		w.Line("")
		writeCore(w, c.Result)
		writeProof(w, c.Result.Proof)
		w.Line("")
	}
}

func (c *Check) brief() string {
	r := c.Result
	switch {
	case r == nil:
		// The place matters: the fault may be in an import, and shown long before.
		first := c.Errors()[0]
		if slices.Index(c.Files, first.Position.File) == 0 {
			return first.Code
		}
		return first.Code + " in " + first.Position.File
	case r.Verdict == prover.Proved:
		return "proof from " + count(len(r.Core), "axiom")
	case r.Conflicts != nil:
		return forcedBrief(r.Conflicts)
	case r.Method == prover.FiniteModel:
		return fmt.Sprintf("model of size %d", r.Model.Size)
	case r.Method == prover.Saturation:
		return "saturation, no checked evidence"
	case r.Method == prover.Refutation && r.CoreMinimal:
		return "core of " + count(len(r.Core), "axiom")
	case r.Method == prover.Refutation:
		return "core of " + count(len(r.Core), "axiom") + ", perhaps not minimal"
	default:
		return r.Reason
	}
}

// A Tally counts the verdicts of a run over many files.
type Tally map[prover.Verdict]int

// Total returns the number of files that have a verdict or an error.
func (t Tally) Total() int {
	total := 0
	for _, n := range t {
		total += n
	}
	return total
}

// WriteText sums up a run that was to check so many files.
func (t Tally) WriteText(w *terminal.Writer, files int, elapsed time.Duration) {
	var parts []string
	for _, v := range []prover.Verdict{prover.Consistent, prover.Inconsistent, prover.Unknown, Error} {
		text := fmt.Sprintf("%d %s", t[v], v)
		if v == Error {
			text = fmt.Sprintf("%d with errors", t[v])
		}
		if t[v] > 0 {
			parts = append(parts, w.Paint(style(v), text))
		}
	}
	if left := files - t.Total(); left > 0 {
		parts = append(parts, fmt.Sprintf("%d not checked", left))
	}
	w.Line("\n%s in %s: %s", count(files, "file"), seconds(elapsed), listed(parts))
}

// listed joins the counts of a run, of which an empty shard has none.
func listed(counts []string) string { return cmp.Or(strings.Join(counts, ", "), "no verdicts") }
