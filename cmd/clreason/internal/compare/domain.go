package compare

// This file relativises a theory to a domain, and says what that domain must be like.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// These begin the note of a restricted axiom, and end that of the first condition.
const restrictedTo, notEmpty = "restricted to ", " is not empty"

// relativise returns the theory with each quantifier restricted to the domain, as by cl:restrict.
func relativise(theory *clif.Theory, domain *term.Term) (*clif.Theory, error) {
	restricted := func(a *clif.Axiom) *clif.Axiom {
		r := *a
		if r.Sentence, r.Note = restrict(a.Sentence, domain), restrictedTo+domain.String(); a.Note != "" {
			r.Note += "; " + a.Note
		}
		return &r
	}
	t := *theory
	t.Axioms, t.SetAside = lists.Map(t.Axioms, restricted), lists.Map(t.SetAside, restricted)
	return widen(&t, &t)
}

func restrict(s *clif.Sentence, domain *term.Term) *clif.Sentence {
	r := *s
	r.Operands = lists.Map(s.Operands, func(o *clif.Sentence) *clif.Sentence { return restrict(o, domain) })
	r.Bindings = slices.Clone(s.Bindings)
	var guards []*clif.Sentence
	for i, b := range r.Bindings {
		if b.Variable.IsSequence() {
			r.Bindings[i].Within = append(slices.Clip(b.Within), domain)
		} else {
			guards = append(guards, atom(domain, b.Variable))
		}
	}
	switch s.Op {
	case clif.Forall:
		r.Operands[0] = implies(and(guards...), r.Operands[0])
	case clif.Exists:
		r.Operands[0] = and(and(guards...), r.Operands[0])
	default:
	}
	return &r
}

// domainConditions returns what makes the domain that of a model of the theory. The first says that it is
// not empty. The others say that it has the theory's individuals, and is closed under its functions.
// The doubt, unless it is "", says why these are not enough.
func domainConditions(theory *clif.Theory, domain *term.Term) (conditions []*clif.Axiom, doubt string) {
	vs, subject := new(variables), "the domain "+domain.String()
	add := func(s *clif.Sentence, note string) {
		conditions = append(conditions, asAxiom(restrict(s, domain), placeOf(theory), subject+note))
	}
	add(&clif.Sentence{Op: clif.Exists, Bindings: bind(vs.several(1)...), Operands: []*clif.Sentence{and()}}, notEmpty)
	for _, name := range theory.Discourse.Names() {
		add(atom(domain, name), " has "+name.String())
	}
	rest := term.Marker(vs.fresh("").Index(), "...s")
	closed := func(head *term.Term, args term.Hedge, bound term.Hedge, name string) {
		add(quantify(clif.Forall, bind(bound...), atom(domain, term.Apply(head, args...))), " is closed under "+name)
	}
	sentences := sentencesOf(theory.Axioms)
	for _, s := range symbolsOf(sentences...) {
		switch {
		case s.role == function && s.arity == anyArity:
			closed(s.name, term.Hedge{rest}, term.Hedge{rest}, s.name.String())
		case s.role == function:
			args := vs.several(s.arity)
			closed(s.name, args, args, s.name.String())
		case s.name.Kind() == term.KindFreeMarker:
			doubt = "no sentence can say that " + subject + " has the elements of " + s.name.String()
		}
	}
	if slices.ContainsFunc(sentences, appliesUnnamedFunction) {
		f := vs.fresh("f")
		closed(f, term.Hedge{rest}, term.Hedge{f, rest}, "the functions of its individuals")
	}
	if theory.Arithmetic != nil {
		doubt = "no sentence can say that " + subject + " has every number"
	}
	return conditions, doubt
}

// appliesUnnamedFunction reports whether some term of s has a head that is not a name.
func appliesUnnamedFunction(s *clif.Sentence) (found bool) {
	mapTerms(s, func(t *term.Term) *term.Term {
		found = found || t.Head() != nil && (t.Head().Head() != nil || isBound(t.Head()))
		return t
	})
	return found
}
