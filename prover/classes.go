package prover

// What the classes of a theory are, and how it says that something is in one.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A ClassPattern is the atom by which a theory says that something is in a class, such as
// (instance-of ?x ?class ?t). One class is in another if that holds for all values of the
// other variables. The zero value is (?class ?x): classes are unary predicates.
type ClassPattern struct {
	// parts has the head and the arguments, with nil for the class. The variables are numbered from 0.
	parts     []*term.Term
	variables []*term.Term
}

// NewClassPattern returns the pattern of an atom, in which the variable class stands for the class.
// The head is a name or that variable, and the arguments are names and variables.
func NewClassPattern(atom, class *term.Term) (ClassPattern, error) {
	var p ClassPattern
	if atom.Kind() != term.KindApplication {
		return p, errors.New("a class pattern is an atom")
	}
	numbered := map[int]*term.Term{}
	for i, part := range partsOf(atom) {
		switch isVariable := part.Kind() == term.KindVariable; {
		case part.IsSequence() || part.Kind() == term.KindApplication:
			return ClassPattern{}, fmt.Errorf("a class pattern has only names and variables, and %s is neither", part)
		case isVariable && part.Index() == class.Index():
			part = nil
		case isVariable && i == 0:
			return ClassPattern{}, fmt.Errorf("the relation of a class pattern is a name or the class, and not %s", part)
		case isVariable:
			if numbered[part.Index()] == nil {
				numbered[part.Index()] = term.Variable(len(p.variables), part.Text())
				p.variables = append(p.variables, numbered[part.Index()])
			}
			part = numbered[part.Index()]
		}
		p.parts = append(p.parts, part)
	}
	if !slices.Contains(p.parts, nil) || len(p.variables) == 0 {
		return ClassPattern{}, errors.New("a class pattern needs a variable for the class, and another for its instance")
	}
	return p, nil
}

func partsOf(atom *term.Term) []*term.Term { return append([]*term.Term{atom.Head()}, atom.Args()...) }

func (p ClassPattern) orUnary() ClassPattern {
	if p.parts == nil {
		x := term.Variable(0, "?x")
		return ClassPattern{[]*term.Term{nil, x}, []*term.Term{x}}
	}
	return p
}

// atom says that the variables are in a class.
func (p ClassPattern) atom(class *term.Term) *term.Term {
	parts := slices.Clone(p.orUnary().parts)
	for i := range parts {
		parts[i] = cmp.Or(parts[i], class)
	}
	return term.Apply(parts[0], parts[1:]...)
}

// String returns the pattern in CLIF, with ?class for the class.
func (p ClassPattern) String() string { return p.atom(term.Variable(0, "?class")).String() }

// Classes returns the names that stand for the class in some atom of the axioms, in the order of their first use.
func (p ClassPattern) Classes(axioms []*clif.Axiom) (names []*term.Term) {
	p = p.orUnary()
	seen := map[*term.Term]bool{}
	for s := range uses.Sentences(axioms) {
		if s.Op != clif.Atom {
			continue
		}
		if name := p.classIn(s.Terms[0]); name != nil && !seen[name] {
			seen[name], names = true, append(names, name)
		}
	}
	return names
}

// classIn returns nil unless the atom has the pattern's names, and a name for the class.
func (p ClassPattern) classIn(atom *term.Term) (class *term.Term) {
	if len(atom.Args())+1 != len(p.parts) {
		return nil
	}
	for i, part := range partsOf(atom) {
		switch wanted := p.parts[i]; {
		case part.IsSequence():
			return nil
		case wanted == nil && isConstant(part) && (class == nil || class == part):
			class = part
		case wanted == nil, wanted.Kind() != term.KindVariable && wanted != part:
			return nil
		}
	}
	return class
}

func isConstant(t *term.Term) bool {
	return t.Kind() == term.KindName || t.Kind() == term.KindNumeral || t.Kind() == term.KindString
}

// leastComparisons is how many axioms must compare two names as one would two classes, for a pattern to be suggested.
const leastComparisons = 2

// SuggestClassPattern reports whether the theory seems to have its classes as arguments. That is so if several axioms
// have two atoms that differ only in the name at one place, and have the same variables everywhere else.
func SuggestClassPattern(theory *clif.Theory) (ClassPattern, bool) {
	type place struct {
		relation    *term.Term
		arity, slot int
	}
	votes, examples := map[place]int{}, map[place]*term.Term{}
	var best place
	for i, axiom := range theory.Axioms {
		if len(axiom.Sentence.Operands) == 0 {
			continue
		}
		// For each place, the first atom with each list of variables.
		type context struct {
			place
			variables string
		}
		first, voted := map[context]*term.Term{}, map[place]bool{}
		for s := range uses.Sentences(theory.Axioms[i : i+1]) {
			slot, variables := onlyName(s)
			if slot < 0 {
				continue
			}
			atom := s.Terms[0]
			at := place{atom.Head(), len(atom.Args()), slot}
			if other := first[context{at, variables}]; other == nil {
				first[context{at, variables}] = atom
			} else if other.Args()[slot] != atom.Args()[slot] && !voted[at] {
				voted[at], examples[at] = true, cmp.Or(examples[at], atom)
				if votes[at]++; votes[at] > votes[best] {
					best = at
				}
			}
		}
	}
	if votes[best] < leastComparisons {
		return ClassPattern{}, false
	}
	p := ClassPattern{parts: []*term.Term{best.relation}}
	for i, arg := range examples[best].Args() {
		var v *term.Term
		if i != best.slot {
			v = term.Variable(len(p.variables), p.freshLabel(arg))
			p.variables = append(p.variables, v)
		}
		p.parts = append(p.parts, v)
	}
	return p, true
}

// freshLabel is ?x for the first variable. A later one keeps its author's letter, if that is free.
func (p ClassPattern) freshLabel(variable *term.Term) string {
	label := "?" + variable.Text()
	switch isTaken := func(v *term.Term) bool { return v.Text() == label }; {
	case len(p.variables) == 0:
		return "?x"
	case len(label) != 2 || label[1] < 'a' || label[1] > 'z' || slices.ContainsFunc(p.variables, isTaken):
		return fmt.Sprint("?x", len(p.variables)+1)
	}
	return label
}

// onlyName returns the place of the one name in an atom whose other arguments are
// different variables, and a key for those. The place is -1 for any other sentence.
func onlyName(s *clif.Sentence) (slot int, variables string) {
	if s.Op != clif.Atom || s.Terms[0].Head().Kind() != term.KindName || len(s.Terms[0].Args()) < 2 {
		return -1, ""
	}
	slot = -1
	var indexes []int
	for i, arg := range s.Terms[0].Args() {
		switch {
		case arg.Kind() == term.KindName && slot < 0:
			slot = i
		case arg.Kind() == term.KindVariable && !slices.Contains(indexes, arg.Index()):
			indexes = append(indexes, arg.Index())
		default:
			return -1, ""
		}
	}
	if slot < 0 {
		return -1, ""
	}
	return slot, fmt.Sprint(indexes)
}
