package imports_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

func warnings(diagnostics []clif.Diagnostic) string {
	var parts []string
	for _, d := range diagnostics {
		parts = append(parts, fmt.Sprint(d.Code, " ", d.Position.Column))
	}
	return strings.Join(parts, ", ")
}

// slipCases gives the code and column of each warning.
var slipCases = map[imports.Notation][][2]string{
	imports.CLIF: {
		{"(Older ann, bo) (Older bo, cy)", "comma-in-name 8"},
		{"(Older ann,bo)", "comma-in-name 8"},
		{"(forall (x, y) (Older x, y))", "comma-in-name 10"},
		{"(cl:outdiscourse P, Q) (P a)", "comma-in-name 18"},
		{`(P "a, b" 'a, b' 1,3-butadiene http://a/b,c)`, ""},
		{"(label Mast 'the ship's mast')", "quote-in-string 22"},
		{"(label Mast 'the ships' masts')", "quote-in-string 23"},
		{"(label 'a' b' 'c')", ""},
		{"(forall (x y) (if (P x) (=x y)))", "glued-equals 26"},
		{"(forall (x) (implies (Owl x) (Bird x)))", "foreign-connective 14"},
		{"(NOT (Owl a)) (& (P a) (Q a))", "foreign-connective 2, foreign-connective 16"},
		{"(all (n) (P n)) (exist (m) (P m))", "foreign-connective 2, foreign-connective 18"},
		{"(<= (Bird a) (Owl a)) (Bird b)", "foreign-connective 2"},
		{"(believes ann (that (Tall bo)))", "foreign-connective 16"},
		{"(!= a b) (!= b c)", "foreign-connective 2"},
		{"(!= a b) (forall (x y) (iff (!= x y) (not (= x y))))", ""},
		{`(implies a b) ("implies" (f a) (g a)) (<= (f a) (g a)) (exits (f a) (g a)) (some a)`, ""},
		{"(P <http://a/b>) (Q http://a/b)", "bracketed-name 4"},
		{"(P <http://a/b>) (Q <http://a/b>)", ""},
		{"(cl:ttl N (cl:text (p a))) (cl:ttl N (cl:text (q a)))", "duplicate-title 28"},
		{"(cl:ttl N (cl:text (p a))) (cl:ttl N (cl:text (p  a)))", ""},

		{"(if (Owl ?x) (Bird ?x))", "free-variable 10"},
		{`(Owl "?x")`, ""},
		{"(forall (x y) (if (R x y) (R y z)))", "free-variable 32"},
		{"(Zero z) (forall (x) (= (op x z) x))", ""},
		{"(if (exists (p) (P p)) (Q p))", "free-variable 27"},
		{"(forall (a) (P a)) (forall (b) (R a b))", "free-variable 35"},
		{"(forall (?t ?u) (if (R ?t ?u) (P t)))", "free-variable 34"},
		{"(forall (?process) (instance-of ?process process))", ""},

		{"(forall (p) (>= (age p) 16)) (= (+ 2 2) 5)", "uninterpreted-arithmetic 14"},
		{"(forall (a b) (if (R a b) (< a b))) (R 1999 1950)", "uninterpreted-arithmetic 28"},
		{"(< t -1.5)", "uninterpreted-arithmetic 2"},
		{"(< 1 0)", "uninterpreted-arithmetic 2"},
		{"(forall (x y) (= (+ x y) (+ y x))) (forall (x) (not (< x x)))", ""},
		{"(forall (x) (if (N x) (= (+ x 0) x))) (forall (x) (= (* x 1) x)) (= (+ 1 1) 0)", ""},
		{"(age tim 9)", ""},
	},
	imports.KIF: {
		{"(=> (p ?X, ?Y) (q ?Y))", "comma-in-name 8"},
		{`(label Mast "the "big" mast")`, "quote-in-string 18"},
		{"(implies (p ?X) (q ?X))", "foreign-connective 2"},
		{"(=> (exists (?P) (owns ?P ?C)) (insures ?P ?C))", "free-and-bound 41"},
		{"(=> (p ?S) (q (KappaFn ?S (r ?S))))", ""},
		{"(=> (p ?OBJ) (q OBJ))", "free-variable 17"},
		{"(=> (instance ?DNA DNA) (about ?Invoice Invoice))", ""},
		{"(=> (age ?P ?A) (greaterThan ?A 17))", "uninterpreted-arithmetic 18"},
		{"(instance greaterThan BinaryPredicate) (=> (age ?P ?A) (greaterThan ?A 17))", ""},
		{"(instance greaterThan BinaryPredicate) (greaterThan 2 17)", "uninterpreted-arithmetic 41"},
		{"(domain p 2 A) (=> (p ?X ?Y) (lessThan ?X ?Y))", ""},
	},
	imports.TPTP: {
		{"fof(a, axiom, ![X]: p(x)).", "free-variable 23"},
		{"fof(a, axiom, ![X]: p(X, x, z)).", ""},
		{"fof(a, axiom, '<'(3, 2)).", "uninterpreted-arithmetic 15"},
	},
}

func TestSlips(t *testing.T) {
	for notation, cases := range slipCases {
		for _, c := range cases {
			theory, diagnostics := (&imports.Loader{From: notation, Stdin: strings.NewReader(c[0])}).Load(t.Context(), "-")
			if got := warnings(diagnostics); got != c[1] || theory == nil {
				t.Errorf("%s\n got %v\nwant %s", c[0], diagnostics, c[1])
			}
		}
	}
}

func TestSlipsOfQuestions(t *testing.T) {
	theory, _ := load(t, "(Zero z)")
	for text, want := range map[string][2]string{
		"(P ?x)":               {"free-variable 4", ""},
		"(forall (x) (R x z))": {"", ""},
		"(R a, b)":             {"comma-in-name 4", "comma-in-name 4"},
		"(< z 5)":              {"uninterpreted-arithmetic 2", "uninterpreted-arithmetic 2"},
	} {
		_, _, ofGoal := new(imports.Loader).ReadGoal(theory, "goal", text)
		_, _, ofQuery := new(imports.Loader).ReadQuery(theory, "query", text)
		if got := [2]string{warnings(ofGoal), warnings(ofQuery)}; got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestSlipsAreCapped(t *testing.T) {
	_, diagnostics := load(t, strings.Repeat("(P ?x)\n", 250))
	if last := diagnostics[len(diagnostics)-1]; len(diagnostics) != 100 || !strings.Contains(last.Message, "150 more") {
		t.Errorf("%d warnings, the last %s", len(diagnostics), last)
	}
}
