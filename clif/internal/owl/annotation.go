// First-order axioms in annotations, as in Flügel, Glauer, Neuhaus and Hastings, "When one logic is not enough" (FOWL).

package owl

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/rdf"
)

// An Annotation is the text of one, with its place.
type Annotation struct {
	Document *Document
	Text     string
	Position clif.Position
}

// Annotations returns the values of the annotation property that has this IRI or label.
// It is false if there is no such property.
func (o *Ontology) Annotations(property string) (found []Annotation, isKnown bool) {
	matches := func(iri string) bool {
		return iri == property || o.printer.labels[iri] == property || localName(iri) == property
	}
	for iri := range o.vocabulary {
		isKnown = isKnown || o.vocabulary.has(iri, annotationSort) && matches(iri)
	}
	for d, e := range o.eachExpression {
		if e.name == "AnnotationAssertion" && e.items[2].leaf.Kind == rdf.Literal && matches(e.items[0].leaf.Value) {
			found = append(found, Annotation{d, e.items[2].leaf.Value, d.position(e.offset)})
		}
	}
	return found, isKnown
}

// Entities gives, for each label and each end of an IRI, the IRIs of the classes, properties and
// individuals that it could mean. Labels come first.
func (o *Ontology) Entities() map[string][]string {
	byLabel, byEnd := map[string][]string{}, map[string][]string{}
	isEntity := func(iri string) bool {
		return !isReserved(iri) && o.vocabulary.has(iri, classSort, objectPropertySort, dataPropertySort, individualSort)
	}
	seen := map[[2]string]bool{}
	for _, e := range o.eachExpression {
		if e.name == "AnnotationAssertion" && e.items[0].is("rdfs:label") && isEntity(e.items[1].leaf.Value) {
			if pair := [2]string{e.items[2].leaf.Value, e.items[1].leaf.Value}; !seen[pair] {
				seen[pair], byLabel[pair[0]] = true, append(byLabel[pair[0]], pair[1])
			}
		}
	}
	for iri := range o.vocabulary {
		if end := localName(iri); isEntity(iri) && byLabel[end] == nil {
			byEnd[end] = append(byEnd[end], iri)
		}
	}
	for end, iris := range byEnd {
		byLabel[end] = iris
	}
	return byLabel
}
