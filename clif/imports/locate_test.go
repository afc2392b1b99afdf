package imports_test

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/clreason/clreason/clif/imports"
)

func TestPathsAsPeopleTypeThem(t *testing.T) {
	t.Chdir(t.TempDir())
	write := func(path, src string) {
		t.Helper()
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(src), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, path := range []string{"my lib/units/new.clif", "lib/new.clif", "lib/cafe\u0301.clif", "lib/loud.CLIF"} {
		write(path, "(p)")
	}
	write("lib/quiet.kif", "(=> (p) (q))")
	write("root/Axioms/new.ax", "fof(a, axiom, p).")
	write("lib/LOUD.AX", "fof(a, axiom, p).")
	t.Setenv("TPTP", "root")
	for src, want := range map[string]string{
		`(cl-imports .\lib\new.clif)`:             "(p)",
		`(cl-imports "my lib\units\new.clif")`:    "(p)",
		`(cl-imports "my lib\\units\\new")`:       "(p)",
		`(cl-imports my%20lib/units/new.clif)`:    "(p)",
		`(cl-imports lib/café.clif)`:              "(p)",
		`(cl-imports lib/loud.clif)`:              "(p)",
		`(cl-imports lib/quiet.KIF)`:              "(if (p) (q))",
		`(cl-imports C:\Work\new.clif)`:           "(p)",
		`(cl-imports D:\Other\new.clif)`:          "or map its start to a folder with --import-map",
		`(cl-imports http://a.org/b/nowhere)`:     "map the IRI to a folder with --import-map",
		`(cl-imports http://a.org/lib/newcomers)`: `new.clif"`,
		`include('Axioms\new.ax').`:               "(p)",
		`include('root\\Axioms\\new.ax').`:        "(p)",
		`include('lib/LOUD.ax').`:                 "(p)",
	} {
		loader := imports.Loader{ImportMap: []imports.Mapping{{Prefix: `C:\Work\`, Dir: "lib"}}, Stdin: strings.NewReader(src)}
		if strings.HasPrefix(src, "include") {
			loader.From = imports.TPTP
		}
		theory, diagnostics := loader.Load(t.Context(), "-")
		got := describe(theory, diagnostics)
		if theory == nil {
			got = diagnostics[0].Message
		}
		if !strings.HasSuffix(got, want) {
			t.Errorf("%s gives %s, want %s", src, got, want)
		}
	}
}

func TestPathFromTheRootOfACollectionIsSuggested(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", fstest.MapFS{
		"parts/base.clif":        {Data: []byte("(p)")},
		"parts/tests/based.clif": {Data: []byte("(q)")},
		"parts/tests/main.clif":  {Data: []byte(`(cl-imports parts\base.clif)`)},
	}); err != nil {
		t.Fatal(err)
	}
	theory, diagnostics := new(imports.Loader).Load(t.Context(), "parts/tests/main.clif")
	if want := strconv.Quote(filepath.Join("parts", "base.clif")) + `, which from this file is "../base.clif"`; theory != nil || !strings.HasSuffix(diagnostics[0].Message, want) {
		t.Errorf("got %v, want an error that ends in %s", diagnostics, want)
	}
}
