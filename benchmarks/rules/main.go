// Command rules times the same algorithms in clreason, SWI-Prolog and Maude, and
// checks that their answers agree. Run it from the root of the repository:
//
//	go run ./benchmarks/rules [-runs N] [-wall] [WORKLOAD...]
//
// docs/benchmarks.md gives the method.
package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"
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
	if err := timing.Run(workloads, func(w workload) string { return w.name }, 5, run); err != nil {
		fmt.Fprintln(os.Stderr, "rules:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, plan timing.Plan[workload]) error {
	all, err := systems(ctx, ".", plan.Scratch)
	if err != nil {
		return err
	}
	var rows []row
	for _, w := range plan.Workloads {
		answer, times, err := timing.Measure(ctx, all, w.name, w.size, plan.Runs, plan.Wall)
		if err != nil {
			return err
		}
		rows = append(rows, row{w.name, answer, w.size, times})
	}
	return report(os.Stdout, rows)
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
		fmt.Fprintf(w, "%s\t%d\t%s\t%.2fs\t%.2fs\t%.2fs\t%.2f\t%.2f\t\n",
			r.name, r.size, r.answer, ours, prolog, maude, ours/prolog, ours/maude)
		prologMean *= math.Pow(ours/prolog, 1/float64(len(rows)))
		maudeMean *= math.Pow(ours/maude, 1/float64(len(rows)))
	}
	fmt.Fprintf(w, "geometric mean\t\t\t\t\t\t%.2f\t%.2f\t\n", prologMean, maudeMean)
	return w.Flush()
}
