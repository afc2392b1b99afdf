// Building sentences. True is (and) and false is (or), and neither is left inside another sentence.

package owl

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

type sentence = *clif.Sentence

func atom(predicate *term.Term, arguments ...*term.Term) sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{term.Apply(predicate, arguments...)}}
}

func equal(a, b *term.Term) sentence {
	return &clif.Sentence{Op: clif.Equal, Terms: []*term.Term{a, b}}
}

func isEmpty(s sentence, op clif.Op) bool { return s.Op == op && len(s.Operands) == 0 }

func join(op, dual clif.Op, operands []sentence) sentence {
	out := &clif.Sentence{Op: op}
	for _, s := range operands {
		switch {
		case isEmpty(s, dual):
			return s
		case s.Op == op:
			out.Operands = append(out.Operands, s.Operands...)
		default:
			out.Operands = append(out.Operands, s)
		}
	}
	if len(out.Operands) == 1 {
		return out.Operands[0]
	}
	return out
}

func and(operands ...sentence) sentence { return join(clif.And, clif.Or, operands) }

func or(operands ...sentence) sentence { return join(clif.Or, clif.And, operands) }

func not(s sentence) sentence {
	switch {
	case isEmpty(s, clif.And):
		return or()
	case isEmpty(s, clif.Or):
		return and()
	case s.Op == clif.Not:
		return s.Operands[0]
	}
	return &clif.Sentence{Op: clif.Not, Operands: []sentence{s}}
}

func signed(s sentence, positive bool) sentence {
	if positive {
		return s
	}
	return not(s)
}

func isConstant(s sentence) bool { return isEmpty(s, clif.And) || isEmpty(s, clif.Or) }

func implies(a, b sentence) sentence {
	if isConstant(a) || isConstant(b) {
		return or(not(a), b)
	}
	return &clif.Sentence{Op: clif.If, Operands: []sentence{a, b}}
}

func iff(a, b sentence) sentence {
	if isConstant(a) || isConstant(b) {
		return and(implies(a, b), implies(b, a))
	}
	return &clif.Sentence{Op: clif.Iff, Operands: []sentence{a, b}}
}

func quantified(op clif.Op, body sentence, variables []*term.Term) sentence {
	if isConstant(body) || len(variables) == 0 {
		return body
	}
	bindings := lists.Map(variables, func(v *term.Term) clif.Binding { return clif.Binding{Variable: v} })
	return &clif.Sentence{Op: op, Bindings: bindings, Operands: []sentence{body}}
}

func forall(body sentence, variables ...*term.Term) sentence {
	return quantified(clif.Forall, body, variables)
}

func exists(body sentence, variables ...*term.Term) sentence {
	return quantified(clif.Exists, body, variables)
}

// mostPairwise bounds the items of which each pair is named. Beyond it, halves are compared, which takes n log n.
const mostPairwise = 24

// atMostOne says that no two of the sentences hold.
func atMostOne(all []sentence) sentence {
	if half := len(all) / 2; len(all) > mostPairwise {
		return and(not(and(or(all[:half]...), or(all[half:]...))), atMostOne(all[:half]), atMostOne(all[half:]))
	}
	var parts []sentence
	for i, a := range all {
		for _, b := range all[i+1:] {
			parts = append(parts, not(and(a, b)))
		}
	}
	return and(parts...)
}

func pairs(terms []*term.Term) (equations []sentence) {
	for i, a := range terms {
		for _, b := range terms[i+1:] {
			equations = append(equations, equal(a, b))
		}
	}
	return equations
}

func among(x *term.Term, terms []*term.Term) []sentence {
	return lists.Map(terms, func(t *term.Term) sentence { return equal(x, t) })
}
