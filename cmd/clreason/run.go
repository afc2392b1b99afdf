package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/limits"
	"github.com/clreason/clreason/internal/report"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules"
)

// A runner puts queries to one rule program.
type runner struct {
	*session
	path      string
	proximity []string
	limit     int
	options   rules.Options
	governor  *limits.Governor
	ontology  *ontologyInput
	write     string
	recording recording

	program *rules.Program
	// warnings are those of the program, which each result repeats.
	warnings []clif.Diagnostic
}

func runCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "run PROGRAM [--query QUERY]",
		Short: "What are the answers of this rule program?",
		Long: `Run finds the answers of a query to a rule program, and prints each as it is
found, with its degree. The last line says whether they are all.

With no --query it reads queries from standard input, one on each line. On a
terminal that is a prompt, which gives the next answer on request.

With --ontology, the word ontology in a query stands for its axioms. A program
whose name ends in .clif is read as CLIF, and so are its queries.

Exit codes: 0 has an answer, 1 has none, 2 bad usage or input, or an error in the
run, 3 a limit was reached first.`,
		Example: `  clreason run merge.rho --query 'merge(0.6) :: (a, b, c, d, e) ==> s_X'
  clreason run rename.rho --ontology a.clif --query 'rename(p, q) :: ontology ==> s_X' --write b.clif
  clreason run merge.rho --query 'merge(0.9) :: (a, e) ==> s_X' --derivation compact
  clreason run merge.rho`,
	}
	r := &runner{session: s}
	allowed := limits.Limits{Timeout: limits.Duration(30 * time.Second), Memory: 4 * limits.GiB}
	flags := command.Flags()
	queries := flags.StringArray("query", nil, "answer `QUERY`, such as 'strategy :: input ==> s_X'")
	flags.StringArrayVar(&r.proximity, "proximity", nil, "add the close symbols in `FILE`: proximity/3 facts or CSV")
	flags.IntVar(&r.limit, "limit", 1000, "show at most `N` answers, or all with 0")
	flags.BoolVar(&r.options.Distinct, "distinct", false, "leave out answers that repeat")
	flags.IntVar(&r.options.MaxDepth, "max-depth", 0, "cut off derivations of more than `N` steps (default no limit)")
	flags.Var(&allowed.Timeout, "timeout", "time for each query, or 0 for no limit")
	flags.Var(&allowed.Memory, "memory", "memory for the whole run")
	flags.StringVar(&r.write, "write", "", "write the values of the query's last variable as CLIF to `FILE`, or - for standard output")
	r.ontology = ontologyFlags(command)
	r.recording.addFlags(command)
	outputFlags(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		switch args = r.ontology.programs(args); {
		case r.recording.expand != "" && len(args) > 0:
			return usageError{errors.New("--expand takes no program: the saved derivation has all that it needs")}
		case len(args) == 1:
			r.path = args[0]
		case r.recording.expand == "":
			return usageError{errors.New("name one program, and give the query with --query, in quotes")}
		}
		if err := r.checkRecording(command, len(*queries)); err != nil {
			return usageError{err}
		}
		if err := r.checkWrite(command, len(*queries)); err != nil {
			return usageError{err}
		}
		if err := r.checkUsage(len(*queries) > 0); err != nil {
			return usageError{err}
		}
		ctx := command.Context()
		if r.recording.expand != "" {
			return r.expandSaved(ctx, allowed)
		}
		// The watch on memory must outlive a Ctrl-C at the prompt.
		r.governor = limits.Enforce(context.WithoutCancel(ctx), allowed)
		raiseHeapFloor(allowed.Memory)
		if diagnostics := r.load(ctx); clif.HasErrors(diagnostics) {
			return r.finish(&report.Run{Diagnostics: diagnostics})
		}
		if len(*queries) == 0 {
			return r.readQueries(ctx)
		}
		for _, text := range *queries {
			if err := r.answer(ctx, text); err != nil {
				return err
			}
		}
		return nil
	}
	return command
}

func (r *runner) checkUsage(hasQuery bool) error {
	readers := 0
	for _, path := range slices.Concat([]string{r.path}, r.proximity, r.ontology.paths) {
		if path == "-" {
			readers++
		}
	}
	switch {
	case r.limit < 0:
		return errors.New("--limit takes a whole number, 0 or more")
	case r.options.MaxDepth < 0:
		return errors.New("--max-depth takes a whole number, 0 or more")
	case readers > 1 || readers == 1 && !hasQuery:
		return errors.New("standard input can hold only one of the program, a proximity file, an ontology and the queries")
	}
	return nil
}

// load reads the program, the ontology and the proximity files. After an error, r is as it was.
func (r *runner) load(ctx context.Context) []clif.Diagnostic {
	program, diagnostics := r.readProgram(ctx)
	if program == nil {
		return diagnostics
	}
	program, more := r.ontology.offer(ctx, program)
	diagnostics = append(diagnostics, more...)
	for _, path := range r.proximity {
		src, more := readRuleFile(path)
		if more == nil {
			var extended *rules.Program
			if extended, more = program.WithProximity(ruleFileName(path), src); extended != nil {
				program = extended
			}
		}
		diagnostics = append(diagnostics, more...)
	}
	if !clif.HasErrors(diagnostics) {
		r.program, r.warnings = program, diagnostics
	}
	return diagnostics
}

func ruleFileName(path string) string {
	if path == "-" {
		return "<stdin>"
	}
	return path
}

// readRuleFile reads no more than one byte past what a reader accepts.
func readRuleFile(path string) ([]byte, []clif.Diagnostic) {
	file, err := os.Stdin, error(nil)
	if path != "-" {
		if file, err = os.Open(path); err == nil {
			defer func() { _ = file.Close() }() // it was only read
		}
	}
	var src []byte
	if err == nil {
		src, err = io.ReadAll(io.LimitReader(file, source.MaxSize+1))
	}
	if err == nil {
		return src, nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	message := "cannot read this file: " + err.Error()
	if errors.Is(err, fs.ErrNotExist) {
		message = "there is no such file" + source.NearestFile(path)
	}
	return nil, []clif.Diagnostic{{Position: clif.Position{File: ruleFileName(path)}, Severity: clif.Error, Code: "unreadable-file", Message: message}}
}

// prepare reads a query, and shows its diagnostics. The query is nil if it has an error.
func (r *runner) prepare(text string) (*rules.Query, *report.Run) {
	query, diagnostics := r.program.Query(text)
	result := &report.Run{Query: text, Diagnostics: slices.Concat(r.warnings, diagnostics)}
	r.show(result.Diagnostics)
	return query, result
}

func (r *runner) show(diagnostics []clif.Diagnostic) {
	r.diagnostics.Write(diagnostics)
	_ = r.messages.Flush() // results matter even if messages cannot be shown
}

// answer gives the answers of one query, up to the limits.
func (r *runner) answer(ctx context.Context, text string) error {
	query, result := r.prepare(text)
	if query == nil {
		return r.finish(result)
	}
	ctx, done := r.governor.Start(ctx)
	defer done()
	if r.write != "" {
		return r.writeAnswers(ctx, query, result)
	}
	if r.recording.wanted() {
		return r.derive(ctx, query.Derive(r.options), result)
	}
	if err := r.stream(ctx, query.Run(r.options), result); err != nil {
		return err
	}
	return r.finish(result)
}

// stream passes on the answers that remain, up to --limit more.
func (r *runner) stream(ctx context.Context, search answerSource, result *report.Run) error {
	for n := 0; r.limit == 0 || n < r.limit || search.Done(); n++ {
		a := r.next(ctx, search, result)
		switch {
		case a == nil:
			return nil
		case r.json:
			result.Answers = append(result.Answers, a)
		default:
			r.out.Line("%s", report.AnswerLine(r.out, a))
			if err := r.out.Flush(); err != nil {
				return err
			}
		}
	}
	result.Reason = fmt.Sprintf("stopped at --limit %d", r.limit)
	return nil
}

// next returns the next answer, or else nil after noting in result why there is none.
func (r *runner) next(ctx context.Context, search answerSource, result *report.Run) *rules.Answer {
	var a *rules.Answer
	var err error
	if !search.Done() {
		if err = ctx.Err(); err == nil {
			stop := r.messages.Waiting("searching", time.Duration(r.governor.Timeout))
			a, err = search.Next(ctx)
			stop()
		}
	}
	fault, isFault := errors.AsType[*rules.Error](err)
	switch {
	case isFault:
		result.Diagnostics = append(result.Diagnostics, fault.Diagnostic)
	case errors.Is(err, context.DeadlineExceeded):
		result.Reason = "stopped at --timeout"
	case errors.Is(err, context.Canceled):
		result.Reason = context.Cause(ctx).Error()
	case err != nil:
		result.Reason = err.Error()
	case a == nil && !search.Complete():
		result.Reason = fmt.Sprintf("cut off at --max-depth %d", r.options.MaxDepth)
	case a == nil:
	case tooLongToPrint(a.Bindings):
		result.Reason = "an answer was found that is too long to print"
	default:
		result.Count++
		return a
	}
	return nil
}

func (r *runner) finish(result *report.Run) error {
	code := exitNo
	switch {
	case clif.HasErrors(result.Diagnostics):
		code = exitBadInput
	case result.Count > 0:
		code = exitYes
	case result.Reason != "":
		code = exitUnknown
	}
	return r.emit(result, result.Diagnostics, code, func() { result.WriteText(r.out) })
}
