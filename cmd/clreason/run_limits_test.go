package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// stopsWith runs clreason on a standard input that never ends, and demands an exit code and a message.
func stopsWith(t *testing.T, code result.Outcome, message string, args ...string) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, "clreason", args...)
	if _, err := command.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	output, err := command.CombinedOutput()
	if command.ProcessState.ExitCode() != int(code) || !strings.Contains(string(output), message) {
		t.Errorf("%.200q ended with %v and %.500q, want %q", args, err, output, message)
	}
}

func TestRulesTimeOutWhileReading(t *testing.T) {
	for _, args := range [][]string{
		{"run", "-", "--query", "true"},
		{"run", "--expand", "-"},
		{"run", os.DevNull, "--ontology", "-", "--query", "true"},
		{"match", "--proximity", "-", "--cut", "0.5", "a", "a"},
		{"rewrite", "-", "--goal", "a"},
		{"rewrite", os.DevNull, "--goal", "-"},
		{"rewrite", os.DevNull, "--ontology", "-"},
	} {
		stopsWith(t, result.Unknown, "stopped at --timeout, while reading", append(args, "--timeout", "20ms")...)
	}
}

func TestRulesReadDeepTermsWithinLimits(t *testing.T) {
	nested := func(depth int) string {
		path := filepath.Join(t.TempDir(), "deep")
		if err := os.WriteFile(path, []byte(strings.Repeat("f(", depth)+"a"+strings.Repeat(")", depth)+"."), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	deep, tooDeep := nested(99_000), nested(100_001)
	stopsWith(t, result.Unknown, "the memory limit of 16MiB was reached", "rewrite", os.DevNull, "--goal-file", deep, "--memory", "16MiB")
	stopsWith(t, result.BadInput, "deeper than the limit of 100000", "rewrite", os.DevNull, "--goal-file", tooDeep)
	stopsWith(t, result.BadInput, "deeper than the limit of 100000", "run", tooDeep, "--query", "true")
}
