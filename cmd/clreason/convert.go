package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/convert"
)

func convertCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "convert PATH... --to clif|tptp|ladr",
		Short: "Write an ontology and its imports in another notation",
		Long: `Convert writes the files, with their imports, as one text in CLIF, in TPTP (FOF),
or in the LADR notation of Prover9 and Mace4. The path - is standard input.

Whatever is approximated or dropped gets a warning, which says which verdicts of
another prover still hold, and is listed at the top of the text.

Exit codes: 0 written, exactly or not; 2 bad usage or input; 3 a limit was
reached first.`,
		Example: `  clreason convert ontology.clif --to tptp | eprover --auto --cpu-limit=10
  clreason convert ontology.clif --to clif --output closure.clif`,
		Args: needPaths,
	}
	var to convert.Notation
	choiceFlag(command, &to, "to", "write %s", convert.CLIF, convert.TPTP, convert.LADR)
	file := s.outputs.File("output", output.Export)
	file.Path = "-"
	command.Flags().Var(file, "output", "write to `FILE`, whole or not at all; - is standard output")
	jsonFlag(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command, "each theory")

	command.RunE = func(command *cobra.Command, paths []string) error {
		if to == "" {
			return usageError{errors.New("choose a notation with --to clif, --to tptp or --to ladr")}
		}
		if i := slices.IndexFunc(paths, job.IsFolder); i >= 0 {
			return usageError{fmt.Errorf("%s is a folder; convert writes one theory, so name its files", paths[i])}
		}
		files, err := s.files(loader, paths)
		if err != nil {
			return err
		}
		ctx := command.Context()
		c, read := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}.Convert(ctx, files, to)
		if c.Export != nil && file.IsFile() {
			if err := s.outputs.Protect(read...); err != nil {
				return err
			}
			c.Output = file.Path
			if err := file.WriteText(ctx, c.Export.Text); err != nil {
				return err
			}
		}
		return s.emit(c, func() { report.Conversion(s.out, s.messages, c) })
	}
	return command
}
