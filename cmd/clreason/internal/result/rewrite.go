package result

import (
	"io"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/rules/acd"
)

const (
	// resultBytes is the length of the longest result that is printed.
	resultBytes = 16 << 20
	// excerptBytes is how much is shown of a term in a trace, and of a result that is too long.
	excerptBytes = 1000
)

// A Rewrite is the outcome of rewriting one goal.
type Rewrite struct {
	Diagnosed
	Result string
	// Steps is nil if the run was left behind before it told its count.
	Steps *int
	// Reason says why Result is not the whole of a final term, if no error does.
	Reason string

	trace []string
}

// Outcome is Yes if the result is final.
func (r *Rewrite) Outcome() Outcome {
	switch {
	case r.Failed():
		return BadInput
	case r.Reason != "":
		return Unknown
	}
	return Yes
}

// TermText returns the text of t, or only its start if it is too long.
func TermText(t *term.Term) (text string, whole bool) {
	if t.Weight() <= resultBytes { // each leaf takes a byte at least
		if text, whole = acd.Abbreviate(t, resultBytes); whole {
			return text, true
		}
	}
	return Excerpt(t), false
}

// Excerpt returns the text of t, or its start.
func Excerpt(t *term.Term) string {
	text, _ := acd.Abbreviate(t, excerptBytes)
	return text
}

// Record keeps a step for the JSON.
func (r *Rewrite) Record(s acd.Step) {
	var file string
	if s.Included {
		file = s.Source.File
	}
	r.trace = append(r.trace, itemJSON(rewriteStepJSON{
		File: file, InGuard: s.InGuard,
		Rule: s.Rule, Line: s.Source.Line, Propagates: s.Propagates, Position: append([]int{}, s.Position...),
		Redex: Excerpt(s.Redex), Body: Excerpt(s.Body), Context: lists.Map(s.Context, Excerpt),
	}))
}

type rewriteJSON struct {
	Version     int              `json:"version"`
	Result      string           `json:"result,omitzero"`
	Steps       *int             `json:"steps,omitzero"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Trace       []struct{}       `json:"trace,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

type rewriteStepJSON struct {
	Rule       string   `json:"rule,omitzero"`
	File       string   `json:"file,omitzero"`
	Line       int      `json:"line"`
	Propagates bool     `json:"propagates,omitzero"`
	InGuard    bool     `json:"guard,omitzero"`
	Position   []int    `json:"position"`
	Redex      string   `json:"redex"`
	Body       string   `json:"body"`
	Context    []string `json:"context,omitempty"`
}

// WriteJSON writes the outcome as one line.
func (r *Rewrite) WriteJSON(w io.Writer) error {
	return writeWithLists(w, r.encode(), encodedList{"trace", r.trace})
}

func (r *Rewrite) encode() rewriteJSON {
	return rewriteJSON{
		Version: resultVersion, Result: r.Result, Steps: r.Steps,
		Complete: r.Reason == "" && !clif.HasErrors(r.Diagnostics), Reason: r.Reason,
		Trace: standIn(r.trace), Diagnostics: lists.Map(r.Diagnostics, encodeDiagnostic),
	}
}
