package imports

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
)

func sortedSentences(t *testing.T, path string) (sentences []string) {
	t.Helper()
	theory, diagnostics := new(Loader).Load(t.Context(), path)
	if len(diagnostics) > 0 || len(theory.SetAside) > 0 {
		t.Fatal(diagnostics, theory.SetAside[0].Text)
	}
	for _, a := range theory.Axioms {
		sentences = append(sentences, a.Sentence.String())
	}
	slices.Sort(sentences)
	return sentences
}

func TestSyntaxesOfOWLAgree(t *testing.T) {
	compare := func(t *testing.T, stem string, least int, extensions ...string) {
		t.Helper()
		want := sortedSentences(t, stem+".ofn")
		for _, extension := range extensions {
			if got := sortedSentences(t, stem+extension); !slices.Equal(got, want) || len(want) < least {
				t.Errorf("%s has\n%s\nand not\n%s", extension, strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
		}
	}
	t.Run("each construct", func(t *testing.T) { compare(t, "testdata/owl/all", 30, ".ttl", ".owx") })
	t.Run("BFO", func(t *testing.T) { compare(t, testenv.Corpus(t, "owl", "bfo")+"/bfo-core", 150, ".ttl", ".owl") })
}

const turtle = `@prefix : <http://e.org/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
`

func loadOWL(t *testing.T, l *Loader, first string, files map[string]string) (*clif.Theory, string) {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if strings.HasSuffix(name, ".ttl") {
			text = turtle + text
		}
		if err := os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700); err != nil {
			t.Fatal(err)
		} else if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	theory, diagnostics := l.Load(t.Context(), filepath.Join(dir, first))
	var codes []string
	for _, d := range diagnostics {
		codes = append(codes, d.Code)
	}
	return theory, strings.Join(codes, " ")
}

func TestImportsOfOWL(t *testing.T) {
	const base, importer = "<http://e.org/base> a owl:Ontology . :A rdfs:subClassOf :B .", "[] a owl:Ontology ; owl:imports <http://e.org/base> ."
	for name, c := range map[string]struct {
		first string
		files map[string]string
		codes string
	}{
		"folder":    {"a.ttl", map[string]string{"a.ttl": importer, "other.ttl": ":x :y", "z.ttl": base}, ""},
		"from CLIF": {"a.clif", map[string]string{"a.clif": `(cl:imports "http://e.org/base")`, "z.ttl": base}, ""},
		"catalog": {"a.ttl", map[string]string{
			"a.ttl": importer, "in side/z.ttl": base, catalogName: `<catalog><group><uri name="http://e.org/base" uri="in%20side/z.ttl"/></group></catalog>`,
		}, ""},
		"missing":     {"a.ttl", map[string]string{"a.ttl": importer, "in/z.ttl": base}, "missing-import"},
		"in a module": {"a.clif", map[string]string{"a.clif": `(cl:module m (cl:imports z.ttl))`, "z.ttl": base}, "unsupported-import"},
		"a label":     {"a.clif", map[string]string{"a.clif": `(cl:imports z.ttl) (A a)`, "z.ttl": base}, "label-as-name"},
	} {
		theory, codes := loadOWL(t, new(Loader), c.first, c.files)
		if codes != c.codes || codes == "" && theory.Axioms[0].Text != "A SubClassOf B" {
			t.Errorf("%s: got %q", name, codes)
		}
	}
}

func TestNoTripleIsDroppedInSilence(t *testing.T) {
	for _, text := range []string{
		":A rdfs:subClassOf [ owl:onProperty :p ] .", ":A rdfs:subClassOf _:x . _:x owl:complementOf _:x .", ":A owl:subClassOf :B .",
		":A rdfs:subClassOf rdfs:Class .", `:p a owl:ObjectProperty . :a :p "text" .`, `:p a owl:DatatypeProperty . :a :p "x"^^xsd:int .`,
		":p rdfs:range xsd:duration .", `:p rdfs:range [ owl:onDatatype xsd:string ; owl:withRestrictions ( [ xsd:pattern "a*" ] ) ] .`,
		"[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B .",
		":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ; owl:maxCardinality 0 ] .", ":A rdfs:subClassOf [ owl:onProperty :p ; owl:cardinality -1 ] .",
	} {
		if theory, codes := loadOWL(t, new(Loader), "a.ttl", map[string]string{"a.ttl": text}); theory == nil || len(theory.SetAside) == 0 {
			t.Errorf("nothing of %s is set aside (%s)", text, codes)
		}
	}
	for text, want := range map[string]string{
		":a :p :b .": "undeclared-property", ":p a owl:ObjectProperty , owl:DatatypeProperty .": "bad-owl",
	} {
		if _, codes := loadOWL(t, new(Loader), "a.ttl", map[string]string{"a.ttl": text}); codes != want {
			t.Errorf("%s gives %q", text, codes)
		}
	}
}

func TestMistakesInOWL(t *testing.T) {
	for text, want := range map[string]string{
		"Ontology(SubClassOf(<a:A>))":                         "1:10: error: SubClassOf lacks a class expression at its end",
		"Ontology(SubClassOf(<a:A> 'x'))":                     "neither a keyword",
		"Ontology(\nSubClassOf(<a:A> DataOneOf()))":           "2:18: error: expected a class expression here, and not DataOneOf",
		"Ontology(SubClasOf(<a:A> <a:B>))":                    `no construct "SubClasOf"`,
		"Ontology(SubClassOf(x:A x:B))":                       `the prefix "x:" is not declared`,
		"Ontology(SubClassOf(<a:A> <a:B>)":                    "never closed",
		"Ontology(" + strings.Repeat("ObjectUnionOf(", 2_000): "nested deeper",
		`<Ontology xmlns="http://www.w3.org/2002/07/owl#"><SubClassOf><Class/></SubClassOf></Ontology>`: "needs the attribute IRI",
	} {
		_, diagnostics := (&Loader{From: OWL, Stdin: strings.NewReader(text)}).Load(t.Context(), "-")
		if len(diagnostics) != 1 || !strings.Contains(diagnostics[0].String(), want) {
			t.Errorf("%.60s gives %.200v", text, diagnostics)
		}
	}
}

func TestAnnotationAxioms(t *testing.T) {
	const start = `:fol a owl:AnnotationProperty ; rdfs:label "first order" . :A a owl:Class ; rdfs:label "big thing" . :p a owl:ObjectProperty .
		:X a owl:Class ; rdfs:label "twin" . :Y a owl:Class ; rdfs:label "twin" . :A :fol `
	const meant = "(forall (X) (if (http://e.org/A X) (http://e.org/p X X)))"
	for text, want := range map[string]string{
		`(forall (X) (if ("big thing" X) (p X X)))`: meant, `(forall (X) (if ('big thing' X) (http://e.org/p X X)))`: meant,
		`! [X] : ('big thing'(X) => p(X,X))`: meant, `(! [X] : (big_thing(X) => p(X,X)))`: meant, `fof(a, axiom, ! [X] : ('A'(X) => p(X,X))).`: "",
		`(twin a`: "bad-annotation", `(exists (x) (twin x))`: "ambiguous-label", `(exists (x) (bigthing x))`: "unknown-label",
	} {
		theory, got := loadOWL(t, &Loader{AnnotationAxioms: []string{"first order"}}, "a.ttl", map[string]string{"a.ttl": start + `""" ` + text + ` """ .`})
		if got == "" {
			got = theory.Axioms[0].Sentence.String()
		}
		if want == "" {
			want = meant
		}
		if got != want {
			t.Errorf("%s gives %s", text, got)
		}
	}
	if _, codes := loadOWL(t, &Loader{AnnotationAxioms: []string{"frist order"}}, "a.ttl", map[string]string{"a.ttl": start + `"" .`}); codes != "unknown-annotation" {
		t.Errorf("a misspelt property gives %q", codes)
	}
}

func FuzzOWL(f *testing.F) {
	for _, extension := range []string{"ofn", "owx", "ttl"} {
		data, err := os.ReadFile("testdata/owl/all." + extension)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if bytes.Contains(bytes.ToLower(data), []byte("import")) {
			t.Skip("it could name a file")
		}
		theory, diagnostics := (&Loader{From: OWL, Stdin: bytes.NewReader(data)}).Load(t.Context(), "-")
		if slices.ContainsFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Code == "internal-error" }) {
			t.Fatal(diagnostics)
		}
		for i := 0; theory != nil && i < len(theory.Axioms); i++ {
			if _, diagnostics := clif.Parse("", []byte(theory.Axioms[i].Sentence.String())); clif.HasErrors(diagnostics) && diagnostics[0].Code != "too-deep" {
				t.Fatalf("%s does not read back: %v", theory.Axioms[i].Sentence, diagnostics)
			}
		}
	})
}
