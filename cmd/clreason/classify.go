package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

func classifyCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "classify PATH...",
		Short: "Which fragments are the sentences with markers in?",
		Long: `Classify shows the fragments of each sentence that has sequence markers, and what
keeps it out of the others. It then says whether a theorem guarantees that every
inference from the theory has finitely many conclusions.

Files named together form one theory, with their imports. With a folder, or
--each, every file is a theory of its own. The path - is standard input.

Exit codes: 0 classified, with a guarantee or not; 2 bad usage or input; 3 a
limit was reached first.`,
		Example: `  clreason classify ontology.clif
  clreason classify --json ontologies/`,
		Args: needPaths,
	}
	each := command.Flags().Bool("each", false, "classify every file on its own")
	all := command.Flags().Bool("all", false, "list every sentence in the way of a guarantee, not only the first few")
	jsonFlag(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command, "each theory")

	command.RunE = func(command *cobra.Command, paths []string) error {
		ctx := command.Context()
		runner := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}
		files, err := s.separateFiles(loader, paths)
		switch apart, warnings := separate(paths, *each); {
		case err != nil:
			return err
		case apart:
			s.show(warnings)
			return classifySeparately(ctx, s, runner, files)
		}
		r := runner.Classify(ctx, files)
		return s.emit(r, func() { report.Classification(s.out, r, *all) })
	}
	return command
}

func classifySeparately(ctx context.Context, s *session, runner job.Runner, files []string) error {
	survey := result.NewSurvey(len(files))
	progress := s.messages.Progress("classifying", len(files))
	classify := func(ctx context.Context, file string, _ int) *result.Classification {
		return runner.Classify(ctx, []string{file})
	}
	for r := range job.Spread(ctx, files, runner.Governor.Cores(), classify) {
		row := survey.Add(r)
		progress.Erase()
		if err := s.emit(row, func() { report.SurveyPart(s.out, row) }); err != nil {
			return err
		}
		progress.Step()
	}
	progress.Erase()
	return s.emit(survey, func() { report.Survey(s.out, survey) })
}
