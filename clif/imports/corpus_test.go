package imports_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
)

// TestCOLORE holds the reader to the labels that an independent translator gave.
// With -v it lists the diagnostics of the rows that are not well formed.
func TestCOLORE(t *testing.T) {
	table, err := os.ReadFile(testenv.Corpus(t, "consistency.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(testenv.Corpus(t, "colore"))
	var loader imports.Loader
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Split(row, "\t")
		path, expected := fields[0], fields[1]
		theory, diagnostics := loader.Load(t.Context(), path)
		if (theory == nil) != clif.HasErrors(diagnostics) {
			t.Errorf("%s: theory %v with diagnostics %v", path, theory, diagnostics)
		}
		switch expected {
		case "consistent", "inconsistent", "open":
			if theory == nil {
				t.Errorf("%s is well formed, but: %v", path, diagnostics)
			}
			continue
		case "malformed", "missing-import":
			// Only a habit that leaves no doubt about the meaning may get off with a warning.
			habit := func(d clif.Diagnostic) bool {
				return slices.Contains(map[string][]string{
					"malformed": {"foreign-comment", "quote-in-comment", "curly-quotes"}, "missing-import": {"doubled-slash"},
				}[expected], d.Code)
			}
			if theory != nil && !slices.ContainsFunc(diagnostics, habit) {
				t.Errorf("%s is %s, but loads with %v", path, expected, diagnostics)
			}
		}
		t.Logf("%s %s loads=%t", path, expected, theory != nil)
		for _, d := range diagnostics {
			t.Logf("  [%s] %s", d.Code, d)
		}
	}
}

func TestBFO(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Corpus(t, "bfo", "common-logic"), "*.cl"))
	if err != nil {
		t.Fatal(err)
	}
	var loader imports.Loader
	theory, diagnostics := loader.Load(t.Context(), paths...)
	if theory == nil {
		t.Fatal(diagnostics)
	}
	if len(theory.Files) != 13 || len(theory.Axioms) != 343 {
		t.Errorf("%d axioms in %d files, want 343 in 13", len(theory.Axioms), len(theory.Files))
	}
	for _, a := range theory.Axioms {
		if len(a.Label) < 5 || len(a.Label) > 6 || a.Label[3] != '-' {
			t.Errorf("%s has the label %q, want one like abx-1", a.Position, a.Label)
		}
	}
	if model, diagnostics := loader.Load(t.Context(), testenv.Corpus(t, "bfo", "model.cl")); model == nil || len(model.Axioms) < 2000 {
		t.Errorf("the model does not load whole: %v", diagnostics)
	}
}
