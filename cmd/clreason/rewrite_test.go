package main

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

func TestRewritePage(t *testing.T) {
	page, dir := filepath.Join(testenv.Root(t), "docs", "rewrite.md"), t.TempDir()
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	for _, program := range regexp.MustCompile("(?s)```prolog\n(% (\\w+\\.acd)\n.*?)```").FindAllSubmatch(text, -1) {
		if err := os.WriteFile(filepath.Join(dir, string(program[2])), program[1], 0o666); err != nil {
			t.Fatal(err)
		}
	}
	replayTranscript(t, page, dir, "")
}
