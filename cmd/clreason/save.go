package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// A saver writes the evidence for one verdict to the files that its flags name.
type saver struct {
	*session
	model, proof string
}

func saveFlags(command *cobra.Command, s *session) *saver {
	v := &saver{session: s}
	command.Flags().StringVar(&v.model, "save-model", "", "write the model to `FILE`, for verify")
	command.Flags().StringVar(&v.proof, "save-proof", "", "write the proof to `FILE`, for verify")
	return v
}

// refuseSeveral is for a run that has more than one verdict.
func (v *saver) refuseSeveral() error {
	if v.model != "" || v.proof != "" {
		return usageError{errors.New("--save-model and --save-proof need one theory, and at most one goal, with no --shard or --resume")}
	}
	return nil
}

func (v *saver) write(ctx context.Context, r *result.Check) error {
	if r.Result == nil {
		return nil
	}
	var model, proof func() ([]byte, error)
	if r.Result.Model != nil {
		model = r.Result.MarshalModel
	}
	if r.Result.Method == prover.Refutation {
		// An interrupt may have ended the search, and the proof is still wanted.
		proof = func() ([]byte, error) { return r.Result.MarshalProof(context.WithoutCancel(ctx)) }
	}
	return errors.Join(v.save(r, v.model, "model", model), v.save(r, v.proof, "proof", proof))
}

func (v *saver) save(r *result.Check, path, what string, encode func() ([]byte, error)) error {
	if path == "" {
		return nil
	}
	if encode == nil {
		why := "the verdict is " + string(r.Verdict())
		if r.Result.Method == prover.Saturation {
			why += " by saturation"
		}
		v.messages.Line("clreason: there is no %s to save, since %s; %s was not written", what, why, terminal.Clean(path))
		return nil
	}
	sources := r.Files
	if r.Theory != nil {
		sources = slices.Concat(sources, r.Theory.Files)
	}
	if slices.ContainsFunc(sources, func(file string) bool { return sameFile(file, path) }) {
		return fmt.Errorf("the %s would overwrite %s, which is part of the input", what, filepath.Clean(path))
	}
	data, err := encode()
	if err != nil {
		return fmt.Errorf("a fault in clreason prevents saving the %s; please report it: %w", what, err)
	}
	if path == "-" {
		_, err = v.out.Write(data)
		return err
	}
	return output.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
