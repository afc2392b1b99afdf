package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/limits"
	"github.com/clreason/clreason/internal/report"
	"github.com/clreason/clreason/unify"
)

const (
	// traceLimit bounds the steps that are kept, since a search may never end.
	traceLimit = 10_000
	// printLimit bounds the names in one unifier. Sharing lets a small one have exponentially many.
	printLimit = 10_000_000
)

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
	allowed := limits.Limits{Timeout: limits.Duration(30 * time.Second), Memory: 4 * limits.GiB}
	flags := command.Flags()
	flags.Var(&allowed.Timeout, "timeout", "time for the search, or 0 for no limit")
	flags.Var(&allowed.Memory, "memory", "memory for the whole run")
	limit := flags.Int("limit", 1000, "show at most `N` unifiers, or all with 0")
	trace := flags.Bool("trace", false, "show the rules applied")
	outputFlags(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		if *limit < 0 {
			return usageError{errors.New("--limit takes a whole number, 0 or more")}
		}
		equations, diagnostics := readProblem(args)
		r, code := &report.Unification{Diagnostics: diagnostics}, exitBadInput
		if !clif.HasErrors(diagnostics) {
			ctx, done := limits.Enforce(command.Context(), allowed).Start(command.Context())
			defer done()
			stop := s.messages.Waiting("unifying", time.Duration(allowed.Timeout))
			code = solve(ctx, r, equations, *limit, *trace)
			stop()
		}
		return s.emit(r, diagnostics, code, func() { r.WriteText(s.out) })
	}
	return command
}

func solve(ctx context.Context, r *report.Unification, equations []unify.Equation, limit int, trace bool) exitCode {
	search := unify.Solve(equations...)
	if trace {
		search.Trace(func(step unify.Step) {
			if r.Steps++; r.Steps <= traceLimit {
				r.Trace = append(r.Trace, step)
			}
		})
	}
	// The search ignores equations with equal sides, and so must the list of fragments.
	r.Fragments = fragments.Classify(slices.DeleteFunc(equations, func(e unify.Equation) bool { return term.Equal(e.Left, e.Right) })...)
	r.Procedure, r.Unifiers = search.Procedure(), search.Minimal(ctx, limit)
	switch err := search.Err(); {
	case errors.Is(err, unify.ErrLimit):
		r.Reason = fmt.Sprintf("stopped at --limit %d", limit)
	case errors.Is(err, context.DeadlineExceeded):
		r.Reason = "stopped at --timeout"
	case errors.Is(err, context.Canceled):
		r.Reason = context.Cause(ctx).Error()
	case err != nil:
		r.Reason = err.Error()
	}
	found := len(r.Unifiers)
	if r.Unifiers = slices.DeleteFunc(r.Unifiers, tooLongToPrint); len(r.Unifiers) < found {
		r.Reason = "a unifier was found that is too long to print"
	}
	switch {
	case found > 0:
		return exitYes
	case search.Complete():
		return exitNo
	default:
		return exitUnknown
	}
}

func tooLongToPrint(s term.Substitution) bool {
	names := 0
	for _, b := range s {
		for _, t := range b.Value {
			if names += min(t.Weight(), printLimit+1); names > printLimit {
				return true
			}
		}
	}
	return false
}
