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
	"(forall (x y) (P x))":                                      "unused-binding 1:12",
	"(forall (x ...s) (P x))":                                   "unused-binding 1:12",
	"(exists ((x Person)) (Rains))":                             "",
	"(forall (r) (r a))":                                        "",
	`(forall ("x") (P x))`:                                      "",
	"(forall (x x) (P x))":                                      "repeated-binding 1:12",
	"(forall (x) (exists (x) (P x)))":                           "shadowed-binding 1:22",
	"(and (forall (x) (P x)) (exists (x) (Q x)))":               "",
	"(forall (x) /* x */ (P 'x' // x\n a))":                     "unused-binding 1:10",
	"(forall (x) (cl-comment 'x )' (P x)))":                     "",
	"(forall (x) (cl-comment ‘a ( b’ (P x)))":                   "curly-quotes 1:25",
	"(forall (x) (and % (or z)\n (P x) (Q x)))":                 "universal-conjunction 1:13, foreign-comment 1:18",
	"(é a) (forall (é\n  ü y) (R é ü))":                         "unused-binding 2:5",
	"(if (exists (p) (P p)) (Q p))":                             "free-variable 1:27",
	"(if (P x) (Q x))":                                          "free-variable 1:8",
	"(P ?x)":                                                    "free-variable 1:4",
	"(forall (x) (= (op x e) x))":                               "",
	"(Zero z) (forall (x) (= (op x z) x))":                      "",
	"(R a b) (R a)":                                             "arity-clash 1:10",
	"(R a) (R a b) (R b a)":                                     "arity-clash 1:2",
	"(R a) (R a b) (forall (...s) (R ...s))":                    "",
	"(R a b) (Symmetric R)":                                     "",
	"(forall (r) (r a)) (forall (r) (r a b))":                   "",
	"(forall ((x P)) (P x x)) (P a a)":                          "arity-clash 1:13",
	"(Giving (roleset: (by a))) (Giving b)":                     "",
	"(forall (?p ?tb) (starts ?p tb))":                          "unused-binding 1:13",
	"(P a) (P a) %implied":                                      "",
	"(forall (x) (and (Owl x) (Flies x)))":                      "universal-conjunction 1:13",
	"(forall ((x Bird)) (and (Owl x) (Flies x)))":               "",
	"(forall (x) (and (R x x) (S x x)))":                        "",
	"(exists (x) (if (Owl x) (Wise x)))":                        "existential-implication 1:13",
	"(exists (x) (if (Rains) (Wet x)))":                         "",
	"(Person ann) (Person bo) (person cy)":                      "case-clash 1:27",
	"(Agent ann) (agent run ann) (PP a b) (pp a b)":             "",
	"(iff (Orphan a) (not (exists (p) (parentOf p a))))":        "unquantified-definition 1:14",
	"(Child a) (iff (Orphan a) (Alone a))":                      "",
	"(if (Pair a) (= (size (Pair a)) two)) (P a)":               "predicate-and-function 1:24",
	"(cl:comment 'a [b-1]' (P) (Q)) (cl:comment 'c [b-1]') (R)": "duplicate-label 1:32",
	"(cl:comment 'see above' (P)) (cl:comment 'see above' (Q))": "",
	"(=< a b)":                    "",
	"(and (or (and (or (P a)))))": "single-operand 1:1, single-operand 1:6, single-operand 1:10",
	"(forall (x y) (R x y)) (forall (x y) (R y x))":                                           "",
	"(forall (x) (P x)) (exists (x) (P x))":                                                   "",
	`(P 1) (P "1") (P '1')`:                                                                   "",
	"(P a) (cl-comment 'again' (P  a))":                                                       "duplicate-axiom 1:27",
	"(cl-module A (P a)) (cl-module B (P a))":                                                 "",
	"(partOf a) (partOf b) (partOf c) (partof d)":                                             "misspelt-name 1:35",
	"(partOf a) (partOf b) (partOf c) (ppartOf d)":                                            "",
	"(level1 a) (level1 b) (level1 c) (level2 d)":                                             "",
	"(forall (x) (P a))\n(not)\n(forall (y) (Q a))":                                           "unused-binding 1:10, operand-count 2:1, unused-binding 3:10",
	"(cl-text (cl-prefix 'p' http://a/) (p:R a)) (cl-text (cl-prefix 'p' http://b/) (p:R a))": "",
}

var kifCases = map[string]string{
	"(=> (p ?X) (q ?X))":                                               "",
	"(=> (p ?X) (not (q ?X ?Y)))":                                      "",
	"(=> (p ?X) (=> (q ?X ?Y) (r ?Y)))":                                "",
	"(=> (p ?X) (exists (?Y) (q ?X ?Y)))":                              "",
	"(=> (p ?X) (q ?X @ROW))":                                          "accidental-universal 1:18",
	"(<=> (p ?X) (q ?X ?Y))":                                           "accidental-universal 1:19",
	"(equal (PlusFn ?X 0) ?X)":                                         "",
	"(=> (p ?X) (q ?X X))":                                             "free-variable 1:18",
	"(=> (p ?X) (q ?X (KappaFn ?Y (r ?Y))))":                           "",
	"(=> (p ?X) (believes ?X (exists (?Y) (r ?Y))))":                   "",
	"(=> (p ?X) (believes ?X (exists (?Y) (r ?X))))":                   "unused-binding 1:34",
	"(=> (p ?X) (believes ?X (and (r ?Y))))":                           "single-operand 1:25, accidental-universal 1:33",
	"(=> (p ?X) ; ?Y)\n (q ?X \"?Z )\"))":                              "",
	"(=> (p ?X) (q ?X)) (=> (p ?Y) (q ?Y))":                            "duplicate-axiom 1:20",
	"(instance r BinaryPredicate) (r a)":                               "arity-clash 1:31",
	"(instance r VariableArityRelation) (r a) (r a b)":                 "",
	"(exists (?B) (and (weight ?B ?W) (heavy ?W)))":                    "accidental-universal 1:30",
	"(exists (?Y) (successor ?X ?Y))":                                  "",
	"(forall (?X) (and (instance ?X Owl) (flies ?X)))":                 "universal-conjunction 1:14",
	"(=> (instance ?Invoice Invoice) (instance ?Invoice Document))":    "",
	"(subclass Basking R) (p Baking) (q Baking) (r Baking)":            "",
	"(s Basking R) (p Baking) (q Baking) (r Baking)":                   "misspelt-name 1:4",
	"(domain r 1 Tool) (subclass Rake Tool) (r Rake)":                  "class-for-instance 1:43",
	"(domain r 1 Kind) (subclass Rake Tool) (r Rake)":                  "",
	"(domainSubclass r 1 Tool) (instance Mine Tool) (r Mine) (r Tool)": "instance-for-class 1:51",
	"(k (exists (?X) (p ?X ?Y))) (k (exists (?X ?Y) (p ?X ?Y)))":       "",
}

var tptpCases = map[string]string{
	"fof(a, axiom, ![X]: (pair(X) => size(pair(X)) = two)).": "predicate-and-function 1:38",
	"fof(a, axiom, p(c)). fof(a, axiom, p(c, c)).":           "duplicate-label 1:22, arity-clash 1:36",
	"fof(a, axiom, ![X]: p(x)).":                             "unused-binding 1:17",
	"cnf(a, axiom, ~p(X) | q(Y)).":                           "",
}

var allCases = map[imports.Notation]map[string]string{imports.CLIF: clifCases, imports.KIF: kifCases, imports.TPTP: tptpCases}

// upper declares a small hierarchy, on one line.
const upper = `(partition Entity Physical Abstract) (subclass Physical Entity) (subclass Abstract Entity) ` +
	`(subclass Class Abstract) (subclass Human Physical) (subclass Drink Physical) (disjoint Human Drink) ` +
	`(subclass Tea Drink) (subclass SymbolicString Abstract) (domain brews 1 Human) (domain brews 2 Drink) ` +
	`(subrelation stews brews) (range MakerFn Human) (domain about 1 Entity) (domainSubclass likes 1 Drink) ` +
	`(instance Joe Human) (instance Cup Tea) (instance Thing Physical)` + "\n"

func TestDeclarations(t *testing.T) {
	for text, want := range map[string]string{
		"(brews Joe Cup) (about Tea) (likes Tea) (likes Drink) (brews Thing Thing)": "",
		"(stews Cup Joe)":           "argument-type 2:8, argument-type 2:12",
		`(brews Joe "tea")`:         "argument-type 2:12",
		"(brews Joe (MakerFn Cup))": "argument-type 2:12",
		"(brews Joe Tea)":           "class-for-instance 2:12",
		"(subclass Rock Physical) (instance R Rock) (brews R Cup)": "unrelated-type 2:51",
		"(likes Cup)":                                             "instance-for-class 2:8",
		"(likes Human)":                                           "argument-type 2:8",
		"(not (brews ?X ?X))":                                     "argument-type 2:16",
		"(=> (likes ?D) (not (brews Joe ?D)))":                    "argument-type 2:32",
		"(=> (instance ?X Tea) (brews ?X Cup))":                   "argument-type 2:30",
		"(=> (not (instance ?X Tea)) (brews ?X Cup))":             "",
		"(=> (or (instance ?X Tea) (about ?X)) (brews ?X Cup))":   "",
		"(instance Cup Human)":                                    "disjoint-classes 2:15",
		"(subclass Tea Abstract)":                                 "disjoint-classes 2:15",
		"(subclass Cocoa Drinks) (sips Joe Cup) (sips Joe Thing)": "misspelt-name 2:17, undeclared-term 2:26",
	} {
		if got := found(t, imports.KIF, upper+text); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
		}
	}
}

func TestFindings(t *testing.T) {
	for notation, cases := range allCases {
		for text, want := range cases {
			if got := found(t, notation, text); got != want {
				t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
			}
		}
	}
}

// FuzzLint seeks an outline that a rule does not expect.
func FuzzLint(f *testing.F) {
	for _, cases := range allCases {
		for text := range cases {
			f.Add(text)
		}
	}
	f.Add(upper + "(=> (instance ?X Tea) (stews ?X (MakerFn @R)))")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "imports") || strings.Contains(text, "include") {
			t.Skip("an import would read files")
		}
		for notation := range allCases {
			if got := found(t, notation, text); strings.Contains(got, "internal-error") {
				t.Error(got)
			}
		}
	})
}
