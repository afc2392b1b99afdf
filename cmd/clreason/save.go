package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A saver writes the evidence for one verdict to the files that its flags name.
type saver struct {
	*session
	model, proof *output.File
}

func saveFlags(command *cobra.Command, s *session) *saver {
	v := &saver{s, s.outputs.File("save-model", output.Evidence), s.outputs.File("save-proof", output.Evidence)}
	v.model.Alternative = v.proof
	command.Flags().Var(optionalFile{v.model}, "save-model", "write the model to `FILE`, for verify")
	command.Flags().Var(optionalFile{v.proof}, "save-proof", "write the proof to `FILE`, for verify")
	return v
}

// An optionalFile takes an empty path for none.
type optionalFile struct{ *output.File }

func (f optionalFile) Set(path string) error {
	f.Path = path
	if path == "" {
		return nil
	}
	return f.File.Set(path)
}

// refuseSeveral is for a run that has more than one verdict.
func (v *saver) refuseSeveral() error {
	if v.model.Path != "" || v.proof.Path != "" {
		return usageError{errors.New("--save-model and --save-proof need one theory, " +
			"and at most one goal, with no --shard or --resume")}
	}
	return nil
}

func (v *saver) write(ctx context.Context, r *result.Check) error {
	if r.Result == nil {
		return nil
	}
	var model, proof func() ([]byte, error)
	if r.Result.Model != nil || r.Result.DefinedModel != nil {
		model = r.Result.MarshalModel
	}
	if r.Result.Method == prover.Refutation {
		// An interrupt may have ended the search, and the proof is still wanted.
		proof = func() ([]byte, error) { return r.Result.MarshalProof(context.WithoutCancel(ctx)) }
	}
	return errors.Join(v.save(ctx, r, v.model, "model", model), v.save(ctx, r, v.proof, "proof", proof))
}

// save is given no function to encode evidence that the verdict lacks.
func (v *saver) save(
	ctx context.Context, r *result.Check, file *output.File, what string, encode func() ([]byte, error),
) error {
	if file.Path == "" {
		return nil
	}
	if encode == nil {
		why := "the verdict is " + string(r.Verdict())
		if r.Result.Method == prover.Saturation {
			why += " by saturation"
		}
		v.messages.Line("clreason: there is no %s to save, since %s; %s was not written",
			what, why, terminal.Clean(file.Path))
		return nil
	}
	if err := v.outputs.Protect(r.Theory.Files...); err != nil {
		return err
	}
	data, err := encode()
	if err != nil {
		return fmt.Errorf("a fault in clreason prevents saving the %s; please report it: %w", what, err)
	}
	return file.WriteText(ctx, string(data))
}
