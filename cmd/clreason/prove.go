package main

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/batch"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
)

type proving struct {
	*session
	runner   job.Runner
	request  job.Request
	html     *htmlReport
	saver    *saver
	batch    *batchRun
	proof    bool
	setAside bool
	automata bool
}

func proveCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "prove [PATH...] [--goal SENTENCE]... [--goals FILE]",
		Short: "Does a sentence follow from the ontology?",
		Long: `Prove says whether a goal follows from an ontology. It shows the axioms that the
proof used if it does, and a countermodel if it does not.

The paths form one theory, with their imports. With no --goal or --goals, the
goals are the TPTP conjectures and .tq queries in those files. Each goal is
proved on its own, with its own time limit. In a folder of TPTP problems, each
is a theory of its own.

Exit codes: 0 proved, 1 not entailed or contradictory axioms, 2 bad usage or
input, 3 unknown.`,
		Example: `  clreason prove ontology.clif --goal '(forall (x) (part x x))'
  clreason prove --goals lemmas.clif
  clreason prove Merge.kif question.tq`,
	}
	p := &proving{session: s}
	flags := command.Flags()
	flags.StringArrayVar(&p.request.Sentences, "goal", nil, "prove this `SENTENCE`; may be repeated")
	flags.Func("goals", "prove each sentence of `FILE` from its imports and the paths", func(file string) error {
		if p.request.GoalFile != "" || file == "" || job.IsFolder(file) {
			return errors.New("name one file of goals")
		}
		p.request.GoalFile = file
		return nil
	})
	flags.BoolVar(&p.proof, "proof", false, "show the proofs")
	flags.BoolVar(&p.setAside, "set-aside", false, "list the higher-order sentences that were set aside")
	flags.BoolVar(&p.automata, "automata", false, "show the automata of a model with sequence markers")
	outputFlags(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command)
	p.html = htmlFlag(command, loader)
	p.saver, p.batch = saveFlags(command, s), batchFlags(command, s)
	ciFlags(command, s)
	flags.Lookup("timeout").Usage = "time for each goal, or 0 for no limit"

	command.RunE = func(command *cobra.Command, paths []string) (err error) {
		if len(paths)+len(p.request.Sentences) == 0 && p.request.GoalFile == "" {
			return usageError{errors.New("give --goal SENTENCE or --goals FILE, or name a file with a conjecture or a query")}
		}
		if p.request.Paths, err = imports.Files(paths); err != nil {
			return err
		}
		if err = p.html.spare(p.request.Files()); err != nil {
			return err
		}
		ctx := command.Context()
		p.runner = job.Runner{Loader: loader, Governor: limits.Enforce(ctx, *allowed)}
		if files := p.runner.Problems(p.request); len(files) > 0 && slices.ContainsFunc(paths, job.IsFolder) {
			return p.problems(ctx, paths, files)
		}
		// As one theory, its problems would each borrow the others' axioms.
		if len(p.request.Sentences) == 0 && p.request.GoalFile == "" && slices.ContainsFunc(paths, job.IsFolder) {
			return usageError{errors.New("a folder needs --goal or --goals, unless it holds TPTP problems")}
		}
		return p.run(ctx)
	}
	return command
}

func (p *proving) run(ctx context.Context) error {
	start, stop := time.Now(), func() {}
	if !slices.Contains(p.request.Files(), "-") { // the user may be typing on that line
		stop = p.messages.Waiting("proving", time.Duration(p.runner.Governor.Timeout))
	}
	agenda := p.runner.Read(ctx, p.request)
	if agenda.Len() > 1 || p.batch.asked() {
		stop()
		return p.several(ctx, agenda, start)
	}
	r := slices.Collect(p.runner.Prove(ctx, agenda))[0]
	stop()
	return cmp.Or(p.html.write(r), p.show(r, 1), p.saver.write(ctx, r))
}

func (p *proving) several(ctx context.Context, agenda *job.Agenda, start time.Time) (err error) {
	if err := cmp.Or(p.saver.refuseSeveral(), p.batch.prepare(&p.runner, p.request.Files())); err != nil {
		return err
	}
	goals := agenda.Len()
	if err := p.batch.start(batch.PlanGoals(p.runner.Fingerprint(ctx, agenda), max(goals, 1), p.batch.shard)); err != nil {
		return err
	}
	defer p.batch.close(&err)
	if r := agenda.Reading; goals == 0 { // stored too, since it outdates the verdicts before it
		return cmp.Or(p.batch.add(r), p.html.write(r), p.show(r, 1))
	}
	agenda.Keep(p.batch.shard.Has)
	var table report.GoalTable
	progress := p.messages.Progress("proving", agenda.Len())
	for r := range p.runner.Prove(ctx, agenda) {
		if err := p.batch.add(r); err != nil {
			return err
		}
		table.Add(r)
		p.html.add(r)
		progress.Erase()
		if err := p.show(r, goals); err != nil {
			return err
		}
		progress.Step()
	}
	progress.Erase()

	unfinished := table.Len() < agenda.Len()
	if unfinished {
		p.status.add(exitUnknown)
	}
	switch {
	case !p.json:
		table.WriteText(p.out, agenda.Len(), time.Since(start))
		p.batch.explain()
		if goals > 1 {
			agenda.Reading.WriteSetAside(p.out, p.setAside)
		}
	case unfinished:
		table.WriteTotals(p.messages, agenda.Len(), time.Since(start))
	}
	return p.html.writeTable(p.batch.subject(p.request.Files()), "goal", agenda.Len(), start)
}

// show emits the result for one of so many goals.
func (p *proving) show(r *report.Check, goals int) error {
	r.Automata = p.automata
	return p.emit(r, r.Diagnostics, exitFor(r.Verdict()), func() {
		if goals > 1 {
			r.WriteGoalHeading(p.out, goals)
		}
		r.WriteGoal(p.out, p.proof)
		if goals == 1 {
			r.WriteSetAside(p.out, p.setAside)
		}
		r.WriteSZS(p.out)
	})
}
