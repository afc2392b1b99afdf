package report

// This file gives verdicts in the SZS ontology, in which the tools of the TPTP
// world report. A status is about a problem: axioms, and a conjecture or none.

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A Problem is an input that is all in TPTP.
type Problem struct {
	Name string
	// Negated says that the goal is what the negated conjectures deny. For SZS they
	// are axioms, and there is no conjecture.
	Negated bool
}

// SZS returns the status, or "" if the input is not TPTP.
func (c *Check) SZS() string {
	switch {
	case c.Problem == nil:
		return ""
	case slices.ContainsFunc(c.Diagnostics, func(d clif.Diagnostic) bool { return d.Code == InternalError }):
		return "Error"
	case c.Result == nil:
		return "InputError"
	}
	verdict := c.Result.Verdict
	if c.Nontrivial {
		verdict = c.AnyModel
	}
	conjecture := c.Goal != nil && !c.Problem.Negated
	switch verdict {
	case prover.Proved:
		if conjecture {
			return "Theorem"
		}
		return "Unsatisfiable"
	case prover.Inconsistent, prover.ContradictoryAxioms:
		if conjecture || c.leavesConjecture() {
			return "ContradictoryAxioms"
		}
		return "Unsatisfiable"
	case prover.Consistent, prover.NotEntailed:
		if conjecture {
			return "CounterSatisfiable"
		}
		return "Satisfiable"
	default:
		return whyUnknown(c.Result.Reason)
	}
}

func (c *Check) leavesConjecture() bool {
	return c.Goal == nil && c.Theory != nil && len(c.Theory.Goals) > 0
}

// whyUnknown relies on each reason starting with the limit that was reached, if any.
func whyUnknown(reason string) string {
	switch {
	case strings.HasPrefix(reason, "time ran out"):
		return "Timeout"
	case strings.HasPrefix(reason, "the memory limit"):
		return "MemoryOut"
	case strings.HasPrefix(reason, "interrupted"):
		return "User"
	}
	return "GaveUp"
}

// WriteSZS writes the status line, if the input is TPTP.
func (c *Check) WriteSZS(w *terminal.Writer) {
	status, remark := c.SZS(), ""
	if status == "" {
		return
	}
	if status == "Satisfiable" && c.leavesConjecture() {
		remark = " : the axioms alone, without the conjecture"
	}
	w.Line("%% SZS status %s for %s%s", status, terminal.Clean(c.Problem.Name), remark)
}

// WriteProblemTotals sums up a run that was to prove so many problems, from the number with each status.
func WriteProblemTotals(w *terminal.Writer, statuses map[string]int, problems int, elapsed time.Duration) {
	var parts []string
	left := problems
	for _, status := range slices.Sorted(maps.Keys(statuses)) {
		parts, left = append(parts, fmt.Sprintf("%d %s", statuses[status], status)), left-statuses[status]
	}
	if left > 0 {
		parts = append(parts, fmt.Sprintf("%d not tried", left))
	}
	w.Line("\n%s in %s: %s", count(problems, "problem"), seconds(elapsed), strings.Join(parts, ", "))
}
