package main

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/limits"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
)

type checker struct {
	*session
	runner   job.Runner
	html     *htmlReport
	each     bool
	saver    *saver
	batch    *batchRun
	proof    bool
	setAside bool
	automata bool
}

func checkCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "check PATH...",
		Short: "Is the ontology consistent?",
		Long: `Check says whether an ontology is consistent. It shows a model if it is, and the
axioms to blame if it is not.

Files named together form one theory, with their imports. With a folder, or
--each, every file is checked on its own. The path - is standard input.

Exit codes: 0 consistent, 1 inconsistent, 2 bad usage or input, 3 unknown.`,
		Example: `  clreason check ontology.clif
  clreason check --proof ontology.clif scenario.clif
  clreason check --json --timeout 5s ontologies/
  clreason check --shard 1/4 --resume 1.jsonl ontologies/`,
		Args: needPaths,
	}
	c := &checker{session: s}
	command.Flags().BoolVar(&c.each, "each", false, "check every file on its own")
	command.Flags().BoolVar(&c.proof, "proof", false, "show the proof of an inconsistency")
	command.Flags().BoolVar(&c.setAside, "set-aside", false, "list the higher-order sentences that were set aside")
	command.Flags().BoolVar(&c.automata, "automata", false, "show the automata of a model with sequence markers")
	command.Flags().BoolVar(&c.runner.Nontrivial, "nontrivial", false, "ask for a model in which no predicate is empty or full")
	command.Flags().BoolVar(&c.runner.Redundant, "redundant", false, "list the axioms that follow from the others")
	outputFlags(command, s)
	loader, allowed := theoryFlags(command), limitFlags(command)
	c.html = htmlFlag(command, loader)
	c.saver, c.batch = saveFlags(command, s), batchFlags(command, s)
	ciFlags(command, s)

	command.RunE = func(command *cobra.Command, paths []string) error {
		ctx := command.Context()
		c.runner.Loader, c.runner.Governor = loader, limits.Enforce(ctx, *allowed)
		files, err := imports.Files(paths)
		switch err = cmp.Or(err, c.html.spare(files)); {
		case err != nil:
			return err
		case c.each || slices.ContainsFunc(paths, job.IsFolder):
			return c.separately(ctx, paths, files)
		case c.batch.asked():
			return usageError{errors.New("--shard and --resume need a folder or --each")}
		default:
			return c.together(ctx, files)
		}
	}
	return command
}

func (c *checker) together(ctx context.Context, files []string) error {
	stop := func() {}
	if !slices.Contains(files, "-") { // the user may be typing on that line
		stop = c.messages.Waiting("checking", time.Duration(c.runner.Governor.Timeout))
	}
	r := c.runner.Check(ctx, files, c.runner.Governor.Cores())
	stop()
	r.Automata = c.automata
	return cmp.Or(c.html.write(r), c.emit(r, r.Diagnostics, exitFor(r.Verdict()), func() {
		r.WriteText(c.out, c.proof)
		r.WriteTriviality(c.out)
		r.WriteRedundancies(c.out)
		r.WriteSetAside(c.out, c.setAside)
		r.WriteSZS(c.out)
	}), c.saver.write(ctx, r))
}

func (c *checker) separately(ctx context.Context, paths, files []string) (err error) {
	if err := cmp.Or(c.saver.refuseSeveral(), c.batch.prepare(&c.runner, files)); err != nil {
		return err
	}
	if files, err = c.batch.startFiles("check", c.runner, paths, files); err != nil {
		return err
	}
	defer c.batch.close(&err)
	start, tally := time.Now(), report.Tally{}
	progress := c.messages.Progress("checking", len(files))
	check := func(ctx context.Context, file string, cores int) *report.Check {
		return c.runner.Check(ctx, []string{file}, cores)
	}
	for r := range job.Spread(ctx, files, c.runner.Governor.Cores(), check) {
		if err := c.batch.add(r); err != nil {
			return err
		}
		tally[r.Verdict()]++
		c.html.add(r)
		progress.Erase()
		if err := c.emit(r, r.Diagnostics, exitFor(r.Verdict()), func() {
			r.WriteRow(c.out, c.proof)
			r.WriteRedundancyRows(c.out)
			r.WriteSZS(c.out)
			if c.setAside {
				r.WriteSetAsideRows(c.out)
			}
		}); err != nil {
			return err
		}
		progress.Step()
	}
	progress.Erase()

	unfinished := tally.Total() < len(files)
	if unfinished {
		c.status.add(exitUnknown)
	}
	switch {
	case !c.json:
		tally.WriteText(c.out, len(files), time.Since(start))
	case unfinished:
		tally.WriteText(c.messages, len(files), time.Since(start))
	}
	c.batch.explain()
	return c.html.writeTable(c.batch.subject(paths), "file", len(files), start)
}
