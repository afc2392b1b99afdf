package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// folderWith returns a new folder with these files, as the root of a checkout.
func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	files[".git/HEAD"] = ""
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// runIn runs clreason in dir, demands the exit code, and returns what it printed.
func runIn(t *testing.T, dir string, want result.Outcome, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "clreason", args...)
	command.Dir, command.Stdin = dir, strings.NewReader("(not (= a a))")
	output, err := command.CombinedOutput()
	if command.ProcessState.ExitCode() != int(want) {
		t.Fatalf("%q: %v, want exit code %d\n%s", args, err, want, output)
	}
	return string(output)
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q lacks %q", text, part)
		}
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
