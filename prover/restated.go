package prover

import (
	"cmp"
	"context"
	"slices"

	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/portfolio"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/sine"
)

// mostAlike is the number of axioms with which a goal is compared.
const mostAlike = 4

// asRestated returns a proof of one step if the goal only restates an axiom. There is no search: the checker is asked.
func asRestated(ctx context.Context, problem *logic.Problem) portfolio.Outcome {
	goal := slices.IndexFunc(problem.Premises, func(p logic.Premise) bool { return p.Goal })
	if goal < 0 || problem.Premises[goal].Formula.Op == logic.Lit { // Resolution takes one step too.
		return portfolio.Outcome{}
	}
	type candidate struct{ premise, further int }
	var alike []candidate
	wanted := sine.Symbols(problem.Signature, problem.Premises[goal].Formula)
	for i, premise := range problem.Premises {
		if i == goal || premise.Formula.Op == logic.Lit || len(premise.Axioms) != 1 {
			continue
		}
		own := sine.Symbols(problem.Signature, premise.Formula)
		shared := len(slices.DeleteFunc(slices.Clone(own), func(symbol int) bool { return !slices.Contains(wanted, symbol) }))
		if shared == min(len(own), len(wanted)) {
			alike = append(alike, candidate{i, len(own) + len(wanted) - 2*shared})
		}
	}
	size := func(c candidate) int {
		return problem.Premises[c.premise].Formula.Size() - problem.Premises[goal].Formula.Size()
	}
	slices.SortStableFunc(alike, func(a, b candidate) int {
		return cmp.Or(a.further-b.further, size(a)*size(a)-size(b)*size(b))
	})
	for _, c := range alike[:min(len(alike), mostAlike)] {
		premises := []logic.Premise{problem.Premises[c.premise], problem.Premises[goal]}
		two := &logic.Problem{Signature: problem.Signature, Premises: premises}
		steps := []proof.Step{{Kind: proof.Opposite, Rule: "opposite sentences", Other: 1}}
		p := &proof.Proof{Signature: problem.Signature, Steps: steps}
		if _, err := certify.Proof(ctx, two, p); err == nil {
			return portfolio.Outcome{Proof: p, Problem: two}
		}
	}
	return portfolio.Outcome{}
}
