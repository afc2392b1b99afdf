package main

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/batch"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

func proveCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "prove [PATH...] [--goal SENTENCE]... [--goals FILE]",
		Short: "Does a sentence follow from the ontology?",
		Long: `Prove says whether a goal follows from an ontology. It shows the axioms that the
proof used if it does, and a countermodel if it does not.

The paths form one theory, with their imports. With no --goal or --goals, the
goals are the TPTP conjectures, LADR goals and .tq queries in those files. Each
goal is proved on its own, with its own time limit. In a folder of TPTP or LADR
problems, each is a theory of its own.

Exit codes: 0 proved, 1 not entailed or contradictory axioms, 2 bad usage or
input, 3 unknown.`,
		Example: `  clreason prove ontology.clif --goal '(forall (x) (part x x))'
  clreason prove --goals lemmas.clif
  clreason prove Merge.kif question.tq`,
	}
	v := verdictFlags(command, s, "goal")
	var request job.Request
	flags := command.Flags()
	flags.StringArrayVar(&request.Sentences, "goal", nil, "prove this `SENTENCE`; may be repeated")
	flags.Func("goals", "prove each sentence of `FILE` from its imports and the paths", func(file string) error {
		if request.GoalFile != "" || file == "" || job.IsFolder(file) {
			return errors.New("name one file of goals")
		}
		request.GoalFile = file
		return nil
	})

	command.RunE = func(command *cobra.Command, paths []string) (err error) {
		if len(paths) == 0 && !request.HasGoals() {
			return usageError{errors.New("give --goal SENTENCE or --goals FILE, or name a file with a conjecture or a query")}
		}
		list := v.separateFiles
		if request.HasGoals() {
			list = v.files
		}
		if request.Paths, err = list(v.runner.Loader, paths); err != nil {
			return err
		}
		if err = v.outputs.Protect(request.GoalFile); err != nil {
			return err
		}
		ctx := command.Context()
		if err = v.begin(ctx); err != nil {
			return err
		}
		if request.HasGoals() || !slices.ContainsFunc(paths, job.IsFolder) {
			return v.prove(ctx, request)
		}
		if files := v.runner.Problems(request); len(files) > 0 {
			return v.proveEach(ctx, paths, files)
		}
		// As one theory, its problems would each borrow the others' axioms.
		return usageError{errors.New("a folder needs --goal or --goals, unless it holds TPTP problems or LADR files")}
	}
	return withCI(command, s)
}

// proveEach proves each TPTP or LADR file on its own.
func (v *verdicts) proveEach(ctx context.Context, paths, files []string) error {
	_, warnings := separate(paths, false)
	run := series{
		activity: "proving", paths: paths, warnings: warnings, summary: report.NewProblemSummary(),
		writeText: func(r *result.Check) { report.Problem(v.out, r, v.detail) },
	}
	return v.eachFile(ctx, "prove", run, files, func(ctx context.Context, file string, cores int) *result.Check {
		return v.runner.ProveProblem(ctx, file, cores)
	})
}

func (v *verdicts) prove(ctx context.Context, request job.Request) error {
	v.runner.Progress = new(prover.Progress)
	start, stop := time.Now(), v.waiting("proving", v.allowed.Timeout, v.runner.Progress, request.Files()...)
	agenda := v.runner.Read(ctx, request)
	if agenda.Len() > 1 || v.batch.asked() {
		stop()
		return v.proveSeveral(ctx, request, agenda, start)
	}
	r := slices.Collect(v.runner.Prove(ctx, agenda))[0]
	stop()
	return v.one(ctx, r, func() { report.Goal(v.out, r, 1, v.detail) })
}

func (v *verdicts) proveSeveral(
	ctx context.Context, request job.Request, agenda *job.Agenda, start time.Time,
) (err error) {
	if err := v.saver.refuseSeveral(); err != nil {
		return err
	}
	v.batch.prepare(&v.runner)
	goals := agenda.Len()
	if err := v.batch.start(batch.PlanGoals(v.runner.Fingerprint(ctx, agenda), max(goals, 1), v.batch.shard)); err != nil {
		return err
	}
	defer v.batch.close(&err)
	if r := agenda.Reading; goals == 0 { // stored too, since it outdates the verdicts before it
		return cmp.Or(v.batch.add(r), v.one(ctx, r, func() { report.Goal(v.out, r, 1, v.detail) }))
	}
	agenda.Keep(v.batch.shard.Has)
	err = v.many(ctx, series{
		activity: "proving", item: "goal", paths: request.Files(), planned: agenda.Len(), start: start,
		results: v.runner.Prove(ctx, agenda), summary: report.NewGoalSummary(),
		writeText: func(r *result.Check) { report.Goal(v.out, r, goals, v.detail) },
	})
	if goals > 1 && !v.json {
		report.SetAside(v.out, agenda.Reading, v.detail)
	}
	return err
}
