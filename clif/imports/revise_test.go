package imports_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

func TestReviseParsesOnlyWhatHasChanged(t *testing.T) {
	dir := t.TempDir()
	top, base := filepath.Join(dir, "top.clif"), filepath.Join(dir, "base.clif")
	if err := os.WriteFile(base, []byte("(P saved)"), 0o666); err != nil {
		t.Fatal(err)
	}
	loader := &imports.Loader{UniqueNames: true}
	revise := func(topText, baseText string) {
		loader = loader.Revise(func(path string) ([]byte, error) {
			return []byte(map[string]string{top: "(cl-imports base) " + topText, base: baseText}[path]), nil
		})
	}
	load := func(want string) *clif.Sentence {
		t.Helper()
		theory, diagnostics := loader.Load(t.Context(), top)
		if theory == nil || !theory.UniqueNames || theory.Axioms[0].Text+theory.Axioms[1].Text != want {
			t.Fatalf("got %v and %v, want %s with unique names", theory, diagnostics, want)
		}
		return theory.Axioms[0].Sentence
	}
	revise("(Q a)", "(P a)")
	first := load("(P a)(Q a)")
	revise("(Q b)", "(P a)") // This one is never used.
	revise("(Q c)", "(P a)")
	if load("(P a)(Q c)") != first {
		t.Error("a file that had not changed was parsed again")
	}
	revise("(Q c)", "(P b)")
	load("(P b)(Q c)")
}
