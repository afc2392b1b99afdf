package main

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// TestRewriteOntologyManual runs the page's commands on the files that it shows.
func TestRewriteOntologyManual(t *testing.T) {
	root, dir := testenv.Root(t), t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "ontologies"), os.DirFS(filepath.Join(root, "ontologies"))); err != nil {
		t.Fatal(err)
	}
	page := filepath.Join(root, "docs", "rewrite-ontologies.md")
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range regexp.MustCompile("(?s)```(?:acd|clif)\n((?:%|//) (\\w+\\.\\w+)\n.*?)```").FindAllSubmatch(text, -1) {
		if err := os.WriteFile(filepath.Join(dir, string(file[2])), file[1], 0o666); err != nil {
			t.Fatal(err)
		}
	}
	replayTranscript(t, page, dir, "")
}
