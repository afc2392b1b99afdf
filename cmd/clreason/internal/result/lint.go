package result

import (
	"io"
	"slices"

	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/internal/lists"
)

// A Lint is the findings in the files of one theory.
type Lint struct {
	Files []string
	Diagnosed
	// Reason says which limit cut the work short, or is "".
	Reason string
}

// WriteJSON writes l as one line.
func (l *Lint) WriteJSON(w io.Writer) error {
	return writeLine(w, struct {
		Version     int              `json:"version"`
		Files       []string         `json:"files"`
		Complete    bool             `json:"complete"`
		Reason      string           `json:"reason,omitempty"`
		Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
	}{resultVersion, l.Files, l.Reason == "", l.Reason, lists.Map(l.Diagnostics, encodeDiagnostic)})
}

// Outcome is No if there are findings.
func (l *Lint) Outcome() Outcome {
	switch {
	case slices.ContainsFunc(l.Diagnostics, lint.BadInput):
		return BadInput
	case len(l.Diagnostics) > 0:
		return No
	case l.Reason != "":
		return Unknown
	}
	return Yes
}
