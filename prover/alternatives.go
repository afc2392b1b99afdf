package prover

// Further cores, by Reiter's hitting-set tree: any other core lacks an axiom of the first, so each of
// those is left out in turn, and so on below each core that is found.

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
)

// Alternatives are the cores of a result besides its own.
type Alternatives struct {
	// Others has a result for each, with its own Core and Proof.
	Others []*Result
	// Complete reports that there is no further core: each way to break all these was shown to leave a model.
	Complete bool
}

// alternativeTime is the time for one question, on top of a multiple of what the first refutation took.
const alternativeTime = time.Second

// Alternatives looks for up to limit further sets of axioms that give the result's verdict. None holds all of
// the Core or of an earlier one. It returns nil if the result has no proof, or is about non-trivial
// models. An error is a fault in this package.
func (r *Result) Alternatives(ctx context.Context, limit int, opts Options) (*Alternatives, error) {
	if r.whole == nil || r.Conflicts != nil {
		return nil, nil
	}
	whole := *r.whole
	whole.resources = opts.resources(ctx)
	axioms := whole.theory.Axioms
	if r.Verdict != Proved {
		axioms = without(axioms, whole.denial)
	}
	place := map[*clif.Axiom]int{}
	for i, a := range axioms {
		place[a] = i
	}

	found := &Alternatives{Complete: len(whole.theory.SetAside) == 0}
	cores, seen := [][]*clif.Axiom{r.Core}, map[string]bool{}
	// repairs are sets of axioms without which there is a model.
	var repairs [][]int
	for queue := [][]int{nil}; len(queue) > 0; queue = queue[1:] {
		dropped := queue[0]
		isDropped := func(a *clif.Axiom) bool { return slices.Contains(dropped, place[a]) }
		if expired(ctx) || len(found.Others) >= limit {
			found.Complete = false
			break
		}
		if slices.ContainsFunc(repairs, func(repair []int) bool { return isSubset(repair, dropped) }) {
			continue
		}
		i := slices.IndexFunc(cores, func(core []*clif.Axiom) bool { return !slices.ContainsFunc(core, isDropped) })
		if i < 0 {
			d, err := whole.decideAlone(ctx, slices.DeleteFunc(slices.Clone(axioms), isDropped), alternativeTime+4*whole.elapsed)
			if err != nil {
				return nil, err
			}
			if d.proof == nil {
				if found.Complete = found.Complete && d.consistent(); d.consistent() {
					repairs = append(repairs, dropped)
				}
				continue
			}
			other, err := r.alternative(ctx, d)
			if err != nil {
				return nil, err
			}
			i, cores, found.Others = len(cores), append(cores, other.Core), append(found.Others, other)
		}
		for _, a := range cores[i] {
			next := append(slices.Clone(dropped), place[a])
			if slices.Sort(next); !seen[fmt.Sprint(next)] {
				seen[fmt.Sprint(next)], queue = true, append(queue, next)
			}
		}
	}
	return found, nil
}

// alternative returns the result of another refutation of r's question.
func (r *Result) alternative(ctx context.Context, d *decision) (*Result, error) {
	other, err := explain(ctx, d, patience)
	switch {
	case err != nil:
		return nil, err
	case slices.Contains(other.Core, d.denial):
		goal := *d.denial
		goal.Sentence = goal.Sentence.Operands[0]
		other.conclude(&goal, d.denial)
	case r.Verdict != Inconsistent:
		other.Verdict = ContradictoryAxioms
	}
	other.premises = r.premises
	return other, nil
}

func isSubset(part, whole []int) bool {
	return !slices.ContainsFunc(part, func(i int) bool { return !slices.Contains(whole, i) })
}
