package model_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/translate"
)

func load(tb testing.TB, loader *imports.Loader, path string) *clif.Theory {
	tb.Helper()
	theory, diagnostics := loader.Load(tb.Context(), path)
	if theory == nil {
		tb.Fatal(diagnostics)
	}
	return theory
}

func read(tb testing.TB, text string) *clif.Theory {
	tb.Helper()
	return load(tb, &imports.Loader{Stdin: strings.NewReader(text)}, "-")
}

// checkedSize returns the size of the model that is found, once the checker has accepted it.
func checkedSize(t *testing.T, name string, theory *clif.Theory) int {
	t.Helper()
	outcome := model.Find(pace.New(t.Context()), translate.Theory(pace.New(t.Context()), theory))
	if outcome.Structure == nil {
		t.Fatalf("%s: no model: %+v", name, outcome)
	}
	if err := certify.Model(t.Context(), theory, outcome.Structure); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	if outcome.Refuted >= outcome.Structure.Size {
		t.Fatalf("%s: size %d is both refuted and found", name, outcome.Structure.Size)
	}
	return outcome.Structure.Size
}

const group = `(forall (x y z) (= (m (m x y) z) (m x (m y z)))) (forall (x) (and (= (m e x) x) (= (m (i x) x) e)))`

func TestSmallestModels(t *testing.T) {
	for _, test := range []struct {
		name, text string
		size       int
	}{
		{"nothing", `(and)`, 1},
		{"values differ", `(P 1 2 'a' 01)`, 3},
		{"heads in the discourse", `(r P Q) (P a) (not (Q a)) (forall (f) (not (= (f a) f)))`, 2},
		{"a group that does not commute", group + `(not (= (m a b) (m b a)))`, 6},
		{"a small sort is filled with copies", `(P 1 2 3) (forall (x) (Q x x)) (exists (x) (R x)) (forall (x y) (iff (S x y) (R y)))`, 3},
		{"a rigid sort has the full size", `(P 1 2 3) (Q a) (forall (x y) (if (and (Q x) (Q y)) (= x y)))`, 3},
		{"a circular definition is an axiom", `(forall (x) (iff (P x) (Q (f x)))) (forall (x) (iff (Q x) (not (P x))))`, 2},
		{"a clause too wide to ground", `(P 1 2 3 4 5 6 7 8 9 10 11 12) (R 1 2) (R 2 3) (R 3 3)
			(forall (a b c d e f g h i j k l) (if (P a b c d e f g h i j k l) (exists (x) (and (R a x) (Q x b c d e f g h i j k l)))))`, 12},
	} {
		if got := checkedSize(t, test.name, read(t, test.text)); got != test.size {
			t.Errorf("%s: size %d, want %d", test.name, got, test.size)
		}
	}
}

// The values of a function are encoded in groups, so this needs several groups.
func TestFunctionsHaveOneValueInLargeDomains(t *testing.T) {
	text := "(forall (x y) (if (= (f x) (f y)) (= x y))) (forall (x) (not (= (f x) x)))"
	for i := range 40 {
		text += fmt.Sprintf(" (P %d)", i)
	}
	if got := checkedSize(t, "permutation", read(t, text)); got != 40 {
		t.Errorf("size %d, want 40", got)
	}
	for _, other := range []int{1, 17, 39} {
		theory := read(t, fmt.Sprintf("%s (= (f 5) 0) (= (f 5) %d)", text, other))
		if outcome := model.Find(pace.New(t.Context()), translate.Theory(pace.New(t.Context()), theory)); outcome.Structure != nil {
			t.Errorf("(f 5) is both 0 and %d", other)
		}
	}
}

// No two of these people can be one, but refuting each smaller size is a pigeonhole problem.
func TestFactsAboutManyNames(t *testing.T) {
	text := "(forall (x y z) (if (and (age x y) (age x z)) (= y z))) (= p3 alias) (= alias other) (Person alias)"
	for i := range 60 {
		text += fmt.Sprintf(" (age p%d %d)", i, i)
	}
	checkedSize(t, "facts", read(t, text))
}

func TestGivingUp(t *testing.T) {
	for text, reason := range map[string]string{
		`(forall (x y) (= x y)) (r P Q) (P a) (not (Q a))`: "no finite model",
		`(forall (x y) (= x y)) (P 1) (Q 2)`:               "no finite model",
		`(or)`:                                             "no finite model",
	} {
		outcome := model.Find(pace.New(t.Context()), translate.Theory(pace.New(t.Context()), read(t, text)))
		if outcome.Structure != nil || !strings.Contains(outcome.GaveUp, reason) {
			t.Errorf("%s: %+v, want the reason %q", text, outcome, reason)
		}
	}
}

func TestStoppingIsNotGivingUp(t *testing.T) {
	problem := translate.Theory(pace.New(t.Context()), read(t, group))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got := model.Find(pace.New(ctx), problem); got != (model.Outcome{}) {
		t.Errorf("got %+v, want nothing", got)
	}
}

func TestCorpusSample(t *testing.T) {
	table, err := os.ReadFile(testenv.Corpus(t, "consistency.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	paths, err := filepath.Glob(filepath.Join(testenv.Corpus(t, "bfo", "common-logic"), "*.cl"))
	if err != nil {
		t.Fatal(err)
	}
	colore := testenv.Corpus(t, "colore")
	for i, row := range strings.Split(strings.TrimSpace(string(table)), "\n") {
		// Mace4 finds only finite models, so one exists wherever its column has a time.
		if fields := strings.Split(row, "\t"); i%8 == 0 && fields[1] == "consistent" && fields[5] != "-" {
			paths = append(paths, filepath.Join(colore, fields[0]))
		}
	}
	var loader imports.Loader
	checked := 0
	for _, path := range paths {
		theory, _ := loader.Load(t.Context(), path)
		if theory != nil {
			checkedSize(t, path, theory)
			checked++
		}
	}
	if checked < len(paths)*95/100 {
		t.Errorf("only %d of %d files were checked", checked, len(paths))
	}
}

func BenchmarkGroup(b *testing.B) {
	problem := translate.Theory(pace.New(b.Context()), read(b, group+`(not (= (m a b) (m b a)))`))
	for b.Loop() {
		model.Find(pace.New(b.Context()), problem)
	}
}
