package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// WriteGoal is WriteText for a check that has a goal, or was to have one.
func (c *Check) WriteGoal(w *terminal.Writer, withProof bool) {
	if c.Goal == nil {
		c.WriteText(w, withProof)
		return
	}
	facts := count(c.axiomCount(), "axiom") + c.setAsideCount() + ", " + seconds(c.Elapsed)
	w.Line("%s %s", w.Paint(style(c.Verdict()), string(c.Verdict())), w.Paint(terminal.Faint, "("+facts+")"))
	heading := "Goal"
	if !inline(c.Goal) {
		heading += " at " + citation(c.Goal)
	}
	writeSentence(w, heading, c.Goal)
	w.Line("")
	switch r := c.Result; {
	case r == nil:
		w.Line("No verdict, because of %s.", count(errorCount(c.Diagnostics), "error"))
	case r.Method == prover.FiniteModel && c.Stored():
		w.Paragraph("", fmt.Sprintf("The goal does not follow. An earlier run found a countermodel of %s, which is in its file of results.",
			count(r.Model.Size, "individual")))
	case r.Method == prover.FiniteModel:
		w.Paragraph("", fmt.Sprintf("The goal does not follow. It was checked to be false, and every axiom to be true, in this model of %s.",
			count(r.Model.Size, "individual")))
		writeModel(w, r.Model)
		writeAutomata(w, r.Model, c.Automata)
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
		offerProof(w, r.Proof, withProof)
	default:
		w.Paragraph("", "No verdict: "+strings.TrimSuffix(r.Reason, ".")+".")
	}
}

// inline reports whether the goal was given on the command line.
func inline(goal *clif.Axiom) bool { return strings.HasPrefix(goal.Position.File, "--goal") }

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
		writeSentence(w, citation(a), a)
	}
	for _, reading := range r.Readings {
		w.Line("")
		w.Paragraph("", "Reading: "+reading)
	}
}

func writeSentence(w *terminal.Writer, heading string, a *clif.Axiom) {
	w.Line("\n%s", w.Paint(terminal.Bold, heading))
	for _, line := range sourceLines(a) {
		w.Line("    %s", line)
	}
	if a.Note != "" {
		w.Line("    %s", w.Paint(terminal.Faint, "["+terminal.Clean(a.Note)+"]"))
	}
}

// WriteGoalHeading sets one of several goals off from the one before.
func (c *Check) WriteGoalHeading(w *terminal.Writer, goals int) {
	if c.GoalNumber > 1 {
		w.Line("")
	}
	w.Line("%s", w.Paint(terminal.Bold, fmt.Sprintf("== Goal %d of %d ==", c.GoalNumber, goals)))
}

// A GoalTable sums up a run over several goals. It keeps no evidence.
type GoalTable struct {
	rows     [][]string
	verdicts []prover.Verdict
}

// Add gives the check a row.
func (t *GoalTable) Add(c *Check) {
	line := "-"
	if !inline(c.Goal) {
		line = strconv.Itoa(c.Goal.Position.Line)
	}
	t.verdicts = append(t.verdicts, c.Verdict())
	t.rows = append(t.rows, []string{strconv.Itoa(c.GoalNumber), line, string(c.Verdict()), seconds(c.Elapsed), terminal.Clean(c.goalName(40))})
}

// goalName is the goal's label or its text, on one line of so many characters at most.
func (c *Check) goalName(longest int) string {
	name := []rune(cmp.Or(c.Goal.Label, strings.Join(strings.Fields(c.Goal.Text), " ")))
	if len(name) > longest {
		name = append(name[:longest-1], '…')
	}
	return string(name)
}

// Len returns the number of rows.
func (t *GoalTable) Len() int { return len(t.rows) }

// WriteText writes the table of a run that was to prove so many goals.
func (t *GoalTable) WriteText(w *terminal.Writer, goals int, elapsed time.Duration) {
	rows := append([][]string{{"goal", "line", "verdict", "time", "sentence"}}, t.rows...)
	width := func(column int) int {
		return len(slices.MaxFunc(rows, func(a, b []string) int { return len(a[column]) - len(b[column]) })[column])
	}
	number, line, verdict, took := width(0), width(1), width(2), width(3)
	w.Line("")
	for i, row := range rows {
		cell := fmt.Sprintf("%-*s", verdict, row[2])
		if i > 0 {
			cell = w.Paint(style(t.verdicts[i-1]), cell)
		}
		w.Line("%*s  %*s  %s  %*s  %s", number, row[0], line, row[1], cell, took, row[3], row[4])
	}
	t.WriteTotals(w, goals, elapsed)
}

// WriteTotals counts the verdicts.
func (t *GoalTable) WriteTotals(w *terminal.Writer, goals int, elapsed time.Duration) {
	tally := Tally{}
	for _, v := range t.verdicts {
		tally[v]++
	}
	var parts []string
	for _, v := range []prover.Verdict{prover.Proved, prover.NotEntailed, prover.ContradictoryAxioms, prover.Unknown, Error} {
		if tally[v] > 0 {
			parts = append(parts, w.Paint(style(v), fmt.Sprintf("%d %s", tally[v], v)))
		}
	}
	if left := goals - t.Len(); left > 0 {
		parts = append(parts, fmt.Sprintf("%d not tried", left))
	}
	w.Line("\n%s in %s: %s", count(goals, "goal"), seconds(elapsed), listed(parts))
}
