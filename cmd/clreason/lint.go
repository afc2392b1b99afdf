package main

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

func lintCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "lint PATH...",
		Short: "Find syntax errors, and mistakes that are legal",
		Long: `Lint reports syntax errors, and sentences that are legal but probably not what
was meant. Each finding ends with the code of its rule.

Files named together form one theory. With a folder, or --each, every file is a
theory of its own. Imports are read for their names, but are not linted. The
path - is standard input.

Exit codes: 0 clean; 1 findings; 2 bad usage, a file that cannot be read, or a
syntax error; 3 a limit was reached first.`,
		Example: `  clreason lint ontology.clif
  clreason lint --disable misplaced-title,single-operand ontologies/
  clreason lint --disable all --enable arity-clash Merge.kif`,
		Args: needPaths,
	}
	rules := ruleFlags(command)
	each := command.Flags().Bool("each", false, "lint every file on its own")
	jsonFlag(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command, "each theory")
	arithmeticFlag(command, loader)

	command.RunE = func(command *cobra.Command, paths []string) error {
		ctx := command.Context()
		files, err := s.separateFiles(loader, paths)
		if err != nil {
			return err
		}
		theories := [][]string{files}
		if apart, warnings := separate(paths, *each); apart {
			s.show(warnings) // They are no findings.
			theories = slices.Collect(slices.Chunk(files, 1))
		}
		runner := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}
		return lintInOrder(ctx, s, runner, lint.New(loader, *rules, files), theories)
	}
	return withCI(command, s)
}

func ruleFlags(command *cobra.Command) *lint.Rules {
	rules := new(lint.Rules)
	switcher := func(on bool) func(string) error {
		return func(codes string) error {
			for code := range strings.SplitSeq(codes, ",") {
				if err := rules.Switch(strings.TrimSpace(code), on); err != nil {
					return err
				}
			}
			return nil
		}
	}
	command.Flags().Func("disable", "switch off the rules with these `CODES`, or all", switcher(false))
	command.Flags().Func("enable", "switch on the rules with these `CODES`, or all", switcher(true))
	return rules
}

// lintInOrder holds a result back until those before it are out, so that two runs can be compared.
func lintInOrder(ctx context.Context, s *session, runner job.Runner, linter *lint.Linter, theories [][]string) error {
	summary := report.NewLintSummary(len(slices.Concat(theories...)))
	progress := s.messages.Progress("linting", len(theories))
	work := func(ctx context.Context, files []string, _ int) *result.Lint { return runner.Lint(ctx, linter, files) }
	done := 0
	for r := range job.InOrder(ctx, theories, runner.Governor.Cores(), work) {
		summary.Add(r)
		progress.Erase()
		if err := s.emit(r, func() { report.Lint(s.out, r) }); err != nil {
			return err
		}
		done++
		progress.Step()
	}
	progress.Erase()
	if done < len(theories) {
		s.leaveUnfinished()
	}
	if !s.json {
		summary.Write(s.out)
	}
	return nil
}
