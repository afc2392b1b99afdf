package imports_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
)

func TestImportDepthLimit(t *testing.T) {
	testenv.Slow(t)
	for length, want := range map[int]string{19_000: "(P)", 20_001: "too-deep"} {
		var src strings.Builder
		for i := range length {
			fmt.Fprintf(&src, "(cl-text t%d (cl-imports t%d))\n", i, i+1)
		}
		fmt.Fprintf(&src, "(cl-text t%d (P))", length)
		if got := describe(load(t, src.String())); got != want {
			t.Errorf("a chain of %d imports gives %s, want %s", length, got, want)
		}
	}
}

func TestIncludeDepthLimit(t *testing.T) {
	testenv.Slow(t)
	t.Chdir(t.TempDir())
	const last = 20_001
	for i := range last + 1 {
		src := fmt.Sprintf("include('%d.p').", i+1)
		if i == last {
			src = "fof(a, axiom, p)."
		}
		if err := os.WriteFile(fmt.Sprintf("%d.p", i), []byte(src), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var loader imports.Loader
	for first, want := range map[string]string{"1.p": "(p)", "0.p": "too-deep"} {
		if got := describe(loader.Load(t.Context(), first)); got != want {
			t.Errorf("%s gives %s, want %s", first, got, want)
		}
	}
}

func TestFileSizeLimit(t *testing.T) {
	for _, name := range []string{"large.clif", "large.kif", "large.p"} {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, nil, 0o600); err != nil {
			t.Fatal(err)
		}
		if err := os.Truncate(path, 256<<20+1); err != nil {
			t.Fatal(err)
		}
		if got := describe(new(imports.Loader).Load(t.Context(), path)); got != "too-large" {
			t.Errorf("%s gives %s, want too-large", name, got)
		}
	}
}

type faultyReader struct{}

func (faultyReader) Read([]byte) (int, error) { panic("fault") }

func TestPanicWhileReadingIsAnError(t *testing.T) {
	loader := imports.Loader{Stdin: faultyReader{}}
	if got := describe(loader.Load(t.Context(), "-")); got != "internal-error" {
		t.Errorf("got %s, want internal-error", got)
	}
}

func BenchmarkLoadFacts(b *testing.B) {
	for _, c := range []struct {
		notation imports.Notation
		fact     string
	}{
		{imports.CLIF, "(knows person%d person%d)\n"},
		{imports.KIF, "(knows person%d person%d)\n"},
		{imports.TPTP, "fof(f%d, axiom, knows(person%[1]d, person%d)).\n"},
	} {
		for _, facts := range []int{20_000, 200_000} {
			var src strings.Builder
			for i := range facts {
				fmt.Fprintf(&src, c.fact, i, i/2)
			}
			b.Run(fmt.Sprintf("%s/%d", c.notation, facts), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					loader := imports.Loader{From: c.notation, Stdin: strings.NewReader(src.String())}
					if theory, diagnostics := loader.Load(b.Context(), "-"); theory == nil {
						b.Fatal(diagnostics)
					}
				}
			})
		}
	}
}
