package report

import (
	"strings"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// writeSZS writes the status line, if the input is TPTP.
func (c check) writeSZS(w *terminal.Writer) {
	status, remark := c.SZS(), ""
	if status == "" {
		return
	}
	if status == "Satisfiable" && c.LeavesConjecture() {
		remark = " : the axioms alone, without the conjecture"
	}
	w.Line("%% SZS status %s for %s%s", terminal.Clean(status), terminal.Clean(c.Problem.Name), remark)
	if c.Answer != nil {
		values := terminal.Clean(strings.Join(c.Answer, ","))
		w.Line("%% SZS answers Tuple [[%s]|_] for %s", values, terminal.Clean(c.Problem.Name))
	}
}

// Problem writes the result for one of a folder of TPTP problems. Its status line is its row.
func Problem(w *terminal.Writer, r *result.Check, show Options) {
	c := check{Check: r, show: show}
	if c.writeSZS(w); c.hasDetail() {
		c.writeGoal(w)
		w.Line("")
	}
}
