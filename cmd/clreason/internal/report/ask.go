// The report of the ask command.

package report

import (
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Finish writes the answers that have not been written, and whether they are all.
func (s *Answers) Finish(a *result.Ask) {
	s.heading()
	w, r := s.w, a.Answers
	if r == nil {
		w.Line("%s: nothing was asked, because of %s",
			w.Paint(terminal.Purple, string(result.Error)), count(len(a.Errors()), "error"))
		return
	}
	if s.useLabelsOf(a.Theory); len(a.Variables) > 0 && len(r.Values) > 0 {
		s.writeRest(a)
	}
	facts := seconds(a.Elapsed)
	if a.Theory != nil && !a.InModel {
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
	writeAnswerExplanations(w, a, s.labels)
}

func askOutcome(a *result.Ask) (headline, explanation string) {
	r, closed := a.Answers, len(a.Variables) == 0
	reason := strings.TrimSuffix(r.Reason, ".") + "."
	switch verdict := a.Verdict(); {
	case verdict == prover.ContradictoryAxioms:
		return string(verdict), contradictionMeaning(r.Contradiction, "query")
	case verdict == prover.Unknown && a.InModel:
		return string(verdict), "The query was not evaluated: " + reason
	case a.InModel && closed && len(r.Values) > 0:
		return "true in this model", ""
	case a.InModel && closed:
		return "false in this model", ""
	case a.InModel && r.Complete:
		return count(len(r.Values), "answer") + " in this model, complete", ""
	case a.InModel:
		return count(len(r.Values), "answer") + " in this model, incomplete", "There are more: " + reason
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
