package lint

// The rules on arguments of SUO-KIF that do not fit the declared types of their places. Such a
// mistake is hard to see: it fails a sort guard, so rules pass it over and nothing contradicts it.

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/sumo"
)

// An argument is a term in a place that has a declared type.
type argument struct {
	*node
	// holder is the relation or function, and place counts from 1.
	holder *term.Term
	place  int
	wanted sumo.Type
	// known has the declared types of a name, number, string or function's value.
	known []sumo.Type
	// fit says how it suits the place, and shownBy is the declared type that shows that.
	fit     fit
	shownBy sumo.Type
}

// arguments returns those of s, once for each type of their place. Five rules want them, so they are kept.
func (p *pass) arguments(s *sentence) []argument {
	arguments, known := p.typed[s]
	if known {
		return arguments
	}
	g := p.declarations()
	for _, n := range s.lists {
		holder, place, exact := head(n.node), 0, true
		for i := 1; holder != nil && i < len(n.Items); i++ {
			item := &n.Items[i]
			if isMarker(item) {
				exact = false
				continue
			}
			place++
			for _, wanted := range g.Wanted(holder, place, exact) {
				a := argument{node: item, holder: holder, place: place, wanted: wanted}
				if item.Term != nil && !isVariable(item) {
					a.known = g.Types(item.Term)
				} else if function := head(item); function != nil {
					a.known = g.Range(function)
				}
				a.fit, a.shownBy = p.fit(a)
				arguments = append(arguments, a)
			}
		}
	}
	p.typed[s] = arguments
	return arguments
}

// demand says what the place of an argument takes.
func (a argument) demand() string {
	return fmt.Sprintf("argument %d of %s must be %s", a.place, a.holder, a.wanted)
}

func (a argument) subject(s *sentence) string {
	if a.Term == nil {
		return "the value of " + s.show(&a.Items[0])
	}
	return s.show(a.node)
}

// conflict says why nothing has both types, or a class that has both is empty. Otherwise it returns "".
func (p *pass) conflict(a, b sumo.Type) string {
	g := p.declarations()
	if a.Subclass == b.Subclass {
		if x, y, found := g.Disjoint(a.Class, b.Class); found {
			return fmt.Sprintf("%s and %s are disjoint", x, y)
		}
		return ""
	}
	if a.Subclass {
		a = b
	}
	if g.HoldsNoClasses(a.Class) {
		return fmt.Sprintf("no class is %s", a)
	}
	return ""
}

// A fit says how a term that is not a variable suits its place.
type fit uint8

const (
	// fits also stands for a term of which nothing is declared.
	fits fit = iota
	// vague is a term whose class is above that of its place, and unrelated one whose class is beside it.
	vague
	unrelated
	disjoint
	surplusClass
	missingClass
)

// fit also returns the declared type that shows it.
func (p *pass) fit(a argument) (fit, sumo.Type) {
	g := p.declarations()
	wantsClass := g.IsClassType(a.wanted)
	for _, t := range a.known {
		// A class is a subclass of itself.
		if t.Subclass == a.wanted.Subclass && g.Under(t.Class, a.wanted.Class) ||
			a.wanted.Subclass && a.Term == a.wanted.Class ||
			!a.wanted.Subclass && t.Subclass && g.HoldsClasses(a.wanted.Class) {
			return fits, t
		}
	}
	isClass := slices.ContainsFunc(a.known, g.IsClassType)
	onlyClass := !slices.ContainsFunc(a.known, func(t sumo.Type) bool { return !t.Subclass })
	for _, t := range a.known {
		// In a fragment of a hierarchy, an unrelated class may yet be a class of classes.
		conflict := p.conflict(t, a.wanted) != ""
		switch sure := conflict || g.HasRoot() || g.Under(t.Class, a.wanted.Class) || a.Term == a.wanted.Class; {
		case sure && onlyClass && !wantsClass:
			return surplusClass, t
		case sure && !isClass && wantsClass && isName(a.node):
			return missingClass, t
		case conflict:
			return disjoint, t
		}
	}
	if len(a.known) == 0 || !isName(a.node) || !g.HasRoot() {
		return fits, sumo.Type{}
	}
	if itself := (sumo.Type{Class: a.Term, Subclass: true}); a.wanted.Subclass && p.conflict(itself, a.wanted) != "" {
		return disjoint, itself
	}
	for _, t := range a.known {
		if !g.Under(a.wanted.Class, t.Class) {
			return unrelated, t
		}
	}
	return vague, a.known[0]
}

// misfits returns the check for the arguments that suit their places in one way.
func misfits(kind fit, advice string) func(*pass, *sentence) {
	return func(p *pass, s *sentence) {
		for _, a := range p.arguments(s) {
			known := a.shownBy
			if a.fit != kind || p.stopped() {
				continue
			}
			reason := advice
			if kind == disjoint {
				reason = ", and " + p.conflict(a.wanted, known)
			}
			fact := known.String()
			if known.Class == a.Term {
				fact = "not"
			}
			p.report(s.position(a.node), "%s, but %s is %s%s", a.demand(), a.subject(s), fact, reason)
		}
	}
}

var classForInstance = rule{
	code: "class-for-instance", title: "A class stands where an instance belongs",
	advice:    "Speak of an instance of the class, or declare the place with domainSubclass.",
	notations: onlyKIF,
	sentence:  misfits(surplusClass, ": use an instance of that class, or declare the place with domainSubclass"),
}

var instanceForClass = rule{
	code: "instance-for-class", title: "An instance stands where a class belongs",
	advice:    "Use a class here, or declare the term with subclass.",
	notations: onlyKIF, sentence: misfits(missingClass, ": use a class here, or declare it with subclass"),
}

var unrelatedType = rule{
	code: "unrelated-type", title: "An argument's class is unrelated to the type of its place",
	advice:    "Sort guards keep rules from applying to it. Check the order of the arguments, and the declarations.",
	notations: onlyKIF, sentence: misfits(unrelated, ", and no declaration shows that it is both"),
}

// Leaving a thing's class open is no mistake, though it may be why a query fails.
var vagueType = rule{
	code: "vague-type", title: "An argument's class is wider than the type of its place",
	advice:   "Sort guards keep rules from applying to it. Declare the narrower class.",
	optional: true, notations: onlyKIF, sentence: misfits(vague, ", which is wider"),
}

var argumentType = rule{
	code: "argument-type", title: "An argument cannot have the type of its place",
	advice:    "Its class is disjoint from the declared one. Check the order of the arguments, and the declarations.",
	notations: onlyKIF,
	sentence: func(p *pass, s *sentence) {
		misfits(disjoint, "")(p, s)
		p.variableTypes(s)
	},
}

// A demand is a type that a variable must have, with the words that say why.
type demand struct {
	sumo.Type
	why string
}

// variableTypes reports each variable whose sort guards and stated class exclude each other.
func (p *pass) variableTypes(s *sentence) {
	demands, told := map[*binding][]demand{}, map[*binding]bool{}
	eachConjunct(s.matrix(), true, func(atom *node) {
		relation, items := head(atom), atom.Items
		if (relation == instance || relation == subclass) && len(items) == 3 && isVariable(&items[1]) && isName(&items[2]) {
			b, stated := s.bindingOf[&items[1]], sumo.Type{Class: items[2].Term, Subclass: relation == subclass}
			demands[b] = append(demands[b], demand{stated, fmt.Sprintf("%s is %s", s.show(&items[1]), stated)})
		}
	})
	for _, a := range p.arguments(s) {
		b := s.bindingOf[a.node]
		if b == nil || told[b] || p.stopped() {
			continue
		}
		for _, d := range demands[b] {
			if reason := p.conflict(a.wanted, d.Type); reason != "" && !told[b] {
				told[b] = true
				p.report(s.position(a.node), "%s, but %s, and %s", a.demand(), d.why, reason)
			}
		}
		if !slices.ContainsFunc(demands[b], func(d demand) bool { return d.Type == a.wanted }) {
			why := fmt.Sprintf("%s is also %s, as argument %d of %s", s.show(a.node), a.wanted, a.place, a.holder)
			demands[b] = append(demands[b], demand{a.wanted, why})
		}
	}
}

// eachConjunct calls f on the atoms that hold wherever n applies: its conjuncts and, if it is
// the outermost implication or equivalence, those of its two sides.
func eachConjunct(n *node, outermost bool, f func(atom *node)) {
	switch {
	case n.Op == clif.Atom:
		f(n)
	case n.Op == clif.Exists:
		eachConjunct(body(n), false, f)
	case n.Op == clif.And, outermost && (n.Op == clif.If || n.Op == clif.Iff):
		for i := range n.Items {
			eachConjunct(&n.Items[i], false, f)
		}
	}
}
