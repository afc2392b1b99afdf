// Corpus runs clreason on each row of a table of labelled problems, as a whole
// process on one core, and prints its score beside that of the recorded peers.
//
//	go run ./benchmarks/corpus TABLE [flags]
//	go run ./benchmarks/corpus TABLE --peers [--times TSV] [--plot SVG] [flags]
//	go run ./benchmarks/corpus redraw TSV [--plot SVG]
//	go run ./benchmarks/corpus jobs FOLDER [--timeout T]
//	go run ./benchmarks/corpus interpretations TABLE [--timeout T]
//	go run ./benchmarks/corpus explain CORPUS [--timeout T] [--out JSONL]
//
// With --peers, E and cvc5 run beside it. Redraw reports such a run again from its
// saved times. Jobs times a whole folder with one job and with two. Explain measures explanations.
// Interpretations sorts pairs of theories by whether the first entails the second.
//
// It exits with 1 if a verdict is wrong or a run fails, and with 2 if it could
// not run all the rows.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/internal/terminal"
)

var errWrong = errors.New("some verdicts are wrong, or some runs failed")

type options struct {
	runner
	match       string
	labels      []string
	half        string
	sample      int
	seed        uint64
	out         string
	withPeers   bool
	times, plot string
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
	o.addFlags(command)
	flags.IntVar(&o.parallel, "parallel", 1, "rows to run at once")
	flags.StringVar(&o.match, "match", "", "only the files that match this regular expression")
	flags.StringSliceVar(&o.labels, "expected", nil, "only the rows with these labels")
	flags.StringVar(&o.half, "half", "", "only one of two fixed halves of the table: tune or confirm")
	flags.IntVar(&o.sample, "sample", 0, "only this many of those rows, evenly spaced")
	flags.Uint64Var(&o.seed, "seed", 0, "draw the sample at random with this seed, unless it is 0")
	flags.StringVar(&o.out, "out", "", "write each row's result to this TSV file")
	flags.BoolVar(&o.withPeers, "peers", false, "run E and cvc5 too, and only the well-formed rows")
	flags.StringVar(&o.times, "times", "", "with --peers, write every system's times to this TSV file")
	flags.StringVar(&o.plot, "plot", "", "with --peers, draw rows decided against time in this SVG file")
	command.AddCommand(redrawCommand(), jobsCommand(), explainCommand(), scheduleCommand(), interpretationsCommand())
	command.CompletionOptions.DisableDefaultCmd = true

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := command.ExecuteContext(ctx)
	stop()
	switch {
	case errors.Is(err, errWrong):
		os.Exit(1)
	case err != nil:
		os.Exit(2)
	}
}

func (r *runner) addFlags(command *cobra.Command) {
	command.Flags().StringVar(&r.binary, "binary", "", "the clreason to run (default: build this checkout)")
	command.Flags().DurationVar(&r.timeout, "timeout", 5*time.Second, "time for each problem")
}

// provide builds clreason unless a binary was given, and returns a function that removes what it built.
func (r *runner) provide(ctx context.Context) (remove func(), err error) {
	if r.binary != "" {
		return func() {}, nil
	}
	dir, err := os.MkdirTemp("", "clreason-corpus-")
	if err != nil {
		return nil, err
	}
	remove = func() { _ = os.RemoveAll(dir) }
	if r.binary, err = build(ctx, dir); err != nil {
		remove()
		return nil, err
	}
	return remove, nil
}

// reporting returns the action of a command that needs the binary, and writes a report.
func (r *runner) reporting(
	work func(context.Context, *terminal.Writer, []string) error,
) func(*cobra.Command, []string) error {
	return func(c *cobra.Command, args []string) error {
		remove, err := r.provide(c.Context())
		if err != nil {
			return err
		}
		defer remove()
		w := terminal.NewWriter(os.Stdout)
		return errors.Join(work(c.Context(), w, args), w.Flush())
	}
}

func (o options) score(ctx context.Context, path string) error {
	if o.parallel < 1 || o.timeout <= 0 {
		return errors.New("--parallel and --timeout must be positive")
	}
	if !o.withPeers && o.times+o.plot != "" {
		return errors.New("--times and --plot need --peers")
	}
	t, err := readTable(path)
	if err != nil {
		return err
	}
	// The problems of the library include its axioms from there.
	if err := os.Setenv("TPTP", filepath.Join(t.corpus, "tptp")); err != nil {
		return err
	}
	rows, err := o.choose(t.rows)
	if err != nil {
		return err
	}
	if o.withPeers {
		if o.peers, err = findPeers(t.suite); err != nil {
			return err
		}
	}
	remove, err := o.provide(ctx)
	if err != nil {
		return err
	}
	defer remove()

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
	writeLists(w, results)
	if o.withPeers {
		c := compare(filepath.Base(path), o.timeout, o.peers, results)
		err = errors.Join(c.report(w, o.plot), save(o.times, c.writeTSV))
	} else {
		writeTimes(w, t.peers, results)
	}
	err = errors.Join(err, w.Flush(), save(o.out, func(w io.Writer) { writeTSV(w, results) }), context.Cause(ctx))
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
			(o.half == "" || r.half() == o.half) && (!o.withPeers || r.wellFormed())
	})
	if len(rows) == 0 {
		return nil, errors.New("no row is selected")
	}
	if o.seed != 0 {
		return draw(rows, o.sample, o.seed), nil
	}
	return sample(rows, o.sample), nil
}

// save writes a file, unless its path is empty.
func save(path string, write func(io.Writer)) error {
	if path == "" {
		return nil
	}
	var text bytes.Buffer
	write(&text)
	if err := os.WriteFile(path, text.Bytes(), 0o666); err != nil {
		return fmt.Errorf("saving the results: %w", err)
	}
	return nil
}
