package main

// The flags that write a run's results for a CI service.

import "github.com/spf13/cobra"

// ciFlags is where a command gets --sarif and --junit. It reads the results that pass through s.emit.
func ciFlags(_ *cobra.Command, _ *session) {}
