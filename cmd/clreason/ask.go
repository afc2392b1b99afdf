package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/prover"
)

func askCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "ask PATH... --query SENTENCE",
		Short: "For which values does a sentence follow?",
		Long: `Ask finds the values of ?x and ...s for which a sentence follows from an ontology,
and says whether there are others. A query with no variables is answered yes or no.

The files form one theory, with their imports. The query is in SUO-KIF if the
first file is, and otherwise in CLIF.

With --in-model it finds the values for which the sentence is true in one model.
The paths then only define what the model lacks, and may be left out.

Exit codes: 0 an answer, 1 no answer or contradictory axioms, 2 bad usage or
input, 3 no answer before a limit was reached.`,
		Example: `  clreason ask ontologies/bicycle.clif --query '(part_of ?x bike)'
  clreason ask Merge.kif --query '(subclass ?X Animal)' --limit 20`,
	}
	queries := command.Flags().StringArray("query", nil, "answer `SENTENCE`; may be repeated")
	limit := command.Flags().Int("limit", 1000, "show at most `N` answers, or all with 0")
	explain := command.Flags().Bool("explain", false, "say why each answer follows")
	inModel := command.Flags().String("in-model", "", "evaluate the query in the saved model or the facts in `FILE`")
	jsonFlag(command, s)
	instrumentFlags(command)
	loader, allowed := theoryFlags(command), limitFlags(command, "each query")
	meaningFlags(command, loader)

	command.RunE = func(command *cobra.Command, paths []string) error {
		switch folder := slices.IndexFunc(paths, job.IsFolder); {
		case len(paths) == 0 && *inModel == "":
			return needPaths(command, paths)
		case command.Flags().Changed("in-model") && *inModel == "":
			return usageError{errors.New("--in-model takes the name of a file")}
		case len(*queries) == 0:
			return usageError{errors.New("give a query, such as --query '(part_of ?x bike)'")}
		case *limit < 0:
			return usageError{errors.New("--limit takes a whole number, 0 or more")}
		case folder >= 0:
			return usageError{fmt.Errorf("%s is a folder: name the files of one theory", paths[folder])}
		}
		ctx := command.Context()
		runner := job.Runner{
			Loader: loader, Governor: limits.Enforce(ctx, *allowed), Shared: new(job.Shared), Explain: *explain,
		}
		if *inModel != "" && *explain {
			return usageError{errors.New("--explain is for what follows, so it does not go with --in-model")}
		}
		if *inModel != "" {
			if err := runner.ReadModelToAsk(ctx, *inModel); err != nil {
				return err
			}
		}
		for i, query := range *queries {
			runner.Progress = new(prover.Progress)
			stop := s.waiting("asking", allowed.Timeout, runner.Progress, paths...)
			answers := report.NewAnswers(s.out, s.messages, func() {
				if i > 0 {
					s.out.Line("")
				}
				if len(*queries) > 1 {
					s.out.Paragraph("", query)
				}
			})
			found := answers.Found
			if s.json {
				found = nil
			}
			r := runner.Ask(ctx, paths, query, *limit, found)
			answers.Stop()
			stop()
			if err := s.emit(r, func() { answers.Finish(r) }); err != nil {
				return err
			}
		}
		return nil
	}
	return command
}
