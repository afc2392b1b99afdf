package report

import (
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
)

func (c *Check) setAside() []*clif.Axiom {
	if c.Theory == nil {
		return nil
	}
	return c.Theory.SetAside
}

// setAsideCount is an item to add to a list of facts, or "".
func (c *Check) setAsideCount() string {
	if len(c.setAside()) == 0 {
		return ""
	}
	return fmt.Sprintf(", %d set aside", len(c.setAside()))
}

// WriteSetAside lists the sentences that were set aside, or says how to list them.
func (c *Check) WriteSetAside(w *terminal.Writer, list bool) {
	if len(c.setAside()) == 0 {
		return
	}
	heading := "\nSet aside as higher-order: " + count(len(c.setAside()), "sentence")
	if !list {
		w.Line("%s; --set-aside gives the list.", heading)
		return
	}
	w.Line("%s.", heading)
	for _, a := range c.setAside() {
		w.Line("\n%s", w.Paint(terminal.Bold, citation(a)))
		for _, line := range sourceLines(a) {
			w.Line("    %s", line)
		}
		w.Line("    %s", w.Paint(terminal.Faint, "["+terminal.Clean(a.Note)+"]"))
	}
}

// WriteSetAsideRows gives each sentence that was set aside a line, under a folder's row.
func (c *Check) WriteSetAsideRows(w *terminal.Writer) {
	for _, a := range c.setAside() {
		w.Line("    %s: %s", citation(a), terminal.Clean(a.Note))
	}
}
