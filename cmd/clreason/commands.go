package main

import "github.com/spf13/cobra"

// A subcommand is declared only when it is needed. Declaring the flags of all takes longer than checking
// a small module.
type subcommand struct {
	name    string
	declare func(*session) *cobra.Command
}

// jobs are the headings of --help, with their commands in the order in which it lists them.
var jobs = []struct {
	title    string
	commands []subcommand
}{
	{"Ask about an ontology:", []subcommand{
		{"check", checkCommand}, {"prove", proveCommand}, {"ask", askCommand},
		{"taxonomy", taxonomyCommand}, {"compare", compareCommand}, {"models", modelsCommand},
	}},
	{"Write and keep an ontology:", []subcommand{
		{"lint", lintCommand}, {"lsp", lspCommand}, {"convert", convertCommand},
		{"verify", verifyCommand}, {"merge", mergeCommand},
	}},
	{"Work with sequence markers:", []subcommand{{"classify", classifyCommand}, {"unify", unifyCommand}}},
	{"Run rule programs:", []subcommand{{"run", runCommand}, {"match", matchCommand}, {"rewrite", rewriteCommand}}},
}

// addCommands adds the command that the arguments start with. If they start with none it adds all, for the
// help, the suggestions and shell completion.
func addCommands(root *cobra.Command, s *session, args []string) {
	for _, job := range jobs {
		for _, c := range job.commands {
			if len(args) > 0 && args[0] == c.name {
				root.AddCommand(c.declare(s))
				return
			}
		}
	}
	cobra.EnableCommandSorting = false
	for _, job := range jobs {
		root.AddGroup(&cobra.Group{ID: job.title, Title: job.title})
		for _, c := range job.commands {
			command := c.declare(s)
			command.GroupID = job.title
			completeChoices(command)
			root.AddCommand(command)
		}
	}
}
