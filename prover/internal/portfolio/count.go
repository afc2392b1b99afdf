package portfolio

// This file starts the search that has the pigeonhole clauses of package counting.

import (
	"slices"
	"time"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/counting"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
)

// startCounting searches with pigeonhole clauses added, and without the closure clauses
// that they stem from, since superposition from a variable swamps any search.
func startCounting(p *pace.Pacer, v *view, _ *progress.Board) search {
	var instances []clausify.Clause
	var closures []int
	if pace.Try(func() { instances, closures = counting.Instances(p, v.cnf) }); len(instances) == 0 {
		return emptySearch{}
	}
	cnf := *v.cnf
	cnf.Clauses = instances
	for i, c := range v.cnf.Clauses {
		if !slices.Contains(closures, i) {
			cnf.Clauses = append(cnf.Clauses, c)
		}
	}
	return saturate.New(p, &cnf, forCases, saturate.Focus{Distances: v.focus.Distances, Partial: true})
}

// emptySearch is a search that has nothing to try.
type emptySearch struct{}

func (emptySearch) Continue(time.Duration) saturate.Status { return saturate.GaveUp }
func (emptySearch) Proof() *proof.Proof                    { return nil }
func (emptySearch) Generated() int                         { return 0 }
func (emptySearch) Given() int                             { return 0 }
func (emptySearch) Incompleteness() string                 { return "" }
