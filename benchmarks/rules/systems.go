package main

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

// A system is a way to run a workload as a whole process.
type system struct {
	name    string
	command func(ctx context.Context, workload string, size int) *exec.Cmd
	// answer finds the integer in the output.
	answer *regexp.Regexp
}

// systems builds clreason from the repository at root into the folder scratch, and returns it and its peers.
func systems(ctx context.Context, root, scratch string) ([3]system, error) {
	binary := filepath.Join(scratch, "clreason")
	build := exec.CommandContext(ctx, "go", "build", "-o", binary, "./cmd/clreason")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		return [3]system{}, fmt.Errorf("building clreason: %w\n%s", err, output)
	}
	file := func(name string) string { return filepath.Join(root, "benchmarks", "rules", "programs", name) }
	return [3]system{
		{"clreason", func(ctx context.Context, name string, size int) *exec.Cmd {
			return exec.CommandContext(ctx, binary, "run", file(name+".rho"), "--query", fmt.Sprintf("main :: %d ==> i_R", size))
		}, regexp.MustCompile(`i_R\D*?(-?\d+)`)},
		{"SWI-Prolog", func(ctx context.Context, name string, size int) *exec.Cmd {
			return exec.CommandContext(ctx, "swipl", "-O", "-f", "none", "-g", fmt.Sprintf("main(%d, R), writeln(R)", size), "-t", "halt", file(name+".pl"))
		}, regexp.MustCompile(`^(-?\d+)\n$`)},
		{"Maude", func(ctx context.Context, name string, size int) *exec.Cmd {
			// Maude reduces on the C stack, which is too small for a deep term unless the limit is raised.
			c := exec.CommandContext(ctx, "sh", "-c", `ulimit -s "$(ulimit -Hs)"; exec maude -no-banner -no-advise -batch "$0"`, file(name+".maude"))
			c.Stdin = strings.NewReader(fmt.Sprintf("rewrite main(%d) .\nquit\n", size))
			return c
		}, regexp.MustCompile(`(?m)^result \w+: (-?\d+)$`)},
	}, nil
}

type outcome struct {
	answer string
	// cpu is user and system time, over all threads.
	cpu, elapsed time.Duration
}

func (s system) run(ctx context.Context, workload string, size int) (outcome, error) {
	command, start := s.command(ctx, workload, size), time.Now()
	output, err := command.CombinedOutput()
	elapsed := time.Since(start)
	if err != nil {
		return outcome{}, fmt.Errorf("%s in %s: %w\n%.1000s", workload, s.name, err, output)
	}
	found := s.answer.FindSubmatch(output)
	if found == nil {
		return outcome{}, fmt.Errorf("%s in %s gave no answer:\n%.1000s", workload, s.name, output)
	}
	return outcome{string(found[1]), command.ProcessState.UserTime() + command.ProcessState.SystemTime(), elapsed}, nil
}
