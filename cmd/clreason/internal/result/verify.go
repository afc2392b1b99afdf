package result

import (
	"io"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// A Verify is the outcome of checking a model or a proof against a theory.
type Verify struct {
	Files []string
	Diagnosed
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

// Outcome follows the verdict.
func (v *Verify) Outcome() Outcome { return OutcomeOf(v.Verdict()) }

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
	Witness unifierJSON `json:"witness"`
}

type undecidedJSON struct {
	axiomJSON
	Reason string `json:"reason"`
}

func encodeViolated(v prover.Violation) violatedJSON {
	out := violatedJSON{encodeAxiom(v.Axiom), unifierJSON{}}
	for _, a := range v.Witness {
		key := a.Variable.String()
		for out.Witness[key].terms != nil { // Two quantifiers can bind one name.
			key += "'"
		}
		out.Witness[key] = valueJSON{a.Variable.IsSequence(), append([]string{}, a.Individuals...)}
	}
	return out
}

// WriteJSON writes the outcome as one line.
func (v *Verify) WriteJSON(w io.Writer) error {
	out := verifyJSON{
		Version: resultVersion, Files: v.Files, Verdict: v.Verdict(), Seconds: float64(v.Elapsed.Microseconds()) / 1e6,
		Violations: []violatedJSON{}, Diagnostics: lists.Map(v.Diagnostics, encodeDiagnostic),
	}
	if v.Theory != nil {
		out.Axioms, out.SetAside = new(len(v.Theory.Axioms)), lists.Map(v.Theory.SetAside, encodeAxiom)
	}
	if r := v.Result; r != nil {
		out.Reason, out.Size, out.Proves, out.Core = r.Reason, r.Size, r.Claim, lists.Map(r.Core, encodeAxiom)
		out.Violations = lists.Map(r.Violations, encodeViolated)
		out.Undecided = lists.Map(r.Undecided, func(u prover.Undecided) undecidedJSON {
			return undecidedJSON{encodeAxiom(u.Axiom), u.Reason}
		})
		out.Completed = lists.Map(r.Completed, (*term.Term).String)
		out.Empty = lists.Map(r.Empty, (*term.Term).String)
		out.Added = lists.Map(r.Added, (*term.Term).String)
		if r.Goal != nil {
			out.Goal = r.Goal.String()
		}
	}
	return writeLine(w, out)
}
