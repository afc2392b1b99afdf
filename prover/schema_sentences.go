package prover

// The sentences of probes. Their variables are known by number.

import (
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/uses"
)

func numbered(i int) *term.Term { return term.Variable(i, fmt.Sprint("?x", i)) }

func holds(atom *term.Term) *clif.Sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{atom}}
}

func related(property *term.Term, i, j int) *clif.Sentence {
	return holds(term.Apply(property, numbered(i), numbered(j)))
}

func differ(i, j int) *clif.Sentence {
	return compound(clif.Not, &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{numbered(i), numbered(j)}})
}

func compound(op clif.Op, operands ...*clif.Sentence) *clif.Sentence {
	return &clif.Sentence{Op: op, Operands: operands}
}

// some says that the variables from first to last have values that meet all the conditions.
func some(first, last int, conditions ...*clif.Sentence) *clif.Sentence {
	s := compound(clif.Exists, joined(clif.And, conditions))
	for i := first; i <= last; i++ {
		s.Bindings = append(s.Bindings, clif.Binding{Variable: numbered(i)})
	}
	return s
}

// closed binds the variables of the first atom in body, which must be all that are free.
func closed(quantifier clif.Op, body *clif.Sentence) *clif.Axiom {
	axiom := &clif.Axiom{Sentence: compound(quantifier, body)}
	for atom := range uses.Applications([]*clif.Axiom{axiom}) {
		for _, arg := range atom.Args() {
			// They are numbered in the order of their first use.
			if arg.Kind() == term.KindVariable && arg.Index() == len(axiom.Sentence.Bindings) {
				axiom.Sentence.Bindings = append(axiom.Sentence.Bindings, clif.Binding{Variable: arg})
			}
		}
		break
	}
	return axiom
}
