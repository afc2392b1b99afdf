package prover

// Each question about a schema is put to the classifier, by way of a probe: a new predicate
// whose one axiom says what holds of its instances. A relation's domain is in a class if the probe
// "has a value" is, and it is functional if the probe "has two values" is empty. A probe may be
// empty in any model of the theory, so probes change nothing that follows about the theory's own names.

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// A Signature is the names that a schema is about. No list has a name twice.
type Signature struct {
	// Pattern says how something is in one of the Classes. Its first variable is the instance,
	// and a statement is made only if it holds for all values of the others.
	Pattern ClassPattern
	Classes []*term.Term
	// Properties are binary predicates.
	Properties []*term.Term
	// Universe, unless nil, is a unary predicate that stands for "everything" in [Universal] and [Reflexive].
	Universe *term.Term
}

// A StatementKind is the form of a [Statement].
type StatementKind string

// The forms that have only a subject.
const (
	EmptyClass        StatementKind = "empty-class"
	Universal         StatementKind = "universal"
	EmptyProperty     StatementKind = "empty-property"
	Functional        StatementKind = "functional"
	InverseFunctional StatementKind = "inverse-functional"
	Transitive        StatementKind = "transitive"
	Symmetric         StatementKind = "symmetric"
	Asymmetric        StatementKind = "asymmetric"
	Reflexive         StatementKind = "reflexive"
	Irreflexive       StatementKind = "irreflexive"
)

// The forms that have an object too. SubpropertyOfInverse says that (subject x y) implies (object y x).
const (
	SubclassOf           StatementKind = "subclass-of"
	EquivalentClass      StatementKind = "equivalent-class"
	DisjointWith         StatementKind = "disjoint-with"
	Domain               StatementKind = "domain"
	Range                StatementKind = "range"
	SubpropertyOf        StatementKind = "subproperty-of"
	EquivalentProperty   StatementKind = "equivalent-property"
	SubpropertyOfInverse StatementKind = "subproperty-of-inverse"
	InverseOf            StatementKind = "inverse-of"
)

// A Statement says one thing about a class or a property.
type Statement struct {
	Kind            StatementKind
	Subject, Object *term.Term
}

// A Schema is what a theory entails about its classes and properties, in the forms of [StatementKind].
type Schema struct {
	// Proved leaves out what follows from the rest by going up or down the hierarchy of classes, or up that
	// of properties. Of something that is empty it says no more. Nor does it call a property transitive
	// if that is so only because none of its values has a value in turn.
	Proved []Statement
	// Contradiction has the axioms of a proof that the theory is inconsistent. If it is set, nothing else is.
	Contradiction []*clif.Axiom
	// UndecidedCount is the number of statements that have neither a proof nor a countermodel.
	// Undecided has the first thousand of them.
	Undecided      []Statement
	UndecidedCount int
}

const mostUndecided = 1000

func (s *Schema) prove(kind StatementKind, subject, object *term.Term) {
	s.Proved = append(s.Proved, Statement{kind, subject, object})
}

func (s *Schema) leave(kind StatementKind, subject, object *term.Term) {
	if s.UndecidedCount++; len(s.Undecided) < mostUndecided {
		s.Undecided = append(s.Undecided, Statement{kind, subject, object})
	}
}

// Schema finds out which statements about the signature follow from the axioms. It pays no heed to sentences
// that were set aside, from which more may follow. When ctx ends, it returns what has been shown.
//
// The names count towards the domain of discourse. An error is an [*InputError], or a fault in this package.
func (p *Prepared) Schema(ctx context.Context, signature Signature, opts Options) (*Schema, error) {
	signature.Pattern = signature.Pattern.orUnary()
	mentions := slices.Concat(
		lists.Map(signature.Classes, func(c *term.Term) *clif.Axiom {
			return closed(clif.Exists, holds(signature.Pattern.atom(c)))
		}),
		lists.Map(signature.Properties, func(p *term.Term) *clif.Axiom { return closed(clif.Exists, related(p, 0, 1)) }))
	wide, err := widen(p.theory, mentions...)
	if err != nil {
		return nil, err
	}
	s := &schemaSearch{Signature: signature, theory: withAxioms(wide, wide.Axioms), resources: p.resources(ctx, opts)}
	s.theory.SetAside = nil
	s.prepare()
	if err := s.run(ctx); err != nil {
		return nil, err
	}
	schema := &Schema{Contradiction: s.contradiction}
	if s.contradiction == nil {
		s.reportClasses(schema)
		s.reportProperties(schema)
		s.disjointness().report(schema)
	}
	return schema, nil
}

type schemaSearch struct {
	Signature
	theory *clif.Theory
	resources
	probes        int
	contradiction []*clif.Axiom
	// lacksModel says that the search for a model of the theory alone has failed.
	lacksModel bool
	// classes has the classes, a probe for everything, and then the domain and the range of each property.
	classes *classifier
	// properties has the properties, and then their inverses.
	properties *classifier
	// counterexamples has a probe for each property and each of the characteristics.
	counterexamples *classifier
	// pairs is nil until the classes have been arranged.
	pairs *disjointness
}

// run goes through the parts twice. The first time each leaves time for the others, and the second
// time those that are unfinished share the rest. The classifiers keep what they have shown.
func (s *schemaSearch) run(ctx context.Context) error {
	if err := s.findModel(ctx); err != nil {
		return err
	}
	parts := []func(context.Context) (finished bool, err error){
		s.part(s.classes), s.part(s.properties), s.part(s.counterexamples), s.separateClasses,
	}
	for _, reserve := range []int{1, 0} {
		var unfinished []func(context.Context) (bool, error)
		for i, part := range parts {
			if s.contradiction != nil || expired(ctx) {
				return nil
			}
			share, cancel := partOfTime(ctx, time.Duration(len(parts)-i+reserve))
			finished, err := part(share)
			if cancel(); err != nil {
				return err
			}
			if !finished {
				unfinished = append(unfinished, part)
			}
		}
		parts = unfinished
	}
	return nil
}

// findModel gives a model that is hard to find more time than any one part could. All of them then start from it.
func (s *schemaSearch) findModel(ctx context.Context) error {
	c := s.classifier(s.Pattern, nil, nil)
	err := s.classify(ctx, c)
	s.lacksModel = !c.hasModel
	return err
}

func (s *schemaSearch) part(c *classifier) func(context.Context) (bool, error) {
	return func(ctx context.Context) (bool, error) {
		if len(c.names) == 0 {
			return true, nil
		}
		err := s.classify(ctx, c)
		return c.isComplete(), err
	}
}

func (s *schemaSearch) classify(ctx context.Context, c *classifier) error {
	c.skipsFirstModel = s.lacksModel
	err := c.classify(ctx)
	if c.isInconsistent {
		isProbe := func(a *clif.Axiom) bool { return !slices.Contains(s.theory.Axioms, a) }
		s.contradiction = slices.DeleteFunc(append([]*clif.Axiom{}, c.contradiction...), isProbe)
	}
	return err
}

// classifier returns one for the names of a pattern, and then a probe for each sentence.
// The sentences have the variables of the pattern free. With no names, it asks only which probes are empty.
func (s *schemaSearch) classifier(pattern ClassPattern, names []*term.Term, probes []*clif.Sentence) *classifier {
	axioms, all, atoms := slices.Clip(s.theory.Axioms), slices.Clip(names), lists.Map(names, pattern.atom)
	for _, sentence := range probes {
		s.probes++
		name := term.Name(fmt.Sprint("\x00probe ", s.probes)) // No text has a name with a zero byte.
		atom := term.Apply(name, pattern.variables...)
		axioms = append(axioms, closed(clif.Forall, compound(clif.If, holds(atom), sentence)))
		all, atoms = append(all, name), append(atoms, atom)
	}
	c := newClassifier(withAxioms(s.theory, axioms), pattern, all, s.resources)
	c.atoms, c.onlyEmptiness, c.known.Uppers = atoms, len(names) == 0, len(names)
	return c
}

// neverChains says that no value of a property has a value in turn. It is asked, but not reported.
const neverChains StatementKind = "never-chains"

// characteristics gives, for a property, what makes variable 0 a counterexample to each.
var characteristics = []struct {
	kind           StatementKind
	counterexample func(p *term.Term) *clif.Sentence
}{
	{Functional, func(p *term.Term) *clif.Sentence {
		return some(1, 2, related(p, 0, 1), related(p, 0, 2), differ(1, 2))
	}},
	{InverseFunctional, func(p *term.Term) *clif.Sentence {
		return some(1, 2, related(p, 1, 0), related(p, 2, 0), differ(1, 2))
	}},
	{neverChains, func(p *term.Term) *clif.Sentence { return some(1, 2, related(p, 0, 1), related(p, 1, 2)) }},
	{Transitive, func(p *term.Term) *clif.Sentence {
		return some(1, 2, related(p, 0, 1), related(p, 1, 2), compound(clif.Not, related(p, 0, 2)))
	}},
	{Asymmetric, func(p *term.Term) *clif.Sentence { return some(1, 1, related(p, 0, 1), related(p, 1, 0)) }},
	{Reflexive, func(p *term.Term) *clif.Sentence { return compound(clif.Not, related(p, 0, 0)) }},
	{Irreflexive, func(p *term.Term) *clif.Sentence { return related(p, 0, 0) }},
}

func (s *schemaSearch) prepare() {
	anything := compound(clif.And)
	if s.Universe != nil {
		anything = holds(term.Apply(s.Universe, numbered(0)))
	}
	ends, other := []*clif.Sentence{anything}, len(s.Pattern.variables)
	var inverses, counterexamples []*clif.Sentence
	for _, p := range s.Properties {
		ends = append(ends, some(other, other, related(p, 0, other)), some(other, other, related(p, other, 0)))
		inverses = append(inverses, related(p, 1, 0))
		for _, c := range characteristics {
			counterexample := c.counterexample(p)
			if c.kind == Reflexive {
				counterexample = compound(clif.And, anything, counterexample)
			}
			counterexamples = append(counterexamples, counterexample)
		}
	}
	x, y := numbered(0), numbered(1)
	s.classes = s.classifier(s.Pattern, s.Classes, ends)
	s.properties = s.classifier(ClassPattern{[]*term.Term{nil, x, y}, []*term.Term{x, y}}, s.Properties, inverses)
	s.counterexamples = s.classifier(ClassPattern{}.orUnary(), nil, counterexamples)
}
