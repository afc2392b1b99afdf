package main

import (
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/ci"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
)

// The flags that write a run's results for a CI service.

// ciReports gathers the results that pass through session.emit, and writes them when the command ends.
type ciReports struct {
	sarif, junit *output.File
	run          ci.Run
}

// withCI gives a command --sarif and --junit. It wraps the command's RunE, which must be set.
func withCI(command *cobra.Command, s *session) *cobra.Command {
	c := &ciReports{
		sarif: fileFlag(command, s, "sarif", output.SARIF, "also write the results to `FILE` as SARIF"),
		junit: fileFlag(command, s, "junit", output.JUnit, "also write the results to `FILE` as JUnit XML"),
		run:   ci.Run{Command: command.Name()},
	}
	work := command.RunE
	command.RunE = func(command *cobra.Command, paths []string) error {
		if c.sarif.IsFile() || c.junit.IsFile() {
			s.ci = c
		}
		if err := work(command, paths); err != nil {
			return err
		}
		return c.finish(command, s)
	}
	return command
}

func (c *ciReports) finish(command *cobra.Command, s *session) error {
	ctx := command.Context()
	c.run.Version = command.Root().Version
	switch {
	case ctx.Err() != nil:
		c.run.Unfinished = "The run was interrupted, so results may be missing."
	case s.unfinished:
		c.run.Unfinished = "Some results of the run are missing."
	}
	return errors.Join(c.sarif.Write(ctx, c.writeSARIF), c.junit.Write(ctx, c.run.WriteJUnit))
}

func (c *ciReports) writeSARIF(w io.Writer) error {
	dir, err := os.Getwd()
	if err != nil {
		return err
	}
	return c.run.WriteSARIF(w, dir)
}
