// From RDF to expressions, after "OWL 2 Mapping to RDF Graphs": the blank nodes that stand for expressions and lists.
// Each triple that is understood is marked as used.
// For what is not understood, a function here returns nil, or an expression with a nil in it.

package owl

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
)

// mostNodes bounds the nodes of one axiom. Blank nodes may be shared, so a small graph can describe a huge one.
const mostNodes = 200_000

type mapping struct {
	*Document
	vocabulary vocabulary
	bySubject  map[rdf.Node][]int
	used       []bool
	// depth and budget belong to the axiom that is being read.
	depth, budget int
	warn          func(offset int32, code, message string)
}

func newMapping(d *Document, v vocabulary) *mapping {
	m := &mapping{Document: d, vocabulary: v, bySubject: map[rdf.Node][]int{}, used: make([]bool, len(d.triples))}
	seen := map[[3]rdf.Node]bool{}
	for i, t := range d.triples {
		if key := [3]rdf.Node{t.Subject, t.Predicate, t.Object}; seen[key] {
			m.used[i] = true
		} else {
			seen[key], m.bySubject[t.Subject] = true, append(m.bySubject[t.Subject], i)
		}
	}
	return m
}

// find returns the place of the first triple with this subject and predicate, or -1.
func (m *mapping) find(subject rdf.Node, predicate string) int {
	iri := datatype.Long(predicate)
	for _, i := range m.bySubject[subject] {
		if m.triples[i].Predicate.Value == iri {
			return i
		}
	}
	return -1
}

func (m *mapping) object(subject rdf.Node, predicate string) (_ rdf.Node, ok bool) {
	i := m.find(subject, predicate)
	if i < 0 {
		return rdf.Node{}, false
	}
	m.used[i] = true
	return m.triples[i].Object, true
}

// hasType reports whether the node has one of the types, and uses those triples.
func (m *mapping) hasType(n rdf.Node, types ...string) (found bool) {
	for _, i := range m.bySubject[n] {
		t := m.triples[i]
		if t.Predicate.Value == datatype.RDF+"type" && slices.Contains(types, datatype.Short(t.Object.Value)) {
			m.used[i], found = true, true
		}
	}
	return found
}

// part reads the object of a predicate.
func (m *mapping) part(subject rdf.Node, predicate string, read func(rdf.Node) *expression) *expression {
	if n, ok := m.object(subject, predicate); ok {
		return read(n)
	}
	return nil
}

func (m *mapping) nodes(list rdf.Node) (nodes []rdf.Node, ok bool) {
	for list != named("rdf:nil") {
		first, hasFirst := m.object(list, "rdf:first")
		rest, hasRest := m.object(list, "rdf:rest")
		if m.budget--; !hasFirst || !hasRest || m.budget < 0 {
			return nil, false
		}
		m.hasType(list, "rdf:List", swrl+"AtomList")
		nodes, list = append(nodes, first), rest
	}
	return nodes, true
}

// listed returns a construct whose last items are those of a list.
func (m *mapping) listed(
	name string, list rdf.Node, read func(rdf.Node) *expression, first ...*expression,
) *expression {
	nodes, ok := m.nodes(list)
	if !ok {
		return nil
	}
	for _, n := range nodes {
		first = append(first, read(n))
	}
	return construct(name, first...)
}

// enter reports whether a blank node may be read. The caller then calls leave.
func (m *mapping) enter() bool {
	m.depth++
	if m.budget--; m.depth > maxDepth {
		m.budget = -1
	}
	return m.budget >= 0
}

func (m *mapping) leave() { m.depth-- }

func (m *mapping) isRange(n rdf.Node) bool {
	if n.Kind == rdf.IRI {
		return m.vocabulary.isDatatype(n.Value)
	}
	return slices.ContainsFunc(m.bySubject[n], func(i int) bool {
		t := m.triples[i]
		return t.Object == named("rdfs:Datatype") || t.Object == named("owl:DataRange") ||
			t.Predicate == named("owl:onDatatype") || t.Predicate == named("owl:datatypeComplementOf")
	})
}

func (m *mapping) isData(property rdf.Node) bool { return m.declaredSort(property) == dataPropertySort }

// entity refuses the reserved names that OWL 2 DL does not have in this place.
func (m *mapping) entity(n rdf.Node, sorts ...sort) *expression {
	if n.Kind != rdf.IRI || isReserved(n.Value) && !m.vocabulary.has(n.Value, sorts...) {
		return nil
	}
	return leaf(n)
}

func (m *mapping) property(n rdf.Node) *expression {
	if n.Kind == rdf.IRI {
		if m.declaredSort(n) == annotationSort {
			return nil
		}
		return m.entity(n, objectPropertySort, dataPropertySort)
	}
	m.hasType(n, "owl:ObjectProperty")
	property := func(p rdf.Node) *expression { return m.entity(p, objectPropertySort) }
	return construct("ObjectInverseOf", m.part(n, "owl:inverseOf", property))
}

// individual refuses a blank node that stands for an expression.
func (m *mapping) individual(n rdf.Node) *expression {
	if n.Kind == rdf.Blank && m.isStructure(n) {
		return nil
	}
	return leaf(n)
}

func (m *mapping) isStructure(n rdf.Node) bool {
	return slices.ContainsFunc(m.bySubject[n], func(i int) bool {
		name := datatype.Short(m.triples[i].Predicate.Value)
		return connectives[name] != "" ||
			slices.Contains([]string{"owl:onProperty", "owl:inverseOf", "rdf:first", "owl:onDatatype"}, name)
	})
}

var connectives = map[string]string{
	"owl:intersectionOf": "IntersectionOf", "owl:unionOf": "UnionOf", "owl:oneOf": "OneOf",
	"owl:complementOf": "ComplementOf", "owl:datatypeComplementOf": "ComplementOf",
}

// combination reads a triple whose predicate is a connective. The prefix is Object or Data.
func (m *mapping) combination(prefix string, t rdf.Triple, read func(rdf.Node) *expression) *expression {
	switch name := connectives[datatype.Short(t.Predicate.Value)]; name {
	case "ComplementOf":
		return construct(prefix+name, read(t.Object))
	case "OneOf":
		return m.listed(prefix+name, t.Object, m.individual)
	default:
		return m.listed(prefix+name, t.Object, read)
	}
}

func (m *mapping) firstCombination(prefix string, n rdf.Node, read func(rdf.Node) *expression) *expression {
	for _, i := range m.bySubject[n] {
		if connectives[datatype.Short(m.triples[i].Predicate.Value)] != "" {
			m.used[i] = true
			return m.combination(prefix, m.triples[i], read)
		}
	}
	return nil
}

func (m *mapping) class(n rdf.Node) *expression {
	if n.Kind != rdf.Blank {
		if m.isRange(n) {
			return nil
		}
		return m.entity(n, classSort)
	}
	defer m.leave()
	if !m.enter() || m.isRange(n) {
		return nil
	}
	m.hasType(n, "owl:Class", "owl:Restriction", "rdfs:Class")
	if property, ok := m.object(n, "owl:onProperty"); ok {
		return m.restriction(n, property)
	}
	return m.firstCombination("Object", n, m.class)
}

func (m *mapping) restriction(n, on rdf.Node) *expression {
	prefix, filler, qualifier, property := "Object", m.class, "owl:onClass", m.property(on)
	if m.isData(on) {
		prefix, filler, qualifier = "Data", m.dataRange, "owl:onDataRange"
	}
	for _, i := range m.bySubject[n] {
		name, value := datatype.Short(m.triples[i].Predicate.Value), m.triples[i].Object
		var e *expression
		switch bound, isQualified := cardinalities[name], strings.Contains(name, "ualified"); {
		case name == "owl:someValuesFrom":
			e = construct(prefix+"SomeValuesFrom", property, filler(value))
		case name == "owl:allValuesFrom":
			e = construct(prefix+"AllValuesFrom", property, filler(value))
		case name == "owl:hasValue":
			e = construct(prefix+"HasValue", property, m.individual(value))
		case name == "owl:hasSelf" && (value.Value == "true" || value.Value == "1"):
			e = construct(prefix+"HasSelf", property)
		case bound != "" && isQualified:
			e = construct(prefix+bound, count(value), property, m.part(n, qualifier, filler))
		case bound != "" && m.find(n, qualifier) < 0:
			e = construct(prefix+bound, count(value), property)
		default:
			continue
		}
		m.used[i] = true
		return e
	}
	return nil
}

var cardinalities = map[string]string{
	"owl:minCardinality": "MinCardinality", "owl:maxCardinality": "MaxCardinality", "owl:cardinality": "ExactCardinality",
	"owl:minQualifiedCardinality": "MinCardinality", "owl:maxQualifiedCardinality": "MaxCardinality",
	"owl:qualifiedCardinality": "ExactCardinality",
}

func count(n rdf.Node) *expression {
	digits := strings.TrimPrefix(strings.TrimSpace(n.Value), "+")
	if n.Kind != rdf.Literal || digits == "" || strings.Trim(digits, "0123456789") != "" {
		return nil
	}
	return leaf(rdf.Node{Kind: rdf.Literal, Value: digits})
}

func (m *mapping) dataRange(n rdf.Node) *expression {
	if n.Kind != rdf.Blank {
		return leaf(n)
	}
	defer m.leave()
	if !m.enter() {
		return nil
	}
	m.hasType(n, "rdfs:Datatype", "owl:DataRange")
	base, isRestriction := m.object(n, "owl:onDatatype")
	if !isRestriction {
		return m.firstCombination("Data", n, m.dataRange)
	}
	list, _ := m.object(n, "owl:withRestrictions")
	facets, ok := m.nodes(list)
	e := construct("DatatypeRestriction", leaf(base))
	for _, facet := range facets {
		for _, i := range m.bySubject[facet] {
			m.used[i], e.items = true, append(e.items, leaf(m.triples[i].Predicate), leaf(m.triples[i].Object))
		}
	}
	if !ok {
		return nil
	}
	return e
}

const swrl = "http://www.w3.org/2003/11/swrl#"

func (m *mapping) ruleTerm(n rdf.Node) *expression {
	if m.hasType(n, swrl+"Variable") {
		return construct("Variable", leaf(n))
	}
	return leaf(n)
}

func (m *mapping) ruleAtom(n rdf.Node) *expression {
	first, second := m.part(n, swrl+"argument1", m.ruleTerm), m.part(n, swrl+"argument2", m.ruleTerm)
	switch {
	case m.hasType(n, swrl+"ClassAtom"):
		return construct("ClassAtom", m.part(n, swrl+"classPredicate", m.class), first)
	case m.hasType(n, swrl+"DataRangeAtom"):
		return construct("DataRangeAtom", m.part(n, swrl+"dataRange", m.dataRange), first)
	case m.hasType(n, swrl+"IndividualPropertyAtom"):
		return construct("ObjectPropertyAtom", m.part(n, swrl+"propertyPredicate", m.property), first, second)
	case m.hasType(n, swrl+"DatavaluedPropertyAtom"):
		return construct("DataPropertyAtom", m.part(n, swrl+"propertyPredicate", m.property), first, second)
	case m.hasType(n, swrl+"SameIndividualAtom"):
		return construct("SameIndividualAtom", first, second)
	case m.hasType(n, swrl+"DifferentIndividualsAtom"):
		return construct("DifferentIndividualsAtom", first, second)
	case m.hasType(n, swrl+"BuiltinAtom"):
		list, _ := m.object(n, swrl+"arguments")
		return m.listed("BuiltInAtom", list, m.ruleTerm, m.part(n, swrl+"builtin", leaf))
	}
	return nil
}
