package compatibility

import (
	"go/types"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

// libraries returns the packages that other modules can import.
func (v version) libraries(t *testing.T) *apidiff.Module {
	t.Helper()
	config := &packages.Config{Context: t.Context(), Dir: v.source, Mode: packages.NeedName | packages.NeedModule, BuildFlags: []string{"-trimpath"}}
	all, err := packages.Load(config, "./...")
	if err != nil {
		t.Fatal(err)
	}
	var paths []string
	for _, p := range all {
		if p.Name != "main" && !strings.Contains(p.PkgPath+"/", "/internal/") {
			paths = append(paths, p.PkgPath)
		}
	}
	config.Mode |= packages.NeedTypes
	public, err := packages.Load(config, paths...)
	if err != nil {
		t.Fatal(err)
	}
	var checked []*types.Package
	for _, p := range public {
		if p.Types.Scope().Len() > 0 { // A folder of examples has only tests.
			checked = append(checked, p.Types)
		}
	}
	if len(checked) == 0 {
		t.Fatalf("no package was read in %s", v.source)
	}
	return &apidiff.Module{Path: public[0].Module.Path, Packages: checked}
}

func compareAPI(t *testing.T, old, now version) {
	for _, change := range apidiff.ModuleChanges(old.libraries(t), now.libraries(t)).Changes {
		if !change.Compatible {
			t.Error(change.Message)
		}
	}
}
