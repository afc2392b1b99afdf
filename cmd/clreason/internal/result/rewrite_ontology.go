package result

import (
	"io"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/rules/acd"
)

// An OntologyRewrite is the outcome of rewriting an ontology. Its Result is CLIF.
type OntologyRewrite struct {
	Rewrite
	// Ontology is nil if there is no text.
	Ontology *acd.Ontology
}

// SetOntology gives r the steps and diagnostics of o, whose Text, if it has one, prints as text.
func (r *OntologyRewrite) SetOntology(o *acd.Ontology, text string) {
	r.Steps, r.Diagnostics = &o.Steps, append(r.Diagnostics, o.Diagnostics...)
	if o.Text != nil {
		r.Ontology, r.Result = o, text
	}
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
	if o := r.Ontology; o != nil {
		list := func(axioms []*clif.Axiom) []axiomJSON {
			return append([]axiomJSON{}, lists.Map(axioms, encodeAxiom)...)
		}
		out.Result, out.Axioms = &r.Result, &fateJSON{len(o.Kept), list(o.Changed), list(o.Removed)}
	}
	return writeWithLists(w, out, encodedList{"trace", r.trace})
}
