package main

// Where two features meet, neither may make the other claim too much.

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

func functionalOWL(axioms string) string {
	return "Prefix(:=<http://e/>) Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>) Prefix(owl:=<http://www.w3.org/2002/07/owl#>)\n" +
		"Ontology(" + axioms + ")"
}

func TestCompareClaimsNoMoreThanTheSidesSay(t *testing.T) {
	const turtle = "@prefix : <http://e/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n:a :p :b . :p a "
	dir := folderWith(t, map[string]string{
		"bits.clif":      "(forall (x) (iff (D x) (or (= x 0) (= x 1))))",
		"two.clif":       "(forall (x) (or (= x 0) (= x 1)))",
		"one.clif":       "(D a)",
		"map.clif":       "(forall (x) (iff (q x) (D x)))",
		"values.clif":    "(not (= 1 2))",
		"object.ttl":     turtle + "owl:ObjectProperty .",
		"annotation.ttl": turtle + "owl:AnnotationProperty .",
		"plain.ofn":      functionalOWL("ClassAssertion(:A :a)"),
		"pun.ofn":        functionalOWL("ClassAssertion(:A :a) Declaration(Class(:a))"),
		"mixed/a.ofn":    functionalOWL("ClassAssertion(:A :a)"),
		"mixed/b.clif":   `("http://e/B" "http://e/a")`,
		"label.clif":     "(forall (x) (A x))",
		"alone.clif":     "(forall (x y) (= x y))",
		"data.ofn":       functionalOWL(`SubClassOf(:A DataHasValue(:d "1"^^xsd:integer))`),
		"base.kif":       "(domain votes 1 Person) (instance Rex Dog)",
		"extension.kif":  "(=> (votes ?X) (adult ?X))\n(=> (adult ?X) (instance ?X Person))",
		"rule.kif":       "(=> (votes ?X) (adult ?X)) (declares votes 1 Person)",
		"domain.kif":     "(domain votes 1 Person)",
	})
	for _, c := range []struct {
		args          string
		code          result.Outcome
		want, warning string
	}{
		{"bits.clif two.clif --mapping map.clif --domain D", result.Yes, "entailed proved proved", ""},
		{"bits.clif two.clif --mapping map.clif --domain D --arithmetic", result.Yes, "entailed proved unknown", "unproved-domain"},
		{"one.clif values.clif --mapping map.clif", result.Yes, "entailed proved unknown", "wider-discourse"},
		{"object.ttl annotation.ttl", result.BadInput, "error", "conflicting-vocabulary"},
		{"plain.ofn pun.ofn", result.Yes, "equivalent proved", ""},
		{"mixed pun.ofn", result.BadInput, "error", "conflicting-vocabulary"},
		{"plain.ofn label.clif --conservative", result.Yes, "conservative not-entailed", "label-as-name"},
		{"alone.clif data.ofn", result.No, "different unknown", "wider-discourse"},
		{"base.kif extension.kif --conservative", result.Yes, "conservative not-entailed", ""},
		{"rule.kif domain.kif --conservative", result.Yes, "conservative not-entailed", "changed-guards"},
	} {
		r := compareJSON(t, dir, c.code, strings.Fields(c.args)...)
		if got := strings.TrimSpace(r.Verdict + " " + r.Forward + " " + r.Interprets); got != c.want {
			t.Errorf("%s: got %q, want %q", c.args, got, c.want)
		}
		if c.warning != "" && !slices.ContainsFunc(r.Diagnostics, func(d struct{ Code string }) bool { return d.Code == c.warning }) {
			t.Errorf("%s: got %v, want %s", c.args, r.Diagnostics, c.warning)
		}
	}
}

func TestTaxonomyLeavesNoClassOutInSilence(t *testing.T) {
	dir := folderWith(t, map[string]string{
		"unary.kif":    "(=> (Dog ?X) (Animal ?X)) (=> (Dog ?X) (not (Animal ?X)))",
		"classes.kif":  "(subclass Cat Pet)",
		"notes.ofn":    functionalOWL(`AnnotationAssertion(:fol :A "(forall (x) (not (ghost x)))") Declaration(Class(:A))`),
		"disjoint.ofn": functionalOWL("SubClassOf(ObjectIntersectionOf(:A :B) owl:Nothing)"),
	})
	wantParts(t, runIn(t, dir, result.No, "taxonomy", "--json", "unary.kif"), `"incoherent"`)
	wantParts(t, runIn(t, dir, result.Yes, "taxonomy", "--json", "unary.kif", "classes.kif"), `"other-classes"`)
	wantParts(t, runIn(t, dir, result.No, "taxonomy", "notes.ofn", "--annotation-axioms", "fol"), "ghost is empty")
	runIn(t, dir, result.No, "taxonomy", "unary.kif", "classes.kif", "--class-pattern", "(?class ?x)")
	wantParts(t, runIn(t, dir, result.Yes, "taxonomy", "disjoint.ofn", "--class-pattern", "(?class ?x)"), "2 classes")
}

func TestModelsCountsNoMadeUpNames(t *testing.T) {
	var chain strings.Builder
	for i := range 20 {
		fmt.Fprintf(&chain, "ObjectPropertyAssertion(:r _:x%d _:x%d) ", i, i+1)
	}
	dir := folderWith(t, map[string]string{
		"small.ofn": functionalOWL("SubClassOf(:A ObjectMaxCardinality(2 :r))"),
		"large.ofn": functionalOWL("SubClassOf(:A ObjectMaxCardinality(9 :r))"),
		"chain.ofn": functionalOWL(chain.String()),
	})
	wantParts(t, runIn(t, dir, result.Yes, "models", "--size", "1", "--count", "small.ofn"), "4 models")
	for _, file := range []string{"large.ofn", "chain.ofn"} {
		wantParts(t, runIn(t, dir, result.BadInput, "models", "--size", "1", "--count", "--json", file), "not-enumerable")
	}
}

func TestCompareDoesNotUnfoldWithoutBound(t *testing.T) {
	dir := folderWith(t, map[string]string{
		"base.clif":     "(forall (x y) (P (g x y)))",
		"doubling.clif": "(forall (x) (= (f x) (g x x))) (forall (x) (P " + strings.Repeat("(f ", 60) + "x" + strings.Repeat(")", 62),
	})
	wantParts(t, runIn(t, dir, result.Unknown, "compare", "--conservative", "--timeout", "1s", "base.clif", "doubling.clif"), "no witness")
}

func TestExplanationCitesUniqueNames(t *testing.T) {
	dir := folderWith(t, map[string]string{"direct.clif": "(= a b)", "chained.clif": "(= a (f)) (= (f) b)"})
	for _, file := range []string{"direct.clif", "chained.clif"} {
		if text := runIn(t, dir, result.No, "check", "--unique-names", "--explain", file); strings.Contains(text, "numerals") {
			t.Errorf("%s has no numerals:\n%s", file, text)
		}
	}
}
