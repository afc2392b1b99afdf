// Command acd times ACD rewriting beside SWI-Prolog's CHR library and Maude, checks
// that their answers agree, and measures how the simplifier scales. Run it from the
// root of the repository:
//
//	go run ./benchmarks/acd [-runs N] [-wall] [WORKLOAD...]
//
// docs/benchmarks.md gives the method.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"text/tabwriter"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

func main() {
	if err := timing.Run(workloads, func(w workload) string { return w.name }, 5, run); err != nil {
		fmt.Fprintln(os.Stderr, "acd:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, plan timing.Plan[workload]) error {
	binary, err := timing.Build(ctx, ".", plan.Scratch)
	if err != nil {
		return err
	}
	return bench{".", binary, plan.Runs, plan.Wall}.report(ctx, os.Stdout, plan.Workloads)
}

type bench struct {
	root, binary string
	runs         int
	wall         bool
}

// report measures each workload against its peer or, if it has none, against a tenth of its size.
func (b bench) report(ctx context.Context, out io.Writer, chosen []workload) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "workload\tsize\tanswer\tclreason\tagainst\ttime\tratio\t")
	for _, w := range chosen {
		systems := []timing.System{b.ours(w)}
		if w.peer != nil {
			systems = append(systems, w.peer(b))
		}
		answer, times, err := timing.Measure(ctx, systems, w.name, w.size, b.runs, b.wall)
		if err != nil {
			return err
		}
		against := systems[len(systems)-1].Name
		if w.peer == nil {
			_, small, err := timing.Measure(ctx, systems, w.name, w.size/10, b.runs, b.wall)
			if err != nil {
				return err
			}
			against, times = fmt.Sprint("size ", w.size/10), append(times, small...)
		}
		ours, other := times[0].Seconds(), times[1].Seconds()
		fmt.Fprintf(table, "%s\t%d\t%s\t%.2fs\t%s\t%.2fs\t%.2f\t\n", w.name, w.size, answer, ours, against, other, ours/other)
	}
	return table.Flush()
}
