package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

func checkCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "check PATH...",
		Short: "Is the ontology consistent?",
		Long: `Check says whether an ontology is consistent. It shows a model if it is, and the
axioms to blame if it is not.

Files named together form one theory, with their imports. With a folder, or
--each, every file is checked on its own; --axioms adds the same files to each.
The path - is standard input.

Exit codes: 0 consistent, 1 inconsistent, 2 bad usage or input, 3 unknown.`,
		Example: `  clreason check ontology.clif
  clreason check --proof ontology.clif scenario.clif
  clreason check --axioms ontology.clif scenarios/
  clreason check --json --timeout 5s ontologies/
  clreason check --shard 1/4 --resume 1.jsonl ontologies/`,
		Args: needPaths,
	}
	v := verdictFlags(command, s, "theory")
	flags := command.Flags()
	each := flags.Bool("each", false, "check every file on its own")
	flags.BoolVar(&v.runner.Nontrivial, "nontrivial", false, "ask for a model in which no predicate is empty or full")
	flags.BoolVar(&v.runner.Redundant, "redundant", false, "list the axioms that follow from the others")
	flags.BoolVar(&v.runner.AllowSetAside, "allow-set-aside", false,
		"exit with 0 if all that was not set aside is consistent")

	command.RunE = func(command *cobra.Command, paths []string) error {
		ctx := command.Context()
		if err := v.begin(ctx); err != nil {
			return err
		}
		files, err := v.separateFiles(v.runner.Loader, paths)
		switch apart, warnings := separate(paths, *each); {
		case err != nil:
			return err
		case apart:
			return v.checkEach(ctx, paths, files, warnings)
		case v.batch.asked():
			return usageError{errors.New("--shard and --resume need a folder or --each")}
		}
		v.runner.Progress = new(prover.Progress)
		stop := v.waiting("checking", v.allowed.Timeout, v.runner.Progress, files...)
		r := v.runner.Check(ctx, files, v.allowed.Cores())
		stop()
		return v.one(ctx, r, func() { report.Check(v.out, r, v.detail) })
	}
	return withCI(command, s)
}

func (v *verdicts) checkEach(ctx context.Context, paths, files []string, warnings []clif.Diagnostic) error {
	run := series{
		activity: "checking", paths: paths, warnings: warnings, summary: report.NewFileSummary(),
		writeText: func(r *result.Check) { report.Row(v.out, r, v.detail) },
	}
	return v.eachFile(ctx, "check", run, files, func(ctx context.Context, file string, cores int) *result.Check {
		return v.runner.Check(ctx, []string{file}, cores)
	})
}
