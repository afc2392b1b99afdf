// The report of the ask command.

package report

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Ask writes the answers, and whether they are all.
func Ask(w *terminal.Writer, a *result.Ask) {
	r := a.Answers
	if r == nil {
		w.Line("%s: nothing was asked, because of %s", w.Paint(terminal.Purple, string(result.Error)), count(len(a.Errors()), "error"))
		return
	}
	if len(a.Variables) > 0 && len(r.Values) > 0 {
		writeAnswers(w, a)
	}
	facts := seconds(a.Elapsed)
	if a.Theory != nil {
		facts = count(len(a.Theory.Axioms), "axiom") + ", " + facts
	}
	if r.Method != "" {
		facts = string(r.Method) + ", " + facts
	}
	headline, explanation := askOutcome(a)
	w.Line("%s %s", w.Paint(style(a.Verdict()), headline), w.Paint(terminal.Faint, "("+facts+")"))
	if explanation != "" {
		w.Paragraph("", explanation)
	}
	if a.Note != "" {
		w.Paragraph("", "The query was read "+a.Note+".")
	}
	if r.Contradiction != nil {
		writeCore(w, r.Contradiction)
	}
}

func askOutcome(a *result.Ask) (headline, explanation string) {
	r, closed := a.Answers, len(a.Variables) == 0
	reason := strings.TrimSuffix(r.Reason, ".") + "."
	switch verdict := a.Verdict(); {
	case verdict == prover.ContradictoryAxioms:
		return string(verdict), contradictionMeaning(r.Contradiction, "query")
	case verdict == prover.Unknown:
		return string(verdict), "No answer was found, but there may be one: " + reason
	case verdict == prover.NotEntailed && closed:
		return "no", "It does not follow from the axioms, which is not to say that it is false."
	case verdict == prover.NotEntailed:
		return "no answer, complete", ""
	case closed:
		return "yes", ""
	case r.Complete:
		return count(len(r.Values), "answer") + ", complete", ""
	default:
		return count(len(r.Values), "answer") + ", incomplete", "There may be more: " + reason
	}
}

// writeAnswers sorts the answers. If a table would be too wide, each has a line instead.
func writeAnswers(w *terminal.Writer, a *result.Ask) {
	header := lists.Map(a.Variables, func(v *term.Term) string { return terminal.Clean(v.String()) })
	widths, open := lists.Map(header, terminal.Width), false
	rows := lists.Map(a.Answers.Values, func(s term.Substitution) []string {
		row := make([]string, len(s))
		for i, b := range s {
			if row[i] = terminal.Clean(b.Value.String()); b.Variable.IsSequence() {
				row[i] = "⟨" + row[i] + "⟩"
			}
			widths[i] = max(widths[i], terminal.Width(row[i]))
			open = open || slices.ContainsFunc(b.Value, hasVariable)
		}
		return row
	})
	slices.SortFunc(rows, slices.Compare)
	if terminal.TableWidth(widths...) <= w.Width() {
		w.Table(header, rows)
	} else {
		for _, row := range rows {
			for i := range row {
				row[i] = header[i] + " ↦ " + row[i]
			}
			w.Line("%s", strings.Join(row, ", "))
		}
	}
	if open {
		w.Line("%s", w.Paint(terminal.Faint, "(a variable in an answer stands for anything)"))
	}
}

func hasVariable(t *term.Term) bool {
	for sub := range t.Subterms() {
		if sub.Kind() == term.KindVariable || sub.Kind() == term.KindMarker {
			return true
		}
	}
	return false
}
