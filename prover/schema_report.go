package prover

// What the classifiers of a schema search have shown, turned into the statements of a [Schema].

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/hierarchy"
)

// reportInclusions reports what is directly above one of a classifier's names, as statements about the subject.
func reportInclusions(
	schema *Schema, c *classifier, lower int, subject *term.Term, included, equivalent StatementKind,
) {
	equivalents, parents := c.known.Neighbours(lower)
	if len(equivalents) > 0 && equivalents[0] < lower {
		schema.prove(equivalent, subject, c.names[equivalents[0]])
		return
	}
	for _, upper := range parents {
		if firstEquivalent(c.known, upper) == upper {
			schema.prove(included, subject, c.names[upper])
		}
	}
	for _, upper := range c.known.Open(lower) {
		schema.leave(included, subject, c.names[upper])
	}
}

// firstEquivalent returns the class that stands for all that are equivalent to one, itself among them.
func firstEquivalent(known *hierarchy.Hierarchy, class int) int {
	equivalents, _ := known.Neighbours(class)
	return slices.Min(append(equivalents, class))
}

func (c *classifier) isEmpty(class int) bool {
	_, isEmpty := c.known.IsEmpty(class)
	return isEmpty
}

func (s *schemaSearch) reportClasses(schema *Schema) {
	c, everything := s.classes, len(s.Classes)
	for i, class := range s.Classes {
		if c.isEmpty(i) {
			schema.prove(EmptyClass, class, nil)
			continue
		}
		if c.known.IsOpen(i, hierarchy.Nothing) {
			schema.leave(EmptyClass, class, nil)
		}
		reportInclusions(schema, c, i, class, SubclassOf, EquivalentClass)
	}
	_, universal := c.known.Neighbours(everything)
	for _, i := range universal {
		schema.prove(Universal, s.Classes[i], nil)
	}
	for _, i := range c.known.Open(everything) {
		schema.leave(Universal, s.Classes[i], nil)
	}
}

func (s *schemaSearch) reportProperties(schema *Schema) {
	n := len(s.Properties)
	for i, p := range s.Properties {
		domain := len(s.Classes) + 1 + 2*i
		if s.properties.isEmpty(i) || s.properties.isEmpty(n+i) || s.classes.isEmpty(domain) || s.classes.isEmpty(domain+1) {
			schema.prove(EmptyProperty, p, nil)
			continue
		}
		if s.properties.known.IsOpen(i, hierarchy.Nothing) {
			schema.leave(EmptyProperty, p, nil)
		}
		reportInclusions(schema, s.properties, i, p, SubpropertyOf, EquivalentProperty)
		s.reportInverses(schema, i)
		reportInclusions(schema, s.classes, domain, p, Domain, "")
		reportInclusions(schema, s.classes, domain+1, p, Range, "")
		s.reportCharacteristics(schema, i)
	}
}

func (s *schemaSearch) reportCharacteristics(schema *Schema, i int) {
	mayChain := true
	for k, c := range characteristics {
		switch probe := i*len(characteristics) + k; {
		case c.kind == neverChains:
			mayChain = !s.counterexamples.isEmpty(probe)
		case c.kind == Transitive && !mayChain:
		case s.counterexamples.isEmpty(probe):
			schema.prove(c.kind, s.Properties[i], nil)
		case s.counterexamples.known.IsOpen(probe, hierarchy.Nothing):
			schema.leave(c.kind, s.Properties[i], nil)
		}
	}
}

func (s *schemaSearch) reportInverses(schema *Schema, i int) {
	known, n, p := s.properties.known, len(s.Properties), s.Properties[i]
	isSymmetric := known.Includes(n+i, i)
	if isSymmetric {
		schema.prove(Symmetric, p, nil)
	}
	_, above := known.Neighbours(i)
	_, aboveInverse := known.Neighbours(n + i)
	for _, j := range aboveInverse {
		switch isInverse := known.Includes(n+j, i); {
		case isSymmetric && known.Includes(i, j): // That says the same.
		case isInverse && i < j:
			schema.prove(InverseOf, p, s.Properties[j])
		case !isInverse && !slices.ContainsFunc(above, func(k int) bool { return known.Includes(n+k, j) }):
			schema.prove(SubpropertyOfInverse, p, s.Properties[j])
		}
	}
	for _, j := range known.Open(n + i) {
		if j == i {
			schema.leave(Symmetric, p, nil)
		} else {
			schema.leave(SubpropertyOfInverse, p, s.Properties[j])
		}
	}
}
