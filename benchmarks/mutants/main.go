// Command mutants breaks the prover's completeness in one way after another, and sees that a test fails
// each time. It changes no file. Run it from the root of the repository:
//
//	go run ./benchmarks/mutants [PATTERN]
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// tests are those that must notice. Each checks that no inconsistent theory is saturated.
const tests = "TestEachConditionIsNeeded|TestEachRuleIsNeeded|TestOnlyACompleteSearchSaturates|" +
	"TestInconsistentTheoriesNeverSaturate|TestNoNeededClause"

func main() {
	survivors := 0
	for _, m := range mutants {
		if len(os.Args) > 1 && !strings.Contains(m.name, os.Args[1]) {
			continue
		}
		killed, err := m.try(context.Background())
		if err != nil {
			fmt.Fprintf(os.Stderr, "mutants: %s: %v\n", m.name, err)
			os.Exit(2)
		}
		if !killed {
			survivors++
		}
		fmt.Printf("%-8s %s\n", map[bool]string{true: "killed", false: "SURVIVED"}[killed], m.name)
	}
	if survivors > 0 {
		os.Exit(1)
	}
}

// A mutant replaces one piece of a file under prover/internal.
type mutant struct{ name, file, old, replacement string }

func (m mutant) path(root string) string { return filepath.Join(root, "prover", "internal", m.file) }

func (m mutant) source(root string) (string, error) {
	data, err := os.ReadFile(m.path(root))
	if n := strings.Count(string(data), m.old); err == nil && n != 1 {
		err = fmt.Errorf("%s has its text %d times", m.file, n)
	}
	return strings.Replace(string(data), m.old, m.replacement, 1), err
}

func (m mutant) try(ctx context.Context) (killed bool, err error) {
	source, err := m.source(".")
	if err != nil {
		return false, err
	}
	dir, err := os.MkdirTemp("", "clreason-mutant-")
	if err != nil {
		return false, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	changed, overlay := filepath.Join(dir, "changed.go"), filepath.Join(dir, "overlay.json")
	replacements, err := json.Marshal(map[string]map[string]string{"Replace": {m.path("."): changed}})
	err = errors.Join(err, os.WriteFile(changed, []byte(source), 0o600), os.WriteFile(overlay, replacements, 0o600))
	if err != nil {
		return false, err
	}
	command := exec.CommandContext(ctx, "go", "test", "-overlay", overlay, "-vet=off", "-failfast", "-timeout=30s",
		"-run", tests, "./prover/internal/saturate")
	output, err := command.CombinedOutput()
	killed = strings.Contains(string(output), "--- FAIL") || strings.Contains(string(output), "test timed out")
	if err != nil && !killed {
		return false, fmt.Errorf("%w\n%s", err, output)
	}
	return killed, nil
}
