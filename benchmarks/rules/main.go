// Command rules times the same algorithms in clreason, SWI-Prolog and Maude, and
// checks that their answers agree. Run it from the root of the repository:
//
//	go run ./benchmarks/rules [-runs N] [-wall] [WORKLOAD...]
//
// docs/benchmarks.md gives the method.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

// A workload is three programs, each of which defines main from an integer to an integer.
type workload struct {
	name string
	// size is the input that is timed, and tiny the one that is tested.
	size, tiny int
}

var workloads = []workload{
	{"sort", 250, 12},
	{"peano", 29, 10},
	{"queens", 11, 6},
	{"rewrite", 3000, 7},
	{"collatz", 30000, 30},
	{"tak", 9, 3},
	{"reverse", 4000, 20},
	{"redexes", 16, 7},
	{"queens-hedge", 11, 6},
	{"tree", 100000, 30},
}

func main() {
	runs := flag.Int("runs", 5, "runs of each program, of which the median counts")
	wall := flag.Bool("wall", false, "measure elapsed time, and not CPU time")
	flag.Parse()
	if err := run(context.Background(), flag.Args(), max(*runs, 1), *wall); err != nil {
		fmt.Fprintln(os.Stderr, "rules:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, names []string, runs int, wall bool) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "clreason-benchmark")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // the system's cleaner gets what is left
	all, err := systems(ctx, ".", scratch)
	if err != nil {
		return err
	}
	var rows []row
	for _, w := range chosen {
		answer, times, err := timing.Measure(ctx, all, w.name, w.size, runs, wall)
		if err != nil {
			return err
		}
		rows = append(rows, row{w.name, answer, w.size, times})
	}
	return report(os.Stdout, rows)
}

func choose(names []string) ([]workload, error) {
	if len(names) == 0 {
		return workloads, nil
	}
	var chosen []workload
	for _, name := range names {
		i := slices.IndexFunc(workloads, func(w workload) bool { return w.name == name })
		if i < 0 {
			return nil, fmt.Errorf("there is no workload %q", name)
		}
		chosen = append(chosen, workloads[i])
	}
	return chosen, nil
}

// A row holds the answer to a workload, and the time of each system: ours, SWI-Prolog's and Maude's.
type row struct {
	name, answer string
	size         int
	times        []time.Duration
}

func report(out io.Writer, rows []row) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(w, "workload\tsize\tanswer\tclreason\tSWI-Prolog\tMaude\tvs SWI-Prolog\tvs Maude\t")
	prologMean, maudeMean := 1.0, 1.0
	for _, r := range rows {
		ours, prolog, maude := r.times[0].Seconds(), r.times[1].Seconds(), r.times[2].Seconds()
		fmt.Fprintf(w, "%s\t%d\t%s\t%.2fs\t%.2fs\t%.2fs\t%.2f\t%.2f\t\n", r.name, r.size, r.answer, ours, prolog, maude, ours/prolog, ours/maude)
		prologMean *= math.Pow(ours/prolog, 1/float64(len(rows)))
		maudeMean *= math.Pow(ours/maude, 1/float64(len(rows)))
	}
	fmt.Fprintf(w, "geometric mean\t\t\t\t\t\t%.2f\t%.2f\t\n", prologMean, maudeMean)
	return w.Flush()
}
