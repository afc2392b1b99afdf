package result

import (
	"io"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// A ListedModel is one of the models of a size. Number counts them from 1.
type ListedModel struct {
	Number int
	Model  *prover.Model
	Theory *clif.Theory
	Diagnosed
}

// Outcome leaves the exit code to the summary.
func (*ListedModel) Outcome() Outcome { return Yes }

type listedModelJSON struct {
	Version int           `json:"version"`
	Number  int           `json:"number"`
	Model   *prover.Model `json:"model"`
}

// WriteJSON writes the model as one line, which verify reads.
func (m *ListedModel) WriteJSON(w io.Writer) error {
	return writeLine(w, listedModelJSON{resultVersion, m.Number, m.Model})
}

// Models sums up the search for the models of one size.
type Models struct {
	Files []string
	Size  int
	Diagnosed
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	prover.Enumeration
	// AtLimit says that the search ended because the user wanted no more.
	AtLimit bool
	Elapsed time.Duration
}

// Outcome is Unknown for a count that a limit of time or memory has cut short.
func (m *Models) Outcome() Outcome {
	switch {
	case m.Failed():
		return BadInput
	case !m.Complete && !m.AtLimit:
		return Unknown
	case m.Count == 0:
		return No
	}
	return Yes
}

type modelsJSON struct {
	Version     int               `json:"version"`
	Files       []string          `json:"files"`
	Size        int               `json:"size"`
	Seconds     float64           `json:"seconds"`
	Summary     modelsSummaryJSON `json:"summary"`
	Diagnostics []diagnosticJSON  `json:"diagnostics,omitempty"`
}

type modelsSummaryJSON struct {
	Count    int    `json:"count"`
	Complete bool   `json:"complete"`
	Reason   string `json:"reason,omitzero"`
}

// WriteJSON writes the summary as one line.
func (m *Models) WriteJSON(w io.Writer) error {
	return writeLine(w, modelsJSON{
		Version: resultVersion, Files: m.Files, Size: m.Size, Seconds: float64(m.Elapsed.Microseconds()) / 1e6,
		Summary: modelsSummaryJSON{m.Count, m.Complete, m.Reason}, Diagnostics: lists.Map(m.Diagnostics, encodeDiagnostic),
	})
}
