package report

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A Verify is the outcome of checking a model or a proof against a theory.
type Verify struct {
	Files       []string
	Diagnostics []clif.Diagnostic
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	// Result is nil if Diagnostics has an error.
	Result  *prover.Verification
	Elapsed time.Duration
}

// Verdict returns the verdict on the evidence, or Error.
func (v *Verify) Verdict() prover.Verdict {
	if v.Result == nil {
		return Error
	}
	return v.Result.Verdict
}

// WriteText writes the verdict, each violation, and what was filled in.
func (v *Verify) WriteText(w *terminal.Writer) {
	r, colour := v.Result, style(v.Verdict())
	if r == nil {
		w.Line("%s: no verdict, because of %s", w.Paint(colour, string(Error)), count(errorCount(v.Diagnostics), "error"))
		return
	}
	if r.Verdict == prover.Valid {
		colour = terminal.Green
	}
	facts := seconds(v.Elapsed)
	if v.Theory != nil {
		facts = count(len(v.Theory.Axioms), "axiom") + (&Check{Theory: v.Theory}).setAsideCount() + ", " + facts
	}
	w.Line("%s %s\n", w.Paint(colour, string(r.Verdict)), w.Paint(terminal.Faint, "("+facts+")"))
	w.Paragraph("", verificationMeaning(r))
	for _, a := range r.Core {
		writeVerified(w, a, "")
	}
	for _, violation := range r.Violations {
		writeVerified(w, violation.Axiom, witnessText(violation.Witness))
	}
	for _, u := range r.Undecided {
		writeVerified(w, u.Axiom, "not evaluated: "+u.Reason)
	}
	writeNames(w, "Completed from their definitions", r.Completed)
	writeNames(w, "Empty, because they have no facts", r.Empty)
	writeNames(w, "Not in the facts, so each is one more individual", r.Added)
}

func verificationMeaning(r *prover.Verification) string {
	replayed := "The proof was replayed. It shows, from " + count(len(r.Core), "axiom") + ", that "
	model := "this model of " + count(r.Size, "individual")
	switch {
	case r.Claim == prover.ClaimContradiction:
		return replayed + "the theory is inconsistent."
	case r.Claim == prover.ClaimTrivial:
		return replayed + "the theory has no non-trivial model."
	case r.Claim == prover.ClaimGoal:
		return replayed + "this goal follows: " + r.Goal.String()
	case r.Verdict == prover.Valid:
		return "Every axiom is true in " + model + "."
	case r.Verdict == prover.Unknown:
		return "No verdict: " + r.Reason + "."
	case r.Size == 0:
		return "Not a proof for this theory: " + r.Reason + "."
	case r.Reason != "":
		return fmt.Sprintf("False in %s: at least %s (%s).", model, count(len(r.Violations), "axiom"), r.Reason)
	}
	return fmt.Sprintf("False in %s: %s.", model, count(len(r.Violations), "axiom"))
}

func witnessText(witness []prover.Assignment) string {
	if len(witness) == 0 {
		return ""
	}
	return "false for " + strings.Join(each(witness, func(a prover.Assignment) string {
		value := strings.Join(a.Individuals, " ")
		if a.Variable.IsSequence() {
			value = "[" + value + "]"
		}
		return a.Variable.String() + " = " + value
	}), ", ")
}

func writeVerified(w *terminal.Writer, a *clif.Axiom, remark string) {
	w.Line("")
	if a.Position.File != "" {
		w.Line("%s", w.Paint(terminal.Bold, citation(a)))
	}
	for _, line := range sourceLines(a) {
		w.Line("    %s", line)
	}
	if a.Note != "" {
		w.Line("    %s", w.Paint(terminal.Faint, "["+terminal.Clean(a.Note)+"]"))
	}
	if remark != "" {
		w.Line("    %s", w.Paint(terminal.Yellow, terminal.Clean(remark)))
	}
}

func writeNames(w *terminal.Writer, heading string, names []*term.Term) {
	if len(names) > 0 {
		w.Line("")
		w.Paragraph("", heading+": "+strings.Join(each(names, (*term.Term).String), ", ")+".")
	}
}

type verifyJSON struct {
	Version     int              `json:"version"`
	Files       []string         `json:"files"`
	Verdict     prover.Verdict   `json:"verdict"`
	Seconds     float64          `json:"seconds"`
	Axioms      *int             `json:"axioms,omitzero"`
	SetAside    []axiomJSON      `json:"set_aside,omitempty"`
	Reason      string           `json:"reason,omitzero"`
	Violations  []violatedJSON   `json:"violations"`
	Undecided   []undecidedJSON  `json:"undecided,omitempty"`
	Size        int              `json:"size,omitzero"`
	Completed   []string         `json:"completed,omitempty"`
	Empty       []string         `json:"empty,omitempty"`
	Added       []string         `json:"added,omitempty"`
	Proves      prover.Claim     `json:"proves,omitzero"`
	Goal        string           `json:"goal,omitzero"`
	Core        []axiomJSON      `json:"core,omitempty"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

type violatedJSON struct {
	axiomJSON
	Witness map[string]witnessJSON `json:"witness"`
}

// A witnessJSON is a string for a variable, and a list for a marker.
type witnessJSON prover.Assignment

func (a witnessJSON) MarshalJSON() ([]byte, error) {
	var b strings.Builder
	var err error
	if a.Variable.IsSequence() {
		err = writeLine(&b, a.Individuals)
	} else {
		err = writeLine(&b, a.Individuals[0])
	}
	return []byte(b.String()), err
}

type undecidedJSON struct {
	axiomJSON
	Reason string `json:"reason"`
}

func encodeViolated(v prover.Violation) violatedJSON {
	out := violatedJSON{encodeAxiom(v.Axiom), map[string]witnessJSON{}}
	for _, a := range v.Witness {
		key := a.Variable.String()
		for out.Witness[key].Variable != nil { // Two quantifiers can bind one name.
			key += "'"
		}
		out.Witness[key] = witnessJSON(a)
	}
	return out
}

// WriteJSON writes the outcome as one line.
func (v *Verify) WriteJSON(w io.Writer) error {
	out := verifyJSON{
		Version: resultVersion, Files: v.Files, Verdict: v.Verdict(), Seconds: float64(v.Elapsed.Microseconds()) / 1e6,
		Violations: []violatedJSON{}, Diagnostics: each(v.Diagnostics, encodeDiagnostic),
	}
	if v.Theory != nil {
		out.Axioms, out.SetAside = new(len(v.Theory.Axioms)), each(v.Theory.SetAside, encodeAxiom)
	}
	if r := v.Result; r != nil {
		out.Reason, out.Size, out.Proves, out.Core = r.Reason, r.Size, r.Claim, each(r.Core, encodeAxiom)
		out.Violations = each(r.Violations, encodeViolated)
		out.Undecided = each(r.Undecided, func(u prover.Undecided) undecidedJSON { return undecidedJSON{encodeAxiom(u.Axiom), u.Reason} })
		out.Completed, out.Empty, out.Added = each(r.Completed, (*term.Term).String), each(r.Empty, (*term.Term).String), each(r.Added, (*term.Term).String)
		if r.Goal != nil {
			out.Goal = r.Goal.String()
		}
	}
	return writeLine(w, out)
}
