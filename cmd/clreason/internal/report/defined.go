package report

import (
	"strings"

	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// definedModelLines is empty unless the result has an infinite model.
func definedModelLines(r *prover.Result) []string {
	if r.DefinedModel == nil {
		return nil
	}
	lines := r.DefinedModel.Describe()
	if r.NoFiniteModel != "" {
		lines = append(lines, "No finite one would do, since "+r.NoFiniteModel+".")
	}
	return lines
}

func writeDefinedModel(w *terminal.Writer, r *prover.Result, labels entityLabels) {
	w.Line("")
	for _, text := range definedModelLines(r) {
		indent := "  "
		for _, line := range terminal.Fill(strings.Split(labels.in(text), " "), " ", w.Width()-6) {
			w.Line("%s%s", indent, line)
			indent = "      "
		}
	}
}
