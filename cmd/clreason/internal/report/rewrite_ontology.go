package report

import (
	"cmp"
	"io"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// OntologyRewrite writes the CLIF to out. To w it names each axiom that has left no sentence, and counts the others.
func OntologyRewrite(out, w *terminal.Writer, r *result.OntologyRewrite) {
	_, _ = io.WriteString(out, r.Result) // Its printer has escaped what a terminal would obey, and out keeps its error.
	if o := r.Ontology; o != nil {
		const cells = 60
		for _, a := range o.Removed {
			name, _ := terminal.Excerpt(cmp.Or(a.Label, strings.Join(strings.Fields(a.Text), " ")), 1, cells)
			w.Line("%s: removed %s", terminal.Clean(a.Position.String()), name)
		}
		w.Line("%s: %d kept, %d changed, %d removed (%s)", count(len(o.Kept)+len(o.Changed)+len(o.Removed), "axiom"),
			len(o.Kept), len(o.Changed), len(o.Removed), count(o.Steps, "step"))
	}
	writeRewriteStatus(w, &r.Rewrite)
}
