package report

import (
	"io"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// A Run is the outcome of one query to a rule program.
type Run struct {
	Query       string
	Diagnostics []clif.Diagnostic
	// Count is the number of answers. Answers holds them only if they are wanted as JSON.
	Count   int
	Answers []*rules.Answer
	// Reason says what cut the search short, if anything other than an error did.
	Reason string
}

// AnswerLine returns an answer and its degree, clean and on one line.
func AnswerLine(w *terminal.Writer, a *rules.Answer) string {
	return terminal.Clean(a.String()) + "  " + w.Paint(terminal.Faint, "(degree "+strconv.FormatFloat(a.Degree, 'g', -1, 64)+")")
}

// WriteText writes the line that follows the answers.
func (r *Run) WriteText(w *terminal.Writer) {
	switch n := count(r.Count, "answer"); {
	case clif.HasErrors(r.Diagnostics) && r.Count == 0:
		w.Line("%s: stopped by %s", w.Paint(terminal.Purple, string(Error)), count(errorCount(r.Diagnostics), "error"))
	case clif.HasErrors(r.Diagnostics):
		w.Line("%s: stopped after %s", w.Paint(terminal.Purple, string(Error)), n)
	case r.Reason != "":
		w.Line("%s: %s", w.Paint(terminal.Yellow, n+", incomplete"), terminal.Clean(r.Reason))
	case r.Count == 0:
		w.Line("%s", w.Paint(terminal.Red, "no answer"))
	default:
		w.Line("%s", w.Paint(terminal.Green, n+", complete"))
	}
}

type runJSON struct {
	Version     int              `json:"version"`
	Query       string           `json:"query,omitzero"`
	Answers     []runAnswerJSON  `json:"answers"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

type runAnswerJSON struct {
	Bindings map[string]string `json:"bindings"`
	Degree   float64           `json:"degree"`
}

// WriteJSON writes the outcome as one line.
func (r *Run) WriteJSON(w io.Writer) error {
	return writeLine(w, runJSON{
		Version: resultVersion,
		Query:   r.Query,
		Answers: each(r.Answers, func(a *rules.Answer) runAnswerJSON {
			bindings := map[string]string{}
			for _, b := range a.Bindings {
				bindings[b.Variable.Text()] = a.Format(b)
			}
			return runAnswerJSON{bindings, a.Degree}
		}),
		Complete:    r.Reason == "" && !clif.HasErrors(r.Diagnostics),
		Reason:      r.Reason,
		Diagnostics: each(r.Diagnostics, encodeDiagnostic),
	})
}
