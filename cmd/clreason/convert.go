package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/owl"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/convert"
	"github.com/clreason/clreason/prover"
)

func convertCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "convert PATH... --to clif|tptp|ladr|owl",
		Short: "Write an ontology and its imports in another notation",
		Long: `Convert writes the files, with their imports, as one text in CLIF, in TPTP (FOF),
or in the LADR notation of Prover9 and Mace4. The path - is standard input.

With --to owl it writes what it can prove within --timeout: the hierarchies of
classes and properties, disjointness, domains, ranges, inverses and properties'
characteristics. That is in RDF/XML, or in Turtle if --output ends in .ttl.

Whatever is approximated or dropped gets a warning, which says which verdicts of
another prover still hold, and is listed at the top of the text.

Exit codes: 0 written, exactly or not; 2 bad usage or input; 3 a limit was
reached first.`,
		Example: `  clreason convert ontology.clif --to tptp | eprover --auto --cpu-limit=10
  clreason convert ontology.clif --to clif --output closure.clif
  clreason convert ontology.clif --to owl --output ontology.owl`,
		Args: needPaths,
	}
	var to convert.Notation
	choiceFlag(command, &to, "to", "write %s", convert.CLIF, convert.TPTP, convert.LADR, convert.OWL)
	var asOWL job.OWLExport
	command.Flags().StringVar(&asOWL.ClassPattern, "class-pattern", "",
		"for OWL, take as classes the names that stand for ?class in `ATOM`")
	command.Flags().StringVar(&asOWL.Namespace, "namespace", owl.DefaultNamespace,
		"for OWL, put `IRI` before each name that is not one")
	models := command.Flags().StringArray("model", nil,
		"for OWL, start from the saved model or the facts in `FILE`; may be repeated")
	file := s.outputs.File("output", output.Export)
	file.Path = "-"
	command.Flags().Var(file, "output", "write to `FILE`, whole or not at all; - is standard output")
	jsonFlag(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command, "each theory")

	command.RunE = func(command *cobra.Command, paths []string) error {
		if to == "" {
			return usageError{errors.New("choose a notation with --to clif, --to tptp, --to ladr or --to owl")}
		}
		owlFlags := []string{"class-pattern", "namespace", "model"}
		if to != convert.OWL && slices.ContainsFunc(owlFlags, command.Flags().Changed) {
			return usageError{errors.New("--class-pattern, --namespace and --model are only for --to owl")}
		}
		if !owl.IsIRI(asOWL.Namespace) || !strings.ContainsAny(asOWL.Namespace[len(asOWL.Namespace)-1:], "#/:_") {
			return usageError{errors.New("--namespace takes an IRI of your own that ends in #, /, : or _, " +
				"such as http://example.org/parts#")}
		}
		asOWL.Turtle = strings.EqualFold(filepath.Ext(file.Path), ".ttl")
		if i := slices.IndexFunc(paths, job.IsFolder); i >= 0 {
			return usageError{fmt.Errorf("%s is a folder; convert writes one theory, so name its files", paths[i])}
		}
		files, err := s.files(loader, paths)
		if err != nil {
			return err
		}
		ctx := command.Context()
		runner := job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}
		stop := func() {}
		if to == convert.OWL {
			if runner.Shared, err = job.NewShared(*models); err != nil {
				return err
			}
			runner.Progress = new(prover.Progress)
			stop = s.waiting("proving", allowed.Timeout, runner.Progress, files...)
		}
		c, read := runner.Convert(ctx, files, to, asOWL)
		stop()
		if c.Export != nil && file.IsFile() {
			if err := s.outputs.Protect(append(read, *models...)...); err != nil {
				return err
			}
			c.Output = file.Path
			if err := file.WriteText(ctx, c.Export.Text); err != nil {
				return err
			}
		}
		return s.emit(c, func() { report.Conversion(s.out, s.messages, c) })
	}
	return command
}
