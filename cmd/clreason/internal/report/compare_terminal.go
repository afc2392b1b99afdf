package report

// A comparison as the terminal shows it.

import (
	"fmt"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// CompareOptions say how much of a comparison the terminal shows.
type CompareOptions struct {
	Options
	// Countermodels is the most that are shown in one part.
	Countermodels uint
}

// Comparison writes all that compare found.
func Comparison(w *terminal.Writer, r *result.Comparison, show CompareOptions) {
	c := comparison{r}
	elapsed := w.Paint(terminal.Faint, "("+seconds(c.Elapsed)+")")
	w.Line("%s %s\n", w.Paint(style(c.Verdict()), string(c.Verdict())), elapsed)
	for _, row := range c.inputs() {
		w.Line("%-8s %s", row[0], row[1])
	}
	if c.Found != nil {
		w.Line("")
	}
	for _, row := range c.summary() {
		if row.Detail != "" {
			row.Detail = " " + w.Paint(terminal.Faint, "("+row.Detail+")")
		}
		w.Line("%-21s %s%s", row.Question, w.Paint(style(row.Verdict), string(row.Verdict)), row.Detail)
	}
	if meaning := c.meaning(); meaning != "" {
		w.Line("")
		w.Paragraph("", meaning)
	}
	labels := c.labels()
	for _, part := range c.parts() {
		if !part.minor || show.Proof {
			part.write(w, labels, show)
		}
	}
}

func (p comparisonPart) write(w *terminal.Writer, labels entityLabels, show CompareOptions) {
	if w.Line("\n%s", w.Paint(terminal.Bold, "== "+p.title+" ==")); p.text != "" {
		w.Line("")
		w.Paragraph("", p.text)
	}
	if len(p.sentences) > 0 {
		w.Line("")
	}
	for _, s := range cut(p.sentences) {
		w.Line("    %s", labels.in(s))
	}
	var models uint
	for _, item := range p.items {
		if item.Goal != nil {
			writeAxiom(w, item.Goal)
		}
		w.Line("")
		w.Paragraph("", item.text)
		if r := item.Result; r.Model != nil || r.DefinedModel != nil {
			if models++; models <= show.Countermodels {
				item.writeCountermodel(w, labels, show.Automata)
			}
		}
		for _, a := range item.from {
			writeAxiom(w, a)
		}
		if show.Proof && item.proof != nil {
			writeProof(w, item.proof, labels)
		}
	}
	if models > show.Countermodels {
		w.Line("")
		hidden := count(int(models-show.Countermodels), "countermodel")
		w.Paragraph("", fmt.Sprintf("Not shown: %s. --countermodels, --html and --json give more.", hidden))
	}
}

func (item comparisonItem) writeCountermodel(w *terminal.Writer, labels entityLabels, automata bool) {
	if r := item.Result; r.Model == nil {
		writeDefinedModel(w, r, labels)
	} else {
		writeModel(w, r, item.Goal, labels)
		writeAutomata(w, r.Model, labels, automata)
	}
}
