package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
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
	allowed := searchLimitFlags(command, "each query")
	flags := command.Flags()
	queries := flags.StringArray("query", nil, "answer `QUERY`, such as 'strategy :: input ==> s_X'")
	flags.StringArrayVar(&r.proximity, "proximity", nil, "add the close symbols in `FILE`: proximity/3 facts or CSV")
	flags.IntVar(&r.limit, "limit", 1000, "show at most `N` answers, or all with 0")
	flags.BoolVar(&r.options.Distinct, "distinct", false, "leave out answers that repeat")
	flags.IntVar(&r.options.MaxDepth, "max-depth", 0, "cut off derivations of more than `N` steps (default no limit)")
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
		// The watch on memory must outlive a Ctrl-C at the prompt.
		r.governor = limits.Enforce(context.WithoutCancel(ctx), *allowed)
		raiseHeapFloor(allowed.Memory)
		// Reading the files counts towards the first --query.
		first := startStint(ctx, r.governor)
		defer first.end()
		if r.recording.expand != "" {
			return r.expandSaved(first)
		}
		if failure := r.load(first); failure != nil {
			return r.finish(failure)
		}
		if len(*queries) == 0 {
			first.end()
			return r.readQueries(ctx)
		}
		err := r.answer(first, (*queries)[0])
		first.end()
		for _, text := range (*queries)[1:] {
			if err == nil {
				err = r.answerAnew(ctx, text)
			}
		}
		return err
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

// prepare reads a query, and shows its diagnostics. The query is nil if it has an error, or a limit came first.
func (r *runner) prepare(t stint, text string) (*rules.Query, *report.Run) {
	var query *rules.Query
	var diagnostics []clif.Diagnostic
	program, result := r.program, &report.Run{Query: text, Diagnostics: slices.Clone(r.warnings)}
	if !within(t.ctx, func() { query, diagnostics = program.Query(text) }) {
		result.Reason = whileReading(t.ctx)
		return nil, result
	}
	result.Diagnostics = append(result.Diagnostics, diagnostics...)
	r.show(result.Diagnostics)
	return query, result
}

func (r *runner) show(diagnostics []clif.Diagnostic) {
	r.diagnostics.Write(diagnostics)
	_ = r.messages.Flush() // results matter even if messages cannot be shown
}

// answerAnew gives a query a time limit of its own.
func (r *runner) answerAnew(ctx context.Context, text string) error {
	t := startStint(ctx, r.governor)
	defer t.end()
	return r.answer(t, text)
}

// answer gives the answers of one query, up to the limits.
func (r *runner) answer(t stint, text string) error {
	query, result := r.prepare(t, text)
	switch {
	case query == nil:
		return r.finish(result)
	case r.write != "":
		return r.writeAnswers(t, query, result)
	case r.recording.wanted():
		return r.derive(t, query.Derive(r.options), result)
	}
	if err := r.stream(t, r.search(query), result); err != nil {
		return err
	}
	return r.finish(result)
}

// An answerSource is a [rules.Search] or a [rules.Derivation].
type answerSource interface {
	Next(context.Context) (*rules.Answer, error)
	Done() bool
	Complete() bool
}

// A lazySearch compiles its program when the first answer is asked for, so under the limits.
type lazySearch struct {
	*rules.Search
	start func() *rules.Search
}

func (r *runner) search(query *rules.Query) *lazySearch {
	return &lazySearch{start: func() *rules.Search { return query.Run(r.options) }}
}

func (s *lazySearch) Next(ctx context.Context) (*rules.Answer, error) {
	if s.Search == nil {
		s.Search = s.start()
	}
	return s.Search.Next(ctx)
}

func (s *lazySearch) Done() bool { return s.Search != nil && s.Search.Done() }

// stream passes on the answers that remain, up to --limit more.
func (r *runner) stream(t stint, search answerSource, result *report.Run) error {
	for n := 0; r.limit == 0 || n < r.limit || search.Done(); n++ {
		a, line := r.next(t, search, result)
		if a == nil {
			return nil
		}
		if !r.json {
			r.out.Line("%s", line)
			if err := r.out.Flush(); err != nil {
				return err
			}
		}
	}
	result.Reason = fmt.Sprintf("stopped at --limit %d", r.limit)
	return nil
}

// next adds the next answer to result, and returns it with its line of text. Or else it returns nil
// after noting why there is none. If the overtime has ended by then, search may still be in use.
func (r *runner) next(t stint, search answerSource, result *report.Run) (*rules.Answer, string) {
	var a *rules.Answer
	var line string
	var tooLong bool
	var err error
	if !search.Done() {
		out, stop := r.out, r.messages.Waiting("searching", time.Duration(r.governor.Timeout))
		ended := t.ctx.Err() == nil && within(t.overtime, func() {
			a, err = search.Next(t.ctx)
			switch tooLong = a != nil && tooLongToPrint(a.Bindings); {
			case a == nil || tooLong:
			case r.json:
				line = report.AnswerJSON(a)
			case r.write == "":
				line = report.AnswerLine(out, a)
			}
		})
		if stop(); !ended {
			result.Reason = limitReached(t.ctx)
			return nil, ""
		}
	}
	fault, isFault := errors.AsType[*rules.Error](err)
	switch {
	case isFault:
		result.Diagnostics = append(result.Diagnostics, fault.Diagnostic)
	case err != nil && t.ctx.Err() != nil:
		result.Reason = limitReached(t.ctx)
	case err != nil:
		result.Reason = err.Error()
	case a == nil && !search.Complete():
		result.Reason = fmt.Sprintf("cut off at --max-depth %d", r.options.MaxDepth)
	case a == nil:
	case tooLong:
		result.Reason = "an answer was found that is too long to print"
	default:
		if result.Count++; r.json {
			result.Answers = append(result.Answers, line)
		}
		return a, line
	}
	return nil, ""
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
