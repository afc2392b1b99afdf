package result

import (
	"fmt"
	"io"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/convert"
	"github.com/clreason/clreason/internal/lists"
)

// A Conversion is the outcome of writing a theory in another notation.
type Conversion struct {
	Files []string
	To    convert.Notation
	Diagnosed
	// Export is nil after an error, or if a limit came first; Reason then names the limit.
	Export *convert.Export
	Reason string
	// Undecided shows the first of the statements that an export to OWL could neither prove nor refute.
	Undecided      []string
	UndecidedCount int
	// Output is the file that the text went to, or "".
	Output string
}

// LossWarning reports a loss at the first of its places.
func LossWarning(l convert.Loss) clif.Diagnostic {
	message := l.String()
	if more := len(l.Places) - 1; more > 0 {
		message += fmt.Sprintf(" (and %d more like it, listed at the top of the export)", more)
	}
	return clif.Diagnostic{Position: l.Places[0], Severity: clif.Warning, Code: l.Code, Message: message}
}

// WriteJSON writes the conversion as one line.
func (c *Conversion) WriteJSON(w io.Writer) error {
	type place struct {
		File   string `json:"file"`
		Line   int    `json:"line"`
		Column int    `json:"column"`
	}
	type loss struct {
		Code    string         `json:"code"`
		Effect  convert.Effect `json:"effect"`
		Message string         `json:"message"`
		Places  []place        `json:"places"`
	}
	out := struct {
		Version        int              `json:"version"`
		Files          []string         `json:"files"`
		To             convert.Notation `json:"to"`
		Losses         []loss           `json:"losses,omitzero"`
		Undecided      []string         `json:"undecided,omitempty"`
		UndecidedCount int              `json:"undecided_count,omitempty"`
		Text           string           `json:"text,omitempty"`
		Output         string           `json:"output,omitempty"`
		Reason         string           `json:"reason,omitempty"`
		Diagnostics    []diagnosticJSON `json:"diagnostics,omitempty"`
	}{
		Version: resultVersion, Files: c.Files, To: c.To, Output: c.Output,
		Reason: c.Reason, Diagnostics: lists.Map(c.Diagnostics, encodeDiagnostic),
	}
	if c.Export != nil {
		out.Undecided, out.UndecidedCount = c.Undecided, c.UndecidedCount
		out.Losses = lists.Map(c.Export.Losses, func(l convert.Loss) loss {
			return loss{l.Code, l.Effect, l.String(), lists.Map(l.Places, func(p clif.Position) place { return place(p) })}
		})
		if c.Output == "" {
			out.Text = c.Export.Text
		}
	}
	return writeLine(w, out)
}

// Outcome is Yes if there is an export, exact or not.
func (c *Conversion) Outcome() Outcome {
	switch {
	case c.Reason != "":
		return Unknown
	case c.Export == nil:
		return BadInput
	}
	return Yes
}
