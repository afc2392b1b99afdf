package imports_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
)

func TestKIFTakesItsMeaningFromEachTheory(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, src := range map[string]string{
		"rule.kif":   "(p ?X)",
		"sorts.clif": "(domain p 1 A)",
		"outer.clif": "(cl:restrict N (cl:imports rule.kif) (domain p 1 B))",
		"equal.kif":  "(r equal) (s =)",
	} {
		if err := os.WriteFile(name, []byte(src), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var loader imports.Loader
	for _, c := range [][2]string{
		{"rule.kif sorts.clif", "(forall (?X) (if (instance ?X A) (p ?X))) (domain p 1 A)"},
		{"rule.kif", "(forall (?X) (p ?X))"},
		{"outer.clif", "(forall (?X) (if (N ?X) (if (instance ?X B) (p ?X)))) (domain p 1 B)"},
		{"equal.kif", "(r equal) (forall (?X ?Y) (iff (equal ?X ?Y) (= ?X ?Y))) (s equal)"},
	} {
		if got := describe(loader.Load(t.Context(), strings.Fields(c[0])...)); got != c[1] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[1])
		}
	}
}

func hasMarker(s *clif.Sentence) bool {
	return slices.ContainsFunc(s.Terms, (*term.Term).HasMarker) || slices.ContainsFunc(s.Operands, hasMarker)
}

func TestSUMO(t *testing.T) {
	var loader imports.Loader
	merge := testenv.Corpus(t, "sumo", "Merge.kif")
	theory, diagnostics := loader.Load(t.Context(), merge)
	if theory == nil || len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	written, rows := map[clif.Position]bool{}, 0
	for _, a := range slices.Concat(theory.Axioms, theory.SetAside) {
		if written[a.Position] = true; hasMarker(a.Sentence) {
			rows++
		}
	}
	if len(written) != 5504 || rows != 34 {
		t.Errorf("%d formulas, %d with rows; want 5504 and 34", len(written), rows)
	}
	for _, a := range theory.SetAside {
		if a.Note == "" || a.Text == "" {
			t.Errorf("%s is set aside with the text %q and the reason %q", a.Position, a.Text, a.Note)
		}
	}
	if both, diagnostics := loader.Load(t.Context(), merge, filepath.Join(filepath.Dir(merge), "Mid-level-ontology.kif")); both == nil || len(diagnostics) > 0 {
		t.Error(diagnostics)
	}
}

func BenchmarkLoadSUMO(b *testing.B) {
	path := testenv.Corpus(b, "sumo", "Merge.kif")
	for b.Loop() {
		if theory, diagnostics := new(imports.Loader).Load(b.Context(), path); theory == nil {
			b.Fatal(diagnostics)
		}
	}
}
