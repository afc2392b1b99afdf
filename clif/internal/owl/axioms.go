// The direct semantics of axioms.

package owl

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/internal/rdf"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

func isLogical(axiom *expression) bool {
	return axiom.name != "Declaration" && !strings.Contains(axiom.name, "Annotation")
}

// hasOnlyObjects reports whether the translation of a class is plainly false of every data value.
func hasOnlyObjects(e *expression) bool {
	switch {
	case e.name == "":
		return !e.is("owl:Thing")
	case e.name == "ObjectIntersectionOf":
		return slices.ContainsFunc(e.items, hasOnlyObjects)
	case e.name == "ObjectUnionOf":
		return !slices.ContainsFunc(e.items, func(item *expression) bool { return !hasOnlyObjects(item) })
	case strings.HasSuffix(e.name, "MinCardinality"), strings.HasSuffix(e.name, "ExactCardinality"):
		return strings.Trim(e.items[0].leaf.Value, "0") != ""
	}
	return !strings.HasSuffix(e.name, "ComplementOf") && !strings.HasSuffix(e.name, "AllValuesFrom") &&
		!strings.HasSuffix(e.name, "MaxCardinality")
}

// instance says that x, which may be anything, is in the class.
func (t *translator) instance(class *expression, x *term.Term) sentence {
	if hasOnlyObjects(class) {
		return t.member(class, x)
	}
	return and(thing(x), t.member(class, x))
}

func allEquivalent(all []sentence) sentence {
	return and(lists.Map(all[1:], func(s sentence) sentence { return iff(all[0], s) })...)
}

func (t *translator) axiom(e *expression) sentence {
	x := t.variable()
	instances := func(classes []*expression) []sentence {
		return lists.Map(classes, func(class *expression) sentence { return t.instance(class, x) })
	}
	switch items := e.items; e.name {
	case "SubClassOf":
		return forall(implies(t.instance(items[0], x), t.member(items[1], x)), x)
	case "EquivalentClasses":
		return forall(allEquivalent(instances(items)), x)
	case "DisjointClasses":
		return forall(atMostOne(instances(items)), x)
	case "DisjointUnion":
		parts := instances(items[1:])
		return forall(and(iff(t.instance(items[0], x), or(parts...)), atMostOne(parts)), x)
	case "DatatypeDefinition":
		if isReserved(items[0].leaf.Value) || t.isCircular(items[0].leaf.Value, items[1], 0) {
			return t.refuse("%s cannot be defined in this way", datatype.Short(items[0].leaf.Value))
		}
		return forall(iff(t.member(items[0], x), and(not(thing(x)), t.member(items[1], x))), x)
	case "ClassAssertion":
		return t.member(items[0], t.term(items[1]))
	case "SameIndividual":
		return and(among(t.term(items[0]), lists.Map(items[1:], t.term))...)
	case "DifferentIndividuals":
		if len(items) > mostPairwise {
			return forall(atMostOne(among(x, lists.Map(items, t.term))), x)
		}
		return and(lists.Map(pairs(lists.Map(items, t.term)), not)...)
	case "ObjectPropertyAssertion", "DataPropertyAssertion",
		"NegativeObjectPropertyAssertion", "NegativeDataPropertyAssertion":
		return signed(t.property(items[0], t.term(items[1]), t.term(items[2])), !strings.HasPrefix(e.name, "Negative"))
	case "HasKey":
		return t.key(e)
	case "DLSafeRule":
		return t.rule(e)
	}
	return t.aboutProperties(e)
}

// isCircular reports whether a range leads back to a datatype through the definitions.
func (t *translator) isCircular(iri string, e *expression, depth int) bool {
	if !e.isIRI() {
		return slices.ContainsFunc(e.items, func(item *expression) bool { return t.isCircular(iri, item, depth) })
	}
	definition := t.definitions[e.leaf.Value]
	const deepest = 8
	return e.leaf.Value == iri || definition != nil && (depth > deepest || t.isCircular(iri, definition, depth+1))
}

func (t *translator) aboutProperties(e *expression) sentence {
	x, y, z := t.variable(), t.variable(), t.variable()
	holds := func(a, b *term.Term) sentence { return t.property(e.items[0], a, b) }
	each := func() []sentence {
		return lists.Map(e.items, func(p *expression) sentence { return t.property(p, x, y) })
	}
	switch strings.NewReplacer("Object", "", "Data", "").Replace(e.name) {
	case "SubPropertyOf":
		return t.inclusion(e.items[0], e.items[1])
	case "EquivalentProperties":
		return forall(allEquivalent(each()), x, y)
	case "DisjointProperties":
		return forall(atMostOne(each()), x, y)
	case "InverseProperties":
		return forall(iff(holds(x, y), t.property(e.items[1], y, x)), x, y)
	case "PropertyDomain":
		return forall(implies(holds(x, y), t.member(e.items[1], x)), x, y)
	case "PropertyRange":
		return forall(implies(holds(x, y), t.member(e.items[1], y)), x, y)
	case "FunctionalProperty":
		return forall(implies(and(holds(x, y), holds(x, z)), equal(y, z)), x, y, z)
	case "InverseFunctionalProperty":
		return forall(implies(and(holds(x, z), holds(y, z)), equal(x, y)), x, y, z)
	case "TransitiveProperty":
		return forall(implies(and(holds(x, y), holds(y, z)), holds(x, z)), x, y, z)
	case "ReflexiveProperty":
		return forall(implies(thing(x), holds(x, x)), x)
	case "IrreflexiveProperty":
		return forall(not(holds(x, x)), x)
	case "SymmetricProperty":
		return forall(implies(holds(x, y), holds(y, x)), x, y)
	default:
		return forall(implies(holds(x, y), not(holds(y, x))), x, y)
	}
}

func (t *translator) inclusion(below, above *expression) sentence {
	if above.is("owl:topDataProperty") || above.is("owl:topObjectProperty") {
		return and()
	}
	chain := []*expression{below}
	if below.name == "ObjectPropertyChain" {
		chain = below.items
	}
	path := t.variables(len(chain) + 1)
	var links []sentence
	for i, p := range chain {
		links = append(links, t.property(p, path[i], path[i+1]))
	}
	return forall(implies(and(links...), t.property(above, path[0], path[len(chain)])), path...)
}

// isNamed says that an IRI names x. Keys and rules apply only to such individuals.
func (t *translator) isNamed(x *term.Term) sentence {
	t.usesNames = true
	return atom(builtIn("owl:NamedIndividual"), x)
}

func (t *translator) key(e *expression) sentence {
	x, y := t.variable(), t.variable()
	conditions := []sentence{t.isNamed(x), t.isNamed(y), t.member(e.items[0], x), t.member(e.items[0], y)}
	variables := []*term.Term{x, y}
	for i, properties := range e.items[1:] {
		for _, p := range properties.items {
			value := t.variable()
			conditions = append(conditions, t.property(p, x, value), t.property(p, y, value))
			variables = append(variables, value)
			if i == 0 {
				conditions = append(conditions, t.isNamed(value))
			}
		}
	}
	return forall(implies(and(conditions...), equal(x, y)), variables...)
}

func (t *translator) rule(e *expression) sentence {
	var variables []*term.Term
	var guards []sentence
	var sides [2][]sentence
	for side, atoms := range e.items {
		for _, a := range atoms.items {
			for i, item := range a.items {
				if item.name != "Variable" {
					continue
				}
				isData := strings.HasPrefix(a.name, "Data") && i == len(a.items)-1
				if name := item.items[0].leaf; t.anonymous[name] == nil {
					t.anonymous[name] = t.variable()
					if !isData {
						guards = append(guards, t.isNamed(t.anonymous[name]))
					}
					variables = append(variables, t.anonymous[name])
				}
				if isData && a.name == "DataRangeAtom" && !hasValueOf(e.items[0], item) {
					t.refuse("no data property binds a variable of the rule")
				}
			}
			sides[side] = append(sides[side], t.ruleAtom(a))
		}
	}
	if len(sides[1]) == 0 { // An empty head is false.
		sides[1] = []sentence{or()}
	}
	return forall(implies(and(append(sides[0], guards...)...), and(sides[1]...)), variables...)
}

func hasValueOf(body, variable *expression) bool {
	return slices.ContainsFunc(body.items, func(a *expression) bool {
		return a.name == "DataPropertyAtom" && compare(a.items[2], variable) == 0
	})
}

func (t *translator) ruleAtom(a *expression) sentence {
	switch items := a.items; a.name {
	case "ClassAtom", "DataRangeAtom":
		return t.member(items[0], t.term(items[1]))
	case "ObjectPropertyAtom", "DataPropertyAtom":
		return t.property(items[0], t.term(items[1]), t.term(items[2]))
	case "BuiltInAtom":
		return t.refuse("the rule has a built-in predicate")
	default:
		return signed(equal(t.term(items[0]), t.term(items[1])), a.name == "SameIndividualAtom")
	}
}

func isAnonymous(e *expression) bool { return e.name == "" && e.leaf.Kind == rdf.Blank }

func literal(text string) rdf.Node { return rdf.Node{Kind: rdf.Literal, Value: text} }
