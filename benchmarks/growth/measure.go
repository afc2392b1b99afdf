package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

type bench struct {
	binary, scratch string
	runs            int
	wall            bool
}

// A cost is that of one process. Its memory is in bytes.
type cost struct {
	time   time.Duration
	memory int64
}

// rows runs everything before it reads any answer. Linux counts the memory of a
// parent towards the peak of its child, so this process must stay small until then.
func (b bench) rows(ctx context.Context, chosen []workload) ([]row, error) {
	var rows []row
	var checks []func() error
	for _, w := range chosen {
		var times [2][]time.Duration
		var memories [2][]int64
		for range b.runs { // The sizes take turns, so that a slow spell of the machine falls on both.
			for i, size := range []int{w.size / inputGrowth, w.size} {
				output := filepath.Join(b.scratch, fmt.Sprint(len(checks), ".json"))
				c, err := b.run(ctx, w, size, output)
				if err != nil {
					return nil, fmt.Errorf("%s at size %d: %w", w.name, size, err)
				}
				times[i], memories[i] = append(times[i], c.time), append(memories[i], c.memory)
				checks = append(checks, func() error { return w.check(size, output) })
			}
		}
		rows = append(rows, row{w, cost{median(times[0]), median(memories[0])}, cost{median(times[1]), median(memories[1])}})
	}
	for _, check := range checks {
		if err := check(); err != nil {
			return nil, err
		}
	}
	return rows, nil
}

func median[T ~int64](samples []T) T {
	slices.Sort(samples)
	return samples[len(samples)/2]
}

func (b bench) run(ctx context.Context, w workload, size int, output string) (c cost, err error) {
	input := filepath.Join(b.scratch, "input.clif")
	if err := writeInput(input, w, size); err != nil {
		return c, err
	}
	out, err := os.Create(output)
	if err != nil {
		return c, err
	}
	defer func() { err = errors.Join(err, out.Close()) }()
	var messages strings.Builder
	arguments := append(w.args(size), "--json", "--jobs", "1", "--timeout", "5m", input)
	command := exec.CommandContext(ctx, b.binary, arguments...)
	command.Stdout, command.Stderr = out, &messages
	start := time.Now()
	err = command.Run()
	state := command.ProcessState
	c.time = time.Since(start)
	if state.ExitCode() != w.exit {
		return c, errors.Join(fmt.Errorf("the exit code is not %d\n%.1000s", w.exit, &messages), err)
	}
	if !b.wall {
		c.time = state.UserTime() + state.SystemTime()
	}
	c.memory, err = peakMemory(state)
	return c, err
}

// check reads the first result of a run.
func (w workload) check(size int, output string) error {
	f, err := os.Open(output)
	if err != nil {
		return err
	}
	var r result
	if err := errors.Join(json.NewDecoder(f).Decode(&r), f.Close()); err != nil {
		return err
	}
	if !w.right(r, size) {
		return fmt.Errorf("%s at size %d: the answer is wrong: %.300s", w.name, size, fmt.Sprintf("%+v", r))
	}
	return nil
}

// writeInput streams the text, since a child's peak memory starts from that of this process.
func writeInput(path string, w workload, size int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	w.text(out, size)
	return errors.Join(out.Flush(), file.Close())
}
