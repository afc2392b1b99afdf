package main

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"

	"github.com/clreason/clreason/benchmarks/internal/timing"
)

// systems builds clreason from the repository at root into the folder scratch, and returns it and its peers.
func systems(ctx context.Context, root, scratch string) ([]timing.System, error) {
	binary, err := timing.Build(ctx, root, scratch)
	if err != nil {
		return nil, err
	}
	file := func(name string) string { return filepath.Join(root, "benchmarks", "rules", "programs", name) }
	return []timing.System{
		{Name: "clreason", Command: func(ctx context.Context, name string, size int) *exec.Cmd {
			return exec.CommandContext(ctx, binary, "run", file(name+".rho"), "--query", fmt.Sprintf("main :: %d ==> i_R", size))
		}, Answer: timing.Group(`i_R\D*?(-?\d+)`)},
		{Name: "SWI-Prolog", Command: func(ctx context.Context, name string, size int) *exec.Cmd {
			goal := fmt.Sprintf("main(%d, R), writeln(R)", size)
			return exec.CommandContext(ctx, "swipl", "-O", "-f", "none", "-g", goal, "-t", "halt", file(name+".pl"))
		}, Answer: timing.Group(`^(-?\d+)\n$`)},
		{Name: "Maude", Command: func(ctx context.Context, name string, size int) *exec.Cmd {
			return timing.Maude(ctx, file(name+".maude"), fmt.Sprintf("rewrite main(%d) .", size))
		}, Answer: timing.Group(`(?m)^result \w+: (-?\d+)$`)},
	}, nil
}
