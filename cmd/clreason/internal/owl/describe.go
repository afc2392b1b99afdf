package owl

// This file says in RDF what the statements say, as far as OWL 2 DL allows.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover"
)

// expressible drops the statements that make no sense of a data property, or that mix the two kinds of property.
func (w *writer) expressible(all []prover.Statement) []prover.Statement {
	return slices.DeleteFunc(slices.Clone(all), func(s prover.Statement) bool {
		switch s.Kind {
		case prover.SubpropertyOf, prover.EquivalentProperty:
			return w.isData[s.Subject] != w.isData[s.Object]
		case prover.InverseOf, prover.SubpropertyOfInverse:
			return w.isData[s.Subject] || w.isData[s.Object]
		case prover.Domain, prover.Functional, prover.EmptyProperty:
			return false
		default:
			return !isAboutClass(s) && w.isData[s.Subject]
		}
	})
}

func isAboutClass(s prover.Statement) bool {
	aboutClasses := []prover.StatementKind{
		prover.EmptyClass, prover.Universal, prover.SubclassOf, prover.EquivalentClass, prover.DisjointWith,
	}
	return slices.Contains(aboutClasses, s.Kind)
}

// withinDL takes out what breaks the restriction on simple roles, in section 11.2 of OWL 2's Structural Specification.
// Reasoners refuse an ontology that does. Of the two statements in conflict, transitivity stays.
func withinDL(all []prover.Statement) (allowed, forbidden []prover.Statement) {
	above := map[*term.Term][]*term.Term{}
	var pending []*term.Term
	for _, s := range all {
		switch s.Kind {
		case prover.Transitive:
			pending = append(pending, s.Subject)
		case prover.EquivalentProperty, prover.InverseOf:
			above[s.Object] = append(above[s.Object], s.Subject)
			fallthrough
		case prover.SubpropertyOf, prover.SubpropertyOfInverse:
			above[s.Subject] = append(above[s.Subject], s.Object)
		default:
		}
	}
	isComposite := map[*term.Term]bool{}
	for ; len(pending) > 0; pending = pending[1:] {
		if p := pending[0]; !isComposite[p] {
			isComposite[p], pending = true, append(pending, above[p]...)
		}
	}
	needSimple := []prover.StatementKind{
		prover.Functional, prover.InverseFunctional, prover.Irreflexive, prover.Asymmetric,
	}
	for _, s := range all {
		if isComposite[s.Subject] && slices.Contains(needSimple, s.Kind) {
			forbidden = append(forbidden, s)
		} else {
			allowed = append(allowed, s)
		}
	}
	return allowed, forbidden
}

// A description is what is said of one entity. Its IRIs are written out, and its kind and predicates are not.
type description struct {
	iri, kind, label string
	values           []value
}

type value struct {
	predicate, object string
	// inverse says that the value is the inverse of the object.
	inverse bool
}

// forms gives the predicate for each kind of statement, and the object if the statement has none.
var forms = map[prover.StatementKind]value{
	prover.EmptyClass:           {predicate: "rdfs:subClassOf", object: "owl:Nothing"},
	prover.Universal:            {predicate: "owl:equivalentClass", object: "owl:Thing"},
	prover.SubclassOf:           {predicate: "rdfs:subClassOf"},
	prover.EquivalentClass:      {predicate: "owl:equivalentClass"},
	prover.DisjointWith:         {predicate: "owl:disjointWith"},
	prover.EmptyProperty:        {predicate: "rdfs:domain", object: "owl:Nothing"},
	prover.Domain:               {predicate: "rdfs:domain"},
	prover.Range:                {predicate: "rdfs:range"},
	prover.SubpropertyOf:        {predicate: "rdfs:subPropertyOf"},
	prover.SubpropertyOfInverse: {predicate: "rdfs:subPropertyOf", inverse: true},
	prover.EquivalentProperty:   {predicate: "owl:equivalentProperty"},
	prover.InverseOf:            {predicate: "owl:inverseOf"},
	prover.Functional:           {predicate: "rdf:type", object: "owl:FunctionalProperty"},
	prover.InverseFunctional:    {predicate: "rdf:type", object: "owl:InverseFunctionalProperty"},
	prover.Transitive:           {predicate: "rdf:type", object: "owl:TransitiveProperty"},
	prover.Symmetric:            {predicate: "rdf:type", object: "owl:SymmetricProperty"},
	prover.Asymmetric:           {predicate: "rdf:type", object: "owl:AsymmetricProperty"},
	prover.Reflexive:            {predicate: "rdf:type", object: "owl:ReflexiveProperty"},
	prover.Irreflexive:          {predicate: "rdf:type", object: "owl:IrreflexiveProperty"},
}

func (w *writer) describe(
	signature prover.Signature, proved []prover.Statement, isInconsistent bool,
) (all []description) {
	ofClass, ofProperty := map[*term.Term][]value{}, map[*term.Term][]value{}
	for _, s := range proved {
		v, values := forms[s.Kind], ofProperty
		v.object = long(v.object)
		if s.Object != nil {
			v.object = w.iris[s.Object]
		}
		if isAboutClass(s) {
			values = ofClass
		}
		values[s.Subject] = append(values[s.Subject], v)
	}
	if isInconsistent {
		empty := value{predicate: "rdfs:subClassOf", object: long("owl:Nothing")}
		all = append(all, description{iri: long("owl:Thing"), kind: "owl:Class", values: []value{empty}})
	}
	add := func(name *term.Term, kind string, values []value) {
		d := description{iri: w.iris[name], kind: kind, label: w.label(name), values: values}
		if d.label == d.iri {
			d.label = ""
		}
		all = append(all, d)
	}
	for _, class := range signature.Classes {
		add(class, "owl:Class", ofClass[class])
	}
	for _, p := range signature.Properties {
		if w.isData[p] {
			add(p, "owl:DatatypeProperty", ofProperty[p])
		} else {
			add(p, "owl:ObjectProperty", ofProperty[p])
		}
	}
	return all
}
