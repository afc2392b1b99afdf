package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/unify"
)

// Unifier returns s on one line, clean.
func Unifier(s term.Substitution) string { return terminal.Clean(inOrder(s).String()) }

// Unification writes the trace, the unifiers, and whether they are all.
func Unification(w *terminal.Writer, u *result.Unification) {
	if u.Failed() {
		w.Line("%s: nothing was solved, because of %s",
			w.Paint(terminal.Purple, string(result.Error)), count(len(u.Errors()), "error"))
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
	byVariable := func(a, b term.Binding) int { return a.Variable.Index() - b.Variable.Index() }
	return slices.SortedFunc(slices.Values(s), byVariable)
}

// UnificationStep returns a step of a trace on one line, clean.
func UnificationStep(s unify.Step) string {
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
	return terminal.Clean(strings.TrimRight(text, " "))
}
