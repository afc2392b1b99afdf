package main

// This file measures how much a second job speeds up the check of a whole folder.

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os/exec"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/internal/terminal"
)

func jobsCommand() *cobra.Command {
	var r runner
	command := &cobra.Command{
		Use:   "jobs FOLDER",
		Short: "Time the check of a folder with one job and with two",
		Args:  cobra.ExactArgs(1),
		RunE: r.reporting(func(ctx context.Context, w *terminal.Writer, args []string) error {
			return r.compareJobs(ctx, w, args[0])
		}),
	}
	r.addFlags(command)
	return command
}

// A sweep is one check of a folder.
type sweep struct {
	wall, cpu float64
	// verdicts has an entry for each file.
	verdicts map[string]string
}

func (r runner) compareJobs(ctx context.Context, w *terminal.Writer, folder string) error {
	columns := []string{"consistent", "inconsistent", unknown, broken}
	var sweeps [2]sweep
	var lines [][]string
	for i := range sweeps {
		s, err := r.sweep(ctx, folder, i+1)
		if err != nil {
			return err
		}
		counts := make(map[string]int)
		for _, verdict := range s.verdicts {
			counts[verdict]++
		}
		line := []string{strconv.Itoa(i + 1), fmt.Sprintf("%.2f s", s.wall), fmt.Sprintf("%.2f s", s.cpu)}
		for _, verdict := range columns {
			line = append(line, strconv.Itoa(counts[verdict]))
		}
		sweeps[i], lines = s, append(lines, line)
	}
	one, two := sweeps[0], sweeps[1]
	w.Line("%s: %d files, %s each", terminal.Clean(folder), len(one.verdicts), r.timeout)
	w.Table(append([]string{"jobs", "elapsed", "CPU"}, columns...), lines)
	w.Line("Two jobs are %.2f times as fast as one.", one.wall/two.wall)
	var err error
	for _, file := range slices.Sorted(maps.Keys(one.verdicts)) {
		if a, b := one.verdicts[file], two.verdicts[file]; a != b && a != unknown && b != unknown {
			w.Line("CONTRADICTION: %s is %q with one job and %q with two", terminal.Clean(file), a, b)
			err = errWrong
		}
	}
	return err
}

func (r runner) sweep(ctx context.Context, folder string, jobs int) (sweep, error) {
	command := exec.CommandContext(ctx, r.binary, "check", folder,
		"--json", "--jobs", strconv.Itoa(jobs), "--timeout", r.timeout.String())
	// The output is read afterwards, so that reading it takes no core from the jobs.
	var stdout, stderr bytes.Buffer
	command.Stdout, command.Stderr = &stdout, &stderr
	start := time.Now()
	err := command.Run()
	s := sweep{wall: time.Since(start).Seconds(), verdicts: make(map[string]string)}
	state := command.ProcessState
	if state == nil || !state.Exited() || stdout.Len() == 0 || bytes.Contains(stderr.Bytes(), []byte("\ngoroutine ")) {
		return s, fmt.Errorf("check --jobs %d did not finish: %w\n%s", jobs, err, stderr.Bytes()[max(0, stderr.Len()-1000):])
	}
	s.cpu = cpuSeconds(state)
	for decoder := json.NewDecoder(&stdout); decoder.More(); {
		var a struct {
			answer
			Files []string `json:"files"`
		}
		if err := decoder.Decode(&a); err != nil {
			return s, fmt.Errorf("the output of check --jobs %d: %w", jobs, err)
		}
		if a.noteFaults(); a.failure != "" || len(a.Files) == 0 {
			return s, fmt.Errorf("%w: %q: %s", errWrong, a.Files, a.failure)
		}
		s.verdicts[a.Files[0]] = a.Verdict
	}
	return s, context.Cause(ctx)
}
