package tableau

// A claim is one step of a proof, with a further step for each lemma. The step lists the instances of
// clauses that were used, and the checker finds the rest again by unit propagation and congruence closure.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// A Claim is a clause that can be proved: that the hypothesis, if any, implies the conclusion or is false.
type Claim struct {
	hypothesis, conclusion *fact
	causes                 []*fact
}

type writer struct {
	proof   *proof.Proof
	clauses map[*clausify.Clause]int
	lemmas  map[*lemma]int
}

func newWriter(cnf *clausify.CNF) writer {
	empty := &proof.Proof{Signature: cnf.Signature, Introductions: cnf.Introductions}
	return writer{empty, map[*clausify.Clause]int{}, map[*lemma]int{}}
}

// Proof returns the derivation that [Tableau.Prove] adds to.
func (t *Tableau) Proof() *proof.Proof { return t.writer.proof }

// Prove adds steps, of which the last has the claim as its clause.
func (t *Tableau) Prove(c Claim) {
	var clause logic.Clause
	if c.hypothesis != nil {
		clause = append(clause, t.literalOf(c.hypothesis).Negate())
	}
	if c.conclusion != nil {
		clause = append(clause, t.literalOf(c.conclusion))
	}
	t.addStep(clause, c.causes)
}

func (t *Tableau) addStep(clause logic.Clause, causes []*fact) int {
	var reasons []*fact
	t.eachAncestor(causes, func(f *fact) bool {
		if f.rule != nil || f.lemma != nil {
			reasons = append(reasons, f)
		}
		return true
	})
	step, p := proof.Step{Kind: proof.Derived, Rule: "hyperresolution", Clause: clause}, t.writer.proof
	for _, f := range reasons {
		if f.lemma != nil {
			step.Uses = append(step.Uses, proof.Use{Step: t.lemmaStep(f.lemma)})
			continue
		}
		use := proof.Use{Step: f.rule.clause.AddTo(p, t.writer.clauses)}
		for slot, v := range f.rule.variables {
			if v != nil {
				use.Substitution = append(use.Substitution, term.Binding{Variable: v, Value: term.Hedge{t.termOf(f.values[slot])}})
			}
		}
		step.Uses = append(step.Uses, use)
	}
	p.Steps = append(p.Steps, step)
	return len(p.Steps) - 1
}

func (t *Tableau) lemmaStep(l *lemma) int {
	step, written := t.writer.lemmas[l]
	if !written {
		var clause logic.Clause
		for _, g := range l.guesses {
			clause = append(clause, t.literalOf(g).Negate())
		}
		step = t.addStep(clause, l.conflict)
		t.writer.lemmas[l] = step
	}
	return step
}

func (t *Tableau) literalOf(f *fact) logic.Literal {
	l := logic.Literal{Negative: !f.holds}
	switch {
	case f.predicate == equality:
		l.Left, l.Right = t.termOf(f.args[0]), t.termOf(f.args[1])
	case t.tables[f.predicate].isFunction:
		l.Left, l.Right = t.application(f.atom), t.termOf(f.value())
	default:
		l.Left = t.application(f.atom)
	}
	return l
}

func (t *Tableau) application(a *atom) *term.Term {
	args := make(term.Hedge, len(a.args))
	for i, e := range a.args {
		args[i] = t.termOf(e)
	}
	return term.Apply(t.tables[a.predicate].symbol.Term, args...)
}

func (t *Tableau) termOf(e element) *term.Term {
	data := &t.elements[e]
	if data.term == nil {
		data.term = t.application(data.application)
	}
	return data.term
}
