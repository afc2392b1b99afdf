// Package sumo knows the declarations of SUO-KIF, and what they mean for its sentences.
//
// SUO-KIF has no syntax for declarations. They are facts in the vocabulary of the Suggested
// Upper Merged Ontology, such as (domain parent 1 Organism), and are asserted like any others.
package sumo

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

var (
	equal          = term.Name("equal")
	instance       = term.Name("instance")
	subclass       = term.Name("subclass")
	subrelation    = term.Name("subrelation")
	domain         = term.Name("domain")
	domainSubclass = term.Name("domainSubclass")
	valueRange     = term.Name("range")
	rangeSubclass  = term.Name("rangeSubclass")

	entityClass    = term.Name("Entity")
	formulaClass   = term.Name("Formula")
	predicateClass = term.Name("Predicate")
	functionClass  = term.Name("Function")
	variadicClass  = term.Name("VariableArityRelation")
)

// A sort says that a thing is an instance, or a subclass, of a class.
type sort struct{ relation, class *term.Term }

// valuePlace is the place of a function's value. Arguments count from 1.
const valuePlace = 0

// A Signature is what a theory says about its relations and functions. It is not
// safe for concurrent use.
type Signature struct {
	// These hold the facts by their first argument.
	classes, superclasses, superrelations map[*term.Term][]*term.Term
	sorts                                 map[*term.Term]map[int][]sort
	// superattributes and families serve only the checks of hierarchy.go. A family is
	// a set of classes that are disjoint, and each class has the numbers of its own.
	superattributes map[*term.Term][]*term.Term
	families        map[*term.Term][]int
	lastFamily      int
	ancestors       map[*term.Term][]*term.Term
	// hasRoot says that something is declared a subclass of Entity.
	hasRoot bool
	// asserted holds the names that head an atom.
	asserted map[*term.Term]bool
	profiles map[*term.Term]*profile
}

// A profile is the declarations of a head, with those that it inherits.
type profile struct {
	sorts                         map[int][]sort
	last                          int
	predicate, function, variadic bool
}

// NewSignature collects the declarations among the top-level sentences of a
// theory, in either notation. A declaration is a ground fact, alone or in a conjunction.
func NewSignature(sentences []*clif.Sentence) *Signature {
	g := &Signature{
		classes: map[*term.Term][]*term.Term{}, superclasses: map[*term.Term][]*term.Term{},
		superrelations: map[*term.Term][]*term.Term{}, sorts: map[*term.Term]map[int][]sort{},
		asserted: map[*term.Term]bool{}, profiles: map[*term.Term]*profile{},
		superattributes: map[*term.Term][]*term.Term{}, families: map[*term.Term][]int{},
		ancestors: map[*term.Term][]*term.Term{},
	}
	for _, s := range sentences {
		g.collect(s, true)
	}
	return g
}

func (g *Signature) collect(s *clif.Sentence, fact bool) {
	if s.Op == clif.Atom {
		g.asserted[s.Terms[0].Head()] = true
		if fact && s.Terms[0].Ground() {
			g.declare(s.Terms[0].Head(), s.Terms[0].Args())
		}
	}
	for _, operand := range s.Operands {
		g.collect(operand, fact && (s.Op == clif.And || s.Op == clif.Commented))
	}
}

func (g *Signature) declare(relation *term.Term, args term.Hedge) {
	if slices.ContainsFunc(args, (*term.Term).IsSequence) {
		return
	}
	g.relate(relation, args)
	test := instance
	if relation == domainSubclass || relation == rangeSubclass {
		test = subclass
	}
	switch {
	case len(args) == 3 && (relation == domain || relation == domainSubclass) && args[1].Kind() == term.KindNumeral:
		if place, err := strconv.Atoi(args[1].Text()); err == nil && place > 0 {
			g.addSort(args[0], place, sort{test, args[2]})
		}
	case len(args) != 2:
	case relation == valueRange || relation == rangeSubclass:
		g.addSort(args[0], valuePlace, sort{test, args[1]})
	case relation == instance:
		g.classes[args[0]] = append(g.classes[args[0]], args[1])
	case relation == subclass:
		g.superclasses[args[0]] = append(g.superclasses[args[0]], args[1])
	case relation == subrelation:
		g.superrelations[args[0]] = append(g.superrelations[args[0]], args[1])
	}
}

func (g *Signature) addSort(head *term.Term, place int, s sort) {
	if g.sorts[head] == nil {
		g.sorts[head] = map[int][]sort{}
	}
	g.sorts[head][place] = append(g.sorts[head][place], s)
}

// above returns the terms and all that the edges lead to from them, nearest first.
func above(edges map[*term.Term][]*term.Term, terms ...*term.Term) []*term.Term {
	var found []*term.Term
	seen := map[*term.Term]bool{}
	for queue := slices.Clone(terms); len(queue) > 0; queue = queue[1:] {
		if t := queue[0]; !seen[t] {
			seen[t], found, queue = true, append(found, t), append(queue, edges[t]...)
		}
	}
	return found
}

// profile gives each place the sorts of the nearest relation that declares any.
func (g *Signature) profile(head *term.Term) *profile {
	if head.Kind() != term.KindName {
		return new(profile)
	}
	if p := g.profiles[head]; p != nil {
		return p
	}
	p := &profile{sorts: map[int][]sort{}}
	var classes []*term.Term
	for _, relation := range above(g.superrelations, head) {
		classes = append(classes, g.classes[relation]...)
		for place, sorts := range g.sorts[relation] {
			if p.sorts[place] == nil {
				p.sorts[place], p.last = sorts, max(p.last, place)
			}
		}
	}
	classes = above(g.superclasses, classes...)
	p.predicate = slices.ContainsFunc(classes, isPredicateClass)
	p.function = strings.HasSuffix(head.Text(), "Fn") || p.sorts[valuePlace] != nil ||
		slices.Contains(classes, functionClass)
	p.variadic = slices.Contains(classes, variadicClass)
	g.profiles[head] = p
	return p
}

// isPredicateClass goes by the name, as in BinaryPredicate, so that a file can be
// read without the upper ontology that puts such classes under Predicate.
func isPredicateClass(class *term.Term) bool {
	return strings.HasSuffix(class.Text(), predicateClass.Text())
}

// eachArgument calls f on the arguments of an application, other than rows, with
// their sorts. After a row the place of an argument is known only from below.
func (g *Signature) eachArgument(application *term.Term, f func(argument *term.Term, sorts []sort)) {
	p, place, exact := g.profile(application.Head()), 0, true
	for _, argument := range application.Args() {
		if argument.IsSequence() {
			exact = false
			continue
		}
		place++
		f(argument, p.at(place, exact))
	}
}

// at returns the sorts of a place, or unless exact those that it shares with all later ones.
func (p *profile) at(place int, exact bool) []sort {
	switch {
	case p.variadic && p.last > 0 && place >= p.last:
		return p.sorts[p.last]
	case exact:
		return p.sorts[place]
	}
	return nil
}

// eachAtom calls f on the atoms and equations of s.
func eachAtom(s *clif.Sentence, f func(*clif.Sentence)) {
	if len(s.Terms) > 0 {
		f(s)
	}
	for _, operand := range s.Operands {
		eachAtom(operand, f)
	}
}
