// The report of the models command.

package report

import (
	"fmt"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// ListedModel writes one model under its number.
func ListedModel(w *terminal.Writer, m *result.ListedModel) {
	w.Line("%s", w.Paint(terminal.Bold, fmt.Sprintf("== Model %d ==", m.Number)))
	v := newModelView(w, m.Model, labelsOf(m.Theory))
	v.list("Individuals:", v.labels)
	v.aliases()
	v.relations()
	v.functions()
	w.Line("")
}

// Models writes how many there are, and whether that is all.
func Models(w *terminal.Writer, m *result.Models) {
	if m.Failed() {
		w.Line("%s: no count, because of %s", w.Paint(terminal.Purple, string(result.Error)), count(len(m.Errors()), "error"))
		return
	}
	facts := seconds(m.Elapsed)
	if m.Theory != nil {
		facts = count(len(m.Theory.Axioms), "axiom") + ", " + facts
	}
	found := count(m.Count, "model") + " of " + count(m.Size, "individual")
	headline, colour := found+", up to isomorphism", terminal.Green
	switch {
	case !m.Complete:
		headline, colour = found+" found, incomplete", terminal.Yellow
	case m.Count == 0:
		headline, colour = "no model of "+count(m.Size, "individual"), terminal.Red
	}
	w.Line("%s %s", w.Paint(colour, headline), w.Paint(terminal.Faint, "("+facts+")"))
	if !m.Complete {
		w.Paragraph("", "There may be more: "+m.Reason+".")
	}
}
