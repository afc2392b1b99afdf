// The report of check --redundant.

package report

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
)

// writeRedundancies lists the axioms that follow from the others, if those were looked for.
func (c check) writeRedundancies(w *terminal.Writer) {
	r := c.Redundancies
	if r == nil {
		return
	}
	w.Line("\nRedundancy: %d removable, %d independent, %d undecided.",
		len(r.Removable), len(r.Independent), len(r.Undecided))
	if n := len(r.Removable); n > 1 {
		w.Line("These %d axioms follow from the others, and can all be removed together.", n)
	} else if n == 1 {
		w.Line("This axiom follows from the others, and can be removed.")
	}
	if assumes := result.RemovalAssumes(r); assumes != "" {
		w.Paragraph("", "This assumes that "+assumes+".")
	}
	for _, removable := range r.Removable {
		writeAxiom(w, removable.Axiom)
		if len(removable.From) == 0 {
			w.Line("  is true whatever the other axioms say")
			continue
		}
		w.Line("  follows from")
		for _, a := range removable.From {
			if a.Implied {
				w.Line("    %s [%s]", citation(a), terminal.Clean(a.Note))
			} else {
				w.Line("    %s", citation(a))
			}
		}
	}
	if len(r.Undecided) > 0 {
		w.Line("\nUndecided:")
	}
	for _, line := range cut(lists.Map(r.Undecided, citation)) {
		w.Line("    %s", line)
	}
}

// writeRedundancyRows gives each removable axiom a line, under a folder's row.
func (c check) writeRedundancyRows(w *terminal.Writer) {
	if c.Redundancies == nil {
		return
	}
	for _, removable := range c.Redundancies.Removable {
		if len(removable.From) == 0 {
			w.Line("    %s is always true", citation(removable.Axiom))
		} else {
			w.Line("    %s follows from %s", citation(removable.Axiom), strings.Join(lists.Map(removable.From, citation), ", "))
		}
	}
}

// redundancyCount is an item to add to a list of facts, or "".
func (c check) redundancyCount() string {
	if c.Redundancies == nil {
		return ""
	}
	return fmt.Sprintf(", %d removable, %d undecided", len(c.Redundancies.Removable), len(c.Redundancies.Undecided))
}
