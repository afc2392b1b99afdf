// Package result holds what each command found, as plain data, and its JSON.
// Package job makes the results, and packages report and ci show them.
package result

import (
	"io"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover"
)

// A Result is anything that a command reports.
type Result interface {
	// Outcome is the exit code that the result would have alone.
	Outcome() Outcome
	// Messages returns its diagnostics.
	Messages() []clif.Diagnostic
	// WriteJSON writes it as one line, or as one for each of its parts.
	WriteJSON(io.Writer) error
}

// An Outcome is an exit code. It means the same for every command.
type Outcome int

// The outcomes.
const (
	Yes      Outcome = 0
	No       Outcome = 1
	BadInput Outcome = 2
	Unknown  Outcome = 3
)

// Add makes o the outcome of its own results and one more.
func (o *Outcome) Add(other Outcome) {
	precedence := []Outcome{BadInput, No, Unknown, Yes}
	if slices.Index(precedence, other) < slices.Index(precedence, *o) {
		*o = other
	}
}

// OutcomeOf returns the outcome that a verdict stands for.
func OutcomeOf(v prover.Verdict) Outcome {
	switch v {
	case TrueInModel, prover.Consistent, prover.Proved, prover.Valid, Equivalent, Entailed, Conservative, Coherent:
		return Yes
	case FalseInModel, prover.Inconsistent, prover.NotEntailed, prover.ContradictoryAxioms, prover.Invalid,
		Different, NotConservative, Vacuous, Incoherent:
		return No
	case Error:
		return BadInput
	default:
		return Unknown
	}
}

// Error stands in the place of a verdict when the input was not understood.
const Error prover.Verdict = "error"

// InternalError is the code of a diagnostic that blames clreason and not the input.
const InternalError = "internal-error"

// Diagnosed is the part that every result has.
type Diagnosed struct{ Diagnostics []clif.Diagnostic }

// Messages returns the diagnostics.
func (d *Diagnosed) Messages() []clif.Diagnostic { return d.Diagnostics }

// Errors returns the diagnostics that prevent an answer.
func (d *Diagnosed) Errors() []clif.Diagnostic {
	return slices.DeleteFunc(slices.Clone(d.Diagnostics), func(x clif.Diagnostic) bool { return x.Severity != clif.Error })
}

// Failed reports whether there are errors.
func (d *Diagnosed) Failed() bool { return clif.HasErrors(d.Diagnostics) }

// Diagnose adds diagnostics.
func (d *Diagnosed) Diagnose(diagnostics ...clif.Diagnostic) {
	d.Diagnostics = append(slices.Clip(d.Diagnostics), diagnostics...)
}
