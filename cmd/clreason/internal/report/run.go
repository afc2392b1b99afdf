package report

import (
	"io"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// A Run is the outcome of one query to a rule program.
type Run struct {
	Query       string
	Diagnostics []clif.Diagnostic
	// Count is the number of answers. Answers holds the [AnswerJSON] of each, if JSON is wanted.
	Count   int
	Answers []string
	// Reason says what cut the search short, if anything other than an error did.
	Reason string
}

// AnswerLine returns an answer and its degree, clean and on one line.
func AnswerLine(w *terminal.Writer, a *rules.Answer) string {
	return terminal.Clean(a.String()) + "  " + w.Paint(terminal.Faint, "(degree "+strconv.FormatFloat(a.Degree, 'g', -1, 64)+")")
}

// WriteText writes the line that follows the answers.
func (r *Run) WriteText(w *terminal.Writer) {
	switch n := count(r.Count, "answer"); {
	case clif.HasErrors(r.Diagnostics) && r.Count == 0:
		w.Line("%s: stopped by %s", w.Paint(terminal.Purple, string(Error)), count(errorCount(r.Diagnostics), "error"))
	case clif.HasErrors(r.Diagnostics):
		w.Line("%s: stopped after %s", w.Paint(terminal.Purple, string(Error)), n)
	case r.Reason != "":
		w.Line("%s: %s", w.Paint(terminal.Yellow, n+", incomplete"), terminal.Clean(r.Reason))
	case r.Count == 0:
		w.Line("%s", w.Paint(terminal.Red, "no answer"))
	default:
		w.Line("%s", w.Paint(terminal.Green, n+", complete"))
	}
}

type runJSON struct {
	Version     int              `json:"version"`
	Query       string           `json:"query,omitzero"`
	Answers     []struct{}       `json:"answers"`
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
		Complete:    r.Reason == "" && !clif.HasErrors(r.Diagnostics),
		Reason:      r.Reason,
		Diagnostics: each(r.Diagnostics, encodeDiagnostic),
	}, encodedList{"answers", r.Answers})
}

// An encodedList is a field whose items were encoded as they were found, so that
// little is left to do when the time is up.
type encodedList struct {
	field string
	items []string
}

func itemJSON[T any](v T) string {
	var b strings.Builder
	_ = writeLine(&b, v) // strings and finite numbers always encode
	return strings.TrimSuffix(b.String(), "\n")
}

// standIn returns what holds the place of an encodedList that is left out if it is empty.
func standIn(items []string) []struct{} {
	if len(items) == 0 {
		return nil
	}
	return []struct{}{}
}

// writeWithLists is like writeLine, and fills the empty lists of v, which it is given in their order.
func writeWithLists[T any](w io.Writer, v T, lists ...encodedList) (err error) {
	write := func(s string) {
		if err == nil {
			_, err = io.WriteString(w, s)
		}
	}
	rest := itemJSON(v)
	for _, list := range lists {
		if len(list.items) == 0 {
			continue
		}
		// Inside a string these quotes would have backslashes.
		before, after, _ := strings.Cut(rest, `"`+list.field+`":[]`)
		separator := before + `"` + list.field + `":[`
		for _, item := range list.items {
			write(separator)
			write(item)
			separator = ","
		}
		rest = "]" + after
	}
	write(rest + "\n")
	return err
}
