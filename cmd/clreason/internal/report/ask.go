// The report of the ask command.

package report

import (
	"io"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// An Ask is the outcome of one query.
type Ask struct {
	// Files and Query are as the user gave them.
	Files       []string
	Query       string
	Diagnostics []clif.Diagnostic
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	// Variables are the query's, in order. Note says how its meaning goes beyond its text.
	Variables []*term.Term
	Note      string
	// Answers is nil if Diagnostics has an error.
	Answers *prover.Answers
	Elapsed time.Duration
}

// Verdict returns what prove would say of the claim that the query has an answer.
func (a *Ask) Verdict() prover.Verdict {
	switch r := a.Answers; {
	case r == nil:
		return Error
	case r.Contradiction != nil:
		return prover.ContradictoryAxioms
	case len(r.Values) > 0:
		return prover.Proved
	case r.Complete:
		return prover.NotEntailed
	default:
		return prover.Unknown
	}
}

// WriteText writes the answers, and whether they are all.
func (a *Ask) WriteText(w *terminal.Writer) {
	r := a.Answers
	if r == nil {
		w.Line("%s: nothing was asked, because of %s", w.Paint(terminal.Purple, string(Error)), count(errorCount(a.Diagnostics), "error"))
		return
	}
	if len(a.Variables) > 0 && len(r.Values) > 0 {
		a.writeTable(w)
	}
	facts := seconds(a.Elapsed)
	if a.Theory != nil {
		facts = count(len(a.Theory.Axioms), "axiom") + ", " + facts
	}
	if r.Method != "" {
		facts = string(r.Method) + ", " + facts
	}
	headline, explanation := a.outcome()
	w.Line("%s %s", w.Paint(style(a.Verdict()), headline), w.Paint(terminal.Faint, "("+facts+")"))
	if explanation != "" {
		w.Paragraph("", explanation)
	}
	if a.Note != "" {
		w.Paragraph("", "The query was read "+a.Note+".")
	}
	if r.Contradiction != nil {
		writeCore(w, r.Contradiction)
	}
}

func (a *Ask) outcome() (headline, explanation string) {
	r, closed := a.Answers, len(a.Variables) == 0
	reason := strings.TrimSuffix(r.Reason, ".") + "."
	switch verdict := a.Verdict(); {
	case verdict == prover.ContradictoryAxioms:
		return string(verdict), "The axioms have no model, so everything follows from them."
	case verdict == prover.Unknown:
		return string(verdict), "No answer was found, but there may be one: " + reason
	case verdict == prover.NotEntailed && closed:
		return "no", "It does not follow from the axioms, which is not to say that it is false."
	case verdict == prover.NotEntailed:
		return "no answer, complete", ""
	case closed:
		return "yes", ""
	case r.Complete:
		return count(len(r.Values), "answer") + ", complete", ""
	default:
		return count(len(r.Values), "answer") + ", incomplete", "There may be more: " + reason
	}
}

// writeTable sorts the answers. If a table would be too wide, each has a line instead.
func (a *Ask) writeTable(w *terminal.Writer) {
	header := each(a.Variables, func(v *term.Term) string { return terminal.Clean(v.String()) })
	widths, open := each(header, terminal.Width), false
	rows := each(a.Answers.Values, func(s term.Substitution) []string {
		row := make([]string, len(s))
		for i, b := range s {
			if row[i] = terminal.Clean(b.Value.String()); b.Variable.IsSequence() {
				row[i] = "⟨" + row[i] + "⟩"
			}
			widths[i] = max(widths[i], terminal.Width(row[i]))
			open = open || slices.ContainsFunc(b.Value, hasVariable)
		}
		return row
	})
	slices.SortFunc(rows, slices.Compare)
	if terminal.TableWidth(widths...) <= w.Width() {
		w.Table(header, rows)
	} else {
		for _, row := range rows {
			for i := range row {
				row[i] = header[i] + " ↦ " + row[i]
			}
			w.Line("%s", strings.Join(row, ", "))
		}
	}
	if open {
		w.Line("%s", w.Paint(terminal.Faint, "(a variable in an answer stands for anything)"))
	}
}

func hasVariable(t *term.Term) bool {
	for sub := range t.Subterms() {
		if sub.Kind() == term.KindVariable || sub.Kind() == term.KindMarker {
			return true
		}
	}
	return false
}

type askJSON struct {
	Version     int              `json:"version"`
	Files       []string         `json:"files"`
	Query       string           `json:"query"`
	Verdict     prover.Verdict   `json:"verdict"`
	Method      prover.Method    `json:"method,omitzero"`
	Seconds     float64          `json:"seconds"`
	Variables   []string         `json:"variables"`
	Answers     []unifierJSON    `json:"answers"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Core        []axiomJSON      `json:"core,omitzero"`
	Proof       *proofJSON       `json:"proof,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

// WriteJSON writes the outcome as one line.
func (a *Ask) WriteJSON(w io.Writer) error {
	out := askJSON{
		Version:     resultVersion,
		Files:       a.Files,
		Query:       a.Query,
		Verdict:     a.Verdict(),
		Seconds:     float64(a.Elapsed.Microseconds()) / 1e6,
		Variables:   each(a.Variables, (*term.Term).String),
		Answers:     []unifierJSON{},
		Diagnostics: each(a.Diagnostics, encodeDiagnostic),
	}
	if r := a.Answers; r != nil {
		out.Method, out.Answers, out.Complete, out.Reason = r.Method, each(r.Values, encodeUnifier), r.Complete, r.Reason
		if c := r.Contradiction; c != nil {
			out.Method, out.Core, out.Proof = c.Method, each(c.Core, encodeAxiom), encodeProof(c.Proof)
		}
	}
	return writeLine(w, out)
}
