package imports_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
)

func ExampleLoader_Load() {
	loader := imports.Loader{Stdin: strings.NewReader(`(cl-module point (forall (x) (near x origin)))`)}
	theory, _ := loader.Load(context.Background(), "-")
	for _, a := range theory.Axioms {
		fmt.Printf("%s: %s\n", a.Sentence, a.Note)
	}
	// Output:
	// (exists (x) (point x)): the module point is not empty
	// (forall (x) (if (point x) (near x origin))): within the module point
	// (point origin): the module point uses the constant origin
}

func load(t *testing.T, src string) (*clif.Theory, []clif.Diagnostic) {
	t.Helper()
	return (&imports.Loader{Stdin: strings.NewReader(src)}).Load(t.Context(), "-")
}

// describe returns the axioms, or else the codes of the errors.
func describe(theory *clif.Theory, diagnostics []clif.Diagnostic) string {
	var parts []string
	if theory == nil {
		for _, d := range diagnostics {
			parts = append(parts, d.Code)
		}
	} else {
		for _, a := range theory.Axioms {
			parts = append(parts, a.Sentence.String())
		}
	}
	return strings.Join(parts, " ")
}

func TestMeaning(t *testing.T) {
	for _, c := range [][2]string{
		{"(forall ((x T) (y (f x))) (P x y))", "(forall (x y) (if (and (T x) ((f x) y)) (P x y)))"},
		{"(exists ((...s T)) (cl:comment 'c' (P ...s)))", "(exists (...s) (and (T ...s) (P ...s)))"},
		{"(forall () (P))", "(P)"},
		{"(forall (e) (T (roleset: (r e))))", "(forall (e) (exists (e_1) (and (T e_1) (r e_1 e))))"},
		{"(cl:restrict N (forall (N) (P N a)))", "(forall (N_1) (if (N N_1) (P N_1 a)))"},
		{"(cl:restrict N (forall (...s) (P ...s)))", "(forall ((cl:comment 'each element in N' ...s)) (P ...s))"},
		{"(cl:restrict N (cl-module M (P a)))", "(exists (x) (and (N x) (M x))) (P a) (M a)"},
		{"(cl-module M (cl-excludes a P) (P a (f b)))", "(exists (x) (M x)) (not (M a)) (P a (f b)) (M b)"},
		{"(cl:ttl A (cl:text (exists (x) (P x)))) (cl:ttl B (cl:restrict N (cl:imports A)))", "(exists (x) (and (N x) (P x)))"},
		{"(cl-text A (cl-imports B) (P)) (cl-text B (cl-imports A) (Q))", "(Q) (P)"},
		{"(cl-text A (P) (cl-text B (cl-imports A) (Q)))", "(P) (Q)"},
		{"(cl-text A (cl:restrict N (cl-imports A)) (exists (x) (P x)))", "(exists (x) (and (N x) (P x))) (exists (x) (P x))"},
		{"(cl:restrict N (cl-text A (exists (x) (P x)) (cl-text B (cl-imports A))))", "(exists (x) (and (N x) (P x)))"},
		{"(cl-text A (exists (x) (P x))) (cl-text B (cl:restrict N (cl-imports A)) (cl-text C (cl-imports B)))", "(exists (x) (and (N x) (P x)))"},
		{
			"(cl:restrict N (cl-text A (exists (x) (P x)) (cl-text B (cl-imports C)) (cl-text C (cl-imports B) (cl-imports A))))",
			"(exists (x) (and (N x) (P x)))",
		},
		{
			"(cl-module M (cl-excludes N)) (cl:restrict N (forall (...s) (P ...s)))",
			"(exists (x) (M x)) (forall ((cl:comment 'each element in N' ...s)) (P ...s))",
		},
		{"(cl-text A) (cl-text A) (cl-imports A)", "ambiguous-import"},
		{"(cl:outdiscourse a) (= a b)", "outside-discourse"},
		{"(cl:outdiscourse a) (cl:indiscourse a)", "outside-discourse"},
		{"(cl:outdiscourse (f a))", "outside-discourse"},
	} {
		if got := describe(load(t, c[0])); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestModuleAdmitsConstantsThatPrintAlike(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"main.clif": "(cl-module M (p -1) (cl-imports number.kif))", "number.kif": "(q -1)"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	got := describe(new(imports.Loader).Load(t.Context(), filepath.Join(dir, "main.clif")))
	if want := "(exists (x) (M x)) (p -1) (M -1) (q -1) (M -1)"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestDiscourse(t *testing.T) {
	for _, c := range []struct {
		src, want string
		single    bool
	}{
		{src: "(P (f a)) (= b 1) ('s' c) (2)", want: "a b 1 c"},
		{src: "(P a) (forall (r) (r a))", want: "P a"},
		{src: "(cl:outdiscourse P) (P a) ((f b) a)", want: "a f b"},
		{src: "(cl:indiscourse P) (P a) (Q a)", want: "P a"},
		{src: "(cl:outdiscourse P a) (P a)", want: "P a", single: true},
	} {
		theory, diagnostics := (&imports.Loader{Stdin: strings.NewReader(c.src), SingleUniverse: c.single}).Load(t.Context(), "-")
		if theory == nil {
			t.Fatal(c.src, diagnostics)
		}
		if got := term.Hedge(theory.Discourse.Names()).String(); got != c.want {
			t.Errorf("%s: got %s, want %s", c.src, got, c.want)
		}
	}
}

func TestLabels(t *testing.T) {
	theory, _ := load(t, "(cl:comment 'inverse [abx-1]' (A)) (cl-comment 'P-A2: transitive') (B) (C) (cl-comment 'two\n lines') (D)")
	for i, want := range []string{"abx-1", "P-A2", "", "two lines"} {
		if got := theory.Axioms[i].Label; got != want {
			t.Errorf("label %d is %q, want %q", i, got, want)
		}
	}
}

func TestLookup(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, src := range map[string]string{
		"o/a/main.clif": `(cl-imports late) (cl-imports http://m/x) (cl-imports "..\\b\\near") (cl-imports http://h/b/far%20off.clif#v)`,
		"o/b/near.clif": "(cl-imports ../a/main.clif) (Near)", "o/b/far off.clif": "(cl-text late (Far))",
		"b/far off.clif": "(TooFar)", "mapped/x.clif": "(Mapped)", "o/x.clif": "(Unmapped)",
		"o/a/typo.clif": "\n(cl-imports http://h/b/naer.clif)",
	} {
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(src), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	loader := imports.Loader{ImportMap: []imports.Mapping{{Prefix: "http://", Dir: "o"}, {Prefix: "http://m/", Dir: "mapped"}}}
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if got := describe(loader.Load(t.Context(), "o/a/main.clif", "./o/b/near.clif")); got != "(Far) (Mapped) (Near)" {
				t.Errorf("got %s", got)
			}
		})
	}
	group.Wait()
	theory, diagnostics := loader.Load(t.Context(), "o/a/typo.clif", "absent.clif")
	if describe(theory, diagnostics) != "unreadable-file missing-import" ||
		!strings.Contains(diagnostics[1].Message, "near.clif") || diagnostics[1].Position.Line != 2 || diagnostics[1].Source == "" {
		t.Errorf("got %v", diagnostics)
	}
}

func TestCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if theory, diagnostics := (&imports.Loader{Stdin: strings.NewReader("(P")}).Load(ctx, "-"); theory != nil || !clif.HasErrors(diagnostics) || diagnostics[0].Code != "stopped" {
		t.Errorf("got %v, %v", theory, diagnostics)
	}
}
