// Corpus runs clreason on each row of a table of labelled problems, as a whole
// process on one core, and prints its score beside that of the recorded peers.
//
//	go run ./benchmarks/corpus TABLE [flags]
//
// It exits with 1 if a verdict is wrong or a run fails, and with 2 if it could
// not run all the rows.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/internal/limits"
	"github.com/clreason/clreason/internal/terminal"
)

var errWrong = errors.New("some verdicts are wrong, or some runs failed")

type options struct {
	runner
	match  string
	labels []string
	half   string
	sample int
	out    string
}

func main() {
	var o options
	command := &cobra.Command{
		Use:          "corpus TABLE",
		Short:        "Score clreason on a table of labelled problems",
		Example:      "  go run ./benchmarks/corpus ../shared/corpus/consistency.tsv --sample 100",
		Args:         cobra.ExactArgs(1),
		SilenceUsage: true,
		RunE:         func(c *cobra.Command, args []string) error { return o.score(c.Context(), args[0]) },
	}
	flags := command.Flags()
	flags.StringVar(&o.binary, "binary", "", "the clreason to run (default: build this checkout)")
	flags.DurationVar(&o.timeout, "timeout", 5*time.Second, "time for each row")
	flags.IntVar(&o.parallel, "parallel", 1, "rows to run at once")
	flags.StringVar(&o.match, "match", "", "only the files that match this regular expression")
	flags.StringSliceVar(&o.labels, "expected", nil, "only the rows with these labels")
	flags.StringVar(&o.half, "half", "", "only one of two fixed halves of the table: tune or confirm")
	flags.IntVar(&o.sample, "sample", 0, "only this many of those rows, evenly spaced")
	flags.StringVar(&o.out, "out", "", "write each row's result to this TSV file")

	ctx, stop := limits.Interruptible(context.Background())
	err := command.ExecuteContext(ctx)
	stop()
	switch {
	case errors.Is(err, errWrong):
		os.Exit(1)
	case err != nil:
		os.Exit(2)
	}
}

func (o options) score(ctx context.Context, path string) error {
	if o.parallel < 1 || o.timeout <= 0 {
		return errors.New("--parallel and --timeout must be positive")
	}
	t, err := readTable(path)
	if err != nil {
		return err
	}
	rows, err := o.choose(t.rows)
	if err != nil {
		return err
	}
	if o.binary == "" {
		dir, err := os.MkdirTemp("", "clreason-corpus-")
		if err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(dir) }()
		if o.binary, err = build(ctx, dir); err != nil {
			return err
		}
	}

	var mu sync.Mutex
	progress := terminal.NewWriter(os.Stderr).Progress("running", len(rows))
	results := o.runAll(ctx, t, rows, func() {
		mu.Lock()
		defer mu.Unlock()
		progress.Step()
	})
	progress.Erase()

	w := terminal.NewWriter(os.Stdout)
	w.Line("%s: %d of %d rows, %s each on one core, %d at a time", path, len(results), len(t.rows), o.timeout, o.parallel)
	writeOutcomes(w, results)
	writeTimes(w, t.peers, results)
	writeLists(w, results)
	err = errors.Join(w.Flush(), o.save(results), context.Cause(ctx))
	if len(having(results, wrong))+len(having(results, failed)) > 0 {
		return errors.Join(err, errWrong)
	}
	return err
}

func (o options) choose(rows []row) ([]row, error) {
	match, err := regexp.Compile(o.match)
	if err != nil {
		return nil, err
	}
	if !slices.Contains([]string{"", tune, confirm}, o.half) {
		return nil, fmt.Errorf("--half is %s or %s, not %q", tune, confirm, o.half)
	}
	rows = filter(rows, func(r row) bool {
		return match.MatchString(r.file) && (o.labels == nil || slices.Contains(o.labels, r.expected)) &&
			(o.half == "" || r.half() == o.half)
	})
	if len(rows) == 0 {
		return nil, errors.New("no row is selected")
	}
	return sample(rows, o.sample), nil
}

func (o options) save(results []result) error {
	if o.out == "" {
		return nil
	}
	var tsv bytes.Buffer
	writeTSV(&tsv, results)
	if err := os.WriteFile(o.out, tsv.Bytes(), 0o666); err != nil {
		return fmt.Errorf("saving the results: %w", err)
	}
	return nil
}
