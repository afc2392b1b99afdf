package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/unify"
)

// traceLimit bounds the steps that are kept, since a search may never end.
const traceLimit = 10_000

func unifyCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "unify LEFT RIGHT [LEFT RIGHT]...",
		Short: "Which substitutions make these terms equal?",
		Long: `Unify finds the unifiers of pairs of CLIF terms, in which ?x is a variable and
...x a sequence marker. None is an instance of another, and the last line says
whether they cover every unifier.

A single argument is a sentence (exists (...) (and (= l r) ...)).

Exit codes: 0 has a unifier, 1 has none, 2 bad usage or input, 3 unknown.`,
		Example: `  clreason unify '(f ...X a)' '(f a ...Y)'
  clreason unify --limit 3 --trace '(f a ...X)' '(f ...X a)'
  clreason unify '(exists (x ...s) (= (f x ...s) (f a b c)))'`,
		Args: func(_ *cobra.Command, args []string) error {
			if n := len(args); n == 0 || n > 1 && n%2 == 1 {
				return usageError{errors.New("write pairs of terms, or one sentence, each in quotes")}
			}
			return nil
		},
	}
	allowed := searchLimitFlags(command, "the whole run")
	flags := command.Flags()
	limit := flags.Int("limit", 1000, "show at most `N` unifiers, or all with 0")
	trace := flags.Bool("trace", false, "show the rules applied")
	outputFlags(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		if *limit < 0 {
			return usageError{errors.New("--limit takes a whole number, 0 or more")}
		}
		t := startStint(command.Context(), limits.Enforce(command.Context(), *allowed))
		defer t.end()
		stop := s.messages.Waiting("unifying", time.Duration(allowed.Timeout))
		r := &report.Unification{JSON: s.json}
		code := solve(t, r, args, *limit, *trace)
		stop()
		return s.emit(r, r.Diagnostics, code, func() { r.WriteText(s.out) })
	}
	return command
}

func solve(t stint, r *report.Unification, args []string, limit int, trace bool) exitCode {
	var search *unify.Search
	var diagnostics []clif.Diagnostic
	var in fragments.Set
	if !within(t.overtime, func() {
		var equations []unify.Equation
		if equations, diagnostics = readProblem(args); !clif.HasErrors(diagnostics) {
			search = unify.Solve(equations...)
			// The search ignores equations with equal sides, and so must the list of fragments.
			in = fragments.Classify(slices.DeleteFunc(equations, func(e unify.Equation) bool { return term.Equal(e.Left, e.Right) })...)
		}
	}) {
		r.Reason = whileReading(t.ctx)
		return exitUnknown
	}
	if r.Diagnostics = diagnostics; search == nil {
		return exitBadInput
	}
	r.Fragments, r.Procedure = in, search.Procedure()
	var steps []unify.Step
	taken := 0
	if trace {
		search.Trace(func(step unify.Step) {
			if taken++; taken <= traceLimit {
				steps = append(steps, step)
			}
		})
	}
	var unifiers []term.Substitution
	if !within(t.overtime, func() { unifiers = search.Minimal(t.ctx, limit) }) {
		r.Reason = limitReached(t.ctx)
		return exitUnknown
	}
	switch err := search.Err(); {
	case errors.Is(err, unify.ErrLimit):
		r.Reason = fmt.Sprintf("stopped at --limit %d", limit)
	case err != nil && t.ctx.Err() != nil:
		r.Reason = limitReached(t.ctx)
	case err != nil:
		r.Reason = err.Error()
	}
	r.Steps = taken
	spell(t, r, unifiers, steps)
	switch {
	case len(unifiers) > 0:
		return exitYes
	case search.Complete():
		return exitNo
	default:
		return exitUnknown
	}
}

// spell gives r the texts of the unifiers, and then of the steps, that the limits allow.
func spell(t stint, r *report.Unification, unifiers []term.Substitution, steps []unify.Step) {
	var texts gate
	tooLong := false
	within(t.overtime, func() {
		for _, s := range unifiers {
			if t.overtime.Err() != nil {
				return
			}
			if tooLongToPrint(s) {
				texts.pass(func() { tooLong = true })
				continue
			}
			text := r.Unifier(s)
			texts.pass(func() { r.Unifiers = append(r.Unifiers, text) })
		}
		for _, s := range steps {
			if tooLongToPrint(append(term.Substitution{{Value: s.Left}, {Value: s.Right}}, s.Binding...)) {
				return
			}
			text := r.Step(s)
			texts.pass(func() { r.Trace = append(r.Trace, text) })
		}
	})
	if texts.close(); tooLong {
		r.Reason = "a unifier was found that is too long to print"
	} else if len(r.Unifiers) < len(unifiers) {
		r.Reason = fmt.Sprintf("%s, while printing the %d found", limitReached(t.ctx), len(unifiers))
	}
}
