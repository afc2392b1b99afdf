package main

import (
	"cmp"
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/prover"
)

func taxonomyCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "taxonomy PATH...",
		Short: "Which hierarchy of classes follows?",
		Long: `Taxonomy shows the hierarchy of classes that follows from an ontology, with the
classes that are equivalent, and the reason for each that can have no instance.

All the files, and those in the folders, form one theory. Its classes are the
unary predicates; in SUO-KIF and OWL, that notation's classes; and with
--class-pattern, the names that stand for ?class.

Exit codes: 0 complete and no class is empty, 1 a class must be empty, 2 bad
usage or input, 3 something is undecided.`,
		Example: `  clreason taxonomy ontology.clif
  clreason taxonomy --class-pattern '(instance-of ?x ?class ?t)' bfo/
  clreason taxonomy --html classes.html Merge.kif`,
		Args: needPaths,
	}
	var runner job.Runner
	flags := command.Flags()
	pattern := flags.String("class-pattern", "", "take as classes the names that stand for ?class in `ATOM`")
	models := flags.StringArray("model", nil, "start from the saved model or the facts in `FILE`; may be repeated")
	flags.BoolVar(&runner.AllowSetAside, "allow-set-aside", false, "give the hierarchy of all that was not set aside")
	jsonFlag(command, s)
	instrumentFlags(command)
	runner.Loader = theoryFlags(command)
	meaningFlags(command, runner.Loader)
	allowed, html := limitFlags(command, "the whole hierarchy"), htmlFlag(command, s)

	command.RunE = func(command *cobra.Command, paths []string) error {
		if flags.Changed("class-pattern") && strings.TrimSpace(*pattern) == "" {
			return usageError{errors.New("--class-pattern takes an atom, such as '(instance-of ?x ?class ?t)'")}
		}
		ctx := command.Context()
		files, err := s.files(runner.Loader, paths)
		if err != nil {
			return err
		}
		if runner.Shared, err = job.NewShared(*models); err != nil {
			return err
		}
		runner.Governor, runner.Progress = limits.Enforce(ctx, *allowed), new(prover.Progress)
		stop := s.waiting("classifying", allowed.Timeout, runner.Progress, files...)
		r := runner.Taxonomy(ctx, files, *pattern)
		stop()
		return cmp.Or(
			html.Write(ctx, func(w io.Writer) error { return report.TaxonomyPage(w, r, runner.Loader) }),
			s.emit(r, func() { report.Taxonomy(s.out, r) }))
	}
	return withCI(command, s)
}
