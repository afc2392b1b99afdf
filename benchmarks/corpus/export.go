package main

// This file states a row's problem in TPTP. It calls the code of "clreason convert"
// and not the command, which cannot make a conjecture of a sentence in CLIF.

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/convert"
)

// A problem is what the peers are given for one row.
type problem struct {
	convert.Export
	hasGoal bool
}

// pose returns a problem for each of the rows, which share their files.
func (t *table) pose(ctx context.Context, rows []row) ([]problem, error) {
	files := t.files(rows[0])
	if t.suite.input == original {
		text, err := os.ReadFile(files[0])
		return []problem{{convert.Export{Text: string(text)}, t.suite.hasGoals()}}, err
	}
	theories, err := load(ctx, files, rows)
	if err != nil {
		return nil, err
	}
	var problems []problem
	for _, theory := range theories {
		export, diagnostics := convert.Theory(ctx, theory, convert.TPTP)
		if export == nil {
			return nil, refusal(ctx, diagnostics)
		}
		problems = append(problems, problem{*export, t.suite.hasGoals()})
	}
	return problems, nil
}

// load returns the theory of each row, with the row's goal if it has one.
func load(ctx context.Context, files []string, rows []row) ([]*clif.Theory, error) {
	var loader imports.Loader
	if rows[0].goal == 0 {
		theory, diagnostics := loader.Load(ctx, files...)
		if theory == nil {
			return nil, refusal(ctx, diagnostics)
		}
		return []*clif.Theory{theory}, nil
	}
	axioms, goals, diagnostics := loader.LoadGoals(ctx, files[0])
	if axioms == nil {
		return nil, refusal(ctx, diagnostics)
	}
	var theories []*clif.Theory
	for _, r := range rows {
		if r.goal > len(goals) || goals[r.goal-1].SetAside {
			return nil, fmt.Errorf("there is no first-order goal %d", r.goal)
		}
		theory := *axioms
		theory.Goals = []*clif.Axiom{goals[r.goal-1].Axiom}
		theories = append(theories, &theory)
	}
	return theories, nil
}

// refusal says why reading or exporting gave nothing.
func refusal(ctx context.Context, diagnostics []clif.Diagnostic) error {
	if i := slices.IndexFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity == clif.Error }); i >= 0 {
		return fmt.Errorf("%s: %s", diagnostics[i].Position, diagnostics[i].Message)
	}
	return fmt.Errorf("no export: %w", context.Cause(ctx))
}

// verdict returns what an SZS status says of the row. Where the export has a loss
// that voids it, the note names the loss.
func (p problem) verdict(status string) (verdict, note string) {
	refuted := slices.Contains([]string{"Unsatisfiable", "Theorem", "ContradictoryAxioms"}, status)
	if !refuted && status != "Satisfiable" && status != "CounterSatisfiable" {
		return unknown, status
	}
	for _, loss := range p.Losses {
		if !refuted || loss.Effect != convert.Weaker {
			return void, status + " with " + loss.Code
		}
	}
	switch {
	case refuted && p.hasGoal:
		return "proved", status
	case refuted:
		return "inconsistent", status
	case p.hasGoal:
		return "not-entailed", status
	default:
		return "consistent", status
	}
}
