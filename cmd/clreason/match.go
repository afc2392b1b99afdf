package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
)

func matchCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "match PATTERN SUBJECT",
		Short: "In which ways does this pattern fit these terms?",
		Long: `Match finds the values of a pattern's variables that turn it into the subject,
or with --proximity and --cut into something close to it. Both are in the
notation of rule programs: i_X is a term, s_X a hedge, f_X a function symbol and
c_X a context. A pattern may have alternatives, with | between them, at any
depth. i_X @ f(s_) names a part of it, and s_X ? integer gives a type.

Exit codes: 0 has a matcher, 1 has none, 2 bad usage or input, 3 a limit was
reached first.`,
		Example: `  clreason match '(s_, i_X, s_, i_X, s_)' '(a, b, c, b)'
  clreason match 'c_X(f_F(a))' 'f(g(a), h(a))'
  clreason match --count '(s_, a, s_, a, s_)' '(a, a, a, a)'
  clreason match --proximity words.csv --cut 0.6 '(i_X, i_X)' '(car, truck)'`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 2 {
				return usageError{errors.New("write a pattern and a subject, each in quotes")}
			}
			return nil
		},
	}
	r := &runner{session: s}
	allowed := searchLimitFlags(command, "the whole run")
	flags := command.Flags()
	flags.StringArrayVar(&r.program.Proximity, "proximity", nil,
		"read close symbols from `FILE`: proximity/3 facts or CSV")
	cut := flags.Float64("cut", 1, "accept a degree of `L` or more; 1 is exact matching")
	flags.IntVar(&r.program.Limit, "limit", 1000, "show at most `N` matchers, or all with 0")
	flags.BoolVar(&r.program.Options.Distinct, "distinct", false, "leave out matchers that repeat")
	count := flags.Bool("count", false, "count the matchers, and list none")
	jsonFlag(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		switch stdin := slices.Index(r.program.Proximity, "-"); {
		case r.program.Limit < 0:
			return usageError{errors.New("--limit takes a whole number, 0 or more")}
		case *count && flags.Changed("limit"):
			return usageError{errors.New("--count counts all the matchers, so it takes no --limit")}
		case !(0 < *cut && *cut <= 1):
			return usageError{errors.New("--cut takes a number above 0 and at most 1")}
		case slices.Contains(r.program.Proximity[stdin+1:], "-"):
			return usageError{errors.New("standard input can hold only one proximity file")}
		}
		if len(r.program.Proximity) > 0 && !flags.Changed("cut") {
			s.messages.Line("note: matching is exact, because --proximity has an effect only with a --cut below 1")
		}
		r.start(command.Context(), *allowed)
		t := job.StartTask(command.Context(), r.governor)
		defer t.End()
		q := r.program.Match(t, args[0], args[1], *cut)
		if !*count {
			return r.list(t, q)
		}
		if r.show(q.Result.Diagnostics); q.Ready() {
			q.Count(t)
		}
		return r.finish(q.Result)
	}
	return command
}
