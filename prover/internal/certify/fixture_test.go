package certify_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A fixture builds a problem and a proof from text. It checks nothing, so that
// it can build damaged ones.
type fixture struct {
	termtest.Scope
	symbols map[string]*logic.Symbol
	problem logic.Problem
	proof.Proof
}

func newFixture(premises ...string) *fixture {
	sig := logic.NewSignature()
	x := &fixture{symbols: map[string]*logic.Symbol{"seq": sig.Symbols[logic.WrapperIndex]}}
	add := func(names string, origin logic.Origin, sort logic.Sort, arity int, tuples ...int) {
		for name := range strings.FieldsSeq(names) {
			x.symbols[name] = sig.Add(name, logic.Symbol{Origin: origin, Sort: sort, Arity: arity, Tuples: tuples})
		}
	}
	add("a b c", logic.Constant, logic.Individual, 0)
	add("1 2", logic.Value, logic.Individual, 0)
	add("f", logic.Head, logic.Individual, 1)
	add("g", logic.Head, logic.Individual, 2)
	add("A B C", logic.Head, logic.Truth, 0)
	add("P Q", logic.Head, logic.Truth, 1)
	add("R", logic.Head, logic.Truth, 2)
	add("V W", logic.Head, logic.Truth, logic.Variadic)
	add("holds", logic.Holds, logic.Truth, 2)
	x.problem.Signature, sig = sig, sig.Fork()
	add("sk0 sk0'", logic.Skolem, logic.Individual, 0)
	add("sk1", logic.Skolem, logic.Individual, 1)
	add("sk2", logic.Skolem, logic.Individual, 2)
	add("skT", logic.Skolem, logic.Individual, 1, 0)
	add("skTT", logic.Skolem, logic.Individual, 2, 0, 1)
	add("skV", logic.Skolem, logic.Individual, logic.Variadic)
	add("sq0", logic.Skolem, logic.Sequence, 0)
	add("d0 e0", logic.Defined, logic.Truth, 0)
	add("d1", logic.Defined, logic.Truth, 1)
	add("d2", logic.Defined, logic.Truth, 2)
	add("dT", logic.Defined, logic.Truth, 1, 0)
	add("dTT", logic.Defined, logic.Truth, 2, 0, 1)
	x.Signature = sig
	for _, text := range premises {
		x.assert(x.formula(x.Term(text)))
	}
	return x
}

func (x *fixture) assert(f *logic.Formula) int {
	x.problem.Premises = append(x.problem.Premises, logic.Premise{Formula: f, Axioms: []int{len(x.problem.Premises)}})
	return len(x.problem.Premises) - 1
}

// resolve replaces names by symbols. A name that is none is left, as garbage.
func (x *fixture) resolve(h term.Hedge) (result term.Hedge) {
	for _, t := range h {
		if t.Kind() == term.KindApplication {
			t = term.Apply(x.symbols[t.Head().Text()].Term, x.resolve(t.Args())...)
		} else if symbol := x.symbols[t.Text()]; symbol != nil {
			t = term.Apply(symbol.Term)
		}
		result = append(result, t)
	}
	return result
}

func (x *fixture) terms(text string) term.Hedge { return x.resolve(x.Hedge(text)) }

func operator(t *term.Term) string {
	if t.Kind() != term.KindApplication {
		return ""
	}
	return t.Head().Text()
}

func (x *fixture) literal(t *term.Term) logic.Literal {
	switch operator(t) {
	case "not":
		return x.literal(t.Args()[0]).Negate()
	case "=":
		sides := x.resolve(t.Args())
		return logic.Literal{Left: sides[0], Right: sides[1]}
	}
	return logic.Literal{Left: x.resolve(term.Hedge{t})[0]}
}

func (x *fixture) clause(text string) (c logic.Clause) {
	for _, t := range x.Hedge(text) {
		c = append(c, x.literal(t))
	}
	return c
}

func (x *fixture) formula(t *term.Term) *logic.Formula {
	op := map[string]logic.Op{
		"and": logic.And, "or": logic.Or, "iff": logic.Iff, "forall": logic.Forall, "exists": logic.Exists,
	}[operator(t)]
	switch op {
	case logic.Lit:
		return logic.NewLit(x.literal(t))
	case logic.Forall, logic.Exists:
		return logic.NewQuantified(op, t.Args()[0], x.formula(t.Args()[1]))
	}
	var operands []*logic.Formula
	for _, a := range t.Args() {
		operands = append(operands, x.formula(a))
	}
	return logic.NewCompound(op, operands...)
}

// node follows a path that starts with the place of a premise.
func (x *fixture) node(path []int) *logic.Formula {
	f := x.problem.Premises[path[0]].Formula
	for _, i := range path[1:] {
		f = f.Operands[i]
	}
	return f
}

func (x *fixture) introduce(kind proof.IntroductionKind, t string, in proof.Introduction) *fixture {
	in.Kind, in.Term = kind, x.terms(t)[0]
	x.Introductions = append(x.Introductions, in)
	return x
}

func (x *fixture) witness(t, context string, path ...int) *fixture {
	return x.introduce(proof.Witness, t, proof.Introduction{Formula: x.node(path), Context: x.terms(context)})
}

func (x *fixture) define(t string, path ...int) *fixture {
	return x.introduce(proof.Definition, t, proof.Introduction{Formula: x.node(path)})
}

func (x *fixture) component(t, clause string) *fixture {
	return x.introduce(proof.Component, t, proof.Introduction{Clause: x.clause(clause)})
}

func (x *fixture) add(clause string, step proof.Step) *fixture {
	step.Clause = x.clause(clause)
	x.Steps = append(x.Steps, step)
	return x
}

func (x *fixture) premise(source int, clause string) *fixture {
	return x.add(clause, proof.Step{Kind: proof.FromPremise, Source: source})
}

func (x *fixture) introduced(source int, clause string) *fixture {
	return x.add(clause, proof.Step{Kind: proof.FromIntroduction, Source: source})
}

// given adds each clause as a premise and as a step.
func (x *fixture) given(clauses ...string) *fixture {
	for _, text := range clauses {
		f := x.formula(x.Term("(or " + text + ")"))
		for _, v := range f.Free {
			f = logic.NewQuantified(logic.Forall, v, f)
		}
		x.premise(x.assert(f), text)
	}
	return x
}

func (x *fixture) substitution(text string) term.Substitution {
	s := x.Substitution(text)
	for i := range s {
		s[i].Value = x.resolve(s[i].Value)
	}
	return s
}

// derive uses the first steps, one for each substitution.
func (x *fixture) derive(clause string, substitutions ...string) *fixture {
	step := proof.Step{Kind: proof.Derived}
	for i, s := range substitutions {
		step.Uses = append(step.Uses, proof.Use{Step: i, Substitution: x.substitution(s)})
	}
	return x.add(clause, step)
}

// use makes the last step use other steps than the first ones.
func (x *fixture) use(steps ...int) *fixture {
	for i, step := range steps {
		x.Steps[len(x.Steps)-1].Uses[i].Step = step
	}
	return x
}

// split splits the first step into the first introductions, one for each renaming.
func (x *fixture) split(clause string, renamings ...string) *fixture {
	step := proof.Step{Kind: proof.Split, Uses: []proof.Use{{}}}
	for i, s := range renamings {
		step.Parts = append(step.Parts, proof.Part{Introduction: i, Renaming: x.substitution(s)})
	}
	return x.add(clause, step)
}

// checkSteps checks a derivation that need not be a refutation, by ending it with a false premise.
func (x *fixture) checkSteps(tb testing.TB) error {
	problem, p := x.problem, x.Proof
	p.Steps = append(slices.Clip(p.Steps), proof.Step{Source: len(problem.Premises)})
	problem.Premises = append(slices.Clip(problem.Premises), logic.Premise{Formula: logic.NewCompound(logic.Or)})
	_, err := certify.Proof(tb.Context(), &problem, &p)
	return err
}
