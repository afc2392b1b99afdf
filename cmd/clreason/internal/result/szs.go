package result

// This file gives verdicts in the SZS ontology, in which the tools of the TPTP
// world report. A status is about a problem: axioms, and a conjecture or none.

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover"
)

// A Problem is an input that is all in TPTP or LADR.
type Problem struct {
	Name string
	// Negated says that the goal is what the negated conjectures deny, or that the formulas
	// cannot all be true. For SZS they are axioms, and there is no conjecture.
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
	case c.Result == nil && !slices.ContainsFunc(c.Errors(), isInputError):
		return "Inappropriate"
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
		if conjecture && c.Result.AddedNames != nil { // The axioms alone may have a model.
			return "Theorem"
		}
		if conjecture || c.LeavesConjecture() {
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

// LeavesConjecture reports whether the problem has a conjecture that the verdict is not about.
func (c *Check) LeavesConjecture() bool {
	return c.Goal == nil && c.Theory != nil && len(c.Theory.Goals) > 0
}

// isInputError is false of what is valid TPTP, in a part of the language that is not read.
func isInputError(d clif.Diagnostic) bool {
	return d.Code != "unsupported-language" && d.Code != "unsupported-symbol"
}
