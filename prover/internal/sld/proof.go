package sld

// This file writes the derivation of an answer as steps for the checker.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// Derivation returns steps that include a unit clause for the last answer of [Search.Next].
// Each call adds to the same proof.
func (s *Search) Derivation() *proof.Proof {
	if s.writer == nil {
		s.writer = &writer{
			s, &proof.Proof{Signature: s.cnf.Signature, Introductions: s.cnf.Introductions}, map[*item]int{},
		}
	}
	s.writer.step(s.answers[len(s.answers)-1])
	return s.writer.proof
}

type writer struct {
	*Search
	proof *proof.Proof
	steps map[*item]int
}

func (w writer) add(step proof.Step) int {
	w.proof.Steps = append(w.proof.Steps, step)
	return len(w.proof.Steps) - 1
}

func (w writer) step(it *item) int {
	if i, ok := w.steps[it]; ok {
		return i
	}
	step, names := proof.Step{Kind: proof.Derived, Rule: "resolution"}, renaming{}
	if it.parent == nil {
		source := w.cnf.Clauses[it.source]
		atoms := headFirst(source.Literals)
		w.normalised(atoms, names)
		input := w.add(proof.Step{
			Kind: source.Kind, Rule: "clausification", Clause: source.Literals, Source: source.Source,
		})
		step.Uses = []proof.Use{w.use(input, atoms, 0, nil, names)}
	} else {
		w.normalised(it.instance(), names)
		step.Uses = []proof.Use{w.use(w.step(it.parent), it.parent.atoms, 0, it.unifier, names)}
		if it.fact != nil {
			step.Uses = append(step.Uses, w.use(w.step(it.fact), it.fact.atoms, it.parent.variables, it.unifier, names))
		}
	}
	for i, atom := range it.atoms {
		step.Clause = append(step.Clause, logic.Literal{Left: atom, Negative: i > 0})
	}
	w.steps[it] = w.add(step)
	return w.steps[it]
}

// use returns the instance of a step that shifts its variables, applies the unifier and then renames.
func (w writer) use(step int, atoms term.Hedge, offset int, unifier term.Substitution, names renaming) proof.Use {
	var variables []*term.Term
	for _, atom := range atoms {
		variables = slices.AppendSeq(variables, atom.Variables())
	}
	use := proof.Use{Step: step}
	for _, v := range logic.VariableSet(variables) {
		value, _ := w.normalised(unifier.ApplyHedge(term.Hedge{shifted(v, offset)}), names)
		use.Substitution = append(use.Substitution, term.Binding{Variable: v, Value: value})
	}
	return use
}
