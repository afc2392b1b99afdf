package lint

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/imports"
)

// found lints text, and lists each finding as its code, line and column.
func found(t testing.TB, notation imports.Notation, text string) string {
	t.Helper()
	linter := New(&imports.Loader{From: notation, Stdin: strings.NewReader(text)}, Rules{}, nil)
	findings, err := linter.Lint(t.Context(), "-")
	if err != nil {
		t.Fatal(err)
	}
	var list []string
	for _, d := range findings {
		list = append(list, fmt.Sprintf("%s %d:%d", d.Code, d.Position.Line, d.Position.Column))
	}
	return strings.Join(list, ", ")
}

var clifCases = map[string]string{
	"(forall (x y) (P x))":                          "unused-binding 1:12",
	"(forall (x ...s) (P x))":                       "unused-binding 1:12",
	"(exists ((x Person)) (Rains))":                 "",
	"(forall (r) (r a))":                            "",
	`(forall ("x") (P x))`:                          "",
	"(forall (x x) (P x))":                          "repeated-binding 1:12",
	"(forall (x) (exists (x) (P x)))":               "shadowed-binding 1:22",
	"(and (forall (x) (P x)) (exists (x) (Q x)))":   "",
	"(forall (x) /* x */ (P 'x' // x\n a))":         "unused-binding 1:10",
	"(forall (x) (cl-comment 'x )' (P x)))":         "",
	"(forall (x) (cl-comment ‘a ( b’ (P x)))":       "curly-quotes 1:25",
	"(forall (x) (and % (or z)\n (P x) (Q x)))":     "foreign-comment 1:18",
	"(é a) (forall (é\n  ü y) (R é ü))":             "unused-binding 2:5",
	"(if (exists (p) (P p)) (Q p))":                 "free-variable 1:27",
	"(if (P x) (Q x))":                              "free-variable 1:8",
	"(P ?x)":                                        "free-variable 1:4",
	"(forall (x) (= (op x e) x))":                   "",
	"(Zero z) (forall (x) (= (op x z) x))":          "",
	"(R a b) (R a)":                                 "arity-clash 1:10",
	"(R a) (R a b) (R b a)":                         "arity-clash 1:2",
	"(R a) (R a b) (forall (...s) (R ...s))":        "",
	"(R a b) (Symmetric R)":                         "",
	"(forall (r) (r a)) (forall (r) (r a b))":       "",
	"(forall ((x P)) (P x x)) (P a a)":              "arity-clash 1:13",
	"(Giving (roleset: (by a))) (Giving b)":         "",
	"(=< a b)":                                      "",
	"(and (or (and (or (P a)))))":                   "single-operand 1:1, single-operand 1:6, single-operand 1:10",
	"(forall (x y) (R x y)) (forall (x y) (R y x))": "",
	"(forall (x) (P x)) (exists (x) (P x))":         "",
	`(P 1) (P "1") (P '1')`:                         "",
	"(P a) (cl-comment 'again' (P  a))":             "duplicate-axiom 1:27",
	"(cl-module A (P a)) (cl-module B (P a))":       "",
	"(partOf a) (partOf b) (partOf c) (partof d)":   "misspelt-name 1:35",
	"(partOf a) (partOf b) (partOf c) (ppartOf d)":  "",
	"(level1 a) (level1 b) (level1 c) (level2 d)":   "",
	"(forall (x) (P a))\n(not)\n(forall (y) (Q a))": "unused-binding 1:10, operand-count 2:1, unused-binding 3:10",
	"(cl-text (cl-prefix 'p' http://a/) (p:R a)) (cl-text (cl-prefix 'p' http://b/) (p:R a))": "",
}

var kifCases = map[string]string{
	"(=> (p ?X) (q ?X))":                                         "",
	"(=> (p ?X) (not (q ?X ?Y)))":                                "",
	"(=> (p ?X) (=> (q ?X ?Y) (r ?Y)))":                          "",
	"(=> (p ?X) (exists (?Y) (q ?X ?Y)))":                        "",
	"(=> (p ?X) (q ?X @ROW))":                                    "accidental-universal 1:18",
	"(<=> (p ?X) (q ?X ?Y))":                                     "accidental-universal 1:19",
	"(equal (PlusFn ?X 0) ?X)":                                   "",
	"(=> (p ?X) (q ?X X))":                                       "free-variable 1:18",
	"(=> (p ?X) (q ?X (KappaFn ?Y (r ?Y))))":                     "",
	"(=> (p ?X) (believes ?X (exists (?Y) (r ?Y))))":             "",
	"(=> (p ?X) (believes ?X (exists (?Y) (r ?X))))":             "unused-binding 1:34",
	"(=> (p ?X) (believes ?X (and (r ?Y))))":                     "single-operand 1:25, accidental-universal 1:33",
	"(=> (p ?X) ; ?Y)\n (q ?X \"?Z )\"))":                        "",
	"(=> (p ?X) (q ?X)) (=> (p ?Y) (q ?Y))":                      "duplicate-axiom 1:20",
	"(instance r BinaryPredicate) (r a)":                         "arity-clash 1:31",
	"(instance r VariableArityRelation) (r a) (r a b)":           "",
	"(k (exists (?X) (p ?X ?Y))) (k (exists (?X ?Y) (p ?X ?Y)))": "",
}

func TestFindings(t *testing.T) {
	for notation, cases := range map[imports.Notation]map[string]string{imports.CLIF: clifCases, imports.KIF: kifCases} {
		for text, want := range cases {
			if got := found(t, notation, text); got != want {
				t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
			}
		}
	}
}

// FuzzLint seeks text that the readers accept and the scanner here cannot cut.
func FuzzLint(f *testing.F) {
	for _, cases := range []map[string]string{clifCases, kifCases} {
		for text := range cases {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "imports") {
			t.Skip("an import would read files")
		}
		for _, notation := range []imports.Notation{imports.CLIF, imports.KIF} {
			if got := found(t, notation, text); strings.Contains(got, "internal-error") {
				t.Error(got)
			}
		}
	})
}
