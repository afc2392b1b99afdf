package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"
)

// grace is how long a process may outlive its time limit before it is killed.
const grace = 30 * time.Second

// An answer is what one process said. The runner reads the JSON as any user's
// script would, and shares no types with the command.
type answer struct {
	Verdict     string  `json:"verdict"`
	Method      string  `json:"method"`
	Reason      string  `json:"reason"`
	Goal        int     `json:"goal_number"`
	Seconds     float64 `json:"seconds"`
	Diagnostics []struct {
		File     string `json:"file"`
		Line     int    `json:"line"`
		Severity string `json:"severity"`
		Code     string `json:"code"`
		Message  string `json:"message"`
	} `json:"diagnostics"`

	// failure is set if the process crashed, hung or reported a fault of its own.
	failure string
	// wall and cpu are the seconds of the whole process.
	wall, cpu float64
}

// detail returns the one line that best explains the answer.
func (a answer) detail() string {
	text := a.failure + a.Reason
	for _, d := range a.Diagnostics {
		if text == "" && (d.Severity == "error" || a.Verdict != "error") {
			text = fmt.Sprintf("%s:%d: %s [%s]", filepath.Base(d.File), d.Line, d.Message, d.Code)
		}
	}
	return strings.Join(strings.Fields(text), " ")
}

type runner struct {
	binary   string
	timeout  time.Duration
	parallel int
	// peers take their turns after clreason on each row.
	peers []peer
}

// build compiles clreason into dir, and returns its path.
func build(ctx context.Context, dir string) (string, error) {
	binary := filepath.Join(dir, "clreason")
	if runtime.GOOS == "windows" {
		binary += ".exe"
	}
	mainPackage := "github.com/clreason/clreason/cmd/clreason"
	command := exec.CommandContext(ctx, "go", "build", "-buildvcs=false", "-o", binary, mainPackage)
	command.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := command.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building clreason: %w\n%s", err, output)
	}
	return binary, nil
}

// runAll runs the rows, and returns a result for each, in order. It calls done,
// perhaps concurrently, as each ends. If ctx ends, the unfinished rows are left out.
func (r runner) runAll(ctx context.Context, t *table, rows []row, done func()) []result {
	results := make([]*result, len(rows))
	var group errgroup.Group
	group.SetLimit(r.parallel)
	for start := 0; start < len(rows); {
		first, end := start, start+1
		for end < len(rows) && rows[end].goal > rows[end-1].goal && rows[end].file == rows[first].file {
			end++
		}
		start = end
		group.Go(func() error {
			for i, result := range r.runFile(ctx, t, rows[first:end]) {
				if ctx.Err() == nil {
					results[first+i] = &result
					done()
				}
			}
			return nil
		})
	}
	_ = group.Wait() // failures are in the answers
	var finished []result
	for _, r := range results {
		if r != nil {
			finished = append(finished, *r)
		}
	}
	return finished
}

// runFile runs one row, or several goals of one file, with each system in turn.
func (r runner) runFile(ctx context.Context, t *table, rows []row) []result {
	// Exporting first leaves the files in the page cache for us, as the export is for the peers.
	var problems []problem
	var unposed error
	if len(r.peers) > 0 {
		problems, unposed = t.pose(ctx, rows)
	}
	var answers []answer
	if arguments := slices.Concat(t.suite.command, t.files(rows[0])); rows[0].goal > 0 {
		answers = r.runGoals(ctx, arguments, rows)
	} else if file := rows[0].conclusion; file != "" {
		answers = []answer{r.runConclusion(ctx, t.files(rows[0]), filepath.Join(t.corpus, t.suite.folder, file))}
	} else {
		answers = []answer{r.run(ctx, arguments)}
	}
	results := make([]result, len(rows))
	for i, row := range rows {
		results[i] = result{row: row, answer: answers[i]}
		err := unposed
		if err == nil && len(r.peers) > 0 {
			results[i].peers, err = r.runPeers(ctx, problems[i])
		}
		if err != nil {
			results[i].failure = cmp.Or(results[i].failure, "the peers were not run: "+err.Error())
		}
	}
	return results
}

func (r runner) command(ctx context.Context, arguments []string) *exec.Cmd {
	arguments = append(arguments, "--json", "--jobs", "1", "--timeout", r.timeout.String())
	return exec.CommandContext(ctx, r.binary, arguments...)
}

var exitCodes = map[string]int{
	"consistent": 0, "proved": 0, "inconsistent": 1, "not-entailed": 1, "contradictory-axioms": 1,
	"error": 2, "unknown": 3,
}

func (r runner) run(ctx context.Context, arguments []string) answer {
	ctx, cancel := context.WithTimeout(ctx, r.timeout+grace)
	defer cancel()
	command := r.command(ctx, arguments)
	var stdout, stderr bytes.Buffer
	command.Stdout, command.Stderr = &stdout, &stderr
	start := time.Now()
	err := command.Run()
	a := answer{wall: time.Since(start).Seconds()}
	state := command.ProcessState
	if state == nil {
		a.failure = err.Error()
		return a
	}
	a.cpu = cpuSeconds(state)
	if json.Unmarshal(stdout.Bytes(), &a) != nil {
		a.failure = fmt.Sprintf("no result (%s): %.200s", state, &stderr)
		return a
	}
	if code, ok := exitCodes[a.Verdict]; !ok || code != state.ExitCode() {
		a.failure = fmt.Sprintf("the verdict %q came with %s", a.Verdict, state)
	}
	a.noteFaults()
	return a
}

func cpuSeconds(state *os.ProcessState) float64 {
	return (state.UserTime() + state.SystemTime()).Seconds()
}

func (a *answer) noteFaults() {
	for _, d := range a.Diagnostics {
		if d.Code == "internal-error" {
			a.failure = d.Message
		}
	}
}
