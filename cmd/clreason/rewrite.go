package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/acd"
)

func rewriteCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "rewrite PROGRAM (--goal TERM | --ontology PATH...)",
		Short: "What is the normal form of this term under these ACD rules?",
		Long: `Rewrite applies the rules of an ACD program to a term until none applies, and
prints the result. Rules match modulo associativity and commutativity, and may
use the conjuncts that hold around a subterm.

At a limit it prints the term so far.

With --ontology it rewrites the sentences of an ontology, each in the context of
the others, and prints CLIF. The trace then goes to standard error.

Exit codes: 0 the result is final, 2 bad usage or input, 3 a limit was reached
first.`,
		Example: `  clreason rewrite leq.acd --goal 'leq(A, B) /\ leq(B, C) /\ ~leq(A, C)' --trace
  clreason rewrite leq.acd --goal-file model.txt --max-steps 0 --timeout 5m
  clreason rewrite ontologies/simplify.acd --ontology parts.clif > simpler.clif`,
	}
	allowed, input := searchLimitFlags(command, "the whole run"), ontologyFlags(command)
	flags := command.Flags()
	goals := flags.StringArray("goal", nil, "rewrite `TERM`, or with - the term on standard input")
	files := flags.StringArray("goal-file", nil, "rewrite the term in `FILE`")
	trace := flags.Bool("trace", false, "show each step: its rule, position and context")
	maxSteps := flags.Int("max-steps", 10_000_000, "stop after `N` steps, or never with 0")
	jsonFlag(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		args = input.programs(args)
		if err := checkRewriteUsage(command, *maxSteps, args, slices.Concat(*goals, *files), input.Paths); err != nil {
			return usageError{err}
		}
		governor := limits.Enforce(command.Context(), *allowed)
		governor.RaiseHeapFloor()
		t := job.StartTask(command.Context(), governor)
		defer t.End()
		r := job.Rewriter{Path: args[0], MaxSteps: *maxSteps, Record: *trace && s.json}
		r.Starting = func(diagnostics []clif.Diagnostic) func() {
			if s.show(diagnostics); *trace && !s.json {
				return func() {}
			}
			return s.waiting("rewriting", allowed.Timeout, nil)
		}
		if len(input.Paths) > 0 {
			// Standard output is for CLIF alone, so the trace goes with the messages.
			r.Trace = traceTo(s.messages, *trace)
			found := r.Ontology(t, input.Ontology)
			return s.emit(found, func() { report.OntologyRewrite(s.out, s.messages, found) })
		}
		r.Trace = traceTo(s.out, *trace)
		rewrite, goal := r.Term, slices.Concat(*goals, *files)[0]
		if len(*files) == 1 || goal == "-" {
			rewrite = r.File
		}
		found := rewrite(t, goal)
		return s.emit(found, func() { report.Rewrite(s.out, s.messages, found) })
	}
	return command
}

func traceTo(w *terminal.Writer, wanted bool) func(int, acd.Step) {
	if !wanted {
		return nil
	}
	return func(number int, step acd.Step) {
		report.RewriteStep(w, number, step)
		_ = w.Flush() // the writer keeps the error for the last flush
	}
}

func checkRewriteUsage(command *cobra.Command, maxSteps int, programs, goals, ontology []string) error {
	if maxSteps < 0 {
		return errors.New("--max-steps takes a whole number, 0 or more")
	}
	if len(ontology) > 0 {
		switch {
		case len(programs) != 1:
			return errors.New("name one program, before --ontology")
		case len(goals) > 0:
			return errors.New("give a goal or an ontology, not both")
		case programs[0] == "-" && slices.Contains(ontology, "-"):
			return errors.New("standard input can hold only one of the program and the ontology")
		}
		return nil
	}
	for _, name := range []string{"import-map", "from", "no-sort-guards", "single-universe"} {
		if command.Flags().Changed(name) {
			return errors.New("--" + name + " needs --ontology")
		}
	}
	switch {
	case len(programs) != 1:
		return errors.New("name one program, and give the term with --goal, in quotes")
	case len(goals) != 1:
		return errors.New("give one term, with --goal or --goal-file")
	case programs[0] == "-" && goals[0] == "-":
		return errors.New("standard input can hold only one of the program and the goal")
	}
	return nil
}
