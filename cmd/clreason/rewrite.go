package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/rules/acd"
)

// A rewriter applies one ACD program.
type rewriter struct {
	*session
	path     string
	maxSteps int
	trace    bool
	allowed  *limits.Limits
}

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
	r := &rewriter{session: s, allowed: searchLimitFlags(command, "the whole run")}
	input := ontologyFlags(command)
	flags := command.Flags()
	goals := flags.StringArray("goal", nil, "rewrite `TERM`, or with - the term on standard input")
	files := flags.StringArray("goal-file", nil, "rewrite the term in `FILE`")
	flags.BoolVar(&r.trace, "trace", false, "show each step: its rule, position and context")
	flags.IntVar(&r.maxSteps, "max-steps", 10_000_000, "stop after `N` steps, or never with 0")
	outputFlags(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		args = input.programs(args)
		if err := r.checkUsage(command, args, slices.Concat(*goals, *files), input.paths); err != nil {
			return usageError{err}
		}
		r.path = args[0]
		t := startStint(command.Context(), limits.Enforce(command.Context(), *r.allowed))
		defer t.end()
		raiseHeapFloor(r.allowed.Memory)
		switch {
		case len(input.paths) > 0:
			return r.rewriteOntology(t, input)
		case len(*files) == 1:
			return r.rewriteFile(t, (*files)[0])
		case (*goals)[0] == "-":
			return r.rewriteFile(t, "-")
		}
		return r.rewriteGoal(t, "<goal>", func() ([]byte, []clif.Diagnostic) { return []byte((*goals)[0]), nil })
	}
	return command
}

func (r *rewriter) checkUsage(command *cobra.Command, programs, goals, ontology []string) error {
	if r.maxSteps < 0 {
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

// load reads the program, which is nil if it has an error.
func (r *rewriter) load() (*acd.Program, []clif.Diagnostic) {
	src, diagnostics := readRuleFile(r.path)
	if diagnostics != nil {
		return nil, diagnostics
	}
	program, diagnostics := acd.Parse(ruleFileName(r.path), src)
	return program, append(diagnostics, warnIfEmpty(r.path, src)...)
}

func (r *rewriter) rewriteFile(t stint, path string) error {
	return r.rewriteGoal(t, ruleFileName(path), func() ([]byte, []clif.Diagnostic) { return readRuleFile(path) })
}

func (r *rewriter) rewriteGoal(t stint, name string, read func() ([]byte, []clif.Diagnostic)) error {
	var program *acd.Program
	var goal *term.Term
	var diagnostics []clif.Diagnostic
	result := &report.Rewrite{Steps: new(0)}
	if !within(t.ctx, func() {
		program, diagnostics = r.load()
		src, more := read()
		if program != nil && more == nil {
			goal, more = program.ParseGoal(name, src)
		}
		diagnostics = append(diagnostics, more...)
	}) {
		result.Reason = whileReading(t.ctx)
		return r.finish(result, result)
	}
	if result.Diagnostics = diagnostics; goal == nil {
		return r.finish(result, result)
	}
	var final *term.Term
	var steps int
	if !r.apply(t, r.out, result, func(options acd.Options) (err error) {
		final, steps, err = program.Rewrite(t.ctx, goal, options)
		return err
	}) {
		return r.finish(result, result)
	}
	result.Steps = &steps
	var text string
	var whole bool
	if !within(t.overtime, func() { text, whole = report.ResultText(final) }) {
		result.Reason = limitReached(t.ctx) + ", while printing"
	} else if result.Result = text; !whole {
		result.Reason = strings.TrimPrefix(result.Reason+", and the term is too long to print in full", ", and ")
	}
	return r.finish(result, result)
}

// apply runs rewrite, and gives result the limit that ended it, if one did. The trace is printed
// to w, or kept in result for its JSON. It reports whether rewrite has returned.
func (r *rewriter) apply(t stint, w *terminal.Writer, result *report.Rewrite, rewrite func(acd.Options) error) bool {
	r.diagnostics.Write(result.Diagnostics)
	_ = r.messages.Flush() // results matter even if messages cannot be shown

	var tracing gate
	defer tracing.close()
	options, number := acd.Options{MaxSteps: r.maxSteps}, 0
	if r.trace {
		options.Trace = func(step acd.Step) {
			tracing.pass(func() {
				if number++; r.json {
					result.Record(step)
					return
				}
				report.WriteStep(w, number, step)
				_ = w.Flush() // the writer keeps the error for the last flush
			})
		}
	}
	if !r.trace || r.json {
		defer r.messages.Waiting("rewriting", time.Duration(r.allowed.Timeout))()
	}
	var err error
	switch {
	case !within(t.overtime, func() { err = rewrite(options) }):
		result.Steps, result.Reason = nil, limitReached(t.ctx)+", and the result so far is too large to print within the limit"
		return false
	case errors.Is(err, acd.ErrSteps):
		result.Reason = fmt.Sprintf("stopped at --max-steps %d", r.maxSteps)
	case err != nil && t.ctx.Err() != nil:
		result.Reason = limitReached(t.ctx)
	case err != nil:
		result.Reason = err.Error()
	}
	return true
}

// A rewriteReport shows a [report.Rewrite], alone or as part of an ontology's.
type rewriteReport interface {
	result
	WriteText(*terminal.Writer)
	WriteStatus(*terminal.Writer)
}

func (r *rewriter) finish(outcome *report.Rewrite, shown rewriteReport) error {
	code := exitYes
	switch {
	case clif.HasErrors(outcome.Diagnostics):
		code = exitBadInput
	case outcome.Reason != "":
		code = exitUnknown
	}
	err := r.emit(shown, outcome.Diagnostics, code, func() { shown.WriteText(r.out) })
	if !r.json {
		shown.WriteStatus(r.messages)
	}
	return err
}
