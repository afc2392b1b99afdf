// Package report shows results to a person, as text and as pages. Text that came
// from a user's files is cleaned here, where it is written.
package report

import (
	"fmt"
	"strings"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Options say what is shown of a verdict on request only.
type Options struct{ Proof, Automata, SetAside bool }

// A check is a result that is being shown.
type check struct {
	*result.Check
	show   Options
	labels entityLabels
}

func newCheck(r *result.Check, show Options) check { return check{r, show, labelsOf(r.Theory, r.Goal)} }

// Check writes all that check found out about one theory.
func Check(w *terminal.Writer, r *result.Check, show Options) {
	c := newCheck(r, show)
	c.writeVerdict(w)
	c.writeTriviality(w)
	c.writeClassHint(w)
	c.writeRedundancies(w)
	SetAside(w, r, show)
	c.writeSZS(w)
}

// facts returns the size of the theory, and the time.
func (c check) facts() string {
	if c.Theory == nil {
		return seconds(c.Elapsed)
	}
	return count(c.AxiomCount(), "axiom") + setAsideCount(c.SetAside()) + ", " + seconds(c.Elapsed)
}

// writeVerdict writes the verdict and its evidence.
func (c check) writeVerdict(w *terminal.Writer) {
	verdict := w.Paint(style(c.Verdict()), string(c.Verdict()))
	if c.Result == nil {
		w.Line("%s: no verdict, because of %s", verdict, count(len(c.Errors()), "error"))
		return
	}
	w.Line("%s %s\n", verdict, w.Paint(terminal.Faint, "("+c.facts()+")"))
	switch r := c.Result; r.Method {
	case prover.FiniteModel:
		w.Paragraph("", fmt.Sprintf("Every axiom was checked to be true in this model of %s.",
			count(r.Model.Size, "individual")))
		writeModel(w, r, nil, c.labels)
		writeAutomata(w, r.Model, c.labels, c.show.Automata)
	case prover.InfiniteModel:
		w.Paragraph("", "Every axiom was checked to be true in this infinite model.")
		writeDefinedModel(w, r, c.labels)
	case prover.Saturation:
		w.Paragraph("", "A complete search for a contradiction ran out of inferences (saturation). "+
			"There is no model to show and no checked evidence: this verdict rests on the prover alone.")
	case prover.Refutation:
		if r.Conflicts != nil {
			c.writeConflicts(w, c.show.Proof)
			return
		}
		writeCore(w, r)
		c.writeArgument(w)
	default:
		w.Paragraph("", "No verdict: "+strings.TrimSuffix(r.Reason, ".")+".")
	}
}

func style(v prover.Verdict) terminal.Style {
	switch result.OutcomeOf(v) {
	case result.Yes:
		return terminal.Green
	case result.Unknown:
		return terminal.Yellow
	case result.BadInput:
		return terminal.Purple
	default:
		return terminal.Red
	}
}

// count is in nearly every sentence of a report, so it has a short name.
var count = spelling.Count

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }
