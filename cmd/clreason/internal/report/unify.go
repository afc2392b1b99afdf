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
	// JSON says which form the unifiers and steps are in.
	JSON        bool
	Diagnostics []clif.Diagnostic
	Fragments   fragments.Set
	// Procedure is empty if Diagnostics has an error, or a limit ended the reading.
	Procedure string
	// Unifiers holds texts from [Unification.Unifier].
	Unifiers []string
	// Reason says what cut the search short. It is empty if the set is complete.
	Reason string
	// Trace holds the first of Steps steps, if they were asked for.
	Trace []string
	Steps int
}

// Unifier returns s as an item of Unifiers.
func (u *Unification) Unifier(s term.Substitution) string {
	if u.JSON {
		return itemJSON(encodeUnifier(s))
	}
	return terminal.Clean(inOrder(s).String())
}

// Step returns s as an item of Trace.
func (u *Unification) Step(s unify.Step) string {
	if u.JSON {
		return itemJSON(ruleJSON{s.Rule, each(s.Left, (*term.Term).String), each(s.Right, (*term.Term).String), encodeUnifier(s.Binding), s.From, s.To})
	}
	return terminal.Clean(stepText(s))
}

// WriteText writes the trace, the unifiers, and whether they are all.
func (u *Unification) WriteText(w *terminal.Writer) {
	if clif.HasErrors(u.Diagnostics) {
		w.Line("%s: nothing was solved, because of %s", w.Paint(terminal.Purple, string(Error)), count(errorCount(u.Diagnostics), "error"))
		return
	}
	for _, step := range u.Trace {
		w.Line("%s", step)
	}
	if u.Steps > len(u.Trace) {
		w.Line("and %s", count(u.Steps-len(u.Trace), "more step"))
	}
	if u.Steps > 0 {
		w.Line("")
	}
	for _, s := range u.Unifiers {
		w.Line("%s", s)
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
	if u.Procedure != "" {
		outcome += " " + w.Paint(terminal.Faint, fmt.Sprintf("(procedure: %s; fragments: %s)", u.Procedure, u.Fragments))
	}
	w.Line("%s", outcome)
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
	Unifiers    []struct{}       `json:"unifiers"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Trace       []struct{}       `json:"trace,omitzero"`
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
	return writeWithLists(w, unificationJSON{
		Version:     resultVersion,
		Fragments:   each(slices.Collect(u.Fragments.All()), fragments.Fragment.String),
		Procedure:   u.Procedure,
		Unifiers:    []struct{}{},
		Complete:    u.Procedure != "" && u.Reason == "",
		Reason:      u.Reason,
		Trace:       standIn(u.Trace),
		Steps:       u.Steps,
		Diagnostics: each(u.Diagnostics, encodeDiagnostic),
	}, encodedList{"unifiers", u.Unifiers}, encodedList{"trace", u.Trace})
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
