package prover

// A goal often follows in a few steps from earlier goals. But its proof is to stand alone, to be
// saved and replayed against the axioms. So a search with the lemmas only tells which axioms
// matter: those that it used, and those from which its lemmas were proved. A second search gets just these.

import (
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/portfolio"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

// lemmaDelay is the time for which a goal is left to the usual searches, so that an easy one has
// the same proof in any list.
const lemmaDelay = 300 * time.Millisecond

// proveByLemmas returns an outcome whose proof, if any, refutes a part of the problem.
func (q question) proveByLemmas(p *pace.Pacer, problem *logic.Problem, lemmas []lemma) portfolio.Outcome {
	begin := make(chan struct{})
	defer time.AfterFunc(lemmaDelay, func() { close(begin) }).Stop()
	if !p.Await(begin) {
		return portfolio.Outcome{}
	}
	goals := lists.Map(lemmas, func(l lemma) *clif.Axiom { return l.goal })
	wide, err := widen(q.theory, goals...)
	if err != nil {
		return portfolio.Outcome{}
	}
	helped := question{theory: withAxioms(wide, slices.Concat(q.theory.Axioms, goals)), denial: q.denial}
	larger := translate.Theory(p, helped.theory)
	if larger == nil {
		return portfolio.Outcome{}
	}
	helped.aim(larger)
	refute := func(problem *logic.Problem) portfolio.Outcome {
		options := portfolio.Options{Cores: 1, Memory: q.memory / 16, Board: new(progress.Board)}
		searches, _ := portfolio.New(problem, options) // It has no instruments.
		return searches.Run(p, 0)
	}
	found := refute(larger)
	if found.Proof == nil {
		return portfolio.Outcome{}
	}
	needed := map[*clif.Sentence]bool{}
	for _, step := range found.Proof.Steps {
		if step.Kind != proof.FromPremise {
			continue
		}
		for _, i := range found.Problem.Premises[step.Source].Axioms {
			needed[helped.theory.Axioms[i].Sentence] = true
			if i >= len(q.theory.Axioms) {
				for _, s := range lemmas[i-len(q.theory.Axioms)].from {
					needed[s] = true
				}
			}
		}
	}
	isNeedless := func(premise logic.Premise) bool {
		return slices.ContainsFunc(premise.Axioms, func(i int) bool { return !needed[q.theory.Axioms[i].Sentence] })
	}
	premises := slices.DeleteFunc(slices.Clone(problem.Premises), isNeedless)
	part := &logic.Problem{Signature: problem.Signature, Premises: premises}
	// A part that has a model says nothing of the whole.
	found = refute(part)
	return portfolio.Outcome{Proof: found.Proof, Problem: found.Problem, Unfolding: found.Unfolding}
}
