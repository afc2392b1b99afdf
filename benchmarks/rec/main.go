// Command rec translates specifications of the Rewrite Engines Competition to ACD and
// to Maude, runs both, checks that the results agree, and compares the times. Run it
// from the root of the repository:
//
//	go run ./benchmarks/rec [-corpus FOLDER] [-runs N] [-wall] [WORKLOAD...]
//
// docs/benchmarks.md gives the method.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

func main() {
	corpus := flag.String("corpus", "../shared/corpus/rec", "the `folder` of the specifications")
	run := func(ctx context.Context, plan timing.Plan[workload]) error {
		binary, err := timing.Build(ctx, ".", plan.Scratch)
		if err != nil {
			return err
		}
		return bench{plan, *corpus, binary}.report(ctx, os.Stdout)
	}
	if err := timing.Run(workloads, func(w workload) string { return w.name }, 3, run); err != nil {
		fmt.Fprintln(os.Stderr, "rec:", err)
		os.Exit(1)
	}
}

type bench struct {
	timing.Plan[workload]
	corpus, binary string
}

func (b bench) report(ctx context.Context, out io.Writer) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "workload\tsize\tanswer\tclreason\tMaude\tratio\t")
	var logarithms float64
	for _, w := range b.Workloads {
		systems, err := b.systems(w)
		if err != nil {
			return err
		}
		answer, times, err := timing.Measure(ctx, systems, w.name, w.size, b.Runs, b.Wall)
		if err != nil {
			return err
		}
		ours, maude := times[0].Seconds(), times[1].Seconds()
		logarithms += math.Log(ours / maude)
		fmt.Fprintf(table, "%s\t%d\t%s\t%.2fs\t%.2fs\t%.2f\t\n", w.name, w.size, answer, ours, maude, ours/maude)
	}
	fmt.Fprintf(table, "geometric mean\t\t\t\t\t%.2f\t\n", math.Exp(logarithms/float64(len(b.Workloads))))
	return table.Flush()
}

// systems writes the two translations of a workload, and returns the ways to run them.
func (b bench) systems(w workload) ([]timing.System, error) {
	var s spec
	if err := s.read(b.corpus, w.spec); err != nil {
		return nil, err
	}
	var goal tree
	if words := tokenise(w.goal(w.size)); !words.tree(&goal) {
		return nil, fmt.Errorf("the goal of %s is no term", w.name)
	}
	program, module := filepath.Join(b.Scratch, w.name+".acd"), filepath.Join(b.Scratch, w.name+".maude")
	ours := func(ctx context.Context, _ string, _ int) *exec.Cmd {
		c := exec.CommandContext(ctx, b.binary, "rewrite", program, "--goal", "-", "--max-steps", "0", "--timeout", "0")
		c.Stdin = strings.NewReader(goal.text(s.acdName))
		return c
	}
	maude := func(ctx context.Context, _ string, _ int) *exec.Cmd {
		return timing.Maude(ctx, module, "reduce "+goal.text(maudeName)+" .")
	}
	systems := []timing.System{
		{Name: "clreason", Command: ours, Answer: digest}, {Name: "Maude", Command: maude, Answer: maudeDigest},
	}
	return systems, errors.Join(os.WriteFile(program, []byte(s.acd()), 0o600),
		os.WriteFile(module, []byte(s.maude()), 0o600))
}

// maudeDigest finds the term in "result SORT: TERM".
func maudeDigest(output string) string {
	_, result, _ := strings.Cut(output, "\nresult ")
	_, result, _ = strings.Cut(result, ":")
	result, _, _ = strings.Cut(result, "\nBye")
	return digest(result)
}
