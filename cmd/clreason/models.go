package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

func modelsCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "models PATH... --size N",
		Short: "What are its models of one size?",
		Long: `Models lists the models of an ontology that have N individuals, one of each
isomorphism class. Every axiom is checked in each.

All the files, with their imports, form one theory.

Exit codes: 0 there are models, 1 there is none of this size, 2 bad usage or
input, 3 time or memory ran out before all were found.`,
		Example: `  clreason models ontologies/parthood.clif --size 3
  clreason models ontologies/parthood.clif --size 7 --count`,
		Args: needPaths,
	}
	flags := command.Flags()
	size := flags.Int("size", 0, "find the models with `N` individuals")
	onlyCount := flags.Bool("count", false, "count the models instead of listing them")
	limit := flags.Int("limit", 0, "stop after `N` models (default all)")
	jsonFlag(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command, "the whole search")
	meaningFlags(command, loader)

	command.RunE = func(command *cobra.Command, paths []string) error {
		switch {
		case *size < 1:
			return usageError{errors.New("give the number of individuals, 1 or more, such as --size 3")}
		case *limit < 0:
			return usageError{errors.New("--limit takes a whole number, 0 or more")}
		}
		files, err := s.files(loader, paths)
		if err != nil {
			return err
		}
		ctx, stop := command.Context(), func() {}
		runner := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}
		if *onlyCount {
			stop = s.waiting("counting", allowed.Timeout, nil, files...)
		}
		var failure error
		r := runner.Models(ctx, files, *size, *limit, func(r *result.Models, m *prover.Model) bool {
			if !*onlyCount {
				listed := &result.ListedModel{Number: r.Count, Model: m, Theory: r.Theory, Diagnosed: r.Diagnosed}
				failure = s.emit(listed, func() { report.ListedModel(s.out, listed) })
			}
			return failure == nil
		})
		stop()
		return cmp.Or(failure, s.emit(r, func() { report.Models(s.out, r) }))
	}
	return command
}
