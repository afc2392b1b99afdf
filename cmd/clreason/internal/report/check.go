// Package report shows results: as text for a person, and as JSON Lines for a
// program. Text that came from a user's files is cleaned here, where it is written.
package report

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Error stands in the place of a verdict when the input was not understood.
const Error prover.Verdict = "error"

// InternalError is the code of a diagnostic that blames clreason and not the input.
const InternalError = "internal-error"

// A Check is the outcome of asking whether one theory is consistent, or implies a goal.
type Check struct {
	// Files are as the user named them.
	Files       []string
	Diagnostics []clif.Diagnostic
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	// Goal is what was to be proved, or nil. GoalNumber counts the goals of a run from 1.
	Goal       *clif.Axiom
	GoalNumber int
	// Problem is nil unless the files are TPTP.
	Problem *Problem
	// Result is nil if Diagnostics has an error.
	Result  *prover.Result
	Elapsed time.Duration
	// Automata asks WriteText to show the automata of a model.
	Automata bool
	// Nontrivial says that Result is about non-trivial models. AnyModel is then the verdict about all models.
	Nontrivial bool
	AnyModel   prover.Verdict
	// Redundancies is nil unless they were looked for.
	Redundancies *prover.Redundancies
	// Stopped is the limit that ended the search, if one did.
	Stopped Limit
	// Fingerprint digests the question, and Place is set in a run over many files or goals.
	Fingerprint string
	Place       Place

	stored *stored
}

// Errors returns the diagnostics that prevent a verdict.
func (c *Check) Errors() []clif.Diagnostic {
	return slices.DeleteFunc(slices.Clone(c.Diagnostics), func(d clif.Diagnostic) bool { return d.Severity != clif.Error })
}

// Verdict returns the prover's verdict, or Error.
func (c *Check) Verdict() prover.Verdict {
	if c.Result == nil {
		return Error
	}
	return c.Result.Verdict
}

// WriteText writes the verdict and its evidence; the proof only on request.
func (c *Check) WriteText(w *terminal.Writer, withProof bool) {
	verdict := w.Paint(style(c.Verdict()), string(c.Verdict()))
	if c.Result == nil {
		w.Line("%s: no verdict, because of %s", verdict, count(errorCount(c.Diagnostics), "error"))
		return
	}
	facts := seconds(c.Elapsed)
	if c.Theory != nil {
		facts = count(c.axiomCount(), "axiom") + c.setAsideCount() + ", " + facts
	}
	w.Line("%s %s\n", verdict, w.Paint(terminal.Faint, "("+facts+")"))
	switch r := c.Result; r.Method {
	case prover.FiniteModel:
		w.Paragraph("", fmt.Sprintf("Every axiom was checked to be true in this model of %s.", count(r.Model.Size, "individual")))
		writeModel(w, r.Model)
		writeAutomata(w, r.Model, c.Automata)
	case prover.Saturation:
		w.Paragraph("", "A complete search for a contradiction ran out of inferences (saturation). "+
			"There is no model to show and no checked evidence: this verdict rests on the prover alone.")
	case prover.Refutation:
		if r.Conflicts != nil {
			c.writeConflicts(w, withProof)
			return
		}
		writeCore(w, r)
		offerProof(w, r.Proof, withProof)
	default:
		w.Paragraph("", "No verdict: "+strings.TrimSuffix(r.Reason, ".")+".")
	}
}

func errorCount(diagnostics []clif.Diagnostic) int {
	n := 0
	for _, d := range diagnostics {
		if d.Severity == clif.Error {
			n++
		}
	}
	return n
}

func style(v prover.Verdict) terminal.Style {
	switch v {
	case prover.Consistent, prover.Proved:
		return terminal.Green
	case prover.Unknown:
		return terminal.Yellow
	case Error:
		return terminal.Purple
	default:
		return terminal.Red
	}
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }
