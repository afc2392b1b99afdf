package report

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/acd"
)

const (
	// resultBytes is the length of the longest result that is printed.
	resultBytes = 16 << 20
	// excerptBytes is how much is shown of a term in a trace, and of a result that is too long.
	excerptBytes = 1000
	// positionEnds is how much the text of a trace shows of each end of a long position.
	positionEnds = 10
)

// A Rewrite is the outcome of rewriting one goal.
type Rewrite struct {
	Diagnostics []clif.Diagnostic
	Result      string
	// Steps is nil if the run was left behind before it told its count.
	Steps *int
	// Reason says why Result is not the whole of a final term, if no error does.
	Reason string

	trace []string
}

// ResultText returns the text of t, or only its start if it is too long.
func ResultText(t *term.Term) (text string, whole bool) {
	if t.Weight() <= resultBytes { // each leaf takes a byte at least
		if text, whole = acd.Abbreviate(t, resultBytes); whole {
			return text, true
		}
	}
	return termExcerpt(t), false
}

func termExcerpt(t *term.Term) string {
	text, _ := acd.Abbreviate(t, excerptBytes)
	return text
}

// Record keeps a step for the JSON.
func (r *Rewrite) Record(s acd.Step) {
	r.trace = append(r.trace, itemJSON(rewriteStepJSON{
		Rule: s.Rule, Line: s.Source.Line, Propagates: s.Propagates, Position: append([]int{}, s.Position...),
		Redex: termExcerpt(s.Redex), Body: termExcerpt(s.Body), Context: each(s.Context, termExcerpt),
	}))
}

// WriteStep writes one step of a trace.
func WriteStep(w *terminal.Writer, number int, s acd.Step) {
	label, arrow := strconv.Itoa(number)+".", "<=>"
	if s.Propagates {
		arrow = "==>"
	}
	name := cmp.Or(terminal.Clean(s.Rule), "line "+strconv.Itoa(s.Source.Line))
	w.Line("%s %s %s %s %s %s", w.Paint(terminal.Faint, label), w.Paint(terminal.Bold, name), w.Paint(terminal.Faint, "at "+termPosition(s.Position)+":"),
		terminal.Clean(termExcerpt(s.Redex)), w.Paint(terminal.Faint, arrow), terminal.Clean(termExcerpt(s.Body)))
	if len(s.Context) > 0 {
		w.Line("%s %s %s", strings.Repeat(" ", len(label)), w.Paint(terminal.Faint, "given"), terminal.Clean(strings.Join(each(s.Context, termExcerpt), ", ")))
	}
}

func termPosition(path []int) string {
	switch n := len(path); {
	case n == 0:
		return "top"
	case n > 2*positionEnds+5:
		return termPosition(path[:positionEnds]) + ".(" + strconv.Itoa(n-2*positionEnds) + " more)." + termPosition(path[n-positionEnds:])
	}
	return strings.Join(each(path, strconv.Itoa), ".")
}

// WriteText writes the term and nothing else, so that it can be another run's goal.
func (r *Rewrite) WriteText(w *terminal.Writer) {
	if r.Result != "" {
		w.Line("%s", terminal.Clean(r.Result))
	}
}

// WriteStatus says what went wrong, if anything did.
func (r *Rewrite) WriteStatus(w *terminal.Writer) {
	switch {
	case clif.HasErrors(r.Diagnostics):
		w.Line("%s: stopped by %s", w.Paint(terminal.Purple, string(Error)), count(errorCount(r.Diagnostics), "error"))
	case r.Reason != "" && r.Steps == nil:
		w.Line("%s: %s", w.Paint(terminal.Yellow, "incomplete"), terminal.Clean(r.Reason))
	case r.Reason != "":
		w.Line("%s: %s", w.Paint(terminal.Yellow, count(*r.Steps, "step")+", incomplete"), terminal.Clean(r.Reason))
	}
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
	Line       int      `json:"line"`
	Propagates bool     `json:"propagates,omitzero"`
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
		Trace: standIn(r.trace), Diagnostics: each(r.Diagnostics, encodeDiagnostic),
	}
}
