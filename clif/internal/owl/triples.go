// From RDF to expressions: the triples that state axioms.

package owl

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
)

// nothing is what a triple states if it only belongs to the header, or is annotation of an axiom.
var nothing = construct("nothing")

// read returns the axioms of the graph, and the triples that are part of none.
func (m *mapping) read(ctx context.Context) (axioms []*expression, left []rdf.Triple) {
	for i, t := range m.triples {
		if ctx.Err() != nil {
			return nil, nil
		}
		m.budget = mostNodes
		if m.used[i] {
			continue
		}
		switch e := m.axiom(t); {
		case e == nothing:
			m.used[i] = true
		case isWhole(e) && e.check(axiomSort, func(string, sort) {}) == nil:
			e.putInOrder()
			m.used[i], e.offset, axioms = true, t.Offset, append(axioms, e)
		}
	}
	// An expression that no axiom has says nothing. Editors leave copies of those in annotated axioms.
	for i, t := range m.triples {
		m.budget = mostNodes
		if !m.used[i] && t.Subject.Kind == rdf.Blank && m.isStructure(t.Subject) && ctx.Err() == nil {
			m.structure(t.Subject)
		}
	}
	for i, t := range m.triples {
		if !m.used[i] {
			left = append(left, t)
		}
	}
	return axioms, left
}

func isWhole(e *expression) bool {
	return e != nil && !slices.ContainsFunc(e.items, func(item *expression) bool { return !isWhole(item) })
}

// structure reads a blank node for the sake of using its triples.
func (m *mapping) structure(n rdf.Node) {
	switch {
	case m.find(n, "rdf:first") >= 0:
		m.nodes(n)
	case m.find(n, "owl:inverseOf") >= 0:
		m.property(n)
	case m.isRange(n):
		m.dataRange(n)
	default:
		m.class(n)
	}
}

func (m *mapping) axiom(t rdf.Triple) *expression {
	s, o := t.Subject, t.Object
	switch predicate := datatype.Short(t.Predicate.Value); predicate {
	case "rdf:type":
		return m.typing(s, o)
	case "owl:imports", "owl:versionIRI":
		return map[bool]*expression{true: nothing}[o.Kind == rdf.IRI]
	case "rdfs:subClassOf":
		return construct("SubClassOf", m.class(s), m.class(o))
	case "owl:equivalentClass":
		if m.isRange(s) {
			return construct("DatatypeDefinition", leaf(s), m.dataRange(o))
		}
		return construct("EquivalentClasses", m.class(s), m.class(o))
	case "owl:disjointWith":
		return construct("DisjointClasses", m.class(s), m.class(o))
	case "owl:disjointUnionOf":
		return m.listed("DisjointUnion", o, m.class, m.class(s))
	case "owl:intersectionOf", "owl:unionOf", "owl:complementOf", "owl:oneOf": // as OWL 1 defines a class
		if s.Kind == rdf.IRI {
			return construct("EquivalentClasses", m.class(s), m.combination("Object", t, m.class))
		}
	case "rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith", "rdfs:domain", "rdfs:range":
		return m.aboutProperty(predicate, s, o)
	case "owl:inverseOf":
		if s.Kind == rdf.IRI {
			return construct("InverseObjectProperties", m.property(s), m.property(o))
		}
	case "owl:propertyChainAxiom":
		return construct("SubObjectPropertyOf", m.listed("ObjectPropertyChain", o, m.property), m.property(s))
	case "owl:hasKey":
		return m.key(s, o)
	case "owl:sameAs":
		return construct("SameIndividual", m.individual(s), m.individual(o))
	case "owl:differentFrom":
		return construct("DifferentIndividuals", m.individual(s), m.individual(o))
	default:
		return m.assertion(t)
	}
	return nil
}

func (m *mapping) prefix(property rdf.Node) string {
	return map[bool]string{true: "Data", false: "Object"}[m.isData(property)]
}

func (m *mapping) aboutProperty(predicate string, s, o rdf.Node) *expression {
	if m.declaredSort(s) == annotationSort {
		if predicate == "owl:propertyDisjointWith" ||
			cmp.Or(m.declaredSort(o), annotationSort) != annotationSort && o.Kind == rdf.IRI {
			return nil
		}
		return nothing
	}
	switch prefix := m.prefix(s); {
	case predicate == "rdfs:domain":
		return construct(prefix+"PropertyDomain", m.property(s), m.class(o))
	case predicate == "rdfs:range" && m.isData(s):
		return construct("DataPropertyRange", m.property(s), m.dataRange(o))
	case predicate == "rdfs:range":
		return construct("ObjectPropertyRange", m.property(s), m.class(o))
	case prefix != m.prefix(o):
		return nil
	case predicate == "rdfs:subPropertyOf":
		return construct("Sub"+prefix+"PropertyOf", m.property(s), m.property(o))
	case predicate == "owl:equivalentProperty":
		return construct("Equivalent"+prefix+"Properties", m.property(s), m.property(o))
	default:
		return construct("Disjoint"+prefix+"Properties", m.property(s), m.property(o))
	}
}

func (m *mapping) key(class, list rdf.Node) *expression {
	properties, ok := m.nodes(list)
	if !ok {
		return nil
	}
	e := construct("HasKey", m.class(class), construct(group), construct(group))
	for _, p := range properties {
		own := e.items[map[bool]int{false: 1, true: 2}[m.isData(p)]]
		own.items = append(own.items, m.property(p))
	}
	return e
}

func (m *mapping) typing(s, o rdf.Node) *expression {
	kind := datatype.Short(o.Value)
	switch {
	case o.Kind == rdf.Blank || !isReserved(o.Value) && !strings.HasPrefix(kind, swrl) ||
		kind == "owl:Thing" || kind == "owl:Nothing":
		return construct("ClassAssertion", m.class(o), m.individual(s))
	case declarations[kind] != "" && s.Kind == rdf.IRI:
		return construct("Declaration", construct(declarations[kind], leaf(s)))
	case characteristics[kind] != "":
		return construct(characteristics[kind], m.property(s))
	}
	switch kind {
	case "owl:Ontology", "rdf:Property", "owl:DeprecatedClass", "owl:DeprecatedProperty",
		"owl:NamedIndividual", swrl + "Variable":
		return nothing
	case "owl:FunctionalProperty":
		return construct("Functional"+m.prefix(s)+"Property", m.property(s))
	case "owl:AllDisjointClasses":
		return m.members("DisjointClasses", s, m.class)
	case "owl:AllDifferent":
		return m.members("DifferentIndividuals", s, m.individual)
	case "owl:AllDisjointProperties":
		e := m.members("DisjointObjectProperties", s, m.property)
		if isWhole(e) && slices.ContainsFunc(e.items, func(p *expression) bool { return p.isIRI() && m.isData(p.leaf) }) {
			e.name = "DisjointDataProperties"
		}
		return e
	case "owl:NegativePropertyAssertion":
		property, _ := m.object(s, "owl:assertionProperty")
		prefix, target := "Data", m.part(s, "owl:targetValue", leaf)
		if target == nil {
			prefix, target = "Object", m.part(s, "owl:targetIndividual", m.individual)
		}
		return construct("Negative"+prefix+"PropertyAssertion",
			m.property(property), m.part(s, "owl:sourceIndividual", m.individual), target)
	case "owl:Axiom", "owl:Annotation":
		return m.reification(s)
	case swrl + "Imp":
		body, _ := m.object(s, swrl+"body")
		head, _ := m.object(s, swrl+"head")
		return construct("DLSafeRule", m.listed("Body", body, m.ruleAtom), m.listed("Head", head, m.ruleAtom))
	}
	return nil
}

func (m *mapping) members(name string, n rdf.Node, read func(rdf.Node) *expression) *expression {
	list, ok := m.object(n, "owl:members")
	if !ok {
		list, _ = m.object(n, "owl:distinctMembers")
	}
	return m.listed(name, list, read)
}

// reification reads the node that carries the annotations of a triple.
// It is no statement of that triple, which must be there too.
func (m *mapping) reification(n rdf.Node) *expression {
	source, _ := m.object(n, "owl:annotatedSource")
	property, _ := m.object(n, "owl:annotatedProperty")
	target, _ := m.object(n, "owl:annotatedTarget")
	isStated := func(i int) bool {
		return m.triples[i].Predicate == property && (m.triples[i].Object == target || target.Kind == rdf.Blank)
	}
	if source.Kind == rdf.Blank || m.declaredSort(property) == annotationSort ||
		slices.ContainsFunc(m.bySubject[source], isStated) {
		return nothing
	}
	return nil
}

// isAboutSchema reports whether a node is an ontology, a class, a property or an axiom.
func (m *mapping) isAboutSchema(n rdf.Node) bool {
	if n.Kind == rdf.IRI &&
		m.vocabulary.has(n.Value, classSort, rangeSort, objectPropertySort, dataPropertySort, annotationSort, ontologySort) {
		return true
	}
	return slices.ContainsFunc(m.bySubject[n], func(i int) bool {
		t := m.triples[i]
		isBuiltIn := isReserved(t.Object.Value) || t.Object.Value == swrl+"Imp"
		return t.Predicate == named("rdfs:subClassOf") ||
			t.Predicate == named("rdf:type") && isBuiltIn &&
				t.Object != named("owl:Thing") && t.Object != named("owl:NamedIndividual")
	})
}

func (m *mapping) assertion(t rdf.Triple) *expression {
	s := m.declaredSort(t.Predicate)
	if s == 0 {
		if isReserved(t.Predicate.Value) || strings.HasPrefix(t.Predicate.Value, swrl) {
			return nil
		}
		switch s = objectPropertySort; {
		case m.isAboutSchema(t.Subject):
			s = annotationSort
		case t.Object.Kind == rdf.Literal:
			s = dataPropertySort
		}
		message := fmt.Sprintf("<%.200s> is not declared, and is read as %s", t.Predicate.Value, sortNames[s])
		m.warn(t.Offset, "undeclared-property", message)
	}
	switch s {
	case annotationSort:
		return construct("AnnotationAssertion", leaf(t.Predicate), leaf(t.Subject), leaf(t.Object))
	case dataPropertySort:
		return construct("DataPropertyAssertion", leaf(t.Predicate), m.individual(t.Subject), leaf(t.Object))
	default:
		return construct("ObjectPropertyAssertion", leaf(t.Predicate), m.individual(t.Subject), m.individual(t.Object))
	}
}
