package timing

import (
	"context"
	"flag"
	"fmt"
	"os"
	"slices"
)

// A Plan is what the command line of a benchmark asks for.
type Plan[W any] struct {
	Workloads []W
	Runs      int
	Wall      bool
	// Scratch is a folder that lasts for the run.
	Scratch string
}

// Run reads the command line, [-runs N] [-wall] [WORKLOAD...], and has measure carry it out.
func Run[W any](all []W, name func(W) string, runs int, measure func(context.Context, Plan[W]) error) (err error) {
	var plan Plan[W]
	flag.IntVar(&plan.Runs, "runs", runs, "runs of each program, of which the median counts")
	flag.BoolVar(&plan.Wall, "wall", false, "measure elapsed time, and not CPU time")
	flag.Parse()
	plan.Runs = max(plan.Runs, 1)
	for _, wanted := range flag.Args() {
		i := slices.IndexFunc(all, func(w W) bool { return name(w) == wanted })
		if i < 0 {
			return fmt.Errorf("there is no workload %q", wanted)
		}
		plan.Workloads = append(plan.Workloads, all[i])
	}
	if plan.Workloads == nil {
		plan.Workloads = all
	}
	if plan.Scratch, err = os.MkdirTemp("", "clreason-benchmark"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(plan.Scratch) }() // the system's cleaner gets what is left
	return measure(context.Background(), plan)
}
