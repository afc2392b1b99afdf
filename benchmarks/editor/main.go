// Command editor measures the language server as an editor sees it.
// Run it from the root of the repository, on Linux or macOS:
//
//	go run ./benchmarks/editor [-runs N] [-corpus DIR] [WORKLOAD...]
//
// Each time is elapsed time, from sending an edit to receiving the diagnostics that it should bring, and the server has
// its usual settings. The exit code is 1 if the slowest edit of a workload misses its target, or if memory grows.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

type workload struct {
	name string
	// run prints one line, and fails if its target is missed.
	run func(s *session, runs int) error
}

var workloads = []workload{
	{"lint-bfo", func(s *session, runs int) error {
		return s.lint(s.bfo("universal-declaration.cl"), runs, 100*time.Millisecond)
	}},
	{"lint-merge", func(s *session, runs int) error {
		return s.lint(filepath.Join(s.corpus, "sumo", "Merge.kif"), runs, 500*time.Millisecond)
	}},
	{"contradiction", (*session).contradiction},
	{"memory", (*session).memory},
}

func main() {
	corpus := flag.String("corpus", "../shared/corpus", "the `folder` that has bfo and sumo")
	nameOf := func(w workload) string { return w.name }
	err := timing.Run(workloads, nameOf, 20, func(ctx context.Context, plan timing.Plan[workload]) error {
		return run(ctx, plan, *corpus)
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, "editor:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, plan timing.Plan[workload], corpus string) (err error) {
	if corpus, err = filepath.Abs(corpus); err != nil {
		return err
	}
	binary, err := timing.Build(ctx, ".", plan.Scratch)
	if err != nil {
		return err
	}
	var misses []error
	for _, w := range plan.Workloads {
		s, err := startSession(ctx, binary, corpus, plan.Scratch)
		if err != nil {
			return err
		}
		fmt.Printf("%-14s ", w.name)
		if err := errors.Join(w.run(s, plan.Runs), s.end()); err != nil {
			misses = append(misses, fmt.Errorf("%s: %w", w.name, err))
		}
	}
	return errors.Join(misses...)
}

// judge prints the times of some edits.
func judge(times []time.Duration, target time.Duration) error {
	slices.Sort(times)
	slowest := times[len(times)-1]
	fmt.Printf("%d edits: median %d ms, slowest %d ms (target %d ms)\n",
		len(times), times[len(times)/2].Milliseconds(), slowest.Milliseconds(), target.Milliseconds())
	if slowest > target {
		return errors.New("the target was missed")
	}
	return nil
}
