// What kind of entity each IRI names, in all documents together.

package owl

import (
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
)

// A vocabulary gives each IRI its sorts. It may have several, which is punning.
type vocabulary map[string]string

func (v vocabulary) add(iri string, s sort) {
	if !v.has(iri, s) {
		v[iri] += string(s)
	}
}

func (v vocabulary) has(iri string, sorts ...sort) bool {
	return strings.ContainsAny(v[iri], string(sorts))
}

func isReserved(iri string) bool { return datatype.Short(iri) != iri }

var (
	propertySorts = []sort{objectPropertySort, dataPropertySort, annotationSort}
	declarations  = map[string]string{
		"owl:Class": "Class", "rdfs:Class": "Class", "rdfs:Datatype": "Datatype",
		"owl:ObjectProperty": "ObjectProperty", "owl:DatatypeProperty": "DataProperty",
		"owl:AnnotationProperty": "AnnotationProperty", "owl:OntologyProperty": "AnnotationProperty",
		"owl:NamedIndividual": "NamedIndividual",
	}
	// characteristics are those that only object properties have.
	characteristics = map[string]string{
		"owl:InverseFunctionalProperty": "InverseFunctionalObjectProperty",
		"owl:TransitiveProperty":        "TransitiveObjectProperty",
		"owl:SymmetricProperty":         "SymmetricObjectProperty", "owl:AsymmetricProperty": "AsymmetricObjectProperty",
		"owl:ReflexiveProperty": "ReflexiveObjectProperty", "owl:IrreflexiveProperty": "IrreflexiveObjectProperty",
	}
)

// ontologySort marks what is described as an ontology.
const ontologySort sort = 'O'

func declared(documents []*Document) vocabulary {
	v := vocabulary{}
	for s, names := range map[sort]string{
		classSort: "owl:Thing owl:Nothing", rangeSort: "rdfs:Literal",
		objectPropertySort: "owl:topObjectProperty owl:bottomObjectProperty",
		dataPropertySort:   "owl:topDataProperty owl:bottomDataProperty",
		annotationSort: "rdfs:label rdfs:comment rdfs:seeAlso rdfs:isDefinedBy " +
			"owl:deprecated owl:versionInfo owl:priorVersion " +
			"owl:backwardCompatibleWith owl:incompatibleWith",
	} {
		for name := range strings.FieldsSeq(names) {
			v.add(datatype.Long(name), s)
		}
	}
	for _, d := range documents {
		for _, axiom := range d.axioms {
			axiom.check(axiomSort, v.add)
		}
		for _, t := range d.triples {
			if t.Subject.Kind != rdf.IRI || t.Predicate.Value != datatype.RDF+"type" {
				continue
			}
			if kind := datatype.Short(t.Object.Value); declarations[kind] != "" {
				v.add(t.Subject.Value, signatures[declarations[kind]].required[0])
			} else if kind == "owl:Ontology" {
				v.add(t.Subject.Value, ontologySort)
			}
		}
	}
	return v
}

func (v vocabulary) isDatatype(iri string) bool {
	if v.has(iri, rangeSort) || strings.HasPrefix(iri, datatype.XSD) {
		return true
	}
	_, isKnown := datatype.Named(iri)
	return isKnown
}

// infer gives a sort to the properties that lack a declaration, where the axioms about them show one.
func (v vocabulary) infer(graphs []*mapping) {
	for hasChanged := true; hasChanged; {
		hasChanged = false
		note := func(property rdf.Node, s sort) {
			if property.Kind == rdf.IRI && s != 0 && !v.has(property.Value, propertySorts...) {
				v.add(property.Value, s)
				hasChanged = true
			}
		}
		for _, m := range graphs {
			for _, t := range m.triples {
				m.inferFrom(t, note)
			}
		}
	}
}

func (m *mapping) inferFrom(t rdf.Triple, note func(rdf.Node, sort)) {
	byFiller := func() sort {
		if t.Object.Kind == rdf.Literal || m.isRange(t.Object) {
			return dataPropertySort
		}
		return objectPropertySort
	}
	switch datatype.Short(t.Predicate.Value) {
	case "rdf:type":
		if characteristics[datatype.Short(t.Object.Value)] != "" {
			note(t.Subject, objectPropertySort)
		}
	case "owl:inverseOf":
		note(t.Subject, objectPropertySort)
		note(t.Object, objectPropertySort)
	case "owl:propertyChainAxiom":
		note(t.Subject, objectPropertySort)
	case "rdfs:range":
		note(t.Subject, byFiller())
	case "owl:someValuesFrom", "owl:allValuesFrom", "owl:hasValue", "owl:onClass", "owl:onDataRange":
		if i := m.find(t.Subject, "owl:onProperty"); i >= 0 {
			note(m.triples[i].Object, byFiller())
		}
	case "rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith":
		note(t.Subject, m.declaredSort(t.Object))
		note(t.Object, m.declaredSort(t.Subject))
	}
}

// declaredSort returns the sort of a property, or 0.
func (m *mapping) declaredSort(property rdf.Node) sort {
	for _, s := range propertySorts {
		if property.Kind == rdf.Blank || m.vocabulary.has(property.Value, s) {
			return s
		}
	}
	return 0
}
