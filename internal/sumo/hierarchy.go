package sumo

// This file answers questions about the hierarchy of classes, from the declarations
// alone. They are for finding mistakes, and do not change what any sentence means.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif/term"
)

var (
	subAttribute          = term.Name("subAttribute")
	disjoint              = term.Name("disjoint")
	partition             = term.Name("partition")
	disjointDecomposition = term.Name("disjointDecomposition")

	classClass  = term.Name("Class")
	numberClass = term.Name("RealNumber")
	stringClass = term.Name("SymbolicString")
)

// relate takes note of the facts that give no sorts.
func (g *Signature) relate(relation *term.Term, args term.Hedge) {
	switch {
	case len(args) < 2:
	case relation == subAttribute:
		g.superattributes[args[0]] = append(g.superattributes[args[0]], args[1])
	case relation == subclass:
		g.hasRoot = g.hasRoot || args[1] == entityClass
	case relation == partition || relation == disjointDecomposition:
		args = args[1:]
		fallthrough
	case relation == disjoint:
		g.lastFamily++
		for _, class := range args {
			g.families[class] = append(g.families[class], g.lastFamily)
		}
	}
}

// A Type says that a thing is an instance of a class or, with Subclass, a subclass of it.
type Type struct {
	Class    *term.Term
	Subclass bool
}

func (t Type) String() string {
	if t.Subclass {
		return "a subclass of " + t.Class.String()
	}
	return "an instance of " + t.Class.String()
}

// typesOf leaves out the sorts whose classes are not names. SUMO writes "a subclass of Class"
// for a place that takes any class, and so it is taken.
func typesOf(sorts []sort) (types []Type) {
	for _, s := range sorts {
		if s.class.Kind() == term.KindName {
			types = append(types, Type{s.class, s.relation == subclass && s.class != classClass})
		}
	}
	return types
}

// Wanted returns the types that are declared for a place of a relation or function, counting
// from 1. Unless exact, a row comes before the argument, which may be in any later place too.
func (g *Signature) Wanted(head *term.Term, place int, exact bool) []Type {
	return typesOf(g.profile(head).at(place, exact))
}

// Range returns the types that are declared for the value of a function.
func (g *Signature) Range(function *term.Term) []Type {
	return typesOf(g.profile(function).sorts[valuePlace])
}

// Types returns what is declared of a name, numeral or string, in the order of the declarations.
func (g *Signature) Types(leaf *term.Term) (types []Type) {
	switch leaf.Kind() {
	case term.KindNumeral:
		return []Type{{Class: numberClass}}
	case term.KindString:
		return []Type{{Class: stringClass}}
	default:
	}
	var sorts []sort
	for _, attribute := range above(g.superattributes, leaf) {
		for _, class := range g.classes[attribute] {
			sorts = append(sorts, sort{instance, class})
		}
	}
	for _, class := range g.superclasses[leaf] {
		sorts = append(sorts, sort{subclass, class})
	}
	return typesOf(sorts)
}

// Under reports whether class is the same as other, or below it.
func (g *Signature) Under(class, other *term.Term) bool {
	return other == entityClass || slices.Contains(g.above(class), other)
}

func (g *Signature) above(class *term.Term) []*term.Term {
	if g.ancestors[class] == nil {
		g.ancestors[class] = above(g.superclasses, class)
	}
	return g.ancestors[class]
}

// Disjoint returns the classes at or above a and b that are declared disjoint, if there are any.
func (g *Signature) Disjoint(a, b *term.Term) (aboveA, aboveB *term.Term, found bool) {
	for _, x := range g.above(a) {
		for _, family := range g.families[x] {
			for _, y := range g.above(b) {
				if x != y && slices.Contains(g.families[y], family) {
					return x, y, true
				}
			}
		}
	}
	return nil, nil, false
}

// HoldsClasses reports whether a class may be meant to have classes among its instances.
func (g *Signature) HoldsClasses(class *term.Term) bool {
	return g.Under(classClass, class) || g.Under(class, classClass)
}

// HoldsNoClasses reports whether the declarations rule that out.
func (g *Signature) HoldsNoClasses(class *term.Term) bool {
	_, _, found := g.Disjoint(class, classClass)
	return found
}

// IsClassType reports whether all things of a type are classes.
func (g *Signature) IsClassType(t Type) bool { return t.Subclass || g.Under(t.Class, classClass) }

// HasRoot reports whether the hierarchy reaches Entity.
// If not, the theory is a fragment, and other files may declare its terms.
func (g *Signature) HasRoot() bool { return g.hasRoot }

// Declares reports whether the theory gives a name a class, a parent or the type of a place.
func (g *Signature) Declares(name *term.Term) bool {
	return len(g.classes[name])+len(g.superclasses[name])+len(g.superrelations[name])+
		len(g.superattributes[name])+len(g.sorts[name]) > 0
}

// Declared returns the names that the theory declares, in no order.
func (g *Signature) Declared() (names []*term.Term) {
	for _, parents := range []map[*term.Term][]*term.Term{g.classes, g.superclasses, g.superrelations, g.superattributes} {
		for name := range parents {
			names = append(names, name)
		}
	}
	return names
}

var vocabulary = []*term.Term{
	equal, instance, subclass, subrelation, subAttribute, domain, domainSubclass, valueRange, rangeSubclass,
	disjoint, partition, disjointDecomposition, entityClass, classClass, formulaClass, variadicClass,
	term.Name("documentation"), term.Name("termFormat"), term.Name("format"), term.Name("EnglishLanguage"),
	term.Name("True"), term.Name("False"),
}

// IsBuiltIn reports whether a name is among those in which declarations are made, and so needs none itself.
func IsBuiltIn(name *term.Term) bool {
	_, hasArity := Arity(name)
	return hasArity || slices.Contains(vocabulary, name) || slices.Contains(connectives, name)
}

// AnyArity is that of a VariableArityRelation.
const AnyArity = -2

// Arity returns the number of arguments that the instances of a class such as BinaryPredicate take.
func Arity(class *term.Term) (arity int, ok bool) {
	if class == variadicClass {
		return AnyArity, true
	}
	for i, prefix := range []string{"Unary", "Binary", "Ternary", "Quaternary", "Quintary"} {
		if rest, found := strings.CutPrefix(class.Text(), prefix); found && (rest == "Predicate" || rest == "Function") {
			return i + 1, true
		}
	}
	return 0, false
}
