package report

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Goal writes the result for one of so many goals.
func Goal(w *terminal.Writer, r *result.Check, goals int, show Options) {
	c := check{r, show}
	if goals > 1 {
		if c.GoalNumber > 1 {
			w.Line("")
		}
		w.Line("%s", w.Paint(terminal.Bold, fmt.Sprintf("== Goal %d of %d ==", c.GoalNumber, goals)))
	}
	if c.writeGoal(w); goals == 1 {
		SetAside(w, r, show)
	}
	c.writeSZS(w)
}

// writeGoal is writeVerdict for a check that has a goal, or was to have one.
func (c check) writeGoal(w *terminal.Writer) {
	if c.Goal == nil {
		c.writeVerdict(w)
		return
	}
	w.Line("%s %s", w.Paint(style(c.Verdict()), string(c.Verdict())), w.Paint(terminal.Faint, "("+c.facts()+")"))
	heading := "Goal"
	if !result.Inline(c.Goal.Position) {
		heading += " at " + citation(c.Goal)
	}
	writeSentence(w, heading, c.Goal)
	w.Line("")
	switch r := c.Result; {
	case r == nil:
		w.Line("No verdict, because of %s.", count(len(c.Errors()), "error"))
	case r.Method == prover.FiniteModel && c.Stored():
		w.Paragraph("", fmt.Sprintf("The goal does not follow. An earlier run found a countermodel of %s, which is in its file of results.",
			count(r.Model.Size, "individual")))
	case r.Method == prover.FiniteModel:
		w.Paragraph("", fmt.Sprintf("The goal does not follow. It was checked to be false, and every axiom to be true, in this model of %s.",
			count(r.Model.Size, "individual")))
		writeModel(w, r.Model)
		writeAutomata(w, r.Model, c.show.Automata)
	case r.Method == prover.Saturation:
		w.Paragraph("", "A complete search for a proof ran out of inferences (saturation). "+
			"There is no countermodel to show and no checked evidence: this verdict rests on the prover alone.")
	case r.Method == prover.Refutation:
		if r.Verdict == prover.Proved {
			writeUsed(w, r)
		} else {
			w.Paragraph("", "The axioms contradict each other, so every sentence follows from them.")
			writeCore(w, r)
		}
		offerProof(w, r.Proof, c.show.Proof)
	default:
		w.Paragraph("", "No verdict: "+strings.TrimSuffix(r.Reason, ".")+".")
	}
}

func writeUsed(w *terminal.Writer, r *prover.Result) {
	switch len(r.Core) {
	case 0:
		w.Paragraph("", "It is true by logic alone: the proof uses no axiom.")
	case 1:
		w.Paragraph("", "It follows from this axiom.")
	default:
		w.Paragraph("", fmt.Sprintf("It follows from these %d axioms.", len(r.Core)))
	}
	for _, a := range r.Core {
		writeAxiom(w, a)
	}
	writeReadings(w, r)
}
