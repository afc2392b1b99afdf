// Command growth measures how time and memory grow from a usual size of input to
// ten times that. Run it from the root of the repository, on Linux or macOS:
//
//	go run ./benchmarks/growth [-runs N] [-wall] [WORKLOAD...]
//
// Each run is a whole process on one core, and its answer is checked. The table gives
// the median of CPU time and of peak resident memory. The exit code is 1 if
// either grows by more than it may.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"text/tabwriter"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

// What may grow by how much when the input grows tenfold. Memory gets a fifth more
// than that, since a peak depends on when the collector last ran.
const (
	inputGrowth  = 10
	timeGrowth   = 20
	memoryGrowth = 12
)

func main() {
	if err := timing.Run(workloads, func(w workload) string { return w.name }, 3, run); err != nil {
		fmt.Fprintln(os.Stderr, "growth:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, plan timing.Plan[workload]) error {
	binary, err := timing.Build(ctx, ".", plan.Scratch)
	if err != nil {
		return err
	}
	rows, err := bench{binary, plan.Scratch, plan.Runs, plan.Wall}.rows(ctx, plan.Workloads)
	if err != nil {
		return err
	}
	return errors.Join(write(os.Stdout, rows), misses(rows))
}

// A row is a workload's cost at a tenth of its size, and at its size.
type row struct {
	workload
	usual, large cost
}

func (r row) growth() (time, memory float64) {
	return r.large.time.Seconds() / r.usual.time.Seconds(), float64(r.large.memory) / float64(r.usual.memory)
}

func write(out io.Writer, rows []row) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "workload\tsize\ttime at a tenth\ttime\tgrowth\tmemory at a tenth\tmemory\tgrowth\t")
	for _, r := range rows {
		time, memory := r.growth()
		fmt.Fprintf(table, "%s\t%d\t%.2fs\t%.2fs\t%.1f\t%dMiB\t%dMiB\t%.1f\t\n",
			r.name, r.size, r.usual.time.Seconds(), r.large.time.Seconds(), time, r.usual.memory>>20, r.large.memory>>20, memory)
	}
	return table.Flush()
}

func misses(rows []row) (err error) {
	for _, r := range rows {
		if time, memory := r.growth(); time > timeGrowth || memory > memoryGrowth {
			err = errors.Join(err, fmt.Errorf("%s: time may grow %d-fold and memory %d-fold", r.name, timeGrowth, memoryGrowth))
		}
	}
	return err
}
