package certify_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// refutation has every kind of introduction and step. It does not need premise 1.
func refutation() *fixture {
	x := newFixture("(forall ?x (forall ?y (or (P ?x) (Q ?y))))", "A", "(exists ?x (and (not (P ?x)) (not (Q ?x))))")
	x.component("d0", "(P ?u)").component("e0", "(Q ?u)").witness("sk0", "", 2).define("(d1 ?x)", 2, 0)
	x.premise(0, "(P ?x) (Q ?y)").split("d0 e0", "(?u ?x)", "(?u ?y)").premise(2, "(d1 sk0)")
	x.introduced(0, "(not d0) (P ?u)").introduced(1, "(not e0) (Q ?u)")
	x.introduced(3, "(not (d1 ?x)) (not (P ?x))").introduced(3, "(not (d1 ?x)) (not (Q ?x))").premise(1, "A")
	return x.derive("", "", "", "(?u sk0)", "(?u sk0)", "(?x sk0)", "(?x sk0)").use(1, 2, 3, 4, 5, 6)
}

func TestProofNamesTheAxiomsThatItNeeds(t *testing.T) {
	x := refutation()
	if axioms, err := certify.Proof(t.Context(), &x.problem, &x.Proof); err != nil || !slices.Equal(axioms, []int{0, 2}) {
		t.Errorf("got %v, %v", axioms, err)
	}
	x.problem.Premises[0].Axioms = nil
	if axioms, err := certify.Proof(t.Context(), &x.problem, &x.Proof); err != nil || !slices.Equal(axioms, []int{2}) {
		t.Errorf("with a background premise: got %v, %v", axioms, err)
	}
}

func TestDamagedProofs(t *testing.T) {
	deep := func(x *fixture) {
		s := x.terms("a")[0]
		for range 200_000 {
			s = term.Apply(x.symbols["f"].Term, s)
		}
		x.Steps[0].Clause = append(x.Steps[0].Clause, logic.Literal{Left: s, Right: s})
	}
	for i, c := range []struct {
		want   string
		damage func(*fixture)
	}{
		{"no steps", func(x *fixture) { x.Steps = nil }},
		{"not the empty clause", func(x *fixture) { x.Steps = x.Steps[:3] }},
		{"does not start with", func(x *fixture) { x.Signature = nil }},
		{"does not start with", func(x *fixture) { x.Signature = logic.NewSignature() }},
		// A proof is no evidence for another problem, such as that of an importer.
		{"does not start with", func(x *fixture) { x.problem = refutation().problem }},
		{notAClause, func(x *fixture) { x.problem.Premises[0].Formula = x.node([]int{1}) }},
		{"neither a Skolem", func(x *fixture) { x.Signature.Add("3", logic.Symbol{Origin: logic.Value}) }},
		{"neither a Skolem", func(x *fixture) { x.Signature.Symbols = append(x.Signature.Symbols, nil) }},
		{"no kind of step", func(x *fixture) { x.Steps[2].Kind = 9 }},
		{"no kind of introduction", func(x *fixture) { x.Introductions[2].Kind = 9 }},
		{"not part of a premise", func(x *fixture) { x.Introductions[2].Formula = nil }},
		{"does not apply a symbol", func(x *fixture) { x.Introductions[2].Term = nil }},
		{"does not apply a symbol", func(x *fixture) { x.Steps[0].Clause[0].Left = term.Apply(term.Symbol(999, "")) }},
		{"missing", func(x *fixture) { x.Steps[0].Clause[0].Left = nil }},
		{"missing", func(x *fixture) { x.Steps[1].Parts[0].Renaming[0].Variable = nil }},
		{"not a variable", func(x *fixture) { x.Steps[1].Parts[0].Renaming[0].Variable = x.terms("a")[0] }},
		{"not a component", func(x *fixture) { x.Steps[1].Parts[0].Introduction = -1 }},
		{"exactly one", func(x *fixture) { x.Steps[1].Uses = nil }},
		{noFollow, func(x *fixture) { x.Steps[8].Uses = x.Steps[8].Uses[1:] }},
		{"nested more than", deep},
	} {
		x := refutation()
		c.damage(x)
		if _, err := certify.Proof(t.Context(), &x.problem, &x.Proof); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("damage %d: got %v, want %q", i, err, c.want)
		}
	}
	if _, err := certify.Proof(t.Context(), &refutation().problem, nil); err == nil {
		t.Error("no proof is a proof")
	}
}

func TestProofStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	x := refutation()
	if _, err := certify.Proof(ctx, &x.problem, &x.Proof); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestSharingIsNotExponential(t *testing.T) {
	x := given("(P ?x)")
	f := x.formula(x.Term("A"))
	open, ground := x.Term("?x"), x.terms("a")[0]
	for range 200 {
		f = logic.NewCompound(logic.Iff, f, f)
		open, ground = term.Apply(x.symbols["g"].Term, open, open), term.Apply(x.symbols["g"].Term, ground, ground)
	}
	x.premise(x.assert(logic.NewCompound(logic.Iff, f, x.formula(x.Term("B")))), "A B")
	x.derive("", "(?x a)").derive("(= a b)", "(?x a)").use(2)
	x.Steps[2].Uses[0].Substitution[0].Value = term.Hedge{open}
	x.Steps[2].Clause = logic.Clause{{Left: term.Apply(x.symbols["P"].Term, open)}}
	x.Steps[3].Clause = append(x.Steps[3].Clause, logic.Literal{Left: term.Apply(x.symbols["P"].Term, ground)})
	if err := x.checkSteps(t); err != nil {
		t.Error(err)
	}
}

// A groundModel interprets a, b, 1, 2, f and P in three individuals.
type groundModel struct {
	constants map[string]int
	f         [3]int
	p         int
}

func (m groundModel) value(t *term.Term) int {
	if len(t.Args()) == 0 {
		return m.constants[t.Head().Text()]
	}
	return m.f[m.value(t.Args()[0])]
}

func (m groundModel) satisfies(c logic.Clause) bool {
	return slices.ContainsFunc(c, func(l logic.Literal) bool {
		if l.IsEquation() {
			return (m.value(l.Left) == m.value(l.Right)) != l.Negative
		}
		return (m.p>>m.value(l.Left.Args()[0])&1 == 1) != l.Negative
	})
}

func TestDerivedStepsHoldInEveryModel(t *testing.T) {
	var models []groundModel
	for i := range 9 * 27 * 8 {
		constants := map[string]int{"1": 0, "2": 1, "a": i % 3, "b": i / 3 % 3}
		models = append(models, groundModel{constants, [3]int{i / 9 % 3, i / 27 % 3, i / 81 % 3}, i / 243})
	}
	r, accepted := rand.New(rand.NewPCG(6, 6)), 0
	terms := []string{"a", "b", "1", "2", "(f a)", "(f b)", "(f (f a))"}
	clause := func() (text string) {
		for range 1 + r.IntN(2) {
			s, u := terms[r.IntN(len(terms))], terms[r.IntN(len(terms))]
			atom := []string{"(P " + s + ")", "(= " + s + " " + u + ")"}[r.IntN(2)]
			text += []string{atom, "(not " + atom + ")"}[r.IntN(2)]
		}
		return text
	}
	for range 1500 {
		x := given(clause(), clause(), clause(), clause()).derive(clause(), "", "", "", "")
		err := x.checkSteps(t)
		slices.Reverse(x.Steps[4].Uses)
		if (err == nil) != (x.checkSteps(t) == nil) {
			t.Fatalf("the order of uses matters in %v", x.Steps)
		}
		if err != nil {
			continue
		}
		accepted++
		for _, m := range models {
			if slices.IndexFunc(x.Steps, func(s proof.Step) bool { return !m.satisfies(s.Clause) }) == 4 {
				t.Fatalf("accepted %v, against the model %v", x.Steps, m)
			}
		}
	}
	if accepted < 200 || accepted > 1300 {
		t.Errorf("%d steps of 1500 were accepted", accepted)
	}
}

// BenchmarkProof replays a chain of implications one step at a time, and then in
// one step with its uses in the worst order.
func BenchmarkProof(b *testing.B) {
	const n = 10_000
	x := newFixture()
	for i := range n + 1 {
		name := fmt.Sprint("k", i)
		x.symbols[name] = x.problem.Signature.Add(name, logic.Symbol{Origin: logic.Constant})
	}
	x.Signature = x.problem.Signature
	x.given("(= a k0)")
	last := proof.Step{Kind: proof.Derived, Uses: []proof.Use{{}}}
	for i := range n {
		x.given(fmt.Sprintf("(not (= (f a) (f k%d))) (= a k%d)", i, i+1))
		x.derive(fmt.Sprintf("(= a k%d)", i+1), "", "").use(2*i, 2*i+1)
		last.Uses = append(last.Uses, proof.Use{Step: 2*i + 1})
	}
	slices.Reverse(last.Uses)
	x.add(fmt.Sprintf("(= a k%d)", n), last)
	for b.Loop() {
		if err := x.checkSteps(b); err != nil {
			b.Fatal(err)
		}
	}
}
