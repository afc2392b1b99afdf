package sumo

// A formula among arguments looks like a function term unless it starts with a
// keyword. The declarations, and the way that its head is used elsewhere, decide.

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

var connectives = []*term.Term{
	term.Name("and"), term.Name("or"), term.Name("not"), term.Name("=>"), term.Name("<=>"), term.Name("xor"),
	term.Name("forall"), term.Name("exists"),
}

// HigherOrder says in words why a sentence of SUO-KIF has no meaning in Common
// Logic. It returns "" if the sentence has one.
func (g *Signature) HigherOrder(s *clif.Sentence) string {
	o := order{Signature: g, relations: map[*term.Term]bool{}}
	eachAtom(s, o.noteRelations)
	eachAtom(s, func(a *clif.Sentence) {
		switch t := a.Terms[0]; {
		case a.Op == clif.Equal:
			o.argument(equal, t, nil)
			o.argument(equal, a.Terms[1], nil)
		case t.Head().Kind() == term.KindVariable && len(t.Args()) == 0:
			o.blame("the variable %s stands as a sentence", t.Head())
		default:
			o.application(t)
		}
	})
	return o.reason
}

// An order is the search of one sentence for what is higher-order.
type order struct {
	*Signature
	// relations holds the variables that the sentence treats as predicates.
	relations map[*term.Term]bool
	reason    string
}

func (o *order) blame(format string, culprit *term.Term) {
	if o.reason == "" {
		o.reason = fmt.Sprintf(format, culprit)
	}
}

func (o *order) noteRelations(a *clif.Sentence) {
	if a.Op != clif.Atom {
		return
	}
	head, args := a.Terms[0].Head(), a.Terms[0].Args()
	if head.Kind() == term.KindVariable {
		o.relations[head] = true
	}
	if head == instance && len(args) == 2 && args[0].Kind() == term.KindVariable &&
		slices.ContainsFunc(above(o.superclasses, args[1]), isPredicateClass) {
		o.relations[args[0]] = true
	}
}

func (o *order) application(t *term.Term) {
	if head := t.Head(); head.Kind() == term.KindApplication {
		if o.isFormula(head, nil) {
			o.blame("a formula with %s stands as a relation or function", head.Head())
		}
		o.application(head)
	}
	o.eachArgument(t, func(argument *term.Term, sorts []sort) { o.argument(t.Head(), argument, sorts) })
}

func (o *order) argument(holder, t *term.Term, sorts []sort) {
	switch {
	case slices.Contains(connectives, t):
		o.blame("the connective %s is an argument", term.String(t.Text()))
	case t.Kind() != term.KindApplication:
	case o.isFormula(t, sorts):
		o.blame("%s takes a formula as an argument", holder)
	default:
		o.application(t)
	}
}

// isFormula reports whether an application, in a place with the given sorts, is a formula.
func (o *order) isFormula(t *term.Term, sorts []sort) bool {
	head := t.Head()
	switch p := o.profile(head); {
	case head == equal || slices.Contains(connectives, head) || p.predicate:
		return true
	case p.function:
		return false
	}
	return o.asserted[head] || o.relations[head] || slices.ContainsFunc(sorts, func(s sort) bool {
		return s.relation == instance && slices.Contains(above(o.superclasses, s.class), formulaClass)
	})
}

// MentionsEqual reports whether s has the name equal as an argument. A theory then needs
// [Equality], because a variable head can come to stand for the name.
func MentionsEqual(s *clif.Sentence) bool {
	mentioned := false
	eachAtom(s, func(a *clif.Sentence) {
		for _, t := range a.Terms {
			for sub := range t.Subterms() {
				mentioned = mentioned || sub == equal
			}
		}
	})
	return mentioned
}

// Equality returns the sentence that makes the relation named equal hold of just the pairs that are equal.
func Equality(at clif.Position) *clif.Sentence {
	x, y := term.Variable(0, "?X"), term.Variable(1, "?Y")
	sides := []*clif.Sentence{atom(term.Apply(equal, x, y), at), {Op: clif.Equal, Terms: []*term.Term{x, y}, Position: at}}
	return &clif.Sentence{
		Op: clif.Forall, Bindings: []clif.Binding{{Variable: x}, {Variable: y}}, Position: at,
		Operands: []*clif.Sentence{{Op: clif.Iff, Operands: sides, Position: at}},
	}
}
