package result

import (
	"io"
	"math/big"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/rules"
)

// A Run is the outcome of one query to a rule program.
type Run struct {
	Query string
	Diagnosed
	// Count is the number of answers. Answers holds the [AnswerJSON] of each, if JSON is wanted.
	Count   int
	Answers []string
	// Total, if not nil, is the number of answers, which were counted and not listed.
	Total *big.Int
	// Reason says what cut the search short, if anything other than an error did.
	Reason string
}

// Outcome is Yes if there is an answer, even if a limit cut off others.
func (r *Run) Outcome() Outcome {
	switch {
	case r.Failed():
		return BadInput
	case r.Count > 0 || r.Total != nil && r.Total.Sign() > 0:
		return Yes
	case r.Reason != "":
		return Unknown
	}
	return No
}

type runJSON struct {
	Version     int              `json:"version"`
	Query       string           `json:"query,omitzero"`
	Answers     []struct{}       `json:"answers"`
	Count       *big.Int         `json:"count,omitzero"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

type runAnswerJSON struct {
	Bindings map[string]string `json:"bindings"`
	Degree   float64           `json:"degree"`
}

// AnswerJSON returns an answer as an item of [Run.Answers].
func AnswerJSON(a *rules.Answer) string {
	bindings := map[string]string{}
	for _, b := range a.Bindings {
		bindings[b.Variable.Text()] = a.Format(b)
	}
	return itemJSON(runAnswerJSON{bindings, a.Degree})
}

// WriteJSON writes the outcome as one line.
func (r *Run) WriteJSON(w io.Writer) error {
	return writeWithLists(w, runJSON{
		Version:     resultVersion,
		Query:       r.Query,
		Answers:     []struct{}{},
		Count:       r.Total,
		Complete:    r.Reason == "" && !clif.HasErrors(r.Diagnostics),
		Reason:      r.Reason,
		Diagnostics: lists.Map(r.Diagnostics, encodeDiagnostic),
	}, encodedList{"answers", r.Answers})
}
