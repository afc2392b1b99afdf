package main

// The flag --ontology of run and rewrite.

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
)

// An ontologyInput is the files of --ontology.
type ontologyInput struct {
	job.Ontology
	// taken counts the command's arguments that stand before the latest --ontology.
	taken int
	// others holds the arguments before the first.
	others []string
}

func ontologyFlags(command *cobra.Command) *ontologyInput {
	o := &ontologyInput{Ontology: job.Ontology{Loader: inputFlags(command)}}
	flags := command.Flags()
	usage := "read the files or folders `PATH...`, with their imports, as one ontology"
	flags.Func("ontology", usage, func(path string) error {
		o.take(flags.Args())
		o.Paths = append(o.Paths, path)
		return nil
	})
	return o
}

func (o *ontologyInput) take(args []string) {
	if len(o.Paths) == 0 {
		o.others = slices.Clone(args)
	} else {
		o.Paths = append(o.Paths, args[o.taken:]...)
	}
	o.taken = len(args)
}

// programs adds to the ontology the arguments that follow --ontology, and returns
// the rest. If none came before it, the last argument is the program.
func (o *ontologyInput) programs(args []string) []string {
	if n := len(args) - 1; len(o.Paths) > 0 && len(o.others) == 0 && n >= o.taken {
		o.take(args[:n])
		return args[n:]
	}
	o.take(args)
	return o.others
}
