package main

// The flags --shard and --resume of check and prove.

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/cmd/clreason/internal/batch"
	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/output"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/terminal"
)

// A batchRun is a run over many files or goals, of which the user may want a part, or the rest.
type batchRun struct {
	*session
	shard    batch.Shard
	file     *output.File
	plan     *batch.Plan
	journal  *batch.Journal
	recalled int
}

func batchFlags(command *cobra.Command, s *session) *batchRun {
	b := &batchRun{session: s}
	command.Flags().Func("shard", "do only part `I/N` of the files or goals, such as 1/4", func(value string) (err error) {
		b.shard, err = batch.ParseShard(value)
		return err
	})
	b.file = fileFlag(command, s, "resume", output.Results, "add results to `FILE`, and skip what it has decided")
	return b
}

func (b *batchRun) asked() bool { return b.file.Path != "" || b.shard != batch.Shard{} }

// prepare makes the runner take fingerprints, if they will be stored.
func (b *batchRun) prepare(runner *job.Runner) {
	if b.json || b.file.Path != "" {
		runner.Recall = b.recall
	}
}

// start opens the file of --resume. If it succeeds, close must follow.
func (b *batchRun) start(plan *batch.Plan) (err error) {
	b.plan = plan
	if b.file.Path == "" {
		return nil
	}
	if b.journal, err = batch.OpenJournal(b.file.Path); err != nil {
		return err
	}
	switch {
	case b.journal.Is(os.Stderr), b.journal.Is(os.Stdout) && !b.json:
		refusal := fmt.Errorf("--resume writes to %s itself: send the text elsewhere", b.file.Path)
		return errors.Join(refusal, b.journal.Close())
	case b.journal.Is(os.Stdout): // each result goes there once
		b.out = terminal.NewWriter(io.Discard)
	}
	b.diagnostics.Write(b.journal.Notices)
	return nil
}

// startFiles is start for a command on each of the files in the paths. It returns the shard's share.
func (b *batchRun) startFiles(command string, runner job.Runner, paths, files []string) ([]string, error) {
	folders := slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return !job.IsFolder(path) })
	plan, err := batch.PlanFiles(command, runner.Settings(), folders, files, b.shard)
	if err != nil {
		return nil, err
	}
	return plan.Share(files, b.shard), b.start(plan)
}

// close keeps the first error in *err.
func (b *batchRun) close(err *error) {
	if b.journal != nil {
		*err = cmp.Or(*err, b.journal.Close())
	}
}

func (b *batchRun) recall(c *result.Check) *result.Check {
	if b.journal == nil {
		return nil
	}
	return b.journal.Recall(b.plan.Place(c), c)
}

// add gives a result its place, and stores it before it is shown.
func (b *batchRun) add(r *result.Check) error {
	if r.Stored() {
		b.recalled++
	} else {
		r.Place = b.plan.Place(r)
	}
	if b.journal == nil {
		return nil
	}
	return b.journal.Add(r)
}

// explain follows the totals, and says what they cover.
func (b *batchRun) explain() {
	if b.shard != (batch.Shard{}) {
		b.out.Line("This is shard %s of a run of %d.", b.shard, b.plan.Items())
	}
	if b.file.Path != "" {
		b.out.Line("Already decided in %s: %d.", terminal.Clean(b.file.Path), b.recalled)
	}
}

// subject is the heading of the run's page.
func (b *batchRun) subject(paths []string) []string {
	if b.shard == (batch.Shard{}) {
		return paths
	}
	return slices.Concat([]string{"shard", b.shard.String(), "of"}, paths)
}
