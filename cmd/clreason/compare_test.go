package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/page/pagetest"
	"github.com/clreason/clreason/internal/testenv"
)

func comparedFolder(t *testing.T) string {
	const preorder = "(forall (x) (leq x x))\n(forall (x y z) (if (and (leq x y) (leq y z)) (leq x z)))\n"
	return folderWith(t, map[string]string{
		"preorder.clif":  preorder,
		"total.clif":     preorder + "(cl:comment '<b>total' (forall (x y) (or (leq x y) (leq y x))))\n",
		"bounded.clif":   preorder + "(exists (x) (forall (y) (leq x y)))\n(forall (x) (exists (y) (leq x y)))\n",
		"parts/a.clif":   "(forall (u v w) (if (and (leq v w) (leq u v)) (leq u w)))",
		"parts/b.kif":    "(leq ?X ?X)",
		"top.clif":       "(forall (x y) (iff (top x) (leq y x)))",
		"geq.clif":       "(forall (x y) (iff (geq x y) (leq y x)))",
		"reflexive.clif": "(forall (x) (geq x x))",
		"symmetric.clif": "(forall (x y) (if (geq x y) (geq y x)))",
		"creative.clif":  "(forall (x y) (iff (geq x y) (leq y x)))\n(forall (x y) (iff (geq x y) (leq x y)))",
		"absurd.clif":    "(forall (x y) (iff (geq x y) (leq y x))) (forall (x) (iff (p x) (not (p x))))",
		"nothing.clif":   "(forall (x y) (iff (geq x y) (leq y x))) (forall (x) (iff (d x) (not (leq x x))))",
		"modal.kif":      "(leq ?X ?X) (knows Ann (not (leq A B)))",
		"outside.clif":   "(cl:outdiscourse leq) (leq a a)",
		"inside.clif":    "(p leq)",
		"false.clif":     "(not (= a a))",
		"broken.clif":    "(p",
	})
}

type comparedJSON struct {
	Verdict, Conservative, Interprets string
	Forward                           string `json:"left_entails_right"`
	Backward                          string `json:"right_entails_left"`
	LeftOnly                          []struct {
		Line  int
		Model json.RawMessage
	} `json:"left_only"`
	Derived, Undecided []struct{}
	Diagnostics        []struct{ Code string }
}

func compareJSON(t *testing.T, dir string, code result.Outcome, args ...string) (c comparedJSON) {
	t.Helper()
	output := outputWithCode(t, dir, code, "clreason", append([]string{"compare", "--json"}, args...)...)
	if err := json.Unmarshal(output, &c); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return c
}

func TestCompareVerdicts(t *testing.T) {
	dir := comparedFolder(t)
	for _, c := range []struct {
		args string
		code result.Outcome
		// want has the verdict, both entailments, any further verdicts, and the codes of the diagnostics.
		want string
	}{
		{"preorder.clif parts", result.Yes, "equivalent proved proved"},
		{"total.clif preorder.clif", result.No, "different proved not-entailed"},
		{"modal.kif modal.kif", result.Yes, "equivalent proved proved"},
		{"parts/b.kif modal.kif", result.Unknown, "unknown unknown proved"},
		{"false.clif absurd.clif", result.Yes, "equivalent proved proved contradictory-premises contradictory-premises"},
		{"preorder.clif reflexive.clif --mapping geq.clif", result.Yes, "entailed proved not-entailed proved"},
		{"preorder.clif symmetric.clif --mapping geq.clif", result.No, "not-entailed not-entailed not-entailed not-entailed"},
		{"preorder.clif symmetric.clif --mapping creative.clif", result.Yes, "entailed proved not-entailed not-entailed creative-mapping"},
		{"preorder.clif symmetric.clif --mapping nothing.clif --domain d", result.No, "vacuous proved not-entailed not-entailed empty-domain"},
		{"preorder.clif reflexive.clif --mapping absurd.clif", result.No,
			"vacuous proved proved not-entailed contradictory-premises contradictory-premises creative-mapping"},
		{"preorder.clif geq.clif --conservative", result.Yes, "conservative not-entailed not-entailed proved"},
		{"preorder.clif top.clif --conservative", result.No, "not-conservative not-entailed not-entailed not-entailed"},
		{"preorder.clif total.clif --domain typo", result.BadInput, "error unknown-domain"},
		{"broken.clif broken.clif", result.BadInput, "error unclosed-parenthesis"},
		{"inside.clif outside.clif", result.BadInput, "error outside-discourse"},
	} {
		got := compareJSON(t, dir, c.code, strings.Fields(c.args)...)
		words := []string{got.Verdict, got.Forward, got.Backward, got.Conservative, got.Interprets}
		for _, d := range got.Diagnostics {
			words = append(words, d.Code)
		}
		if said := strings.Join(strings.Fields(strings.Join(words, " ")), " "); said != c.want {
			t.Errorf("%s: %s, want %s", c.args, said, c.want)
		}
	}
}

func TestCompareOWL(t *testing.T) {
	files := map[string]string{}
	const classes, age = "SubClassOf(:A :B) SubClassOf(:B :C) ", "Declaration(DataProperty(:age)) DataPropertyRange(:age xsd:integer) "
	for name, axioms := range map[string]string{
		"classes":  classes,
		"more":     classes + "SubClassOf(:A :C) Declaration(Class(:D)) ClassAssertion(owl:Thing _:x)",
		"defined":  "EquivalentClasses(:D ObjectUnionOf(:A :C)) DisjointClasses(:E :A)",
		"creative": "SubClassOf(:C :D) SubClassOf(:D :A)",
		"age":      classes + age,
		"number":   classes + age + "DataPropertyRange(:age xsd:decimal)",
		"fact":     classes + age + `DataPropertyAssertion(:age :a "7"^^xsd:integer)`,
	} {
		files[name+".ofn"] = "Prefix(:=<http://example.org/>) Ontology(<http://example.org/o>\n" + axioms + ")"
	}
	dir := folderWith(t, files)
	for args, code := range map[string]result.Outcome{
		"classes.ofn more.ofn": result.Yes, "age.ofn number.ofn": result.Yes,
		"classes.ofn defined.ofn --conservative": result.Yes, "classes.ofn creative.ofn --conservative": result.No,
		"classes.ofn age.ofn --conservative": result.Unknown,
	} {
		compareJSON(t, dir, code, strings.Fields(args)...)
	}
	for _, args := range []string{"age.ofn classes.ofn", "fact.ofn age.ofn"} {
		if c := compareJSON(t, dir, result.No, strings.Fields(args)...); len(c.LeftOnly) != 1 || c.Forward != "proved" {
			t.Errorf("%s: %+v", args, c)
		}
	}
}

func TestCompareGivesACountermodelThatVerifies(t *testing.T) {
	dir := comparedFolder(t)
	c := compareJSON(t, dir, result.No, "total.clif", "preorder.clif")
	if len(c.LeftOnly) != 1 || c.LeftOnly[0].Line != 3 {
		t.Fatalf("%+v", c)
	}
	writeFile(t, filepath.Join(dir, "model.json"), string(c.LeftOnly[0].Model))
	runIn(t, dir, result.Yes, "verify", "preorder.clif", "--model", "model.json")
	runIn(t, dir, result.No, "verify", "total.clif", "--model", "model.json")
}

func TestCompareRefusesBadUsage(t *testing.T) {
	dir := comparedFolder(t)
	for args, message := range map[string]string{
		"total.clif": "name two sides",
		"- -":        "only one of the theories",
		"total.clif geq.clif --mapping geq.clif --mapping top.clif": "give it one value",
		"total.clif geq.clif --mapping top.clif --html top.clif":    "top.clif",
	} {
		wantParts(t, runIn(t, dir, result.BadInput, append([]string{"compare"}, strings.Fields(args)...)...), message)
	}
}

func TestCompareInCI(t *testing.T) {
	dir := comparedFolder(t)
	runIn(t, dir, result.No, "compare", "total.clif", "bounded.clif", "--sarif", "a.sarif", "--junit", "a.xml")
	wantRows(t, sarifRows(readSARIF(t, dir, "a.sarif")), "error right-only bounded.clif 3:1-3:36", "error left-only total.clif 3:24-3:63")
	wantRows(t, junitRows(readJUnit(t, dir, "a.xml")), "failed goal 1: <b>total", "failed goal 1: (exists (x) (forall (y) (leq x y)))",
		"passed goal 2: (forall (x) (exists (y) (leq x y)))", "failed total.clif, bounded.clif")
	runIn(t, dir, result.No, "compare", "--conservative", "total.clif", "top.clif", "--sarif", "a.sarif")
	wantRows(t, sarifRows(readSARIF(t, dir, "a.sarif")), "error not-conservative top.clif 1:1-1:39")
}

func TestComparePage(t *testing.T) {
	dir := comparedFolder(t)
	open := func(args ...string) *pagetest.Browser {
		runIn(t, dir, result.No, append([]string{"compare", "--html", "page.html"}, args...)...)
		return pagetest.Open(t, []byte(readFile(t, filepath.Join(dir, "page.html"))))
	}
	b := open("total.clif", "bounded.clif")
	text := func(selector string) string {
		return pagetest.Evaluate[string](b, `document.querySelector("`+selector+`").innerText`)
	}
	wantParts(t, text("#verdict"), "different")
	wantParts(t, text("#left-only"), "<b>total", "(or (leq x y) (leq y x))", "false in a model of the right side")
	if pagetest.Evaluate[bool](b, `!document.querySelector("#left-only svg") || !!document.querySelector("#left-only b")`) {
		t.Error("the countermodel is not drawn, or a label became markup")
	}
	if strings.Contains(text("#right-derived"), "It follows") {
		t.Error("the derived axioms are not folded")
	}
	b.Click("#right-derived > summary")
	wantParts(t, text("#right-derived"), "It follows from total.clif")
	b.Screenshot("compare")

	b = open("--conservative", "preorder.clif", "top.clif")
	wantParts(t, text("#conservative"), "What the right side forces", "(iff (top x) (leq y x))")
	b.Theme("dark")
	b.Screenshot("compare-conservative")
}

func TestCompareBFOWithItself(t *testing.T) {
	bfo := testenv.Corpus(t, "bfo", "common-logic")
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(bfo)); err != nil {
		t.Fatal(err)
	}
	if c := compareJSON(t, dir, result.Yes, bfo, "."); len(c.Derived)+len(c.Undecided) > 0 {
		t.Errorf("some axioms needed a search: %+v", c)
	}
}
