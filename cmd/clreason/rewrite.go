package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/limits"
	"github.com/clreason/clreason/internal/report"
	"github.com/clreason/clreason/rules/acd"
)

// A rewriter applies one ACD program.
type rewriter struct {
	*session
	path     string
	maxSteps int
	trace    bool
	allowed  limits.Limits
}

func rewriteCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "rewrite PROGRAM --goal TERM",
		Short: "What is the normal form of this term under these ACD rules?",
		Long: `Rewrite applies the rules of an ACD program to a term until none applies, and
prints the result. Rules match modulo associativity and commutativity, and may
use the conjuncts that hold around a subterm.

At a limit it prints the term so far.

Exit codes: 0 the result is final, 2 bad usage or input, 3 a limit was reached
first.`,
		Example: `  clreason rewrite leq.acd --goal 'leq(A, B) /\ leq(B, C) /\ ~leq(A, C)' --trace
  clreason rewrite leq.acd --goal-file model.txt --max-steps 0 --timeout 5m`,
	}
	r := &rewriter{session: s, allowed: limits.Limits{Timeout: limits.Duration(30 * time.Second), Memory: 4 * limits.GiB}}
	flags := command.Flags()
	goals := flags.StringArray("goal", nil, "rewrite `TERM`, or with - the term on standard input")
	files := flags.StringArray("goal-file", nil, "rewrite the term in `FILE`")
	flags.BoolVar(&r.trace, "trace", false, "show each step: its rule, position and context")
	flags.IntVar(&r.maxSteps, "max-steps", 10_000_000, "stop after `N` steps, or never with 0")
	flags.Var(&r.allowed.Timeout, "timeout", "time for rewriting, or 0 for no limit")
	flags.Var(&r.allowed.Memory, "memory", "memory for the whole run")
	outputFlags(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		switch {
		case r.maxSteps < 0:
			return usageError{errors.New("--max-steps takes a whole number, 0 or more")}
		case len(args) != 1:
			return usageError{errors.New("name one program, and give the term with --goal, in quotes")}
		case len(*goals)+len(*files) != 1:
			return usageError{errors.New("give one term, with --goal or --goal-file")}
		}
		r.path = args[0]
		if len(*files) == 1 {
			return r.rewriteFile(command.Context(), (*files)[0])
		}
		if goal := (*goals)[0]; goal != "-" {
			return r.rewriteGoal(command.Context(), "<goal>", []byte(goal))
		}
		return r.rewriteFile(command.Context(), "-")
	}
	return command
}

// load reads the program, which is nil if it has an error.
func (r *rewriter) load() (*acd.Program, []clif.Diagnostic) {
	src, diagnostics := readRuleFile(r.path)
	if diagnostics != nil {
		return nil, diagnostics
	}
	return acd.Parse(ruleFileName(r.path), src)
}

func (r *rewriter) rewriteFile(ctx context.Context, path string) error {
	if path == "-" && r.path == "-" {
		return usageError{errors.New("standard input can hold only one of the program and the goal")}
	}
	src, unreadable := readRuleFile(path)
	if unreadable != nil {
		_, diagnostics := r.load()
		return r.finish(&report.Rewrite{Diagnostics: append(diagnostics, unreadable...)})
	}
	return r.rewriteGoal(ctx, ruleFileName(path), src)
}

func (r *rewriter) rewriteGoal(ctx context.Context, name string, src []byte) error {
	governor := limits.Enforce(ctx, r.allowed)
	raiseHeapFloor(r.allowed.Memory)
	program, diagnostics := r.load()
	var goal *term.Term
	if program != nil {
		var more []clif.Diagnostic
		goal, more = program.ParseGoal(name, src)
		diagnostics = append(diagnostics, more...)
	}
	result := &report.Rewrite{Diagnostics: diagnostics}
	if goal == nil {
		return r.finish(result)
	}
	r.diagnostics.Write(diagnostics)
	_ = r.messages.Flush() // results matter even if messages cannot be shown

	ctx, done := governor.Start(ctx)
	defer done()
	stop := r.waiting()
	final, steps, err := program.Rewrite(ctx, goal, r.options(result))
	stop()
	result.Steps, result.Reason = steps, r.reason(ctx, err)
	result.SetResult(final)
	return r.finish(result)
}

// waiting shows that the run is alive, unless the trace does.
func (r *rewriter) waiting() (stop func()) {
	if r.trace && !r.json {
		return func() {}
	}
	return r.messages.Waiting("rewriting", time.Duration(r.allowed.Timeout))
}

// options returns those of a run whose trace is printed, or kept in result for its JSON.
func (r *rewriter) options(result *report.Rewrite) acd.Options {
	options := acd.Options{MaxSteps: r.maxSteps}
	number := 0
	switch {
	case r.trace && r.json:
		options.Trace = result.Record
	case r.trace:
		options.Trace = func(step acd.Step) {
			number++
			report.WriteStep(r.out, number, step)
			_ = r.out.Flush() // the writer keeps the error for the last flush
		}
	}
	return options
}

// reason words the limit that ended a run, if one did.
func (r *rewriter) reason(ctx context.Context, err error) string {
	switch {
	case err == nil:
		return ""
	case errors.Is(err, acd.ErrSteps):
		return fmt.Sprintf("stopped at --max-steps %d", r.maxSteps)
	case errors.Is(err, context.DeadlineExceeded):
		return "stopped at --timeout"
	case errors.Is(err, context.Canceled):
		return context.Cause(ctx).Error()
	}
	return err.Error()
}

func (r *rewriter) finish(result *report.Rewrite) error {
	code := exitYes
	switch {
	case clif.HasErrors(result.Diagnostics):
		code = exitBadInput
	case result.Reason != "":
		code = exitUnknown
	}
	err := r.emit(result, result.Diagnostics, code, func() { result.WriteText(r.out) })
	if !r.json {
		result.WriteStatus(r.messages)
	}
	return err
}
