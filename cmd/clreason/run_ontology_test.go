package main

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

// The programs in ontologies/queries have no test but their commands in the manual. Each must
// have an answer, and TestManual compares it.
func TestManualRunsEachQueryProgram(t *testing.T) {
	root := testenv.Root(t)
	page := readFile(t, filepath.Join(root, "docs", "rules-ontologies.md"))
	folder, ran := filepath.Join(root, "ontologies", "queries"), map[string]bool{}
	for _, step := range regexp.MustCompile(`(?m)^\$ (.*)`).FindAllStringSubmatch(page, -1) {
		if line, ours := strings.CutPrefix(step[1], "clreason "); ours {
			args := shellWords(line)
			runIn(t, folder, result.Yes, args...)
			ran[args[1]] = true
		}
	}
	programs, _ := filepath.Glob(filepath.Join(folder, "*.rho"))
	for _, program := range append(programs, "rewriting.clif") {
		if !ran[filepath.Base(program)] {
			t.Errorf("the page does not run %s", program)
		}
	}
}
