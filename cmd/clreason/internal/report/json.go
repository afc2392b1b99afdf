package report

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// Users store these objects. A field may be added at any time; a version goes up
// when a reader that ignores new fields would be misled.
const (
	resultVersion = 1
	proofVersion  = 1
)

type checkJSON struct {
	Version     int              `json:"version"`
	Files       []string         `json:"files"`
	Goal        string           `json:"goal,omitzero"`
	GoalNumber  int              `json:"goal_number,omitzero"`
	GoalSource  *axiomJSON       `json:"goal_source,omitzero"`
	Verdict     prover.Verdict   `json:"verdict"`
	SZS         string           `json:"szs,omitzero"`
	Method      prover.Method    `json:"method,omitzero"`
	Seconds     float64          `json:"seconds"`
	Axioms      *int             `json:"axioms,omitzero"`
	SetAside    []axiomJSON      `json:"set_aside,omitempty"`
	Reason      string           `json:"reason,omitzero"`
	Core        []axiomJSON      `json:"core,omitzero"`
	CoreMinimal *bool            `json:"core_minimal,omitzero"`
	Readings    []string         `json:"readings,omitempty"`
	Proof       *proofJSON       `json:"proof,omitzero"`
	Model       *prover.Model    `json:"model,omitzero"`
	Nontrivial  *nontrivialJSON  `json:"nontrivial,omitzero"`
	Redundant   *redundantJSON   `json:"redundant,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
	Fingerprint string           `json:"fingerprint,omitzero"`
	Place       Place            `json:"place,omitzero"`
}

type diagnosticJSON struct {
	File     string        `json:"file"`
	Line     int           `json:"line"`
	Column   int           `json:"column"`
	Severity clif.Severity `json:"severity"`
	Code     string        `json:"code"`
	Message  string        `json:"message"`
}

type axiomJSON struct {
	File     string `json:"file"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Label    string `json:"label"`
	Sentence string `json:"sentence"`
	Note     string `json:"note,omitzero"`
}

type proofJSON struct {
	Version int        `json:"version"`
	Steps   []stepJSON `json:"steps"`
}

type stepJSON struct {
	ID       int        `json:"id"`
	Sentence string     `json:"sentence"`
	Rule     string     `json:"rule"`
	Premises []int      `json:"premises"`
	Axiom    *axiomJSON `json:"axiom,omitzero"`
}

// WriteJSON writes the check as one line.
func (c *Check) WriteJSON(w io.Writer) error {
	if c.stored != nil && c.stored.line != nil {
		return c.writeStored(w)
	}
	out := checkJSON{
		Version:     resultVersion,
		Files:       c.Files,
		Verdict:     c.Verdict(),
		SZS:         c.SZS(),
		Seconds:     float64(c.Elapsed.Microseconds()) / 1e6,
		Nontrivial:  c.encodeNontrivial(),
		Redundant:   encodeRedundancies(c.Redundancies),
		Diagnostics: each(c.Diagnostics, encodeDiagnostic),
		Fingerprint: c.Fingerprint,
		Place:       c.Place,
	}
	if c.Goal != nil {
		out.Goal, out.GoalNumber, out.GoalSource = c.Goal.Text, c.GoalNumber, new(encodeAxiom(c.Goal))
	}
	if c.Theory != nil {
		out.Axioms, out.SetAside = new(c.axiomCount()), each(c.Theory.SetAside, encodeAxiom)
	}
	if r := c.Result; r != nil {
		out.Method, out.Reason, out.Readings = r.Method, r.Reason, r.Readings
		out.Model = r.Model
		if r.Method == prover.Refutation {
			out.Core, out.CoreMinimal, out.Proof = each(r.Core, encodeAxiom), &r.CoreMinimal, encodeProof(r.Proof)
		}
	}
	return writeLine(w, out)
}

// writeLine writes v as one line of JSON. It escapes the characters that JSON
// allows raw but a terminal would obey; they can occur only inside strings.
func writeLine[T any](w io.Writer, v T) error {
	var raw, safe strings.Builder
	encoder := json.NewEncoder(&raw)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		return err
	}
	for _, r := range raw.String() {
		if r >= '\x7f' && terminal.Unsafe(r) {
			fmt.Fprintf(&safe, `\u%04x`, r)
		} else {
			safe.WriteRune(r)
		}
	}
	_, err := io.WriteString(w, safe.String())
	return err
}

// each maps f over items. The result is never nil, so it is never JSON's null.
func each[From, To any](items []From, f func(From) To) []To {
	out := make([]To, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}

func encodeDiagnostic(d clif.Diagnostic) diagnosticJSON {
	return diagnosticJSON{d.Position.File, d.Position.Line, d.Position.Column, d.Severity, d.Code, d.Message}
}

func encodeAxiom(a *clif.Axiom) axiomJSON {
	return axiomJSON{a.Position.File, a.Position.Line, a.Position.Column, a.Label, a.Text, a.Note}
}

func encodeProof(steps []prover.Step) *proofJSON {
	out := &proofJSON{Version: proofVersion, Steps: make([]stepJSON, len(steps))}
	for i, s := range steps {
		out.Steps[i] = stepJSON{
			ID: i + 1, Sentence: s.Sentence, Rule: s.Rule,
			Premises: each(s.Premises, func(p int) int { return p + 1 }),
		}
		if s.Axiom != nil {
			out.Steps[i].Axiom = new(encodeAxiom(s.Axiom))
		}
	}
	return out
}
