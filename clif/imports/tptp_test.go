package imports_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
)

func TestIncludes(t *testing.T) {
	library := map[string]string{
		"ab.ax":             "fof(a,axiom,p). fof(b,axiom,q).",
		"outer":             "fof(c,axiom,r). include('ab.ax').",
		"narrow.ax":         "include('ab.ax',[a]).",
		"loop.ax":           "fof(l,axiom,p). include('main.P'). include('loop.ax',[l]).",
		"numbers.ax":        "fof(1,axiom,p). fof('1',axiom,q).",
		"broken.ax":         "fof(a,axiom,&).",
		"sub/near.ax":       "include('ab.ax').",
		"sub/ab.ax":         "fof(near,axiom,p).",
		"root/ab.ax":        "fof(far,axiom,p).",
		"root/Axioms/S0.ax": "fof(s,axiom,p).",
	}
	for main, want := range map[string]string{
		"fof(x,axiom,p). include('ab.ax'). fof(y,lemma,p).": "x a b y",
		"include('ab.ax',['b']).":                           "b",
		"include('ab.ax',[b]). include('ab.ax',*).":         "b a",
		"include('ab.ax',[a]). include('ab.ax',[b,a]).":     "a b",
		"include('outer',[b]).":                             "b",
		"include('outer'). include('./ab.ax').":             "c a b",
		"include('loop.ax'). fof(m,axiom,p).":               "l m",
		"include('numbers.ax',[1]).":                        "1",
		"include('sub/near.ax').":                           "near",
		"include('Axioms/S0.ax').":                          "s",
		"include('narrow.ax',[b]).":                         "missing-formula",
		"include('broken.ax',[a]).":                         "unexpected-token",
		"include('no.ax'). include('ab.ax',[z]).":           "missing-import missing-formula",
	} {
		dir := t.TempDir()
		t.Setenv("TPTP", filepath.Join(dir, "root"))
		library["main.P"] = main
		for name, text := range library {
			path := filepath.Join(dir, name)
			if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		theory, diagnostics := new(imports.Loader).Load(t.Context(), filepath.Join(dir, "main.P"))
		var got []string
		for _, d := range diagnostics {
			got = append(got, d.Code)
		}
		if theory != nil {
			for _, a := range theory.Axioms {
				got = append(got, a.Label)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %v, want %s", main, got, want)
		}
	}
}

func TestMizarProblemsLoad(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Corpus(t, "mptp"), "*.p"))
	if err != nil || len(paths) != 100 {
		t.Fatalf("%d problems, %v", len(paths), err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		theory, diagnostics := new(imports.Loader).Load(t.Context(), path)
		if len(diagnostics) > 0 {
			t.Fatal(diagnostics)
		}
		if formulas := strings.Count("\n"+string(data), "\nfof("); len(theory.Goals) != 1 || len(theory.Axioms) != formulas-1 {
			t.Errorf("%s has %d formulas, but gives %d axioms and %d goals", path, formulas, len(theory.Axioms), len(theory.Goals))
		}
	}
}
