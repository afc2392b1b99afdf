package main

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// What check and prove share: their flags, and the ways in which they report one verdict or many.

// A verdicts is a run of check or prove.
type verdicts struct {
	*session
	runner  job.Runner
	allowed *limits.Limits
	detail  report.Options
	html    *htmlReport
	saver   *saver
	batch   *batchRun
	// models are the files of --model.
	models []string
	tstp   bool
}

func verdictFlags(command *cobra.Command, s *session, item string) *verdicts {
	v := &verdicts{session: s}
	flags := command.Flags()
	flags.BoolVar(&v.detail.Proof, "proof", false, "show each proof")
	flags.BoolVar(&v.detail.SetAside, "set-aside", false, "list the sentences that were set aside")
	flags.BoolVar(&v.runner.Explain, "explain", false, "give each proof as an argument for a person to read")
	flags.IntVar(&v.runner.Cores, "alternatives", 1, "show up to `N` minimal cores")
	flags.BoolVar(&v.detail.Automata, "automata", false, "show the automata of a model with sequence markers")
	flags.StringArrayVar(&v.models, "model", nil, "start from the saved model or the facts in `FILE`; may be repeated")
	flags.BoolVar(&v.tstp, "tstp", false, "print the SZS status, and the proof or model in TPTP's notation")
	jsonFlag(command, s)
	v.runner.Loader, v.allowed = theoryFlags(command), limitFlags(command, "each "+item)
	meaningFlags(command, v.runner.Loader)
	v.html = &htmlReport{file: htmlFlag(command, s), loader: v.runner.Loader}
	instrumentFlags(command)
	v.saver, v.batch = saveFlags(command, s), batchFlags(command, s)
	return v
}

// begin puts the limits in force, and reads what the theories of the run share.
func (v *verdicts) begin(ctx context.Context) (err error) {
	if v.tstp && v.json {
		return usageError{errors.New("--tstp and --json both say what to print: give one")}
	}
	if v.runner.Cores < 1 {
		return usageError{errors.New("--alternatives takes a whole number, 1 or more")}
	}
	v.runner.Governor = limits.Enforce(ctx, *v.allowed)
	if len(v.models)+len(v.runner.Loader.Axioms) > 0 {
		v.runner.Shared, err = job.NewShared(v.models)
	}
	return err
}

// one reports the only verdict of a run, and writes the files that are about it.
func (v *verdicts) one(ctx context.Context, r *result.Check, writeText func()) error {
	return cmp.Or(v.html.write(ctx, r), v.emit(r, v.text(ctx, r, writeText)), v.saver.write(ctx, r))
}

// text returns what writes a result, unless that is in JSON.
func (v *verdicts) text(ctx context.Context, r *result.Check, usual func()) func() {
	if v.tstp {
		return func() { report.TSTP(ctx, v.out, r) }
	}
	return usual
}

// A series is a run over many files or goals.
type series struct {
	// activity is such as "checking", and item such as "file".
	activity, item string
	// paths are those that the user named.
	paths []string
	// warnings are about the run as a whole. Each result repeats them.
	warnings  []clif.Diagnostic
	planned   int
	start     time.Time
	results   iter.Seq[*result.Check]
	writeText func(*result.Check)
	summary   report.Summary
}

// eachFile does the series' work on each of the files, which were named or found in its paths.
func (v *verdicts) eachFile(
	ctx context.Context, command string, run series, files []string,
	work func(ctx context.Context, file string, cores int) *result.Check,
) (err error) {
	if err := v.saver.refuseSeveral(); err != nil {
		return err
	}
	v.batch.prepare(&v.runner)
	v.show(run.warnings)
	if files, err = v.batch.startFiles(command, v.runner, run.paths, files); err != nil {
		return err
	}
	defer v.batch.close(&err)
	run.item, run.planned, run.start = "file", len(files), time.Now()
	run.results = job.Spread(ctx, files, v.runner.Governor.Cores(), work)
	return v.many(ctx, run)
}

// many reports each verdict as it comes, and then sums them up.
func (v *verdicts) many(ctx context.Context, run series) error {
	unreached := run.planned
	progress := v.messages.Progress(run.activity, run.planned)
	for r := range run.results {
		r.Diagnose(run.warnings...)
		if err := v.batch.add(r); err != nil {
			return err
		}
		run.summary.Add(r)
		v.html.add(r)
		progress.Erase()
		if err := v.emit(r, v.text(ctx, r, func() { run.writeText(r) })); err != nil {
			return err
		}
		unreached--
		progress.Step()
	}
	progress.Erase()

	if unreached > 0 {
		v.leaveUnfinished()
	}
	switch {
	case !v.json && !v.tstp:
		run.summary.WriteTable(v.out)
		run.summary.WriteTotals(v.out, run.planned, unreached, time.Since(run.start))
		v.batch.explain()
	case unreached > 0:
		run.summary.WriteTotals(v.messages, run.planned, unreached, time.Since(run.start))
	}
	return v.html.writeTable(ctx, v.batch.subject(run.paths), run)
}
