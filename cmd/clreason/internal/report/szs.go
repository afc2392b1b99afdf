package report

// This file gives verdicts in the SZS ontology, in which the tools of the TPTP
// world report. A status is about a problem: axioms, and a conjecture or none.

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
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

// IsAxiomFile reports whether path is that of a TPTP file of axioms.
func IsAxiomFile(path string) bool { return strings.EqualFold(filepath.Ext(path), ".ax") }

// NewProblem names a problem after the first of its files that is not a file of axioms.
func NewProblem(files []string) *Problem {
	if len(files) == 0 {
		return nil
	}
	name := filepath.Base(files[max(0, slices.IndexFunc(files, func(file string) bool { return !IsAxiomFile(file) }))])
	if name == "-" {
		name = "stdin"
	}
	return &Problem{Name: strings.TrimSuffix(name, filepath.Ext(name))}
}

// A Limit is what can end a search. Its value is the SZS status of a problem that it leaves open.
type Limit string

// The limits.
const (
	TimeLimit   Limit = "Timeout"
	MemoryLimit Limit = "MemoryOut"
	Interrupt   Limit = "User"
)

// SZS returns the status, or "" if the input is not TPTP.
func (c *Check) SZS() string {
	switch {
	case c.Problem == nil:
		return ""
	case c.stored != nil:
		return c.stored.szs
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
		return string(cmp.Or(c.Stopped, "GaveUp"))
	}
}

func (c *Check) leavesConjecture() bool {
	return c.Goal == nil && c.Theory != nil && len(c.Theory.Goals) > 0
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
	w.Line("%% SZS status %s for %s%s", terminal.Clean(status), terminal.Clean(c.Problem.Name), remark)
}

// WriteProblemTotals sums up a run that was to prove so many problems, from the number with each status.
func WriteProblemTotals(w *terminal.Writer, statuses map[string]int, problems int, elapsed time.Duration) {
	var parts []string
	left := problems
	for _, status := range slices.Sorted(maps.Keys(statuses)) {
		parts, left = append(parts, fmt.Sprintf("%d %s", statuses[status], terminal.Clean(status))), left-statuses[status]
	}
	if left > 0 {
		parts = append(parts, fmt.Sprintf("%d not tried", left))
	}
	w.Line("\n%s in %s: %s", count(problems, "problem"), seconds(elapsed), listed(parts))
}
