package main

import (
	"fmt"
	"os"
	"sync"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/internal/tuning"
)

// instrumentFlags adds --stats, and the hidden --strategy, which CONTRIBUTING.md describes.
func instrumentFlags(command *cobra.Command) {
	stats := command.Flags().Bool("stats", false, "say on standard error what each search did")
	strategy := command.Flags().String("strategy", "", "run only the strategy with these `SETTINGS`")
	_ = command.Flags().MarkHidden("strategy") // It has just been added.

	command.PreRun = func(command *cobra.Command, _ []string) {
		instruments := tuning.Instruments{Strategy: *strategy}
		if *stats {
			heading := sync.OnceFunc(func() {
				fmt.Fprintf(os.Stderr, "%-9s %8s %7s %9s  %s\n", "outcome", "seconds", "given", "generated", "search")
			})
			instruments.Report = func(s tuning.Search) {
				heading()
				fmt.Fprintf(os.Stderr, "%-9s %8.3f %7d %9d  %s\n", s.Outcome, s.Time.Seconds(), s.Given, s.Generated, s.Name)
			}
		}
		command.SetContext(tuning.With(command.Context(), instruments))
	}
}
