package preprocess

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// The flat resolvent is the one that allows for equality:
//
//	C ∨ P(s₁ … sₙ)    D ∨ ¬P(t₁ … tₙ)
//	─────────────────────────────────
//	 C ∨ D ∨ s₁ ≠ t₁ ∨ … ∨ sₙ ≠ tₙ
//
// A literal x ≠ t, where t lacks x, is removed by putting t for x, which gives an
// equivalent clause. Terms are never taken apart: f(x) = f(y) does not say that x = y.

// sizeLimit bounds the symbols that are written for one resolvent, which could be exponentially many.
const sizeLimit = 1000

// A ref is a term of one parent. The variable with index i has the slot offset+i.
type ref struct {
	term   *term.Term
	offset int
}

type resolver struct {
	signature *logic.Signature
	bank      term.Bank
	values    []ref
	// renamed numbers the variables of the resolvent from 0, by slot.
	renamed   []*term.Term
	variables int
	fuel      int
}

// A resolvent keeps apart what each parent gives.
type resolvent struct {
	first, second, differences logic.Clause
	// vacuous: the atoms have different values in one place, so they are never the same.
	vacuous bool
}

// resolve reports false if the resolvent is too large, or the arguments do not pair up.
func (r *resolver) resolve(a, b occurrence) (resolvent, bool) {
	left, right := a.literal().Left.Args(), b.literal().Left.Args()
	if a.hasSequence || b.hasSequence || len(left) != len(right) || len(r.signature.Of(a.literal().Left).Tuples) > 0 {
		return resolvent{}, false
	}
	slots := a.variables + b.variables
	r.values = append(r.values[:0], make([]ref, slots)...)
	r.renamed = append(r.renamed[:0], make([]*term.Term, slots)...)
	r.variables, r.fuel = 0, sizeLimit

	var open []int
	for i := range left {
		if s, t := r.follow(ref{left[i], 0}), r.follow(ref{right[i], a.variables}); !r.bind(s, t) && !r.bind(t, s) {
			open = append(open, i)
		}
	}
	result := resolvent{first: r.rest(a, 0), second: r.rest(b, a.variables)}
	for _, i := range open {
		if s, t := r.instance(ref{left[i], 0}), r.instance(ref{right[i], a.variables}); s != t {
			result.vacuous = result.vacuous || r.isValue(s) && r.isValue(t)
			result.differences = append(result.differences, logic.Literal{Left: s, Right: t, Negative: true})
		}
	}
	return result, r.fuel > 0
}

func (r *resolver) isValue(t *term.Term) bool {
	return t.Head() != nil && r.signature.Of(t).Origin == logic.Value
}

func (t ref) slot() int { return t.offset + t.term.Index() }

func (r *resolver) follow(t ref) ref {
	for t.term.Head() == nil && r.values[t.slot()].term != nil {
		t = r.values[t.slot()]
	}
	return t
}

func (r *resolver) bind(variable, value ref) bool {
	if variable.term.Head() != nil || r.mayOccur(variable.slot(), value) {
		return false
	}
	r.values[variable.slot()] = value
	return true
}

func (r *resolver) mayOccur(slot int, t ref) bool {
	if r.fuel--; r.fuel <= 0 {
		return true
	}
	if t = r.follow(t); t.term.Head() == nil {
		return t.slot() == slot
	}
	return slices.ContainsFunc(t.term.Args(), func(a *term.Term) bool { return r.mayOccur(slot, ref{a, t.offset}) })
}

// instance returns a term of the bank, which means nothing once the fuel has run out.
func (r *resolver) instance(t ref) *term.Term {
	if r.fuel--; r.fuel <= 0 {
		return r.bank.Variable(0)
	}
	if t = r.follow(t); t.term.Head() == nil {
		if r.renamed[t.slot()] == nil {
			r.renamed[t.slot()] = r.bank.Variable(r.variables)
			r.variables++
		}
		return r.renamed[t.slot()]
	}
	var buffer [8]*term.Term
	args := buffer[:0]
	for _, a := range t.term.Args() {
		args = append(args, r.instance(ref{a, t.offset}))
	}
	return r.bank.Apply(t.term.Head(), args)
}

func (r *resolver) rest(o occurrence, offset int) logic.Clause {
	rest := make(logic.Clause, 0, len(o.Literals)-1)
	for i, l := range o.Literals {
		if i == o.at {
			continue
		}
		if l.Left = r.instance(ref{l.Left, offset}); l.IsEquation() {
			l.Right = r.instance(ref{l.Right, offset})
		}
		rest = append(rest, l)
	}
	return rest
}

// substitution returns what the last resolution did to the variables of one parent.
func (r *resolver) substitution(c *clause, offset int) term.Substitution {
	var variables []*term.Term
	for _, l := range c.Literals {
		for _, side := range l.Sides() {
			variables = slices.AppendSeq(variables, side.Variables())
		}
	}
	var sigma term.Substitution
	for _, v := range logic.VariableSet(variables) {
		sigma = append(sigma, term.Binding{Variable: v, Value: term.Hedge{r.instance(ref{v, offset})}})
	}
	return sigma
}

func sameAtom(l, m logic.Literal) bool {
	return l.Left == m.Left && l.Right == m.Right || l.Left == m.Right && l.Right == m.Left
}

// literals returns the resolvent without repeats, and false if it is plainly valid.
func (r resolvent) literals() (logic.Clause, bool) {
	var kept logic.Clause
	for _, l := range slices.Concat(r.first, r.second, r.differences) {
		i := slices.IndexFunc(kept, func(m logic.Literal) bool { return sameAtom(l, m) })
		switch {
		case l.Left == l.Right && !l.Negative, i >= 0 && kept[i].Negative != l.Negative:
			return nil, false
		case i < 0 && l.Left != l.Right:
			kept = append(kept, l)
		}
	}
	return kept, !r.vacuous
}
