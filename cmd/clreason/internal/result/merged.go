package result

import (
	"io"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// A Merged is the results of several files, with one for each file or goal.
type Merged struct {
	Files   []string
	Results []*Check
	// Missing counts the items that a run had and no file has. Repeated counts the
	// results that were left out for another, and Conflicts the items whose results disagree.
	Missing, Repeated, Conflicts int
	// Notices say what is amiss in the files.
	Notices []clif.Diagnostic
}

// A Tally counts verdicts.
type Tally map[prover.Verdict]int

// Tally counts the verdicts of the results.
func (m *Merged) Tally() Tally {
	tally := Tally{}
	for _, c := range m.Results {
		tally[c.Verdict()]++
	}
	return tally
}

// Elapsed returns the sum of the results' times.
func (m *Merged) Elapsed() (sum time.Duration) {
	for _, c := range m.Results {
		sum += c.Elapsed
	}
	return sum
}

// WriteJSON writes the totals and the notices as one line.
func (m *Merged) WriteJSON(w io.Writer) error {
	type summary struct {
		Results   int     `json:"results"`
		Verdicts  Tally   `json:"verdicts"`
		Missing   int     `json:"missing"`
		Conflicts int     `json:"conflicts"`
		Repeated  int     `json:"repeated"`
		Seconds   float64 `json:"seconds"`
	}
	return writeLine(w, struct {
		Version     int              `json:"version"`
		Summary     summary          `json:"summary"`
		Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
	}{
		resultVersion,
		summary{len(m.Results), m.Tally(), m.Missing, m.Conflicts, m.Repeated, float64(m.Elapsed().Microseconds()) / 1e6},
		lists.Map(m.Notices, encodeDiagnostic),
	})
}

// InConflict returns the result that stands for c and others that disagree with it: an error, and no verdict.
func InConflict(c *Check, why clif.Diagnostic) *Check {
	conflict := &Check{
		Files: c.Files, Goal: c.Goal, GoalNumber: c.GoalNumber,
		Place: c.Place, Diagnosed: Diagnosed{[]clif.Diagnostic{why}},
	}
	if c.Theory != nil {
		conflict.Theory, conflict.stored = c.Theory, &stored{axioms: c.AxiomCount()}
	}
	return conflict
}
