package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// TestOntologyManual runs the examples of the page, which cover each program in
// ontologies/queries, and compares the output that it shows.
func TestOntologyManual(t *testing.T) {
	root := testenv.Root(t)
	folder := filepath.Join(root, "ontologies", "queries")
	page, err := os.ReadFile(filepath.Join(root, "docs", "rules-ontologies.md"))
	if err != nil {
		t.Fatal(err)
	}
	ran := map[string]bool{}
	for _, example := range regexp.MustCompile("(?s)```console\n\\$ clreason ([^\n]*)\n(.*?)```").FindAllStringSubmatch(string(page), -1) {
		args := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(example[1], -1)
		for i := range args {
			args[i] = strings.Trim(args[i], "'")
		}
		command := exec.CommandContext(t.Context(), "clreason", args...)
		command.Dir, ran[args[1]] = folder, true
		if output, err := command.CombinedOutput(); err != nil || string(output) != example[2] {
			t.Errorf("%s: got %v and\n%s\nbut the page shows\n%s", example[1], err, output, example[2])
		}
	}
	programs, _ := filepath.Glob(filepath.Join(folder, "*.rho"))
	for _, program := range append(programs, "rewriting.clif") {
		if !ran[filepath.Base(program)] {
			t.Errorf("the page does not run %s", program)
		}
	}
}
