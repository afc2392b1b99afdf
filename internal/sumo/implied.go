package sumo

// Some declarations mean more than SUMO's own axioms can draw from them. What is
// missing is added as a conditional on the declaration, so that a core names both.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

var (
	exhaustiveDecomposition = term.Name("exhaustiveDecomposition")
	setOrClass              = term.Name("SetOrClass")
)

// An Implication is a sentence that a declaration brings along.
type Implication struct {
	Sentence *clif.Sentence
	// Note says why, in words for users.
	Note string
	// ForGuards says that it only makes up for the sort guards.
	ForGuards bool
}

// Implications returns those of the declarations in a top-level sentence.
func (g *Signature) Implications(s *clif.Sentence) (found []Implication) {
	if s.Op == clif.And {
		for _, operand := range s.Operands {
			found = append(found, g.Implications(operand)...)
		}
		return found
	}
	if s.Op != clif.Atom || !s.Terms[0].Ground() || slices.ContainsFunc(s.Terms[0].Args(), (*term.Term).IsSequence) {
		return nil
	}
	b, relation, args := builder{s.Position}, s.Terms[0].Head(), s.Terms[0].Args()
	switch relation {
	case domain:
		if len(args) == 3 && (args[0] == instance || args[0] == subclass) && args[2] != entityClass {
			if typing := b.typing(args[0], args[1], args[2]); typing != nil {
				note := "the arguments of " + args[0].String() + " are of their declared classes"
				return []Implication{{b.join(clif.If, s, typing), note, true}}
			}
		}
	case partition, disjointDecomposition, exhaustiveDecomposition:
		// A theory that does not declare the relation to be about classes may mean something of its own by it.
		for _, first := range g.sorts[relation][1] {
			if len(args) >= 2 && first.relation == instance && (first.class == classClass || first.class == setOrClass) {
				declared := b.join(clif.And, b.atom(domain, relation, term.Numeral("1"), first.class), s)
				note := "what " + relation.String() + " says of these classes"
				meaning := b.decomposition(relation, args[0], args[1:])
				return []Implication{{b.join(clif.If, declared, meaning), note, false}}
			}
		}
	}
	return nil
}

// A builder makes sentences that stand at one position.
type builder struct{ at clif.Position }

func (b builder) atom(relation *term.Term, args ...*term.Term) *clif.Sentence {
	return atom(term.Apply(relation, args...), b.at)
}

func (b builder) join(op clif.Op, operands ...*clif.Sentence) *clif.Sentence {
	return &clif.Sentence{Op: op, Operands: operands, Position: b.at}
}

func (b builder) forall(body *clif.Sentence, variables ...*term.Term) *clif.Sentence {
	s := b.join(clif.Forall, body)
	for _, v := range variables {
		s.Bindings = append(s.Bindings, clif.Binding{Variable: v})
	}
	return s
}

// typing says that whatever stands in a place of instance or subclass is of the class. Guards are
// stated in these two relations and ask for such facts as (instance Organism Class), which SUMO never states.
func (b builder) typing(relation, place, class *term.Term) *clif.Sentence {
	variables := []*term.Term{term.Variable(0, "?X"), term.Variable(1, "?Y")}
	n := slices.Index([]*term.Term{term.Numeral("1"), term.Numeral("2")}, place)
	if n < 0 {
		return nil
	}
	return b.forall(b.join(clif.If, b.atom(relation, variables...), b.atom(instance, variables[n], class)), variables...)
}

// decomposition spells a declaration out. SUMO does that by way of inList and
// ListFn, and of inequalities between classes, none of which its axioms can prove.
func (b builder) decomposition(relation, whole *term.Term, parts term.Hedge) *clif.Sentence {
	var claims, cases []*clif.Sentence
	x := term.Variable(0, "?X")
	for i, part := range parts {
		claims, cases = append(claims, b.atom(subclass, part, whole)), append(cases, b.atom(instance, x, part))
		for _, other := range parts[:i] {
			if relation != exhaustiveDecomposition && !term.Equal(other, part) {
				claims = append(claims, b.atom(disjoint, other, part))
			}
		}
	}
	if relation != disjointDecomposition {
		claims = append(claims, b.forall(b.join(clif.If, b.atom(instance, x, whole), b.join(clif.Or, cases...)), x))
	}
	return b.join(clif.And, claims...)
}
