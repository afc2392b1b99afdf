package report

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Goal writes the result for one of so many goals.
func Goal(w *terminal.Writer, r *result.Check, goals int, show Options) {
	c := newCheck(r, show)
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
		w.Paragraph("", fmt.Sprintf("The goal does not follow. "+
			"An earlier run found a countermodel of %s, which is in its file of results.",
			count(r.Model.Size, "individual")))
	case r.Method == prover.FiniteModel:
		w.Paragraph("", fmt.Sprintf("The goal does not follow. "+
			"It was checked to be false, and every axiom to be true, in this model of %s.",
			count(r.Model.Size, "individual")))
		writeModel(w, r, c.Goal, c.labels)
		writeAutomata(w, r.Model, c.labels, c.show.Automata)
	case r.Method == prover.InfiniteModel && c.Stored():
		w.Paragraph("", "The goal does not follow. "+
			"An earlier run found an infinite countermodel, which is in its file of results.")
	case r.Method == prover.InfiniteModel:
		w.Paragraph("", "The goal does not follow. "+
			"It was checked to be false, and every axiom to be true, in this infinite model.")
		writeDefinedModel(w, r, c.labels)
	case r.Method == prover.Saturation:
		w.Paragraph("", "A complete search for a proof ran out of inferences (saturation). "+
			"There is no countermodel to show and no checked evidence: this verdict rests on the prover alone.")
	case r.Method == prover.Refutation:
		if r.Verdict == prover.Proved {
			writeUsed(w, r)
		} else {
			w.Paragraph("", contradictionMeaning(r, "goal"))
			writeCore(w, r)
		}
		if text := c.goalImportsText(); text != "" {
			w.Line("")
			w.Paragraph("", text)
		}
		c.writeArgument(w)
	default:
		w.Paragraph("", "No verdict: "+strings.TrimSuffix(r.Reason, ".")+".")
	}
	if r := c.Result; r != nil && r.Negation != nil {
		w.Line("")
		w.Paragraph("", negationMeaning(r.Negation))
		for _, a := range r.Negation.Core {
			writeAxiom(w, a)
		}
	}
}

// contradictionMeaning is about axioms that were refuted beside a goal or a query.
func contradictionMeaning(r *prover.Result, question string) string {
	if len(r.AddedNames) == 0 {
		return "The axioms contradict each other, so every sentence follows from them."
	}
	return fmt.Sprintf("These axioms contradict each other only with the names "+
		"that the %s adds to the domain of discourse: %s. "+
		"Without those names they may have a model; check says whether they do.",
		question, strings.Join(cut(lists.Map(r.AddedNames, (*term.Term).String)), ", "))
}

func negationMeaning(negation *prover.Result) string {
	if len(negation.Core) == 0 {
		return "The negation of the goal follows by logic alone."
	}
	return "The negation of the goal follows, by a checked proof from " + count(len(negation.Core), "axiom") + "."
}

// goalImportsText names the axioms of the core that the paths do not have, or is "".
func (c check) goalImportsText() string {
	if len(c.GoalImports) == 0 {
		return ""
	}
	return fmt.Sprintf("The proof uses %s that came with the file of goals and its imports, and not from the paths: %s.",
		count(len(c.GoalImports), "axiom"), strings.Join(cut(lists.Map(c.GoalImports, citation)), ", "))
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
