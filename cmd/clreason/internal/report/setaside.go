package report

import (
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// setAsideCount is an item to add to a list of facts, or "".
func setAsideCount(sentences []*clif.Axiom) string {
	if len(sentences) == 0 {
		return ""
	}
	return fmt.Sprintf(", %d set aside", len(sentences))
}

// SetAside lists the sentences that were set aside, or says how to list them.
func SetAside(w *terminal.Writer, c *result.Check, show Options) {
	if len(c.SetAside()) == 0 {
		return
	}
	heading := "\nSet aside: " + count(len(c.SetAside()), "sentence")
	if !show.SetAside {
		w.Line("%s; --set-aside gives the list.", heading)
		return
	}
	w.Line("%s.", heading)
	for _, a := range c.SetAside() {
		writeAxiom(w, a)
	}
}
