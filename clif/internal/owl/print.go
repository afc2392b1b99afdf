// Axioms are shown much as in the Manchester syntax, which is what editors of OWL show.

package owl

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/internal/lists"
)

// A printer has the labels of the IRIs. Without any it writes them in full.
type printer struct{ labels map[string]string }

var (
	// infixes stand between all items of a construct, after "Object" and "Data" are taken out of its name.
	infixes = map[string]string{
		"IntersectionOf": "and", "UnionOf": "or", "SomeValuesFrom": "some", "AllValuesFrom": "only",
		"HasValue": "value", "PropertyChain": "o",
		"SubClassOf": "SubClassOf", "EquivalentClasses": "EquivalentTo",
		"DisjointClasses": "DisjointWith", "SubPropertyOf": "SubPropertyOf",
		"EquivalentProperties": "EquivalentTo", "DisjointProperties": "DisjointWith", "InverseProperties": "InverseOf",
		"PropertyDomain": "Domain", "PropertyRange": "Range", "typeDefinition": "EquivalentTo",
		"SameIndividual": "SameAs", "DifferentIndividuals": "DifferentFrom", "DLSafeRule": "->",
	}
	bounds = map[string]string{"MinCardinality": "min", "MaxCardinality": "max", "ExactCardinality": "exactly"}
	signs  = map[string]string{
		"xsd:minInclusive": ">=", "xsd:minExclusive": ">", "xsd:maxInclusive": "<=", "xsd:maxExclusive": "<",
	}
	plain = strings.NewReplacer("Object", "", "Data", "")
)

func facetSign(iri string) string {
	if sign, ok := signs[datatype.Short(iri)]; ok {
		return sign
	}
	return strings.TrimPrefix(datatype.Short(iri), "xsd:")
}

// localName returns the end of an IRI.
func localName(iri string) string {
	trimmed := strings.TrimRight(iri, "/#")
	if name := trimmed[strings.LastIndexAny(trimmed, "/#")+1:]; name != "" {
		return name
	}
	return iri
}

func (p printer) node(n rdf.Node) string {
	switch label := p.labels[n.Value]; {
	case n.Kind == rdf.Blank:
		return "_:" + n.Value
	case n.Kind == rdf.Literal:
		return literalText(n)
	case isReserved(n.Value):
		return datatype.Short(n.Value)
	case label == "":
		return "<" + n.Value + ">"
	case strings.ContainsAny(label, " (),'"):
		return "'" + label + "'"
	default:
		return label
	}
}

func literalText(n rdf.Node) string {
	switch name := datatype.Short(n.Datatype); {
	case n.Language != "":
		return strconv.Quote(n.Value) + "@" + n.Language
	case name == "xsd:string":
		return strconv.Quote(n.Value)
	case name == "", name == "xsd:integer", name == "xsd:decimal", name == "xsd:boolean":
		return n.Value
	default:
		return strconv.Quote(n.Value) + "^^" + name
	}
}

func (p printer) expression(e *expression) string {
	if e.name == "" {
		return p.node(e.leaf)
	}
	name, items := plain.Replace(e.name), make([]string, len(e.items))
	for i, item := range e.items {
		items[i] = p.expression(item)
		s := signatures[item.name].sort
		if (s == classSort || s == rangeSort) && signatures[e.name].sort != axiomSort &&
			!strings.HasSuffix(item.name, "OneOf") {
			items[i] = "(" + items[i] + ")"
		}
	}
	list := strings.Join(items, ", ")
	switch {
	case infixes[name] != "" && (len(items) == 2 || len(items) > 0 && signatures[e.name].sort != axiomSort):
		return strings.Join(items, " "+infixes[name]+" ")
	case bounds[name] != "":
		return strings.Join(append([]string{items[1], bounds[name], items[0]}, items[2:]...), " ")
	case strings.HasSuffix(name, "Atom") && len(items) > 1 && !strings.Contains(name, "Individual"):
		return items[0] + "(" + strings.Join(items[1:], ", ") + ")"
	case strings.HasSuffix(name, "PropertyAssertion"):
		return map[bool]string{true: "not "}[strings.HasPrefix(name, "Negative")] + items[1] + " " + items[0] + " " + items[2]
	}
	switch name {
	case "ComplementOf":
		return "not " + list
	case "InverseOf":
		return "inverse " + list
	case "HasSelf":
		return list + " Self"
	case "OneOf":
		return "{" + list + "}"
	case "ClassAssertion":
		return items[1] + " Type " + items[0]
	case "DisjointUnion":
		return items[0] + " DisjointUnionOf " + strings.Join(items[1:], ", ")
	case "HasKey":
		properties := slices.Concat(e.items[1].items, e.items[2].items)
		return items[0] + " HasKey " + strings.Join(lists.Map(properties, p.expression), ", ")
	case "Variable":
		return "?" + localName(e.items[0].leaf.Value)
	case "Body", "Head", group:
		return list
	case "typeRestriction":
		var facets []string
		for i := 1; i < len(items); i += 2 {
			facets = append(facets, facetSign(e.items[i].leaf.Value)+" "+items[i+1])
		}
		return items[0] + "[" + strings.Join(facets, ", ") + "]"
	}
	return strings.TrimSuffix(name, "Property") + ": " + list
}
