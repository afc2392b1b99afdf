package main

// What rewrite does with --ontology.

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/job"
	"github.com/clreason/clreason/internal/limits"
	"github.com/clreason/clreason/internal/report"
)

// withOntology lets the rewrite command take an ontology in place of a goal.
func withOntology(command *cobra.Command, s *session) *cobra.Command {
	command.Use = "rewrite PROGRAM (--goal TERM | --ontology PATH...)"
	command.Long += `

With --ontology it rewrites the sentences of an ontology, each in the context of
the others, and prints CLIF. The trace then goes to standard error.`
	command.Example += "\n  clreason rewrite ontologies/simplify.acd --ontology parts.clif > simpler.clif"
	input, forGoal := ontologyFlags(command), command.RunE
	command.RunE = func(command *cobra.Command, args []string) error {
		flags := command.Flags()
		if len(input.paths) == 0 {
			for _, name := range []string{"import-map", "from", "no-sort-guards", "single-universe"} {
				if flags.Changed(name) {
					return usageError{errors.New("--" + name + " needs --ontology")}
				}
			}
			return forGoal(command, args)
		}
		r, err := rewriterFor(command, s)
		switch args = input.programs(args); {
		case err != nil:
			return usageError{err}
		case len(args) != 1:
			return usageError{errors.New("name one program, before --ontology")}
		case flags.Changed("goal") || flags.Changed("goal-file"):
			return usageError{errors.New("give a goal or an ontology, not both")}
		case args[0] == "-" && slices.Contains(input.paths, "-"):
			return usageError{errors.New("standard input can hold only one of the program and the ontology")}
		}
		r.path = args[0]
		return r.rewriteOntology(command.Context(), input)
	}
	return command
}

// rewriterFor reads the flags that an ontology shares with a goal.
func rewriterFor(command *cobra.Command, s *session) (*rewriter, error) {
	flags, r := command.Flags(), &rewriter{session: s}
	var errs [5]error
	r.trace, errs[0] = flags.GetBool("trace")
	r.maxSteps, errs[1] = flags.GetInt("max-steps")
	errs[2] = r.allowed.Timeout.Set(flags.Lookup("timeout").Value.String())
	errs[3] = r.allowed.Memory.Set(flags.Lookup("memory").Value.String())
	if r.maxSteps < 0 {
		errs[4] = errors.New("--max-steps takes a whole number, 0 or more")
	}
	return r, errors.Join(errs[:]...)
}

func (r *rewriter) rewriteOntology(ctx context.Context, input *ontologyInput) error {
	governor := limits.Enforce(ctx, r.allowed)
	raiseHeapFloor(r.allowed.Memory)
	program, diagnostics := r.load()
	var theory *clif.Theory
	if files, err := job.Files(input.paths); err != nil {
		diagnostics = append(diagnostics, unreadable(input.paths[0], err.Error())...)
	} else {
		var more []clif.Diagnostic
		theory, more = input.load(ctx, input.loader.From, files...)
		diagnostics = append(diagnostics, more...)
	}
	result := &report.OntologyRewrite{Rewrite: report.Rewrite{Diagnostics: diagnostics}}
	if program != nil && theory != nil {
		r.diagnostics.Write(diagnostics)
		_ = r.messages.Flush() // results matter even if messages cannot be shown

		ctx, done := governor.Start(ctx)
		defer done()
		// Standard output is for CLIF alone, so the trace is written as if to the messages.
		tracer := *r
		tracer.session = &session{out: r.messages, json: r.json}
		stop := r.waiting()
		rewritten, err := program.RewriteOntology(ctx, theory, tracer.options(&result.Rewrite))
		stop()
		result.SetOntology(rewritten)
		result.Reason = r.reason(ctx, err)
	}
	code := exitYes
	if clif.HasErrors(result.Diagnostics) {
		code = exitBadInput
	} else if result.Reason != "" {
		code = exitUnknown
	}
	err := r.emit(result, result.Diagnostics, code, func() { result.WriteText(r.out) })
	if !r.json {
		result.WriteStatus(r.messages)
	}
	return err
}
