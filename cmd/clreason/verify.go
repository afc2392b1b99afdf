package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
)

func verifyCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "verify PATH... (--model FILE | --proof FILE)",
		Short: "Does this model or proof fit the ontology?",
		Long: `Verify evaluates every axiom in a model, and shows those that are false with the
values that break them. The model is one that check or prove saved, or a file of
ground facts, read under a closed world with distinct names. With --proof, it
replays a saved proof and says what that proves.

The paths form one theory, with their imports, even if they are folders.

Exit codes: 0 valid, 1 invalid, 2 bad usage or input, 3 unknown.`,
		Example: `  clreason verify ontology.clif --model facts.clif
  clreason check ontology.clif --save-proof proof.json
  clreason verify ontology.clif --proof proof.json`,
		Args: needPaths,
	}
	model := command.Flags().String("model", "", "evaluate the axioms in the saved model or the facts in `FILE`")
	proof := command.Flags().String("proof", "", "replay the proof saved in `FILE`")
	jsonFlag(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command, "each theory")
	meaningFlags(command, loader)

	command.RunE = func(command *cobra.Command, paths []string) error {
		if (*model == "") == (*proof == "") {
			return usageError{errors.New("give either --model FILE or --proof FILE")}
		}
		// A pipe from check may take all of that command's time, so the default limit does not cover the wait for it.
		evidence := job.Evidence{File: *model + *proof, IsProof: *proof != "", Patient: !command.Flags().Changed("timeout")}
		files, err := s.files(loader, paths)
		if err != nil {
			return err
		}
		// Facts are often kept in the folder of their ontology.
		isEvidence := func(file string) bool { return file == evidence.File || output.SameFile(file, evidence.File) }
		files = slices.DeleteFunc(files, isEvidence)
		if len(files) == 0 || evidence.File == "-" && slices.Contains(paths, "-") {
			return usageError{errors.New("the ontology and the evidence must be different files")}
		}
		ctx := command.Context()
		r := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}.Verify(ctx, files, evidence)
		return s.emit(r, func() { report.Verify(s.out, r) })
	}
	return command
}
