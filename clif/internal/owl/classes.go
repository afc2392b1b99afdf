// The direct semantics of class expressions, properties and data ranges.
// An object is what owl:Thing holds of, and all else is a data value.

package owl

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A translator makes one sentence, which means nothing if there is an obstacle.
type translator struct {
	*Ontology
	supply
	obstacle string
	// anonymous gives the terms for anonymous individuals, and for the variables of a rule.
	anonymous map[rdf.Node]*term.Term
}

func (t *translator) refuse(format string, args ...any) sentence {
	if t.obstacle == "" {
		t.obstacle = fmt.Sprintf(format, args...)
	}
	return and()
}

func builtIn(name string) *term.Term { return term.Name(datatype.Long(name)) }

func thing(x *term.Term) sentence { return atom(builtIn("owl:Thing"), x) }

// term translates an individual or a literal.
func (t *translator) term(e *expression) *term.Term {
	switch {
	case e.name == "Variable":
		return t.anonymous[e.items[0].leaf]
	case e.leaf.Kind == rdf.Blank:
		return t.anonymous[e.leaf]
	case e.leaf.Kind == rdf.IRI:
		return t.individual(e.leaf.Value)
	}
	v, err := datatype.Parse(e.leaf.Value, e.leaf.Datatype, e.leaf.Language)
	if err != nil {
		t.refuse("%v", err)
		return term.String(e.leaf.Value)
	}
	return v.Term()
}

// property says that it holds of x and y, which are known to be of its sorts if it is the top one.
func (t *translator) property(e *expression, x, y *term.Term) sentence {
	switch {
	case e.name == "ObjectInverseOf":
		return t.property(e.items[0], y, x)
	case e.is("owl:topObjectProperty"):
		return and(thing(x), thing(y))
	case e.is("owl:topDataProperty"):
		return t.refuse("OWL 2 DL has owl:topDataProperty only as the property above another")
	case e.is("owl:bottomObjectProperty"), e.is("owl:bottomDataProperty"):
		return or()
	}
	return atom(term.Name(e.leaf.Value), x, y)
}

// member says that x is in a class or a data range, given that it is an object or a data value, as that asks for.
func (t *translator) member(e *expression, x *term.Term) sentence {
	of := func(item *expression) sentence { return t.member(item, x) }
	switch strings.TrimPrefix(strings.TrimPrefix(e.name, "Object"), "Data") {
	case "":
		return t.inNamed(e, x)
	case "typeRestriction":
		return atom(t.restricted(e), x)
	case "IntersectionOf":
		return and(lists.Map(e.items, of)...)
	case "UnionOf":
		return or(lists.Map(e.items, of)...)
	case "ComplementOf":
		return not(of(e.items[0]))
	case "OneOf":
		return or(among(x, lists.Map(e.items, t.term))...)
	case "HasSelf":
		return t.property(e.items[0], x, x)
	case "HasValue":
		return t.property(e.items[0], x, t.term(e.items[1]))
	case "SomeValuesFrom":
		return t.atLeast(1, filled{e.items[0], e.items[1]}, x)
	case "AllValuesFrom":
		y := t.variable()
		return forall(implies(t.property(e.items[0], x, y), t.member(e.items[1], y)), y)
	default:
		return t.cardinality(e, x)
	}
}

func (t *translator) inNamed(e *expression, x *term.Term) sentence {
	iri := e.leaf.Value
	switch _, isKnown := datatype.Named(iri); {
	case e.is("owl:Thing"), e.is("rdfs:Literal"):
		return and()
	case e.is("owl:Nothing"):
		return or()
	case t.vocabulary.has(iri, rangeSort) && !isKnown && !t.defined[iri]:
		return t.refuse("the datatype %s is neither one of OWL 2 nor defined", datatype.Short(iri))
	}
	return atom(term.Name(iri), x)
}

// restricted returns the predicate of a datatype with facets.
func (t *translator) restricted(e *expression) *term.Term {
	r, isKnown := datatype.Named(e.items[0].leaf.Value)
	if !isKnown {
		t.refuse("the datatype %s has no facets", datatype.Short(e.items[0].leaf.Value))
	}
	var facets []string
	for i := 1; i < len(e.items) && isKnown; i += 2 {
		facet, literal := e.items[i].leaf.Value, e.items[i+1].leaf
		limit, err := datatype.Parse(literal.Value, literal.Datatype, literal.Language)
		if err == nil {
			r, err = r.With(facet, limit)
			facets = append(facets, facetSign(facet)+" "+limit.Term().Text())
		}
		if err != nil {
			t.refuse("%v", err)
		}
	}
	name := term.Name(fmt.Sprintf("%s[%s]", datatype.Short(e.items[0].leaf.Value), strings.Join(facets, ", ")))
	if t.obstacle == "" {
		t.restrictions[name] = r
	}
	return name
}

// A filled is a property with the class or range of its values, which may be nil.
type filled struct{ property, filler *expression }

func (t *translator) fills(f filled, x, y *term.Term) sentence {
	if f.filler == nil {
		return t.property(f.property, x, y)
	}
	return and(t.property(f.property, x, y), t.member(f.filler, y))
}

func (t *translator) cardinality(e *expression, x *term.Term) sentence {
	n, err := strconv.ParseInt(e.items[0].leaf.Value, 10, 32)
	if err != nil {
		return t.refuse("the cardinality is above %d", 1<<31-1)
	}
	f := filled{property: e.items[1]}
	if len(e.items) > 2 {
		f.filler = e.items[2]
	}
	var parts []sentence
	if !strings.HasSuffix(e.name, "MaxCardinality") {
		parts = append(parts, t.atLeast(n, f, x))
	}
	if !strings.HasSuffix(e.name, "MinCardinality") {
		parts = append(parts, not(t.atLeast(n+1, f, x)))
	}
	return and(parts...)
}

// mostSpelt bounds the values that get a variable each.
// A filler with a counting of its own would multiply, and so counts for more.
const mostSpelt = 8

func (t *translator) atLeast(n int64, f filled, x *term.Term) sentence {
	if n > mostSpelt || n > 1 && countings(f.filler) > 1 {
		return atom(t.counter(n, f), x)
	}
	ys := t.variables(int(n))
	fillings := lists.Map(ys, func(y *term.Term) sentence { return t.fills(f, x, y) })
	return exists(and(append(fillings, lists.Map(pairs(ys), not)...)...), ys...)
}

// countings returns how deeply cardinalities are nested.
func countings(e *expression) (depth int) {
	if e == nil {
		return 0
	}
	for _, item := range e.items {
		depth = max(depth, countings(item))
	}
	if strings.HasSuffix(e.name, "Cardinality") {
		depth++
	}
	return depth
}
