package main

// The export to OWL, judged by rapper, by Konclude, and by proving it from its source.

import (
	"encoding/json"
	"encoding/xml"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/clreason/clreason/cmd/clreason/internal/owl"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

func peerIn(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, output)
	}
	return string(output)
}

// koncludeHierarchy has a line "A < B" for each direct superclass and "A empty" for each empty class, in order.
// The theory must have no other equivalent classes.
func koncludeHierarchy(t *testing.T, dir, file string) (lines []string) {
	t.Helper()
	peerIn(t, dir, "Konclude", "classification", "-w", "2", "-i", file, "-o", "classes.xml")
	type axiom struct {
		Class []struct {
			IRI string `xml:",attr"`
		}
	}
	var found struct{ SubClassOf, EquivalentClasses []axiom }
	if err := xml.Unmarshal([]byte(readFile(t, filepath.Join(dir, "classes.xml"))), &found); err != nil {
		t.Fatal(err)
	}
	const thing, nothing = "http://www.w3.org/2002/07/owl#Thing", "http://www.w3.org/2002/07/owl#Nothing"
	name := func(iri string) string { return strings.TrimPrefix(iri, owl.DefaultNamespace) }
	var universal []string
	for _, a := range found.EquivalentClasses {
		var iris []string
		for _, c := range a.Class {
			iris = append(iris, c.IRI)
		}
		for _, iri := range iris {
			if slices.Contains(iris, nothing) && iri != nothing && iri != thing {
				lines = append(lines, name(iri)+" empty")
			} else if slices.Contains(iris, thing) && iri != thing {
				universal = append(universal, iri)
			}
		}
	}
	for _, a := range found.SubClassOf {
		uppers := []string{a.Class[1].IRI}
		if uppers[0] == thing {
			uppers = universal
		}
		for _, upper := range uppers {
			if a.Class[0].IRI != nothing {
				lines = append(lines, name(a.Class[0].IRI)+" < "+name(upper))
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func ourHierarchy(t *testing.T, dir string, outcome result.Outcome, args ...string) (lines []string) {
	t.Helper()
	var found struct {
		Classes []struct {
			Name    string
			Parents []string
			Empty   bool
		}
	}
	if err := json.Unmarshal([]byte(runIn(t, dir, outcome, append([]string{"taxonomy", "--json"}, args...)...)), &found); err != nil {
		t.Fatal(err)
	}
	for _, c := range found.Classes {
		if c.Empty {
			lines = append(lines, c.Name+" empty")
		}
		for _, parent := range c.Parents {
			lines = append(lines, c.Name+" < "+parent)
		}
	}
	slices.Sort(lines)
	return lines
}

func TestKoncludeAgreesWithTheExportOfCOLORE(t *testing.T) {
	dir, module := t.TempDir(), testenv.Corpus(t, "colore", "dolce_taxonomy", "dolce_taxonomy.clif")
	want := ourHierarchy(t, dir, result.Yes, module)
	if len(want) < 30 {
		t.Fatalf("the hierarchy is only %q", want)
	}
	for _, export := range []string{"export.owl", "export.ttl"} {
		runIn(t, dir, result.Yes, "convert", module, "--to", "owl", "--output", export)
		if diff := cmp.Diff(want, koncludeHierarchy(t, dir, export)); diff != "" {
			t.Errorf("%s (-taxonomy +Konclude):\n%s", export, diff)
		}
	}
}

func TestKoncludeSeesWhatOnlyOWLAndCLIFTogetherShow(t *testing.T) {
	dir, examples := t.TempDir(), filepath.Join(testenv.Root(t), "ontologies")
	both := []string{filepath.Join(examples, "clinic.ttl"), filepath.Join(examples, "clinic-rules.clif")}
	runIn(t, dir, result.Yes, append([]string{"convert", "--to", "owl", "--output", "export.owl"}, both...)...)
	want := ourHierarchy(t, dir, result.No, both...)
	if diff := cmp.Diff(want, koncludeHierarchy(t, dir, "export.owl")); diff != "" {
		t.Errorf("(-taxonomy +Konclude):\n%s", diff)
	}
	if alone := koncludeHierarchy(t, dir, both[0]); slices.Equal(alone, want) {
		t.Errorf("the OWL alone gives %q already", alone)
	}
}

func TestKoncludeFindsTheExportOfAContradictionInconsistent(t *testing.T) {
	dir := folderWith(t, map[string]string{"wrong.clif": "(p a) (not (p a))"})
	runIn(t, dir, result.Yes, "convert", "wrong.clif", "--to", "owl", "--output", "export.owl")
	// Its command "consistency" reads no RDF.
	wantParts(t, peerIn(t, dir, "Konclude", "classification", "-w", "2", "-i", "export.owl", "-o", "classes.xml"), "is inconsistent")
}

// With IRIs for names, the export's axioms can be goals. The theory has every form of statement.
func TestTheExportFollowsFromItsSource(t *testing.T) {
	dir := folderWith(t, map[string]string{"source.clif": `
		(forall (x) (and (e:all x) (not (e:none x)) (iff (e:a x) (e:b x)) (if (e:c x) (e:a x)) (not (and (e:a x) (e:d x)))))
		(forall (x y) (and (not (e:never x y)) (iff (e:same x y) (= x y)) (iff (e:p x y) (e:q y x)) (iff (e:p x y) (e:r x y))))
		(forall (x y) (and (if (e:p x y) (and (e:c x) (e:d y))) (if (e:p x y) (e:s y x)) (if (e:t x y) (e:s x y)) (if (e:u x y) (e:v y x))))
		(forall (x y z) (if (and (e:p x y) (e:p x z)) (= y z)))`})
	for _, export := range []string{"export.owl", "export.ttl"} {
		runIn(t, dir, result.Yes, "convert", "source.clif", "--to", "owl", "--output", export)
		runIn(t, dir, result.Yes, "prove", "source.clif", "--goals", export)
	}
	wantParts(t, readFile(t, filepath.Join(dir, "export.ttl")),
		"subClassOf owl:Nothing", "equivalentClass owl:Thing", "subClassOf <", "equivalentClass <", "disjointWith <",
		"domain owl:Nothing", "domain <", "range <", "subPropertyOf <", "subPropertyOf [", "equivalentProperty <", "  owl:inverseOf <",
		":Functional", ":InverseFunctional", ":Transitive", ":Symmetric", ":Asymmetric", ":Reflexive", ":Irreflexive")
}

func TestAwkwardNamesStayApartAndStayText(t *testing.T) {
	names := []string{
		`a`, `'a'`, `"urn:clreason:export#a"`, `"a b"`, `"a%20b"`, `"<b> & \"c\" \\"`, `"--> ]]>"`, "\"two\nlines\"", "\"bell\x07\"", `é`, `""`, `".."`, `7`,
		`"http://e/a"`, `"http://e/b/../a"`, `"http://e/a?b&c='d'"`, `"http://e/#a#b"`, `"http://e/50%"`, `"http://www.w3.org/2002/07/owl#Nothing"`,
	}
	var text string
	for _, name := range names {
		text += "(" + name + " someone)\n"
	}
	dir := folderWith(t, map[string]string{"a--b.clif": text})
	var graphs [][]string
	for export, syntax := range map[string]string{"export.owl": "rdfxml", "export.ttl": "turtle"} {
		runIn(t, dir, result.Yes, "convert", "a--b.clif", "--to", "owl", "--output", export)
		var lines []string
		for line := range strings.Lines(peerIn(t, dir, "rapper", "-q", "-i", syntax, export)) {
			if !strings.HasPrefix(line, "_:") {
				lines = append(lines, line)
			}
		}
		slices.Sort(lines)
		graphs = append(graphs, slices.Compact(lines))
	}
	all := strings.Join(graphs[0], "")
	if diff := cmp.Diff(graphs[0], graphs[1]); diff != "" || strings.Count(all, "owl#Class>") != len(names) {
		t.Errorf("want %d classes, and the same in both syntaxes:\n%s\n%s", len(names), all, diff)
	}
	wantParts(t, all, "<http://e/a> ", "<http://e/a?b&c='d'> ", `"<b> & \"c\" \\"`, "<urn:clreason:export#a%20b> ", "<urn:clreason:export#a%2520b> ")
}

func TestOWLConvertsToTheOtherNotations(t *testing.T) {
	dir, pizza := t.TempDir(), testenv.Corpus(t, "owl", "pizza", "pizza.owl")
	withoutThing := func(lines []string) []string {
		return slices.DeleteFunc(lines, func(line string) bool { return strings.Contains(line, "owl#Thing") })
	}
	want := ourHierarchy(t, dir, result.No, pizza)
	for to, export := range map[string]string{"clif": "pizza.clif", "tptp": "pizza.p"} {
		runIn(t, dir, result.Yes, "convert", pizza, "--to", to, "--output", export)
		if diff := cmp.Diff(want, withoutThing(ourHierarchy(t, dir, result.No, export))); diff != "" {
			t.Errorf("%s (-source +export):\n%s", export, diff)
		}
	}

	// No whole number is both 18 or more, and below 18.
	const ages = `Prefix(:=<http://e/>) Ontology(Declaration(DataProperty(:age)) FunctionalDataProperty(:age) DataPropertyAssertion(:age :ann "AGE"^^xsd:integer)
		ClassAssertion(DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:integer)) :ann))`
	for age, outcome := range map[string]result.Outcome{"17": result.No, "18": result.Yes} {
		writeFile(t, filepath.Join(dir, "ages.ofn"), strings.Replace(ages, "AGE", age, 1))
		for to, export := range map[string]string{"clif": "ages.clif", "tptp": "ages.p", "ladr": "ages.in"} {
			runIn(t, dir, result.Yes, "convert", "ages.ofn", "--to", to, "--output", export)
			runIn(t, dir, outcome, "check", export)
		}
	}
}
