package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Row writes a result as one line of a folder's report. On request, a core and its proof follow the line.
func Row(w *terminal.Writer, r *result.Check, show Options) {
	c := newCheck(r, show)
	c.writeLine(w, len(prover.Inconsistent), strings.Join(c.Files, " "))
	if c.hasDetail() && c.Result.Conflicts != nil {
		w.Line("")
		c.writeConflicts(w, show.Proof)
		w.Line("")
	} else if c.hasDetail() && c.Verdict() == prover.Inconsistent {
		w.Line("")
		writeCore(w, c.Result)
		c.writeArgument(w)
		w.Line("")
	}
	c.writeRedundancyRows(w)
	if c.writeSZS(w); show.SetAside {
		for _, a := range c.SetAside() {
			w.Line("    %s: %s", citation(a), terminal.Clean(a.Note))
		}
	}
}

// writeLine puts the subject after the columns of fixed width, so rows line up without waiting for each other.
func (c check) writeLine(w *terminal.Writer, verdictWidth int, subject string) {
	w.Line("%s %8s  %s  %s",
		w.Paint(style(c.Verdict()), fmt.Sprintf("%-*s", verdictWidth, c.Verdict())),
		seconds(c.Elapsed),
		terminal.Clean(subject),
		w.Paint(terminal.Faint, "("+terminal.Clean(c.brief())+setAsideCount(c.SetAside())+c.redundancyCount()+")"))
}

func (c check) brief() string {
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
	case r.AddedNames != nil:
		return "core of " + count(len(r.Core), "axiom") + ", with the names that the goal adds"
	case r.Conflicts != nil:
		return c.labels.forcedBrief(r.Conflicts)
	case r.Method == prover.FiniteModel:
		return fmt.Sprintf("model of size %d", r.Model.Size)
	case r.Method == prover.InfiniteModel:
		return "infinite model"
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
