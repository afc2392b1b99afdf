package owl

import (
	"fmt"
	"strings"

	"github.com/clreason/clreason/clif/internal/rdf"
)

// A sort is what may stand in a place.
type sort = byte

const (
	axiomSort          sort = 'A'
	classSort          sort = 'C'
	objectPropertySort sort = 'P'
	dataPropertySort   sort = 'D'
	rangeSort          sort = 'R'
	individualSort     sort = 'I'
	literalSort        sort = 'L'
	numberSort         sort = 'N'
	annotationSort     sort = 'T'
	// otherSort is an IRI that names no entity, and valueSort any leaf.
	otherSort sort = 'F'
	valueSort sort = 'V'
	// The rest are the sorts of constructs that have one place of their own.
	entitySort, chainSort, atomSort, bodySort, headSort sort = 'E', 'H', 'a', 'b', 'h'
	objectKeysSort, dataKeysSort                        sort = 'p', 'd'
	objectTermSort, dataTermSort                        sort = 'i', 'l'
)

var sortNames = map[sort]string{
	axiomSort: "an axiom", classSort: "a class expression",
	objectPropertySort: "an object property", chainSort: "an object property or a chain",
	dataPropertySort: "a data property", rangeSort: "a data range",
	individualSort: "an individual", literalSort: "a literal",
	numberSort: "a whole number", annotationSort: "an annotation property",
	otherSort: "an IRI", valueSort: "an IRI or a literal",
	entitySort: "an entity such as Class(...)", atomSort: "an atom", bodySort: "Body(...)", headSort: "Head(...)",
	objectKeysSort: "object properties in parentheses", dataKeysSort: "data properties in parentheses",
	objectTermSort: "an individual or a variable", dataTermSort: "a literal or a variable",
}

// A signature lists the sorts of the items: those that are required, one that is optional, and those that repeat.
type signature struct {
	sort                        sort
	required, optional, repeats string
	isSet                       bool
}

func set(s sort, item string, least int) signature {
	return signature{sort: s, required: strings.Repeat(item, least), repeats: item, isSet: true}
}

func fixed(s sort, items string) signature { return signature{sort: s, required: items} }

var signatures = map[string]signature{
	"Class":              fixed(entitySort, "C"),
	"Datatype":           fixed(entitySort, "R"),
	"ObjectProperty":     fixed(entitySort, "P"),
	"DataProperty":       fixed(entitySort, "D"),
	"AnnotationProperty": fixed(entitySort, "T"),
	"NamedIndividual":    fixed(entitySort, "I"),

	"ObjectInverseOf":     fixed(objectPropertySort, "P"),
	"ObjectPropertyChain": {sort: chainSort, required: "P", repeats: "P"},

	"DataIntersectionOf":  set(rangeSort, "R", 0),
	"DataUnionOf":         set(rangeSort, "R", 0),
	"DataComplementOf":    fixed(rangeSort, "R"),
	"DataOneOf":           set(rangeSort, "L", 0),
	"DatatypeRestriction": {sort: rangeSort, required: "F", repeats: "FL"},

	"ObjectIntersectionOf":   set(classSort, "C", 0),
	"ObjectUnionOf":          set(classSort, "C", 0),
	"ObjectComplementOf":     fixed(classSort, "C"),
	"ObjectOneOf":            set(classSort, "I", 0),
	"ObjectHasSelf":          fixed(classSort, "P"),
	"ObjectSomeValuesFrom":   fixed(classSort, "PC"),
	"ObjectAllValuesFrom":    fixed(classSort, "PC"),
	"ObjectHasValue":         fixed(classSort, "PI"),
	"DataSomeValuesFrom":     fixed(classSort, "DR"),
	"DataAllValuesFrom":      fixed(classSort, "DR"),
	"DataHasValue":           fixed(classSort, "DL"),
	"ObjectMinCardinality":   objectCardinality,
	"ObjectMaxCardinality":   objectCardinality,
	"ObjectExactCardinality": objectCardinality,
	"DataMinCardinality":     dataCardinality,
	"DataMaxCardinality":     dataCardinality,
	"DataExactCardinality":   dataCardinality,

	"Declaration":                     fixed(axiomSort, "E"),
	"SubClassOf":                      fixed(axiomSort, "CC"),
	"EquivalentClasses":               set(axiomSort, "C", 1),
	"DisjointClasses":                 set(axiomSort, "C", 1),
	"DisjointUnion":                   {sort: axiomSort, required: "C", repeats: "C"},
	"SubObjectPropertyOf":             fixed(axiomSort, "HP"),
	"EquivalentObjectProperties":      set(axiomSort, "P", 1),
	"DisjointObjectProperties":        set(axiomSort, "P", 1),
	"InverseObjectProperties":         {sort: axiomSort, required: "PP", isSet: true},
	"ObjectPropertyDomain":            fixed(axiomSort, "PC"),
	"ObjectPropertyRange":             fixed(axiomSort, "PC"),
	"FunctionalObjectProperty":        characteristic,
	"InverseFunctionalObjectProperty": characteristic,
	"TransitiveObjectProperty":        characteristic,
	"ReflexiveObjectProperty":         characteristic,
	"IrreflexiveObjectProperty":       characteristic,
	"SymmetricObjectProperty":         characteristic,
	"AsymmetricObjectProperty":        characteristic,
	"SubDataPropertyOf":               fixed(axiomSort, "DD"),
	"EquivalentDataProperties":        set(axiomSort, "D", 1),
	"DisjointDataProperties":          set(axiomSort, "D", 1),
	"DataPropertyDomain":              fixed(axiomSort, "DC"),
	"DataPropertyRange":               fixed(axiomSort, "DR"),
	"FunctionalDataProperty":          fixed(axiomSort, "D"),
	"DatatypeDefinition":              fixed(axiomSort, "RR"),
	"HasKey":                          fixed(axiomSort, "Cpd"),
	"SameIndividual":                  set(axiomSort, "I", 1),
	"DifferentIndividuals":            set(axiomSort, "I", 1),
	"ClassAssertion":                  fixed(axiomSort, "CI"),
	"ObjectPropertyAssertion":         fixed(axiomSort, "PII"),
	"NegativeObjectPropertyAssertion": fixed(axiomSort, "PII"),
	"DataPropertyAssertion":           fixed(axiomSort, "DIL"),
	"NegativeDataPropertyAssertion":   fixed(axiomSort, "DIL"),
	"AnnotationAssertion":             fixed(axiomSort, "TVV"),
	"SubAnnotationPropertyOf":         fixed(axiomSort, "TT"),
	"AnnotationPropertyDomain":        fixed(axiomSort, "TV"),
	"AnnotationPropertyRange":         fixed(axiomSort, "TV"),

	"DLSafeRule":               fixed(axiomSort, "bh"),
	"Body":                     set(bodySort, "a", 0),
	"Head":                     set(headSort, "a", 0),
	"Variable":                 fixed(objectTermSort, "F"),
	"ClassAtom":                fixed(atomSort, "Ci"),
	"DataRangeAtom":            fixed(atomSort, "Rl"),
	"ObjectPropertyAtom":       fixed(atomSort, "Pii"),
	"DataPropertyAtom":         fixed(atomSort, "Dil"),
	"SameIndividualAtom":       fixed(atomSort, "ii"),
	"DifferentIndividualsAtom": fixed(atomSort, "ii"),
	"BuiltInAtom":              {sort: atomSort, required: "F", repeats: "l"},
}

var (
	objectCardinality = signature{sort: classSort, required: "NP", optional: "C"}
	dataCardinality   = signature{sort: classSort, required: "ND", optional: "R"}
	characteristic    = fixed(axiomSort, "P")
)

// A misfit is an expression that is not well formed.
type misfit struct {
	offset  int32
	message string
}

// check finds the first fault of e as a member of a sort. It calls use for each IRI, with the sort of its place.
func (e *expression) check(s sort, use func(iri string, s sort)) *misfit {
	if e.name == "" {
		return e.checkLeaf(s, use)
	}
	sig, isKnown := signatures[e.name]
	if e.name == group && (s == objectKeysSort || s == dataKeysSort) {
		sig, isKnown = signature{sort: s, repeats: strings.ToUpper(string(s))}, true
	}
	switch {
	case !isKnown && e.name != group:
		return &misfit{e.offset, fmt.Sprintf("OWL 2 has no construct %.60q", e.name)}
	case sig.sort != s && (s != chainSort || sig.sort != objectPropertySort) &&
		(s != dataTermSort || e.name != "Variable"):
		return &misfit{e.offset, fmt.Sprintf("expected %s here, and not %s", sortNames[s], e.name)}
	}
	sorts := sig.required
	if len(sorts) < len(e.items) {
		sorts += sig.optional
	}
	if sig.repeats != "" && len(sorts) < len(e.items) {
		sorts += strings.Repeat(sig.repeats, (len(e.items)-len(sorts)+len(sig.repeats)-1)/len(sig.repeats))
	}
	if len(e.items) > len(sorts) {
		return &misfit{e.items[len(sorts)].offset, e.name + " takes nothing more here"}
	} else if len(e.items) < len(sorts) {
		return &misfit{e.offset, fmt.Sprintf("%s lacks %s at its end", e.name, sortNames[sorts[len(e.items)]])}
	}
	for i, item := range e.items {
		if (sig.sort == entitySort || e.name == "DatatypeDefinition" && i == 0) && !item.isIRI() {
			return &misfit{item.offset, "expected an IRI here"}
		} else if m := item.check(sorts[i], use); m != nil {
			return m
		}
	}
	return nil
}

func (e *expression) checkLeaf(s sort, use func(string, sort)) *misfit {
	sorts := "CPDRITFVHi"
	switch {
	case e.leaf.Kind == rdf.Blank:
		sorts = "IV"
	case e.leaf.Kind == rdf.Literal && e.leaf.Datatype == "":
		sorts = "N"
	case e.leaf.Kind == rdf.Literal:
		sorts = "LVl"
	}
	if strings.IndexByte(sorts, s) < 0 {
		return &misfit{e.offset, "expected " + sortNames[s] + " here"}
	}
	if narrow, ok := map[sort]sort{chainSort: objectPropertySort, objectTermSort: individualSort}[s]; ok {
		s = narrow
	}
	if e.isIRI() {
		use(e.leaf.Value, s)
	}
	return nil
}
