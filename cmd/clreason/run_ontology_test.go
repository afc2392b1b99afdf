package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

// The programs in ontologies/queries have no test but their commands in the manual.
func TestManualRunsEachQueryProgram(t *testing.T) {
	root := testenv.Root(t)
	page := readFile(t, filepath.Join(root, "docs", "rules-ontologies.md"))
	programs, _ := filepath.Glob(filepath.Join(root, "ontologies", "queries", "*.rho"))
	for _, program := range append(programs, "rewriting.clif") {
		if !strings.Contains(page, "\n$ clreason run "+filepath.Base(program)) {
			t.Errorf("the page does not run %s", program)
		}
	}
}
