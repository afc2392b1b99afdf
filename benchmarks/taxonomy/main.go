// Command taxonomy classifies OWL ontologies with clreason and with Konclude, checks the hierarchies
// against each other and against the recorded ones, and compares the times. Run it from the root of the repository:
//
//	go run ./benchmarks/taxonomy [-corpus FOLDER] [-runs N] [-wall] [WORKLOAD...]
//
// docs/benchmarks.md gives the method.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"text/tabwriter"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

// A workload is an ontology, by its path in the corpus.
type workload struct {
	name, file string
	// recorded is the file of its hierarchy, or "" if Konclude is to give that.
	recorded string
}

var workloads = []workload{
	{"bfo", "bfo/bfo-core.owl", "hierarchies/bfo-core.tsv"},
	{"iof", "iof/core/Core.rdf", "hierarchies/iof-core.tsv"},
	{"cco", "cco/CommonCoreOntologiesMerged.ttl", "hierarchies/cco.tsv"},
	{"pizza", "pizza/pizza.owl", "hierarchies/pizza.tsv"},
	{"pato", "pato/pato-base.owl", ""},
}

func main() {
	corpus := flag.String("corpus", "../shared/corpus/owl", "the `folder` of the ontologies")
	run := func(ctx context.Context, plan timing.Plan[workload]) error {
		binary, err := timing.Build(ctx, ".", plan.Scratch)
		if err != nil {
			return err
		}
		return bench{plan, *corpus, binary}.report(ctx, os.Stdout)
	}
	if err := timing.Run(workloads, func(w workload) string { return w.name }, 3, run); err != nil {
		fmt.Fprintln(os.Stderr, "taxonomy:", err)
		os.Exit(1)
	}
}

type bench struct {
	timing.Plan[workload]
	corpus, binary string
}

func (b bench) report(ctx context.Context, out io.Writer) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "ontology\tclasses\tinclusions\tequal to\tclreason\tKonclude\tratio\t")
	for _, w := range b.Workloads {
		var ours hierarchy
		systems := []timing.System{b.clreason(w, &ours)}
		if w.recorded == "" {
			systems = append(systems, b.konclude(w))
		}
		_, times, err := timing.Measure(ctx, systems, w.name, 0, b.Runs, b.Wall)
		if err != nil {
			return err
		}
		pairs, seconds := ours.pairs(), times[0].Seconds()
		if w.recorded == "" {
			theirs := times[1].Seconds()
			fmt.Fprintf(table, "%s\t%d\t%d\tKonclude's\t%.2fs\t%.2fs\t%.2f\t\n",
				w.name, len(ours), len(pairs), seconds, theirs, seconds/theirs)
			continue
		}
		recorded, err := os.ReadFile(filepath.Join(b.corpus, w.recorded))
		if err != nil {
			return err
		}
		compared, err := compare(pairs, string(recorded))
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		fmt.Fprintf(table, "%s\t%d\t%d\tthe %d recorded\t%.2fs\t\t\t\n", w.name, len(ours), len(pairs), compared, seconds)
	}
	return table.Flush()
}

// clreason leaves the hierarchy of its latest run in found.
func (b bench) clreason(w workload, found *hierarchy) timing.System {
	command := func(ctx context.Context, _ string, _ int) *exec.Cmd {
		// Exit code 1 says that a class is empty, which is an answer.
		script := `"$0" taxonomy --json --jobs 2 "$1" 2>/dev/null || [ $? = 1 ]`
		return exec.CommandContext(ctx, "sh", "-c", script, b.binary, filepath.Join(b.corpus, w.file))
	}
	return timing.System{Name: "clreason", Command: command, Answer: func(output string) string {
		*found = readJSON(output)
		return found.digest()
	}}
}

func (b bench) konclude(w workload) timing.System {
	file := filepath.Join(b.Scratch, w.name+".owx")
	command := func(ctx context.Context, _ string, _ int) *exec.Cmd {
		_ = os.Remove(file) // There is none before the first run.
		// With one worker it hangs.
		input := filepath.Join(b.corpus, w.file)
		return exec.CommandContext(ctx, "Konclude", "classification", "-w", "2", "-i", input, "-o", file)
	}
	return timing.System{Name: "Konclude", Command: command, Answer: func(string) string {
		data, _ := os.ReadFile(file) // With no file there is no answer, which is reported.
		return readOWL(data).digest()
	}}
}
