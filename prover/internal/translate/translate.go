// Package translate turns a theory into a problem of package logic.
//
// The proof checker takes this translation on trust, so it does only what keeps
// the meaning of each sentence exactly: it resolves heads, moves negations
// inwards, narrows the scope of quantifiers and, on request, takes existential
// markers apart. Whatever introduces a symbol is left to package clausify, whose
// work is checked.
package translate

import (
	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

type translator struct {
	*symbols
	pacer   *pace.Pacer
	problem *logic.Problem
	each    map[string]*logic.Symbol
}

// Theory returns the problem of a theory, with one premise for each axiom, or nil if p stopped it.
func Theory(p *pace.Pacer, theory *clif.Theory) (problem *logic.Problem) {
	pace.Try(func() { problem = translated(p, theory).problem })
	return problem
}

// Query returns the problem of a theory with one more premise, and a new predicate
// that occurs only there. The premise says that the predicate holds of the variables
// whenever the sentence does. It may be read as the sentence, so what follows about it follows about that.
// Both are nil if p stopped it.
func Query(
	p *pace.Pacer, theory *clif.Theory, sentence *clif.Sentence, variables []*term.Term,
) (problem *logic.Problem, predicate *logic.Symbol) {
	pace.Try(func() { problem, predicate = translated(p, theory, sentence).query(sentence, variables) })
	return problem, predicate
}

func (t *translator) query(sentence *clif.Sentence, variables []*term.Term) (*logic.Problem, *logic.Symbol) {
	atom, symbol := t.signature.Introduce("answer", logic.Truth, logic.Answer, variables)
	f := junction(logic.Or, t.formula(sentence, true), logic.NewLit(logic.Literal{Left: atom}))
	for _, v := range variables {
		f = miniscope(t.pacer, logic.Forall, v, f)
	}
	t.problem.Premises = append(t.problem.Premises, logic.Premise{Formula: f, Goal: true})
	return t.problem, symbol
}

// translated returns a translator that has done the theory, and has symbols fit for the further sentences.
func translated(p *pace.Pacer, theory *clif.Theory, further ...*clif.Sentence) *translator {
	t := &translator{symbols: newSymbols(p, theory), pacer: p, each: map[string]*logic.Symbol{}}
	for _, s := range further {
		t.findVariadic(s)
	}
	t.problem = &logic.Problem{Signature: t.signature, Premises: make([]logic.Premise, 0, len(theory.Axioms)+1)}
	for i, axiom := range theory.Axioms {
		f := t.formula(axiom.Sentence, false)
		t.problem.Premises = append(t.problem.Premises, logic.Premise{Formula: f, Axioms: []int{i}})
	}
	return t
}

// formula returns the negation normal form of s, or of its negation.
func (t *translator) formula(s *clif.Sentence, negate bool) *logic.Formula {
	t.pacer.Spend(16 + weightOf(s.Terms))
	switch s.Op {
	case clif.Atom:
		return logic.NewLit(logic.Literal{Left: t.application(s.Terms[0], logic.Truth), Negative: negate})
	case clif.Equal:
		return logic.NewLit(logic.Literal{Left: t.argument(s.Terms[0]), Right: t.argument(s.Terms[1]), Negative: negate})
	case clif.Not:
		return t.formula(s.Operands[0], !negate)
	case clif.If:
		return junction(dualIf(negate, logic.Or), t.formula(s.Operands[0], !negate), t.formula(s.Operands[1], negate))
	case clif.Iff:
		return logic.NewCompound(logic.Iff, t.formula(s.Operands[0], false), t.formula(s.Operands[1], negate))
	case clif.And:
		return junction(dualIf(negate, logic.And), t.formulas(s.Operands, negate)...)
	case clif.Or:
		return junction(dualIf(negate, logic.Or), t.formulas(s.Operands, negate)...)
	case clif.Forall:
		return t.quantified(dualIf(negate, logic.Forall), s.Bindings, t.formula(s.Operands[0], negate))
	case clif.Exists:
		return t.quantified(dualIf(negate, logic.Exists), s.Bindings, t.formula(s.Operands[0], negate))
	default:
		panic("translate: an axiom has a form that was not spelt out")
	}
}

func (t *translator) formulas(sentences []*clif.Sentence, negate bool) []*logic.Formula {
	formulas := make([]*logic.Formula, len(sentences))
	for i, s := range sentences {
		formulas[i] = t.formula(s, negate)
	}
	return formulas
}

func (t *translator) quantified(op logic.Op, bindings []clif.Binding, body *logic.Formula) *logic.Formula {
	for i := len(bindings) - 1; i >= 0; i-- {
		b := bindings[i]
		if b.Restriction != nil {
			panic("translate: an axiom has a restricted binding that was not spelt out")
		}
		for _, restriction := range b.Within {
			guard := logic.Literal{Left: term.Apply(t.eachOf(restriction).Term, b.Variable), Negative: op == logic.Forall}
			body = junction(guardedBy(op), logic.NewLit(guard), body)
		}
		body = miniscope(t.pacer, op, b.Variable, body)
	}
	return body
}

// eachOf returns the relation "every element satisfies the restriction N". As
// sequences are finite, the first two of these fix it. The third follows only by induction.
//
//	(each)        (forall (x ...s) (iff (each x ...s) (and (N x) (each ...s))))
//	(or (forall (...s) (each ...s)) (exists (x) (not (N x))))
func (t *translator) eachOf(restriction *term.Term) *logic.Symbol {
	key := restriction.String()
	if each, ok := t.each[key]; ok {
		return each
	}
	each := t.signature.Add("each:"+key, logic.Symbol{
		Sort: logic.Truth, Origin: logic.Each, Arity: logic.Variadic, Name: restriction,
	})
	t.each[key] = each

	x, s := term.Variable(0, "x"), term.Marker(1, "...s")
	atom := func(a *term.Term) *logic.Formula { return logic.NewLit(logic.Literal{Left: a}) }
	satisfies := atom(t.application(term.Apply(restriction, x), logic.Truth))
	step := logic.NewCompound(logic.Iff,
		atom(term.Apply(each.Term, x, s)),
		junction(logic.And, satisfies, atom(term.Apply(each.Term, s))))
	vacuous := logic.NewCompound(logic.Or,
		logic.NewQuantified(logic.Forall, s, atom(term.Apply(each.Term, s))),
		logic.NewQuantified(logic.Exists, x, negation(satisfies)))
	// Saved proofs refer to the parts by their places, so a new part goes last.
	definition := junction(logic.And,
		atom(term.Apply(each.Term)), miniscope(t.pacer, logic.Forall, x,
			miniscope(t.pacer, logic.Forall, s, step)), vacuous)
	t.problem.Premises = append(t.problem.Premises, logic.Premise{Formula: definition})
	return each
}

func weightOf(terms term.Hedge) (weight int) {
	for _, t := range terms {
		weight += t.Weight()
	}
	return weight
}

func dualIf(negate bool, op logic.Op) logic.Op {
	if negate {
		return op.Dual()
	}
	return op
}
