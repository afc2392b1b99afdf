package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/unify"
)

// A Unification is the outcome of solving one set of equations.
type Unification struct {
	Diagnostics []clif.Diagnostic
	Fragments   fragments.Set
	// Procedure is empty if Diagnostics has an error.
	Procedure string
	Unifiers  []term.Substitution
	// Reason says what cut the search short. It is empty if the set is complete.
	Reason string
	// Trace holds the first of Steps steps, if they were asked for.
	Trace []unify.Step
	Steps int
}

// WriteText writes the trace, the unifiers, and whether they are all.
func (u *Unification) WriteText(w *terminal.Writer) {
	if u.Procedure == "" {
		w.Line("%s: nothing was solved, because of %s", w.Paint(terminal.Purple, string(Error)), count(errorCount(u.Diagnostics), "error"))
		return
	}
	for _, step := range u.Trace {
		w.Line("%s", terminal.Clean(stepText(step)))
	}
	if u.Steps > len(u.Trace) {
		w.Line("and %s", count(u.Steps-len(u.Trace), "more step"))
	}
	if u.Steps > 0 {
		w.Line("")
	}
	for _, s := range u.Unifiers {
		w.Line("%s", terminal.Clean(inOrder(s).String()))
	}
	var outcome string
	switch n := count(len(u.Unifiers), "unifier"); {
	case u.Reason != "":
		outcome = w.Paint(terminal.Yellow, n+", incomplete") + ": " + terminal.Clean(u.Reason)
	case len(u.Unifiers) == 0:
		outcome = w.Paint(terminal.Red, "no unifier")
	default:
		outcome = w.Paint(terminal.Green, n+", complete")
	}
	w.Line("%s %s", outcome, w.Paint(terminal.Faint, fmt.Sprintf("(procedure: %s; fragments: %s)", u.Procedure, u.Fragments)))
}

// inOrder sorts bindings as the problem introduces their variables.
func inOrder(s term.Substitution) term.Substitution {
	return slices.SortedFunc(slices.Values(s), func(a, b term.Binding) int { return a.Variable.Index() - b.Variable.Index() })
}

func stepText(s unify.Step) string {
	text := fmt.Sprintf("  %-10s", s.Rule)
	switch {
	case s.From != 0:
		text = fmt.Sprintf("in state %d, %s ", s.From, s.Rule)
	case s.To != 0:
		text = fmt.Sprintf("  %-10s", fmt.Sprint(s.Rule, " ", s.To)+" ")
	}
	if s.From == 0 && len(s.Left)+len(s.Right) > 0 {
		text += fmt.Sprintf("⟨%s⟩ = ⟨%s⟩  ", s.Left, s.Right)
	}
	if s.Binding != nil {
		text += s.Binding.String()
	}
	return strings.TrimRight(text, " ")
}

type unificationJSON struct {
	Version     int              `json:"version"`
	Fragments   []string         `json:"fragments"`
	Procedure   string           `json:"procedure,omitzero"`
	Unifiers    []unifierJSON    `json:"unifiers"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Trace       []ruleJSON       `json:"trace,omitempty"`
	Steps       int              `json:"steps,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

// A unifierJSON holds a string for a variable, and a list of strings for a marker.
type unifierJSON map[string]any

type ruleJSON struct {
	Rule    string      `json:"rule"`
	Left    []string    `json:"left"`
	Right   []string    `json:"right"`
	Binding unifierJSON `json:"binding,omitempty"`
	From    int         `json:"from,omitzero"`
	To      int         `json:"to,omitzero"`
}

// WriteJSON writes the outcome as one line.
func (u *Unification) WriteJSON(w io.Writer) error {
	return writeLine(w, unificationJSON{
		Version:   resultVersion,
		Fragments: each(slices.Collect(u.Fragments.All()), fragments.Fragment.String),
		Procedure: u.Procedure,
		Unifiers:  each(u.Unifiers, encodeUnifier),
		Complete:  u.Procedure != "" && u.Reason == "",
		Reason:    u.Reason,
		Trace: each(u.Trace, func(s unify.Step) ruleJSON {
			return ruleJSON{s.Rule, each(s.Left, (*term.Term).String), each(s.Right, (*term.Term).String), encodeUnifier(s.Binding), s.From, s.To}
		}),
		Steps:       u.Steps,
		Diagnostics: each(u.Diagnostics, encodeDiagnostic),
	})
}

func encodeUnifier(s term.Substitution) unifierJSON {
	values := unifierJSON{}
	for _, b := range s {
		if b.Variable.Kind() == term.KindMarker {
			values[b.Variable.String()] = each(b.Value, (*term.Term).String)
		} else {
			values[b.Variable.String()] = b.Value.String()
		}
	}
	return values
}
