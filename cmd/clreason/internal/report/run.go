package report

import (
	"strconv"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// AnswerLine returns an answer and its degree, clean and on one line.
func AnswerLine(w *terminal.Writer, a *rules.Answer) string {
	return terminal.Clean(a.String()) + "  " + w.Paint(terminal.Faint, "(degree "+strconv.FormatFloat(a.Degree, 'g', -1, 64)+")")
}

// Run writes the line that follows the answers.
func Run(w *terminal.Writer, r *result.Run) {
	switch n := count(r.Count, "answer"); {
	case r.Failed() && r.Count == 0:
		w.Line("%s: stopped by %s", w.Paint(terminal.Purple, string(result.Error)), count(len(r.Errors()), "error"))
	case r.Failed():
		w.Line("%s: stopped after %s", w.Paint(terminal.Purple, string(result.Error)), n)
	case r.Reason != "":
		w.Line("%s: %s", w.Paint(terminal.Yellow, n+", incomplete"), terminal.Clean(r.Reason))
	case r.Count == 0:
		w.Line("%s", w.Paint(terminal.Red, "no answer"))
	default:
		w.Line("%s", w.Paint(terminal.Green, n+", complete"))
	}
}
