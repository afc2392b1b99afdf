package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// completeChoices lets shells complete each flag whose help lists its values, as `a|b|c`.
func completeChoices(command *cobra.Command) {
	command.Flags().VisitAll(func(flag *pflag.Flag) {
		if values, _ := pflag.UnquoteUsage(flag); strings.Contains(values, "|") {
			choices := strings.Split(strings.TrimPrefix(values, "[FILE=]"), "|")
			complete := cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
			_ = command.RegisterFlagCompletionFunc(flag.Name, complete) // it fails only if the flag has one already
		}
	})
}
