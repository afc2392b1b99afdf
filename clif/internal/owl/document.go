package owl

import (
	"bytes"
	"context"
	"encoding/xml"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
)

// maxDepth bounds the nesting of expressions.
const maxDepth = 1000

// A Document is one file of OWL. It does not change once it is read.
type Document struct {
	// Source is nil if the file could not be decoded.
	Source *source.File
	// IRIs has that of the ontology and that of its version, as far as it has them.
	IRIs    []string
	Imports []Import

	name string
	// A document has either axioms or triples.
	axioms  []*expression
	triples []rdf.Triple
}

// An Import is the IRI of another ontology.
type Import struct {
	IRI      string
	Position clif.Position
}

var functionalStart = lazy.Regexp(`^(\s|#[^\n]*\n)*(Prefix|Ontology)\s*\(`)

// Parse reads a file in any syntax, which it tells by the content. Relative IRIs start from base.
func Parse(ctx context.Context, name, base string, data []byte) (*Document, []clif.Diagnostic) {
	d := &Document{name: name}
	var read func(*source.File) []source.Problem
	parse, examine := rdf.ParseTurtle, rdf.Examine
	if file, err := source.Decode(data); err == nil {
		switch root, isXML := rootOf(file); {
		case functionalStart().MatchString(file.Text[:min(len(file.Text), 1<<16)]):
			read = func(f *source.File) []source.Problem { return d.readFunctional(ctx, f, base) }
		case root == (xml.Name{Space: datatype.OWL, Local: "Ontology"}) && !bytes.Contains(data, []byte("rdf:about")):
			examine, read = rdf.ExamineXML, func(f *source.File) []source.Problem { return d.readXML(ctx, f, base) }
		case isXML:
			parse = rdf.ParseXML
		}
	}
	if read == nil {
		graph, diagnostics := parse(ctx, name, base, data)
		d.Source, d.triples = graph.Source, graph.Triples
		d.readHeader()
		return d, diagnostics
	}
	var diagnostics []clif.Diagnostic
	d.Source, diagnostics = examine(name, data, func(f *source.File) []source.Problem {
		d.Source = f
		return append(read(f), d.check()...)
	})
	return d, diagnostics
}

// xmlStart tells a tag from an IRI of Turtle, which has no spaces.
var xmlStart = lazy.Regexp(`^\s*<([?!]|[\pL_][\pL\pN_.:-]*\s)`)

func rootOf(file *source.File) (_ xml.Name, isXML bool) {
	if !xmlStart().MatchString(file.Text[:min(len(file.Text), 1<<12)]) {
		return xml.Name{}, false
	}
	for decoder := rdf.NewDecoder(file); ; {
		token, err := decoder.Token()
		if start, ok := token.(xml.StartElement); ok || err != nil {
			return start.Name, true
		}
	}
}

func (d *Document) position(offset int32) clif.Position {
	line, column := d.Source.Locate(int(offset))
	return clif.Position{File: d.name, Line: line, Column: column}
}

// check drops the axioms that are not well formed, with an error for each.
func (d *Document) check() (problems []source.Problem) {
	d.axioms = slices.DeleteFunc(d.axioms, func(axiom *expression) bool {
		m := axiom.check(axiomSort, func(string, sort) {})
		if m == nil {
			axiom.putInOrder()
		} else {
			problems = append(problems, source.Problem{Offset: int(m.offset), Code: "bad-owl", Message: m.message})
		}
		return m != nil
	})
	return problems
}

// take files what stands in an ontology, apart from its IRIs.
func (d *Document) take(e *expression) {
	switch {
	case e.name == "Import" && len(e.items) == 1 && e.items[0].isIRI():
		d.Imports = append(d.Imports, Import{e.items[0].leaf.Value, d.position(e.offset)})
	case e.name == "Annotation" && len(e.items) == 2:
		e.name, e.items = "AnnotationAssertion", []*expression{e.items[0], leaf(named("owl:Ontology")), e.items[1]}
		fallthrough
	default:
		d.axioms = append(d.axioms, e)
	}
}

func (d *Document) readHeader() {
	imports, version := named("owl:imports"), named("owl:versionIRI")
	kind, ontology := named("rdf:type"), named("owl:Ontology")
	for _, t := range d.triples {
		switch {
		case t.Predicate == imports && t.Object.Kind == rdf.IRI:
			d.Imports = append(d.Imports, Import{t.Object.Value, d.position(t.Offset)})
		case t.Predicate == version && t.Object.Kind == rdf.IRI:
			d.IRIs = append(d.IRIs, t.Object.Value)
		case t.Predicate == kind && t.Object == ontology && t.Subject.Kind == rdf.IRI:
			d.IRIs = append(d.IRIs, t.Subject.Value)
		}
	}
	// A file may also describe the ontologies that it imports.
	d.IRIs = slices.DeleteFunc(d.IRIs, func(iri string) bool {
		return slices.ContainsFunc(d.Imports, func(i Import) bool { return i.IRI == iri })
	})
}
