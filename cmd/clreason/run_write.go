package main

import (
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// The flag --write of run.

// checkWrite also lifts the default limit, which would cut a text short unasked.
func (r *runner) checkWrite(command *cobra.Command, queries int) error {
	switch {
	case !command.Flags().Changed("write"):
		return nil
	case queries != 1:
		return errors.New("--write needs exactly one --query")
	case slices.ContainsFunc([]string{"derivation", "html", "save", "expand"}, command.Flags().Changed):
		return errors.New("--write records no derivation; ask for that in a run of its own")
	case r.write.Path == "-" && r.json:
		return errors.New("standard output can hold only one of --json and --write -")
	case !command.Flags().Changed("limit"):
		r.program.Limit = 0
	}
	return nil
}

// writeAnswers writes the answers as CLIF, if they are all that were asked for.
func (r *runner) writeAnswers(t job.Task, q *job.Query) error {
	r.program.Spell = nil
	text, ok := q.CLIF(t)
	r.show(q.Result.Diagnostics)
	switch {
	case !ok:
		if r.messages.Line("nothing was written"); q.Result.Reason != "" {
			r.status.Add(result.Unknown)
		}
	case r.write.Path == "-":
		_, _ = io.WriteString(r.out, text) // r.out keeps its error
		return r.out.Flush()
	default:
		if err := r.write.WriteText(t.Context(), text); err != nil {
			return err
		}
		r.messages.Line("wrote %s", terminal.Clean(r.write.Path))
	}
	if r.write.Path == "-" {
		// Standard output is for CLIF alone.
		r.out = r.messages
	}
	return r.finish(q.Result)
}
