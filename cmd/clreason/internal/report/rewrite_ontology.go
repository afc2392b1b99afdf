package report

import (
	"cmp"
	"io"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/acd"
)

// An OntologyRewrite is the outcome of rewriting an ontology. Its Result is CLIF.
type OntologyRewrite struct {
	Rewrite
	// ontology is nil if there is no text.
	ontology *acd.Ontology
}

// SetOntology gives r the steps and diagnostics of o, whose Text, if it has one, prints as text.
func (r *OntologyRewrite) SetOntology(o *acd.Ontology, text string) {
	r.Steps, r.Diagnostics = &o.Steps, append(r.Diagnostics, o.Diagnostics...)
	if o.Text != nil {
		r.ontology, r.Result = o, text
	}
}

// WriteText writes the CLIF, whose printer has escaped what a terminal would obey.
func (r *OntologyRewrite) WriteText(w *terminal.Writer) {
	_, _ = io.WriteString(w, r.Result) // w keeps its error
}

// WriteStatus names each axiom that has left no sentence, and counts the others.
func (r *OntologyRewrite) WriteStatus(w *terminal.Writer) {
	if o := r.ontology; o != nil {
		const cells = 60
		for _, a := range o.Removed {
			name, _ := terminal.Excerpt(cmp.Or(a.Label, strings.Join(strings.Fields(a.Text), " ")), 1, cells)
			w.Line("%s: removed %s", terminal.Clean(a.Position.String()), name)
		}
		w.Line("%s: %d kept, %d changed, %d removed (%s)", count(len(o.Kept)+len(o.Changed)+len(o.Removed), "axiom"),
			len(o.Kept), len(o.Changed), len(o.Removed), count(o.Steps, "step"))
	}
	r.Rewrite.WriteStatus(w)
}

type ontologyRewriteJSON struct {
	rewriteJSON
	// Result replaces the field of a goal, so that an empty text differs from none.
	Result *string   `json:"result,omitzero"`
	Axioms *fateJSON `json:"axioms,omitzero"`
}

type fateJSON struct {
	Kept    int         `json:"kept"`
	Changed []axiomJSON `json:"changed"`
	Removed []axiomJSON `json:"removed"`
}

// WriteJSON writes the outcome as one line.
func (r *OntologyRewrite) WriteJSON(w io.Writer) error {
	out := ontologyRewriteJSON{rewriteJSON: r.encode()}
	if o := r.ontology; o != nil {
		list := func(axioms []*clif.Axiom) []axiomJSON { return append([]axiomJSON{}, each(axioms, encodeAxiom)...) }
		out.Result, out.Axioms = &r.Result, &fateJSON{len(o.Kept), list(o.Changed), list(o.Removed)}
	}
	return writeWithLists(w, out, encodedList{"trace", r.trace})
}
