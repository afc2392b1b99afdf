package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/lsp"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

func lspCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "lsp",
		Short: "Check files in an editor, as you type",
		Long: `Lsp is a language server for CLIF, SUO-KIF, TPTP and rule programs. An editor
starts it, and speaks to it on standard input and output.

It shows errors and lint as you type. After a pause it checks each open file
with its imports, and proves its lemmas. It also finds, renames, completes and
formats. docs/editors.md has the settings for Neovim, Helix, Emacs and VS Code.

Exit codes: 0 after a shutdown request, 1 if the editor left without one, 2 bad
usage or a stream that is not the protocol.`,
		Example: `  clreason lsp
  clreason lsp --axioms Merge.kif --goals 'theorems/*.clif'`,
		Args: func(_ *cobra.Command, paths []string) error {
			if len(paths) > 0 {
				return usageError{errors.New("lsp takes no paths: the editor names the files")}
			}
			return nil
		},
	}
	options := lsp.Options{
		Loader: theoryFlags(command), Pause: 300 * time.Millisecond, Poll: time.Second, Version: version(),
	}
	arithmeticFlag(command, options.Loader)
	rules, allowed, flags := ruleFlags(command), limitFlags(command, "each question"), command.Flags()
	allowed.Timeout = limits.Duration(10 * time.Second)
	command.Flag("timeout").DefValue = allowed.Timeout.String()
	goalsUsage := "prove the sentences of files that match `PATTERN`, and do not assert them; may be repeated"
	flags.Func("goals", goalsUsage, func(pattern string) error {
		options.Goals = append(options.Goals, pattern)
		if _, err := path.Match(pattern, ""); err != nil {
			return fmt.Errorf("%w: write one such as theorems/*.clif", err)
		}
		return nil
	})
	flags.BoolVar(&options.OnDemand, "on-demand", false, "reason only when asked to")
	flags.Bool("stdio", true, "use standard input and output, which is the only way; some editors insist on saying so")

	command.RunE = func(command *cobra.Command, _ []string) error {
		ctx := command.Context()
		signal.Ignore(syscall.SIGPIPE) // An editor that has gone must not keep the server from removing its reports.
		options.Rules, options.Governor = *rules, limits.Enforce(ctx, *allowed)
		err := lsp.Serve(ctx, struct {
			io.ReadCloser
			io.Writer
		}{os.Stdin, os.Stdout}, options)
		if errors.Is(err, lsp.ErrNoShutdown) {
			s.status.Add(result.No)
			return nil
		}
		return err
	}
	return command
}
