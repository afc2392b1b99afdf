package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/lint"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

// TestLintPage runs the page's examples. Each must set off the rule that it is
// under, and only while that is on.
func TestLintPage(t *testing.T) {
	testenv.Slow(t)
	page, dir := filepath.Join(testenv.Root(t), "docs", "lint.md"), t.TempDir()
	data, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	text := string(data)
	entries := regexp.MustCompile("(?s)### `([a-z-]+)`.*?```(?:clif|kif)\n(.. (\\S+)\n.*?)```").FindAllStringSubmatch(text, -1)
	if len(entries) != strings.Count(text, "\n### ") {
		t.Fatal("a rule has no example")
	}
	for _, entry := range entries {
		if err := os.WriteFile(filepath.Join(dir, entry[3]), []byte(entry[2]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, entry := range entries {
		for flag, want := range map[string]bool{"--enable": true, "--disable": false} {
			command := exec.CommandContext(t.Context(), "clreason", "lint", flag, entry[1], entry[3])
			command.Dir = dir
			output, err := command.CombinedOutput()
			if strings.Contains(string(output), "["+entry[1]+"]") != want || want && command.ProcessState.ExitCode() != int(result.No) {
				t.Errorf("%v: %v\n%s", command.Args, err, output)
			}
		}
	}
	for _, code := range lint.Codes() {
		if !strings.Contains(text, "`"+code+"`") {
			t.Errorf("the page lacks %s", code)
		}
	}
}
