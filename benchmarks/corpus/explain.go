package main

// This file measures how many proofs have an explanation, and how long those are.

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/clreason/clreason/internal/terminal"
)

func explainCommand() *cobra.Command {
	var r runner
	var out string
	command := &cobra.Command{
		Use:   "explain CORPUS",
		Short: "Explain the proved rows of bfo-goals.tsv and lemmas.tsv, and the inconsistent rows of consistency.tsv",
		Args:  cobra.ExactArgs(1),
		RunE: r.reporting(func(ctx context.Context, w *terminal.Writer, args []string) error {
			return r.measureExplanations(ctx, w, args[0], out)
		}),
	}
	r.addFlags(command)
	command.Flags().StringVar(&out, "out", "", "write each result to this file, as JSON")
	return command
}

// An explained is the result for one row.
type explained struct {
	answer
	Proof       struct{ Steps []struct{} }
	Explanation *struct {
		Steps       []struct{ Text string }
		Unavailable string
	}
	name string
	line json.RawMessage
}

// fault says why a proof has no explanation in the user's names, or is "".
func (e explained) fault() string {
	proverSymbol := regexp.MustCompile(`\b(sk|def|case)\d+\b|\(each:|\(or\)|#\d`)
	for _, step := range e.Explanation.Steps {
		if symbol := proverSymbol.FindString(step.Text); symbol != "" {
			return "it mentions " + symbol
		}
	}
	return e.Explanation.Unavailable
}

func (r runner) measureExplanations(ctx context.Context, w *terminal.Writer, corpus, out string) error {
	var lines [][]string
	var all []explained
	for _, name := range []string{"bfo-goals.tsv", "lemmas.tsv", "consistency.tsv"} {
		results, err := r.explainTable(ctx, filepath.Join(corpus, name))
		if err != nil {
			return err
		}
		lines, all = append(lines, explanationRow(name, results)), append(all, results...)
	}
	w.Table([]string{"table", "rows", "proofs", "explained", "median steps", "of the proof", "median ratio", "longest"},
		append(lines, explanationRow("all", all)))
	for _, e := range all {
		if e.Explanation != nil && e.fault() != "" {
			w.Paragraph("", e.name+": "+e.fault())
		}
	}
	return save(out, func(file io.Writer) {
		for _, e := range all {
			_, _ = fmt.Fprintf(file, "%s\n", e.line) // It is a buffer.
		}
	})
}

func explanationRow(name string, results []explained) []string {
	proofs := 0
	var steps, proofSteps, ratios []float64
	for _, e := range results {
		if e.Explanation == nil {
			continue
		}
		if proofs++; e.fault() == "" {
			own, raw := float64(len(e.Explanation.Steps)), float64(len(e.Proof.Steps))
			steps, proofSteps, ratios = append(steps, own), append(proofSteps, raw), append(ratios, own/raw)
		}
	}
	// at returns the value that so many halves of the others lie below.
	at := func(values []float64, halves int) string {
		if slices.Sort(values); len(values) == 0 {
			return "-"
		}
		return strconv.FormatFloat(values[min(len(values)*halves/2, len(values)-1)], 'g', 3, 64)
	}
	return []string{
		name, strconv.Itoa(len(results)), strconv.Itoa(proofs), strconv.Itoa(len(steps)),
		at(steps, 1), at(proofSteps, 1), at(ratios, 1), at(steps, 2),
	}
}

func (r runner) explainTable(ctx context.Context, path string) (results []explained, err error) {
	if filepath.Base(path) == "bfo-goals.tsv" {
		return r.explainBFO(ctx, path)
	}
	t, err := readTable(path)
	if err != nil {
		return nil, err
	}
	goals := map[string]int{}
	for _, row := range t.rows {
		goals[row.file] = max(goals[row.file], row.goal)
	}
	isRefutable := func(r row) bool { return r.expected == "proved" || r.expected == "inconsistent" }
	for _, row := range filter(t.rows, isRefutable) {
		arguments := slices.Concat(t.suite.command, t.files(row))
		if row.goal > 0 { // With a shard for each goal, no time goes on the others.
			arguments = append(arguments, "--shard", fmt.Sprintf("%d/%d", row.goal, goals[row.file]))
		}
		e, err := r.explain(ctx, row.name(), arguments)
		if err == nil && e.Goal != row.goal && e.Goal != 0 {
			err = fmt.Errorf("%s: the result is that of goal %d", row.name(), e.Goal)
		}
		if err != nil {
			return nil, err
		}
		results = append(results, e)
	}
	return results, nil
}

func (r runner) explainBFO(ctx context.Context, path string) (results []explained, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	for i, line := range strings.Split(string(data), "\n") {
		if cells := strings.Split(line, "\t"); len(cells) > 1 && cells[1] == "proved" {
			arguments := []string{"prove", filepath.Join(filepath.Dir(path), "bfo", "common-logic"), "--goal", cells[0]}
			e, err := r.explain(ctx, fmt.Sprintf("%s:%d", filepath.Base(path), i+1), arguments)
			if err != nil {
				return nil, err
			}
			results = append(results, e)
		}
	}
	return results, nil
}

func (r runner) explain(ctx context.Context, name string, arguments []string) (explained, error) {
	output, fault := r.command(ctx, append(arguments, "--explain")).Output()
	e := explained{name: name, line: bytes.TrimSpace(output)}
	// The exit code tells the verdict, so it counts only if there is none.
	if err := json.Unmarshal(output, &e); err != nil {
		return e, fmt.Errorf("%s: %w", name, errors.Join(err, fault))
	}
	if e.noteFaults(); e.failure != "" {
		return e, fmt.Errorf("%w: %s: %s", errWrong, name, e.failure)
	}
	return e, nil
}
