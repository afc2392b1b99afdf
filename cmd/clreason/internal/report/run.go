package report

import (
	"strconv"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// AnswerLine returns an answer and its degree, clean and on one line.
func AnswerLine(w *terminal.Writer, a *rules.Answer) string {
	degree := strconv.FormatFloat(a.Degree, 'g', -1, 64)
	return terminal.Clean(a.String()) + "  " + w.Paint(terminal.Faint, "(degree "+degree+")")
}

// Run writes the line that follows the answers.
func Run(w *terminal.Writer, r *result.Run) {
	n := count(r.Count, "answer")
	if r.Total != nil {
		n = r.Total.String() + " answers"
		if r.Total.IsInt64() && r.Total.Int64() == 1 {
			n = "1 answer"
		}
	}
	switch {
	case r.Failed() && r.Count == 0:
		w.Line("%s: stopped by %s", w.Paint(terminal.Purple, string(result.Error)), count(len(r.Errors()), "error"))
	case r.Failed():
		w.Line("%s: stopped after %s", w.Paint(terminal.Purple, string(result.Error)), n)
	case r.Reason != "":
		w.Line("%s: %s", w.Paint(terminal.Yellow, n+", incomplete"), terminal.Clean(r.Reason))
	case r.Count == 0 && r.Total == nil:
		w.Line("%s", w.Paint(terminal.Red, "no answer"))
	case r.Outcome() == result.No:
		w.Line("%s", w.Paint(terminal.Red, n+", complete"))
	default:
		w.Line("%s", w.Paint(terminal.Green, n+", complete"))
	}
}
