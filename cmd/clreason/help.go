package main

import (
	"slices"

	"github.com/spf13/cobra"
)

// jobs are the headings of --help, with their commands in the order in which it lists them.
var jobs = []struct {
	title    string
	commands []string
}{
	{"Ask about an ontology:", []string{"check", "prove", "ask", "taxonomy", "compare", "models"}},
	{"Write and keep an ontology:", []string{"lint", "lsp", "convert", "verify", "merge"}},
	{"Work with sequence markers:", []string{"classify", "unify"}},
	{"Run rule programs:", []string{"run", "match", "rewrite"}},
}

func groupByJob(root *cobra.Command) {
	cobra.EnableCommandSorting = false
	commands := slices.Clone(root.Commands())
	for _, job := range jobs {
		root.AddGroup(&cobra.Group{ID: job.title, Title: job.title})
		for _, name := range job.commands {
			if i := slices.IndexFunc(commands, func(c *cobra.Command) bool { return c.Name() == name }); i >= 0 {
				root.RemoveCommand(commands[i])
				commands[i].GroupID = job.title
				root.AddCommand(commands[i])
			}
		}
	}
}
