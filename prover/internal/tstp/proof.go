package tstp

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

type proofWriter struct {
	*writer
	axioms  []*clif.Axiom
	problem *logic.Problem
	proof   *proof.Proof
	// bySymbol gives the introduction of each new symbol, and written holds the names of the formulas so far.
	bySymbol map[int]int
	written  map[string]bool
}

// Proof writes a refutation that has been checked. Each new symbol gets a formula that defines it,
// so that every step follows from the parents that it names. The premises refer to the axioms.
func Proof(axioms []*clif.Axiom, problem *logic.Problem, p *proof.Proof) (string, error) {
	w := &proofWriter{newWriter(p.Signature), axioms, problem, p, map[int]int{}, map[string]bool{}}
	for i, in := range p.Introductions {
		w.bySymbol[in.Term.Index()] = i
	}
	for i, step := range p.Steps {
		w.step(i, step)
	}
	return w.String(), w.err
}

func (w *proofWriter) step(i int, step proof.Step) {
	parents := lists.Map(step.Uses, func(use proof.Use) string { return "c" + strconv.Itoa(use.Step+1) })
	switch step.Kind {
	case proof.Opposite:
		parents = append(parents, w.premise(step.Source), w.premise(step.Other))
	case proof.FromPremise:
		parents = w.withMeanings(append(parents, w.premise(step.Source)), step.Clause)
	case proof.FromIntroduction, proof.Split:
		parents = w.withMeanings(parents, step.Clause)
	case proof.Arithmetic:
		w.line("cnf(c%d, plain, %s, introduced(tautology, [theory(arithmetic)], [])).", i+1, w.clause(step.Clause))
		return
	case proof.Derived:
	}
	slices.Sort(parents)
	rule := atomicWord(strings.ReplaceAll(step.Rule, " ", "_"))
	w.line("cnf(c%d, plain, %s, inference(%s, [status(thm)], [%s])).",
		i+1, w.clause(step.Clause), rule, strings.Join(slices.Compact(parents), ", "))
}

// isNew reports true the first time that it is asked of a name.
func (w *proofWriter) isNew(name string) bool {
	defer func() { w.written[name] = true }()
	return !w.written[name]
}

func (w *proofWriter) premise(i int) string {
	premise, name := w.problem.Premises[i], "f"+strconv.Itoa(i+1)
	if !w.isNew(name) {
		return name
	}
	formula, source := w.formula(premise.Formula, nil), "unknown"
	if len(premise.Axioms) == 1 {
		a := w.axioms[premise.Axioms[0]]
		source = "file(" + quoted(a.Position.File, '\'') + ", " +
			atomicWord(cmp.Or(a.Label, "line"+strconv.Itoa(a.Position.Line))) + ")"
	}
	if !premise.Goal {
		w.line("fof(%s, axiom, %s, %s).", name, formula, source)
		return name
	}
	w.line("fof(goal, conjecture, ~(%s), %s).", formula, source)
	w.line("fof(%s, negated_conjecture, %s, inference(negation, [status(cth)], [goal])).", name, formula)
	return name
}

// withMeanings adds the definitions of the new symbols in a clause, and of those on which they depend.
func (w *proofWriter) withMeanings(parents []string, c logic.Clause) []string {
	var pending term.Hedge
	for _, l := range c {
		pending = append(pending, l.Sides()...)
	}
	for ; len(pending) > 0; pending = pending[1:] {
		t := pending[0]
		pending = append(pending, t.Args()...)
		i, isIntroduced := w.bySymbol[t.Index()]
		if name := "d" + strconv.Itoa(i+1); t.Head() != nil && isIntroduced && !slices.Contains(parents, name) {
			parents, pending = append(parents, name), append(pending, w.proof.Introductions[i].Context...)
			if w.isNew(name) {
				w.introduction(name, w.proof.Introductions[i])
			}
		}
	}
	return parents
}

func (w *proofWriter) introduction(name string, in proof.Introduction) {
	var meaning string
	kind := "naming"
	switch in.Kind {
	case proof.Definition:
		meaning = w.term(in.Term) + " <=> " + w.formula(in.Formula, nil)
	case proof.Component:
		meaning = w.term(in.Term) + " <=> " +
			quantified("!", lists.Map(in.Clause.Variables(), w.term), w.clause(in.Clause))
	case proof.Witness:
		var context term.Substitution
		for i, v := range in.Formula.Free {
			context = append(context, term.Binding{Variable: v, Value: in.Context[i : i+1]})
		}
		whole := w.formula(in.Formula, context)
		body := w.formula(in.Formula.Operands[0],
			append(context, term.Binding{Variable: in.Formula.Variable, Value: term.Hedge{in.Term}}))
		if kind, meaning = "skolem", whole+" => "+body; in.Formula.Op == logic.Forall {
			meaning = body + " => " + whole
		}
	}
	symbol := w.word(w.signature.Of(in.Term), len(in.Term.Args()))
	w.line("fof(%s, plain, %s, introduced(definition, [new_symbols(%s, [%s])], [])).",
		name, quantified("!", lists.Map(in.Term.Args(), w.term), "("+meaning+")"), kind, symbol)
}
