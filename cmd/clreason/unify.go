package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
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
	allowed := searchLimitFlags(command, "the whole run")
	flags := command.Flags()
	u := job.Unifier{SpellUnifier: report.Unifier, SpellStep: report.UnificationStep}
	flags.IntVar(&u.Limit, "limit", 1000, "show at most `N` unifiers, or all with 0")
	flags.BoolVar(&u.Trace, "trace", false, "show the rules applied")
	jsonFlag(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		if u.Limit < 0 {
			return usageError{errors.New("--limit takes a whole number, 0 or more")}
		}
		if s.json {
			u.SpellUnifier, u.SpellStep = result.UnifierJSON, result.StepJSON
		}
		t := job.StartTask(command.Context(), limits.Enforce(command.Context(), *allowed))
		defer t.End()
		stop := s.waiting("unifying", allowed.Timeout, nil)
		r := u.Solve(t, args)
		stop()
		return s.emit(r, func() { report.Unification(s.out, r) })
	}
	return command
}
