// The report of check --redundant.

package report

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// WriteRedundancies lists the axioms that follow from the others, if those were looked for.
func (c *Check) WriteRedundancies(w *terminal.Writer) {
	r := c.Redundancies
	if r == nil {
		return
	}
	w.Line("\nRedundancy: %d removable, %d independent, %d undecided.", len(r.Removable), len(r.Independent), len(r.Undecided))
	if n := len(r.Removable); n > 1 {
		w.Line("These %d axioms follow from the others, and can all be removed together.", n)
	} else if n == 1 {
		w.Line("This axiom follows from the others, and can be removed.")
	}
	for _, removable := range r.Removable {
		w.Line("")
		writeSource(w, removable.Axiom)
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
	for _, line := range cut(each(r.Undecided, citation)) {
		w.Line("    %s", line)
	}
}

// WriteRedundancyRows gives each removable axiom a line, under a folder's row.
func (c *Check) WriteRedundancyRows(w *terminal.Writer) {
	if c.Redundancies == nil {
		return
	}
	for _, removable := range c.Redundancies.Removable {
		if len(removable.From) == 0 {
			w.Line("    %s is always true", citation(removable.Axiom))
		} else {
			w.Line("    %s follows from %s", citation(removable.Axiom), strings.Join(each(removable.From, citation), ", "))
		}
	}
}

// redundancyCount is an item to add to a list of facts, or "".
func (c *Check) redundancyCount() string {
	if c.Redundancies == nil {
		return ""
	}
	return fmt.Sprintf(", %d removable, %d undecided", len(c.Redundancies.Removable), len(c.Redundancies.Undecided))
}

type redundantJSON struct {
	Removable   []removableJSON `json:"removable"`
	Independent []axiomJSON     `json:"independent"`
	Undecided   []axiomJSON     `json:"undecided"`
}

type removableJSON struct {
	axiomJSON
	From []axiomJSON `json:"from"`
}

func encodeRedundancies(r *prover.Redundancies) *redundantJSON {
	if r == nil {
		return nil
	}
	return &redundantJSON{
		Removable: each(r.Removable, func(x prover.Removable) removableJSON {
			return removableJSON{encodeAxiom(x.Axiom), each(x.From, encodeAxiom)}
		}),
		Independent: each(r.Independent, encodeAxiom),
		Undecided:   each(r.Undecided, encodeAxiom),
	}
}
