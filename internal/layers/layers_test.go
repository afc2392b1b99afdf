// Package layers has only a test, of the order of the packages that docs/architecture.md gives.
package layers

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

const module = "github.com/clreason/clreason/"

// layers lists the folders from the bottom up. A package may import those of its own layer and of
// lower ones. It belongs to the longest folder that holds it, and one that none holds is an error.
var layers = [][]string{
	{
		"internal/lists", "internal/supervise", "internal/spelling", "internal/source", "internal/terminal", "internal/page",
		"internal/lazy", "internal/table", "internal/tuning", "internal/testenv", "internal/compatibility", "internal/layers", "internal/lexical",
	},
	{"clif/term", "internal/termtest"},
	{"clif", "fragments", "internal/numerals", "internal/sumo", "internal/writeback", "internal/outlines", "internal/diagnose"},
	{"unify", "internal/convert"},
	{"prover", "rules"},
	{"internal/format"},
	{"cmd/clreason/internal/owl", "cmd/clreason/internal/classify", "cmd/clreason/internal/lint", "cmd/clreason/internal/limits", "cmd/clreason/internal/output"},
	{"cmd/clreason/internal/compare"},
	{"cmd/clreason/internal/result"},
	{"cmd/clreason/internal/batch"},
	{"cmd/clreason/internal/job"},
	{"cmd/clreason/internal/report", "cmd/clreason/internal/ci"},
	{"cmd/clreason/internal/lsp", "internal/lspclient"},
	{"cmd/clreason", "benchmarks", "ontologies"},
}

// apart holds the packages that check others, with what each may import from the folder of those.
var apart = map[string]struct {
	from   string
	except []string
}{
	"prover/internal/certify": {"prover/", []string{"prover/internal/logic", "prover/internal/proof", "prover/internal/structure"}},
	"internal/convert":        {"prover", nil},
	"rules/internal/derive":   {"rules/internal/machine", nil},
}

func layerOf(t *testing.T, path string) int {
	t.Helper()
	layer, longest := -1, 0
	for i, folders := range layers {
		for _, folder := range folders {
			if strings.HasPrefix(path+"/", folder+"/") && len(folder) > longest {
				layer, longest = i, len(folder)
			}
		}
	}
	if layer < 0 {
		t.Fatalf("%s is in no layer", path)
	}
	return layer
}

func TestNoImportRunsUpwards(t *testing.T) {
	root, imports := testenv.Root(t), 0
	err := filepath.WalkDir(root, func(file string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(file) != ".go" || strings.HasSuffix(file, "_test.go") {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		importer := filepath.ToSlash(filepath.Dir(file[len(root)+1:]))
		for _, spec := range parsed.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module)
			if !ours {
				continue
			}
			if imports++; layerOf(t, imported) > layerOf(t, importer) {
				t.Errorf("%s imports %s, which lies above it", file, imported)
			}
			if a, checks := apart[importer]; checks && strings.HasPrefix(imported, a.from) && !slices.Contains(a.except, imported) {
				t.Errorf("%s imports %s, which it is meant to check", file, imported)
			}
		}
		return nil
	})
	if err != nil || imports == 0 {
		t.Fatalf("%d imports were read: %v", imports, err)
	}
}
