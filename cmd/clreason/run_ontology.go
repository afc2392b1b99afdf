package main

// What run does with CLIF: ontologies as input, programs, and results.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules"
)

// An ontologyInput is the files of --ontology.
type ontologyInput struct {
	loader *imports.Loader
	paths  []string
	// taken counts the command's arguments that stand before the latest --ontology.
	taken int
	// others holds the arguments before the first.
	others []string
}

func ontologyFlags(command *cobra.Command) *ontologyInput {
	o := &ontologyInput{loader: inputFlags(command)}
	flags := command.Flags()
	flags.Func("ontology", "read the files or folders `PATH...`, with their imports, as one ontology", func(path string) error {
		o.take(flags.Args())
		o.paths = append(o.paths, path)
		return nil
	})
	return o
}

func (o *ontologyInput) take(args []string) {
	if len(o.paths) == 0 {
		o.others = slices.Clone(args)
	} else {
		o.paths = append(o.paths, args[o.taken:]...)
	}
	o.taken = len(args)
}

// programs adds to the ontology the arguments that follow --ontology, and returns
// the rest. If none came before it, the last argument is the program.
func (o *ontologyInput) programs(args []string) []string {
	if n := len(args) - 1; len(o.paths) > 0 && len(o.others) == 0 && n >= o.taken {
		o.take(args[:n])
		return args[n:]
	}
	o.take(args)
	return o.others
}

// load reads paths with a loader of its own, so that reload sees changes.
func (o *ontologyInput) load(ctx context.Context, from imports.Notation, paths ...string) (*clif.Theory, []clif.Diagnostic) {
	flags := o.loader
	loader := imports.Loader{ImportMap: flags.ImportMap, SingleUniverse: flags.SingleUniverse, From: from, NoSortGuards: flags.NoSortGuards, Stdin: flags.Stdin}
	return loader.Load(ctx, paths...)
}

func unreadable(path, message string) []clif.Diagnostic {
	return []clif.Diagnostic{{Position: clif.Position{File: path}, Severity: clif.Error, Code: "unreadable-file", Message: message}}
}

// readProgram reads the program in the notation that its name shows. It is nil if a diagnostic is an error.
func (r *runner) readProgram(ctx context.Context) (*rules.Program, []clif.Diagnostic) {
	if !imports.CLIF.Claims(r.path) {
		src, diagnostics := readRuleFile(r.path)
		if diagnostics != nil {
			return nil, diagnostics
		}
		program, diagnostics := rules.Parse(ruleFileName(r.path), src)
		return program, append(diagnostics, warnIfEmpty(r.path, src)...)
	}
	theory, diagnostics := r.ontology.load(ctx, imports.CLIF, r.path)
	if theory == nil {
		return nil, diagnostics
	}
	program, more := rules.FromTheory(theory)
	return program, append(diagnostics, more...)
}

// theory reads the ontology, which is nil if a diagnostic is an error.
func (o *ontologyInput) theory(ctx context.Context) (*clif.Theory, []clif.Diagnostic) {
	files, err := imports.Files(o.paths)
	if err != nil {
		return nil, unreadable(o.paths[0], err.Error())
	}
	return o.load(ctx, o.loader.From, files...)
}

// offer gives the program the ontology, if there is one and it can be read.
func (o *ontologyInput) offer(ctx context.Context, program *rules.Program) (*rules.Program, []clif.Diagnostic) {
	if len(o.paths) == 0 {
		return program, nil
	}
	theory, diagnostics := o.theory(ctx)
	if theory == nil {
		return program, diagnostics
	}
	program, more := program.WithOntology(theory)
	return program, append(diagnostics, more...)
}

// checkWrite also lifts the default limit, which would cut a text short unasked.
func (r *runner) checkWrite(command *cobra.Command, queries int) error {
	switch {
	case !command.Flags().Changed("write"):
		return nil
	case r.write == "":
		return errors.New("--write takes a file, or - for standard output")
	case queries != 1:
		return errors.New("--write needs exactly one --query")
	case slices.ContainsFunc([]string{"derivation", "html", "save", "expand"}, command.Flags().Changed):
		return errors.New("--write records no derivation; ask for that in a run of its own")
	case r.write != "-" && slices.ContainsFunc(slices.Concat([]string{r.path}, r.proximity, r.ontology.paths), func(input string) bool { return sameFile(input, r.write) }):
		return fmt.Errorf("%s is an input, and would be overwritten", r.write)
	case r.write == "-" && r.json:
		return errors.New("standard output can hold only one of --json and --write -")
	case !command.Flags().Changed("limit"):
		r.limit = 0
	}
	return nil
}

// writeAnswers writes the answers as CLIF, if they are all that were asked for.
func (r *runner) writeAnswers(t stint, query *rules.Query, result *report.Run) error {
	search := r.search(query)
	var answers []*rules.Answer
	for r.limit == 0 || result.Count < r.limit {
		a, _ := r.next(t, search, result)
		if a == nil {
			break
		}
		answers = append(answers, a)
	}
	var text *string
	if result.Reason == "" && result.Count > 0 && !clif.HasErrors(result.Diagnostics) {
		text = answersAsCLIF(t, query, answers, result)
	}
	if result.Reason != "" {
		r.status.add(exitUnknown)
	} else if text != nil && !search.Complete() {
		result.Reason = "stopped at --limit"
	}
	r.show(result.Diagnostics)
	switch {
	case text == nil:
		r.messages.Line("nothing was written")
	case r.write == "-":
		_, _ = io.WriteString(r.out, *text) // r.out keeps its error
		return r.out.Flush()
	default:
		if err := output.Write(r.write, func(w io.Writer) error { _, err := io.WriteString(w, *text); return err }); err != nil {
			return err
		}
		r.messages.Line("wrote %s", terminal.Clean(r.write))
	}
	if r.write == "-" {
		// Standard output is for CLIF alone.
		r.out = r.messages
	}
	return r.finish(result)
}

// answersAsCLIF returns their text, or else nil after noting in result why there is none.
func answersAsCLIF(t stint, query *rules.Query, answers []*rules.Answer, result *report.Run) *string {
	var printed *string
	var diagnostics []clif.Diagnostic
	if !within(t.overtime, func() {
		var text *clif.Text
		if text, diagnostics = query.CLIF(answers); text != nil {
			printed = new(text.String())
		}
	}) {
		result.Reason = limitReached(t.ctx)
		return nil
	}
	result.Diagnostics = append(result.Diagnostics, diagnostics...)
	return printed
}
