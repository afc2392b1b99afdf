package imports_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
)

func TestImportDepthLimit(t *testing.T) {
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

func TestFileSizeLimit(t *testing.T) {
	for _, name := range []string{"large.clif", "large.kif"} {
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
	var src strings.Builder
	for i := range 200_000 {
		fmt.Fprintf(&src, "(knows person%d person%d)\n", i, i/2)
	}
	for _, notation := range []imports.Notation{imports.CLIF, imports.KIF} {
		b.Run(string(notation), func(b *testing.B) {
			for b.Loop() {
				loader := imports.Loader{From: notation, Stdin: strings.NewReader(src.String())}
				if theory, diagnostics := loader.Load(b.Context(), "-"); theory == nil {
					b.Fatal(diagnostics)
				}
			}
		})
	}
}
