// Clreason reasons about ontologies written in Common Logic. Run "clreason help"
// for its commands.
package main

import (
	"cmp"
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := limits.Interruptible(context.Background())
	defer stop()
	s := newSession()
	command, err := rootCommand(s, os.Args[1:]...).ExecuteContextC(ctx)
	if err = cmp.Or(err, s.out.Flush()); err != nil {
		s.status.Add(result.BadInput)
		s.complain(command, err)
	}
	_ = s.messages.Flush() // there is nowhere left to report a failure
	return int(s.status)
}

func rootCommand(s *session, args ...string) *cobra.Command {
	root := &cobra.Command{
		Use:   "clreason",
		Short: "A reasoner for Common Logic",
		Long: "clreason reasons about ontologies written in Common Logic, " +
			"and checks its evidence before it answers.",
		Example:       "  clreason check ontology.clif",
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		// A script that lost its command must not look like a success.
		Run: func(command *cobra.Command, _ []string) {
			s.status.Add(result.BadInput)
			s.messages.Line("%s\n\n%s", command.Long, command.UsageString())
		},
	}
	root.SetVersionTemplate("clreason {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version")
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return usageError{err} })
	addCommands(root, s, args)
	return root
}

// A usageError is a mistake that the command's help would put right.
type usageError struct{ error }

func (s *session) complain(command *cobra.Command, err error) {
	text := err.Error()
	if command.HasParent() {
		text = terminal.Clean(text)
	} else {
		text = terminal.CleanLines(text) // cobra suggests commands on further lines
	}
	s.messages.Line("clreason: %s", text)
	if _, usage := errors.AsType[usageError](err); usage || !command.HasParent() {
		s.messages.Line("Run '%s --help' for usage.", command.CommandPath())
	}
}
