package classify_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/testenv"
)

func load(t *testing.T, path, stdin string) *classify.Theory {
	t.Helper()
	theory, diagnostics := (&imports.Loader{Stdin: strings.NewReader(stdin)}).Load(t.Context(), path)
	if theory == nil {
		t.Fatal(diagnostics)
	}
	classified, err := classify.Classify(t.Context(), theory)
	if err != nil {
		t.Fatal(err)
	}
	return classified
}

func TestGuarantees(t *testing.T) {
	for text, want := range map[string]string{
		"(forall (...s) (or (p a ...s) (q ...s)))":                                                        "5 kif, 5 u-post",
		"(forall (...s) (or (p a ...s) (p ...s a)))":                                                      "",
		"(forall (...s) (and (p a ...s) (p ...s a)))":                                                     "5 linear, 5 u-post, 5 u-pre, 6 linear, 7 linear",
		"(forall (...s) (iff (p a ...s) (p ...s a)))":                                                     "6 linear, 7 linear",
		"(forall (...s) (if (p ...s ...s) (q ...s)))":                                                     "7 linear",
		"(forall (...s ...t) (exists (y) (or (p y ...s) (q ...t))))":                                      "5 kif, 5 u-post",
		"(forall (...s) (exists (y) (p y ...s b)))":                                                       "",
		"(forall (...s) (if (exists (y) (p y ...s b)) (q ...s)))":                                         "6 linear, 7 linear",
		"(if (exists (...s) (p ...s a)) (q))":                                                             "5 i-kif, 5 linear, 5 u-post, 5 u-pre, 6 i-kif, 6 linear, 7 linear",
		"(iff (exists (...s) (p ...s)) (q))":                                                              "",
		"(p ...free)":                                                                                     "",
		"(forall (...s) (p ...s)) (= a b)":                                                                "",
		"(forall (...s) (p a ...s b)) (forall (x) (or (q x) (r x)))":                                      "5 u-post, 5 u-pre",
		"(cl:restrict N (cl:text (forall (...s) (p ...s))))":                                              "5 kif, 5 i-kif, 5 u-post, 5 u-pre, 6 kif, 6 i-kif, 6 linear, 7 linear",
		"(forall (...x ...y) (and (p (g ...y) ...y) (if (p ...x) (q ...x a)) (not (q (g ...y) a ...y))))": "",
	} {
		theory := load(t, "-", text)
		var got []string
		for _, g := range classify.Guarantees {
			if len(theory.Unmet(g)) == 0 {
				got = append(got, fmt.Sprint(g.Theorem, " ", g.Fragment))
			}
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestNestedIffsAreNotMultipliedOut(t *testing.T) {
	plain, quantified := "(p ...s)", "(p x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 ...s)"
	for i := range 100 {
		plain = fmt.Sprintf("(iff (forall (y) (q%d y ...s)) %s)", i, plain)
	}
	if g, ok := load(t, "-", "(forall (...s) "+plain+")").Best(); !ok || g.Fragment != fragments.KIF {
		t.Errorf("got %v, %t", g, ok)
	}
	for i := range 20 {
		quantified = fmt.Sprintf("(iff (q) (forall (x%d) %s))", i, quantified)
	}
	theory := load(t, "-", "(forall (...s) "+quantified+")")
	if _, ok := theory.Best(); ok || len(theory.Obstacles[classify.Analysed]) != 1 {
		t.Error("a sentence that was not worked out must stand in the way")
	}
}

func TestSUMO(t *testing.T) {
	theory, kif := load(t, testenv.Corpus(t, "sumo", "Merge.kif"), ""), 0
	for _, s := range theory.Sentences {
		if slices.Contains(s.Fragments, fragments.KIF) {
			kif++
		}
	}
	if len(theory.Sentences) != 34 || kif != 31 {
		t.Errorf("%d formulas have rows and %d are KIF, want 34 and 31", len(theory.Sentences), kif)
	}
}
