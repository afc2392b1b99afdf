package main

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/rules"
)

// A runner puts queries to one rule program, and shows their answers.
type runner struct {
	*session
	program   job.Program
	governor  *limits.Governor
	write     *output.File
	recording recording
}

// start follows the flags. It sets the limits up.
func (r *runner) start(ctx context.Context, allowed limits.Limits) {
	r.governor = limits.Enforce(ctx, allowed)
	out := r.out
	r.program.JSON = r.json
	r.program.Spell = func(a *rules.Answer) string { return report.AnswerLine(out, a) }
	r.program.Waiting = func() func() { return r.waiting("searching", allowed.Timeout, nil) }
}

// inputs returns the files that the command names.
func (r *runner) inputs() []string {
	return slices.Concat([]string{r.program.Path}, r.program.Proximity, r.program.Ontology.Paths)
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
	flags.StringArrayVar(&r.program.Proximity, "proximity", nil,
		"add the close symbols in `FILE`: proximity/3 facts or CSV")
	flags.IntVar(&r.program.Limit, "limit", 1000, "show at most `N` answers, or all with 0")
	flags.BoolVar(&r.program.Options.Distinct, "distinct", false, "leave out answers that repeat")
	flags.IntVar(&r.program.Options.MaxDepth, "max-depth", 0,
		"cut off derivations of more than `N` steps (default no limit)")
	r.write = fileFlag(command, s, "write", output.Sentences,
		"write the values of the query's last variable as CLIF to `FILE`, or - for standard output")
	ontology := ontologyFlags(command)
	r.recording.addFlags(command, s)
	jsonFlag(command, s)

	command.RunE = func(command *cobra.Command, args []string) error {
		args = ontology.programs(args)
		r.program.Ontology = ontology.Ontology
		switch {
		case r.recording.expand != "" && len(args) > 0:
			return usageError{errors.New("--expand takes no program: the saved derivation has all that it needs")}
		case len(args) == 1:
			r.program.Path = args[0]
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
		if err := r.outputs.Protect(r.inputs()...); err != nil {
			return err
		}
		ctx := command.Context()
		// The watch on memory must outlive a Ctrl-C at the prompt.
		r.start(context.WithoutCancel(ctx), *allowed)
		r.governor.RaiseHeapFloor()
		r.governor.PreferHugePages()
		// Reading the files counts towards the first --query.
		first := job.StartTask(ctx, r.governor)
		defer first.End()
		if r.recording.expand != "" {
			return r.answer(first, r.program.Expand(first, r.recording.expand))
		}
		if failure := r.program.Load(first); failure != nil {
			return r.finish(failure)
		}
		if err := r.outputs.Protect(r.program.Imports...); err != nil {
			return err
		}
		if len(*queries) == 0 {
			first.End()
			return r.readQueries(ctx)
		}
		err := r.answer(first, r.program.Query(first, (*queries)[0]))
		first.End()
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
	for _, path := range r.inputs() {
		if path == "-" {
			readers++
		}
	}
	switch {
	case r.program.Limit < 0:
		return errors.New("--limit takes a whole number, 0 or more")
	case r.program.Options.MaxDepth < 0:
		return errors.New("--max-depth takes a whole number, 0 or more")
	case readers > 1 || readers == 1 && !hasQuery:
		return errors.New("standard input can hold only one of the program, a proximity file, an ontology and the queries")
	}
	return nil
}

// answerAnew gives a query a time limit of its own.
func (r *runner) answerAnew(ctx context.Context, text string) error {
	t := job.StartTask(ctx, r.governor)
	defer t.End()
	return r.answer(t, r.program.Query(t, text))
}

// answer gives the answers of one query, in the form that the flags of run ask for.
func (r *runner) answer(t job.Task, q *job.Query) error {
	switch r.show(q.Result.Diagnostics); {
	case q.Ready() && r.write.Path != "":
		return r.writeAnswers(t, q)
	case q.Ready() && r.recording.wanted():
		return r.derive(t, q)
	}
	return r.list(t, q)
}

// list gives the answers of one query, up to the limits.
func (r *runner) list(t job.Task, q *job.Query) error {
	if r.show(q.Result.Diagnostics); q.Ready() {
		if err := q.Stream(t, r.showAnswer); err != nil {
			return err
		}
	}
	return r.finish(q.Result)
}

func (r *runner) showAnswer(line string) error {
	r.out.Line("%s", line)
	return r.out.Flush()
}

func (r *runner) finish(found *result.Run) error {
	return r.emit(found, func() { report.Run(r.out, found) })
}
