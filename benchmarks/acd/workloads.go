package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/clreason/clreason/benchmarks/internal/timing"
	"github.com/clreason/clreason/rules/acd"
)

const programs = "benchmarks/acd/programs/"

type workload struct {
	name string
	// size is the input that is timed, and tiny the one that is tested.
	size, tiny int
	program    string
	goal       func(size int) string
	peer       func(bench) timing.System
}

var workloads = []workload{
	{"leq", 60, 3, programs + "leq.acd", chain, bench.chr},
	{"leq", 120, 12, programs + "leq.acd", chain, bench.chr},
	{"ring", 14, 5, programs + "ring.acd", call, bench.maude},
	{"expansion", 15, 4, programs + "expansion.acd", call, bench.maude},
	{"polynomial", 8, 4, programs + "polynomial.acd", call, bench.maude},
	{"many-atoms", 20000, 100, "ontologies/simplify.acd", func(size int) string { return clauses(size, size/2) }, nil},
	{"few-atoms", 20000, 100, "ontologies/simplify.acd", func(size int) string { return clauses(size, 50) }, nil},
}

func call(size int) string { return fmt.Sprintf("main(%d)", size) }

func chain(size int) string {
	links := make([]string, size)
	for i := range links {
		links[i] = fmt.Sprintf("leq(%d, %d)", i, i+1)
	}
	return strings.Join(links, ` /\ `)
}

// clauses returns random clauses of three literals. One in a hundred has two, and
// one in a thousand has one. Each has a positive literal, so that the whole cannot
// collapse to false before most of it has been looked at.
func clauses(size, atoms int) string {
	r, all := rand.New(rand.NewPCG(1, 2)), make([]string, size)
	for i := range all {
		length := 3
		if i%1000 == 999 {
			length = 1
		} else if i%100 == 99 {
			length = 2
		}
		literals := make([]string, length)
		for j := range literals {
			literals[j] = fmt.Sprint("p", r.IntN(atoms))
			if j > 0 && r.IntN(2) == 0 {
				literals[j] = "~" + literals[j]
			}
		}
		all[i] = "(" + strings.Join(literals, ` \/ `) + ")"
	}
	return strings.Join(all, ` /\ `)
}

func (b bench) ours(w workload) timing.System {
	command := func(ctx context.Context, _ string, size int) *exec.Cmd {
		file := filepath.Join(b.root, w.program)
		c := exec.CommandContext(ctx, b.binary, "rewrite", file, "--goal", "-", "--max-steps", "0", "--timeout", "0")
		c.Stdin = strings.NewReader(w.goal(size))
		return c
	}
	return timing.System{Name: "clreason", Answer: digest, Command: command}
}

func (b bench) chr() timing.System {
	return timing.System{Name: "CHR", Answer: digest, Command: func(ctx context.Context, name string, size int) *exec.Cmd {
		file := filepath.Join(b.root, programs, name+".pl")
		return exec.CommandContext(ctx, "swipl", "-O", "-f", "none", "-g", call(size), "-t", "halt", file)
	}}
}

func (b bench) maude() timing.System {
	result := timing.Group(`(?s)\nresult \w+: (.*)\nBye`)
	return timing.System{
		Name: "Maude", Answer: func(output string) string { return digest(result(output)) },
		Command: func(ctx context.Context, name string, size int) *exec.Cmd {
			return timing.Maude(ctx, filepath.Join(b.root, programs, name+".maude"), "reduce "+call(size)+" .")
		},
	}
}

// digest reads a term, and returns the number of its operands and its hash modulo AC.
func digest(text string) string {
	empty, _ := acd.Parse("empty", nil)
	t, _ := empty.ParseGoal("answer", []byte(text))
	if t == nil {
		return ""
	}
	return fmt.Sprintf("%d/%08x", len(t.Args()), t.Hash())
}
