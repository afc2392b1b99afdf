package report

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/acd"
)

// positionEnds is how much the text of a trace shows of each end of a long position.
const positionEnds = 10

// RewriteStep writes one step of a trace.
func RewriteStep(w *terminal.Writer, number int, s acd.Step) {
	label, arrow := strconv.Itoa(number)+".", "<=>"
	if s.Propagates {
		arrow = "==>"
	}
	line, place := "line "+strconv.Itoa(s.Source.Line), "at "+termPosition(s.Position)+":"
	if s.Included {
		line += " of " + s.Source.File
	}
	if s.InGuard {
		place = "in a guard " + place
	}
	name := terminal.Clean(cmp.Or(s.Rule, line))
	w.Line("%s %s %s %s %s %s",
		w.Paint(terminal.Faint, label), w.Paint(terminal.Bold, name), w.Paint(terminal.Faint, place),
		terminal.Clean(result.Excerpt(s.Redex)), w.Paint(terminal.Faint, arrow), terminal.Clean(result.Excerpt(s.Body)))
	if len(s.Context) > 0 {
		given := terminal.Clean(strings.Join(lists.Map(s.Context, result.Excerpt), ", "))
		w.Line("%s %s %s", strings.Repeat(" ", len(label)), w.Paint(terminal.Faint, "given"), given)
	}
}

func termPosition(path []int) string {
	switch n := len(path); {
	case n == 0:
		return "top"
	case n > 2*positionEnds+5:
		omitted := strconv.Itoa(n - 2*positionEnds)
		return termPosition(path[:positionEnds]) + ".(" + omitted + " more)." + termPosition(path[n-positionEnds:])
	}
	return strings.Join(lists.Map(path, strconv.Itoa), ".")
}

// Rewrite writes the term and nothing else to w, so that it can be another run's goal. Any trouble goes to messages.
func Rewrite(w, messages *terminal.Writer, r *result.Rewrite) {
	if r.Result != "" {
		w.Line("%s", terminal.Clean(r.Result))
	}
	writeRewriteStatus(messages, r)
}

func writeRewriteStatus(w *terminal.Writer, r *result.Rewrite) {
	switch {
	case r.Failed():
		w.Line("%s: stopped by %s", w.Paint(terminal.Purple, string(result.Error)), count(len(r.Errors()), "error"))
	case r.Reason != "" && r.Steps == nil:
		w.Line("%s: %s", w.Paint(terminal.Yellow, "incomplete"), terminal.Clean(r.Reason))
	case r.Reason != "":
		w.Line("%s: %s", w.Paint(terminal.Yellow, count(*r.Steps, "step")+", incomplete"), terminal.Clean(r.Reason))
	}
}
