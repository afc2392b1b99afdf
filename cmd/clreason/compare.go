package main

import (
	"cmp"
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

func compareCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "compare LEFT RIGHT",
		Short: "What does one ontology say that another does not?",
		Long: `Compare says whether each of two ontologies entails the other. It lists the axioms
of each that do not follow from the other, with countermodels. Axioms that both
have cost nothing. A side is a file or a folder, with all that it imports.

Exit codes: 0 equivalent, 1 different, 2 bad usage or input, 3 unknown. With
--mapping, 0 says that LEFT entails RIGHT. With --conservative, 0 says that
every model of LEFT can be expanded to a model of RIGHT.`,
		Example: `  clreason compare old/ontology.clif ontology.clif
  clreason compare time.clif order.clif --mapping time-as-order.clif --domain Instant
  clreason compare --conservative core.clif extension.clif`,
		Args: func(_ *cobra.Command, paths []string) error {
			if len(paths) != 2 {
				return usageError{errors.New("name two sides, each a file or a folder")}
			}
			return nil
		},
	}
	var (
		q      result.CompareRequest
		show   report.CompareOptions
		models []string
	)
	flags := command.Flags()
	flags.Func("mapping", "add the definitions in `FILE` to the premises", once(&q.Mapping))
	flags.Func("domain", "restrict the quantifiers of RIGHT to the predicate `NAME`", once(&q.Domain))
	flags.BoolVar(&q.Conservative, "conservative", false,
		"ask whether RIGHT, added to LEFT, says anything new in LEFT's names")
	flags.UintVar(&show.Countermodels, "countermodels", 3, "print the first `N` countermodels of each list")
	flags.BoolVar(&show.Proof, "proof", false, "show each proof")
	flags.BoolVar(&show.Automata, "automata", false, "show the automata of a model with sequence markers")
	flags.StringArrayVar(&models, "model", nil, "start from the saved model or the facts in `FILE`; may be repeated")
	jsonFlag(command, s)
	loader, allowed, html := theoryFlags(command), limitFlags(command, "the whole comparison"), htmlFlag(command, s)
	meaningFlags(command, loader)
	instrumentFlags(command)

	command.RunE = func(command *cobra.Command, paths []string) (err error) {
		q.Left, q.Right = paths[0], paths[1]
		if all := []string{q.Left, q.Right, q.Mapping}; slices.Contains(all[slices.Index(all, "-")+1:], "-") {
			return usageError{errors.New("only one of the theories can come from standard input")}
		}
		var files job.ComparedFiles
		if files.Left, err = s.files(loader, paths[:1]); err != nil {
			return err
		}
		if files.Right, err = s.files(loader, paths[1:]); err != nil {
			return err
		}
		if q.Mapping != "" {
			if files.Mapping, err = s.files(loader, []string{q.Mapping}); err != nil {
				return err
			}
		}
		ctx := command.Context()
		runner := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed), Progress: new(prover.Progress)}
		if runner.Shared, err = job.NewShared(models); err != nil {
			return err
		}
		stop := s.waiting("comparing", allowed.Timeout, runner.Progress, q.Left, q.Right, q.Mapping)
		r := runner.Compare(ctx, q, files)
		stop()
		return cmp.Or(
			html.Write(ctx, func(w io.Writer) error { return report.ComparisonPage(w, r, loader) }),
			s.emit(r, func() { report.Comparison(s.out, r, show) }),
		)
	}
	return withCI(command, s)
}

// once sets a flag that takes one value, so that a second does not replace the first in silence.
func once(value *string) func(string) error {
	return func(given string) error {
		if *value != "" || given == "" {
			return errors.New("give it one value")
		}
		*value = given
		return nil
	}
}
