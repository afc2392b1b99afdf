package ontologies_test

// The meaning of OWL, judged by W3C's tests, by Konclude, and by cases that were worked out from the standard.

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover"
)

// verdictOn checks a theory or, if there are goals, proves them all. It has 5 s on one core for each.
func verdictOn(t *testing.T, theory *clif.Theory, goals []imports.Goal) prover.Verdict {
	t.Helper()
	ask := func(goal *clif.Axiom) prover.Verdict {
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Second)
		defer cancel()
		p, options := prover.Prepare(theory), prover.Options{Jobs: 1}
		question := p.Check
		if goal != nil {
			question = func(ctx context.Context, o prover.Options) (*prover.Result, error) { return p.Prove(ctx, goal, o) }
		}
		r, err := question(ctx, options)
		if err != nil {
			t.Fatal(err)
		}
		return r.Verdict
	}
	if len(goals) == 0 {
		return ask(nil)
	}
	for _, goal := range goals {
		if goal.SetAside {
			return prover.Unknown
		} else if v := ask(goal.Axiom); v != prover.Proved && v != prover.ContradictoryAxioms {
			return v
		}
	}
	return prover.Proved
}

func TestW3C(t *testing.T) {
	table, err := os.ReadFile(testenv.Corpus(t, "owl", "w3c.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, decided := strings.Split(strings.TrimSpace(string(table)), "\n")[1:], 0
	for _, row := range rows {
		cells, dir := strings.Split(row, "\t"), testenv.Corpus(t, "owl", "w3c")
		theory, diagnostics := new(imports.Loader).Load(t.Context(), filepath.Join(dir, cells[0]))
		var goals []imports.Goal
		if cells[1] != "-" {
			theory, goals, diagnostics = new(imports.Loader).LoadGoals(t.Context(), filepath.Join(dir, cells[1]), filepath.Join(dir, cells[0]))
		}
		if theory == nil {
			t.Fatal(diagnostics)
		} else if cells[1] != "-" && len(goals) == 0 {
			continue // The command says that there is nothing to prove.
		}
		if v := verdictOn(t, theory, goals); string(v) == cells[2] {
			decided++
		} else if v != prover.Unknown {
			t.Errorf("%s is %s", row, v)
		}
	}
	if t.Logf("%d of %d are decided", decided, len(rows)); 100*decided < 92*len(rows) {
		t.Fail()
	}
}

func functional(axioms string) string {
	return "Prefix(:=<http://e.org/>) Prefix(owl:=<http://www.w3.org/2002/07/owl#>) Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>) Ontology(" + axioms + ")"
}

func TestMeaningOfOWL(t *testing.T) {
	testenv.Slow(t)
	has := func(class string) string { return "ClassAssertion(" + class + " :a)" }
	adults := `DataPropertyRange(:age DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:integer))`
	key := `HasKey(owl:Thing () (:d)) SubClassOf(owl:Thing DataSomeValuesFrom(:d xsd:boolean)) `
	for _, c := range []struct {
		axioms, goal string
		want         prover.Verdict
	}{
		{"SameIndividual(:A :B) ClassAssertion(:A :a) ClassAssertion(ObjectComplementOf(:B) :a)", "", prover.Consistent},
		{"SubClassOf(owl:Thing ObjectOneOf(:a))" + has("DataMinCardinality(3 :d)"), "", prover.Consistent},
		{has("DataMinCardinality(2 :d xsd:boolean)"), "", prover.Consistent},
		{has("DataMinCardinality(3 :d xsd:boolean)"), "", prover.Inconsistent},
		{has(`DataMinCardinality(2 :d DatatypeRestriction(xsd:string xsd:length "0"^^xsd:integer))`), "", prover.Inconsistent},
		{has(`DataSomeValuesFrom(:d DatatypeRestriction(xsd:float xsd:minExclusive "0"^^xsd:float xsd:maxExclusive "1.4e-45"^^xsd:float))`), "", prover.Inconsistent},
		{has(`DataSomeValuesFrom(:d DataIntersectionOf(xsd:integer DataComplementOf(DataUnionOf(xsd:positiveInteger xsd:nonPositiveInteger))))`), "", prover.Inconsistent},
		{key + "DifferentIndividuals(:a :b)" + has("ObjectMinCardinality(3 :p)"), "", prover.Consistent},
		{key + "DifferentIndividuals(:a :b :c)", "", prover.Inconsistent},
		{has("ObjectMinCardinality(1000000 :p)") + has("ObjectMaxCardinality(99999 :p)"), "", prover.Inconsistent},
		{has("ObjectMinCardinality(1000 :p)") + "FunctionalObjectProperty(:p)", "", prover.Inconsistent},
		{has("ObjectMaxCardinality(1000000 :p)") + has("ObjectMinCardinality(3 :p)"), "", prover.Consistent},
		{has("ObjectExactCardinality(9 :p)"), "", prover.Consistent},
		{"DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(owl:Nothing Variable(:x))))" + has("ObjectSomeValuesFrom(:p :A)"), "", prover.Consistent},
		{"DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(owl:Nothing Variable(:x))))" + has(":A"), "", prover.Inconsistent},
		{adults, "(forall (x) (not (http://e.org/age x 12)))", prover.Proved},
		{adults, "(forall (x) (not (http://e.org/age x 40)))", prover.NotEntailed},
		{adults, "(forall (x y) (if (http://e.org/age x y) (http://www.w3.org/2001/XMLSchema#positiveInteger y)))", prover.Proved},
	} {
		loader := &imports.Loader{From: imports.OWL, Stdin: strings.NewReader(functional(c.axioms))}
		theory, diagnostics := loader.Load(t.Context(), "-")
		var goals []imports.Goal
		if c.goal != "" {
			var goal *imports.Goal
			theory, goal, diagnostics = loader.ReadGoal(theory, "goal", c.goal)
			goals = append(goals, *goal)
		}
		if len(diagnostics) > 0 {
			t.Fatal(diagnostics)
		} else if got := verdictOn(t, theory, goals); got != c.want {
			t.Errorf("%s %s is %s", c.axioms, c.goal, got)
		}
	}
}

// randomOWL keeps to what OWL 2 DL allows: only :t is transitive or has a chain, and it is never counted.
func randomOWL(r *rand.Rand) string {
	pick := func(options ...string) string { return options[r.IntN(len(options))] }
	var expand func(pattern string, depth int) string
	expand = func(pattern string, depth int) (text string) {
		for _, c := range pattern {
			switch c {
			case '$':
				choice := pick(":A", ":B", "owl:Thing", "ObjectOneOf(#)", "ObjectHasSelf(%)", "ObjectHasValue(% #)")
				if depth > 0 {
					choice = pick(choice, "ObjectComplementOf($)", "ObjectUnionOf($ :C)", "ObjectIntersectionOf($ :C)", "ObjectSomeValuesFrom(% $)", "ObjectAllValuesFrom(% $)",
						"ObjectAllValuesFrom(:t $)", "ObjectMinCardinality(2 % $)", "ObjectMaxCardinality(1 % $)", "ObjectComplementOf($)")
				}
				text += expand(choice, depth-1)
			case '%':
				text += pick(":p", ":q", "ObjectInverseOf(:p)")
			case '#':
				text += pick(":a", ":b")
			default:
				text += string(c)
			}
		}
		return text
	}
	axioms := "Declaration(ObjectProperty(:p)) Declaration(ObjectProperty(:q)) Declaration(ObjectProperty(:t)) SubObjectPropertyOf(:p :t) ClassAssertion(:C :a)\n"
	for range 7 {
		axioms += expand(pick("SubClassOf($ $)", "EquivalentClasses(:A $)", "DisjointClasses(:C $)", "ClassAssertion($ #)", "ClassAssertion($ #)", "ObjectPropertyAssertion(% # #)",
			"ObjectPropertyDomain(% $)", "ObjectPropertyRange(% $)", "SubObjectPropertyOf(:q %)", "TransitiveObjectProperty(:t)", "DifferentIndividuals(:a :b)",
			pick("Functional", "InverseFunctional", "Symmetric", "Asymmetric", "Reflexive", "Irreflexive")+"ObjectProperty(%)"), 2) + "\n"
	}
	return functional(axioms)
}

func TestAgainstKonclude(t *testing.T) {
	konclude, dir := testenv.Program(t, "Konclude"), t.TempDir()
	input, output, count := filepath.Join(dir, "in.ofn"), filepath.Join(dir, "out"), map[prover.Verdict]int{}
	for seed := range uint64(40) {
		if seed == 24 { // Konclude 0.7 calls it inconsistent. Yet two individuals that are in all classes, and all related by p, are a model.
			continue
		}
		text := randomOWL(rand.New(rand.NewPCG(seed, 0)))
		if err := os.WriteFile(input, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
		err := exec.CommandContext(ctx, konclude, "consistency", "-w", "2", "-i", input, "-o", output).Run()
		if cancel(); err != nil {
			continue
		}
		answer, _ := os.ReadFile(output)
		want := map[string]prover.Verdict{"true": prover.Consistent, "false": prover.Inconsistent}[strings.TrimSpace(string(answer))]
		theory, diagnostics := new(imports.Loader).Load(t.Context(), input)
		if theory == nil {
			t.Fatal(diagnostics)
		}
		got := verdictOn(t, theory, nil)
		if count[got]++; got != want && got != prover.Unknown {
			t.Errorf("seed %d is %s, and Konclude says %q:\n%s", seed, got, answer, text)
		}
	}
	if min(count[prover.Consistent], count[prover.Inconsistent]) < 6 {
		t.Error("too few of one verdict:", count)
	}
}

// BFO's first-order axioms give the hierarchy that its OWL file states, whose top class they lack.
func TestHierarchyOfFirstOrderBFO(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(testenv.Corpus(t, "bfo", "common-logic"), "*.cl"))
	if err != nil {
		t.Fatal(err)
	}
	theory, _ := new(imports.Loader).Load(t.Context(), files...)
	inOWL, _ := new(imports.Loader).Load(t.Context(), testenv.Corpus(t, "owl", "bfo", "bfo-core.owl"))
	recorded, err := os.ReadFile(testenv.Corpus(t, "owl", "hierarchies", "bfo-core.tsv"))
	if theory == nil || inOWL == nil || err != nil {
		t.Fatal("BFO was not read: ", err)
	}
	nameOf := func(iri string) *term.Term {
		return term.Name(strings.ReplaceAll(inOWL.Labels[term.Name(iri)], " ", "-"))
	}
	want := map[[2]*term.Term]bool{}
	for pair := range slices.Chunk(strings.Fields(string(recorded)), 2) {
		if above := nameOf(pair[1]); above != term.Name("entity") {
			want[[2]*term.Term{nameOf(pair[0]), above}] = true
		}
	}

	class := term.Variable(1, "?class")
	pattern, err := prover.NewClassPattern(term.Apply(term.Name("instance-of"), term.Variable(0, "?x"), class, term.Variable(2, "?t")), class)
	if err != nil {
		t.Fatal(err)
	}
	found, err := prover.Prepare(theory).Taxonomy(t.Context(), pattern, pattern.Classes(theory.Axioms), prover.Options{})
	if err != nil || !found.Complete {
		t.Fatalf("got %+v and %v", found, err)
	}
	got := map[[2]*term.Term]bool{}
	for _, c := range found.Classes {
		for open := slices.Clone(c.Parents); len(open) > 0; open = open[1:] {
			above := found.Classes[open[0].To]
			got[[2]*term.Term{c.Name, above.Name}], open = true, append(open, above.Parents...)
		}
	}
	if len(want) < 80 || !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// However many there are, anonymous individuals are no names, and so may be the same.
func TestAnonymousIndividualsAreNotUnique(t *testing.T) {
	axioms := "SubClassOf(owl:Thing ObjectOneOf(:a))"
	for i := range 40 {
		axioms += fmt.Sprintf("ObjectPropertyAssertion(:p _:x%d _:x%d)", i, i+1)
	}
	loader := &imports.Loader{From: imports.OWL, UniqueNames: true, Stdin: strings.NewReader(functional(axioms))}
	theory, diagnostics := loader.Load(t.Context(), "-")
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	if got := verdictOn(t, theory, nil); got != prover.Consistent {
		t.Errorf("got %s", got)
	}
}
