package forward

// This file writes the derivation of a fact as steps for the checker.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Proof returns the refutation, once there is a conflict.
func (s *Search) Proof() *proof.Proof {
	w := s.newWriter()
	w.step(s.conflict)
	return w.proof
}

// Derivation returns steps that include a unit clause for an answer, by its number. Each call adds to the
// same proof.
func (s *Search) Derivation(answer int) *proof.Proof {
	if s.writer == nil {
		s.writer = s.newWriter()
	}
	s.writer.step(s.answers[answer])
	return s.writer.proof
}

type writer struct {
	equality *term.Term
	proof    *proof.Proof
	facts    map[*fact]int
	clauses  map[*clausify.Clause]int
}

func (s *Search) newWriter() *writer {
	return &writer{
		s.equality, &proof.Proof{Signature: s.cnf.Signature, Introductions: s.cnf.Introductions},
		map[*fact]int{}, map[*clausify.Clause]int{},
	}
}

func (w *writer) step(f *fact) int {
	if i, ok := w.facts[f]; ok {
		return i
	}
	if f.isInput {
		return f.clause.AddTo(w.proof, w.clauses)
	}
	step := proof.Step{Kind: proof.Derived, Rule: "hyperresolution"}
	if f.clause != nil {
		step.Uses = []proof.Use{{Step: f.clause.AddTo(w.proof, w.clauses), Substitution: f.substitution()}}
	}
	for _, parent := range f.parents {
		step.Uses = append(step.Uses, proof.Use{Step: w.step(parent)})
	}
	switch {
	case f.atom == nil:
	case f.atom.Head() == w.equality:
		step.Clause = logic.Clause{{Left: f.atom.Args()[0], Right: f.atom.Args()[1]}}
	default:
		step.Clause = logic.Clause{{Left: f.atom}}
	}
	w.facts[f], w.proof.Steps = len(w.proof.Steps), append(w.proof.Steps, step)
	return w.facts[f]
}

func (f *fact) substitution() (instance term.Substitution) {
	for _, v := range f.clause.Literals.Variables() {
		value := term.Hedge{f.values[v.Index()]}
		if isMarker(v) {
			value = value[0].Args()
		}
		instance = append(instance, term.Binding{Variable: v, Value: value})
	}
	return instance
}
