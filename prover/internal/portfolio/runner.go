package portfolio

// This file runs one attempt in turns, and keeps account of its time and memory.

import (
	"cmp"
	"time"

	"github.com/clreason/clreason/internal/tuning"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
)

// A search is like a [saturate.Search].
type search interface {
	Continue(slice time.Duration) saturate.Status
	Proof() *proof.Proof
	Given() int
	Generated() int
	Incompleteness() string
}

// A runner is an attempt in progress.
type runner struct {
	attempt
	// These are nil until its first turn.
	view   *view
	search search
	status saturate.Status
	// credit is the time that it is owed, and used what it has had.
	credit, used time.Duration
	// outOfMemory says that it was ended to save memory.
	outOfMemory bool
}

// newRunner starts the search of a large problem with negative credit, so that the searches of small
// selections go first.
func (f *Portfolio) newRunner(a attempt) *runner {
	premises := len(f.views.problem.Premises)
	r := &runner{attempt: a, credit: -setUpCost * time.Duration(min(premises, cmp.Or(a.form.most, premises)))}
	if a.late {
		r.credit -= headStart
	}
	return r
}

func (r *runner) turn(p *pace.Pacer, f *Portfolio) {
	start := p.Used()
	defer func() { r.credit, r.used = r.credit-(p.Used()-start), r.used+p.Used()-start }()
	if r.search == nil {
		if r.view = f.views.of(p, r.form); r.view == nil {
			return
		}
		if r.start == nil {
			r.search = saturate.New(p, r.view.cnf, r.strategy, r.view.focus)
		} else {
			r.search = r.start(p, r.view, f.Board)
		}
	}
	r.status = r.search.Continue(r.credit)
}

func (r *runner) given() int {
	if r.search == nil {
		return 0
	}
	return r.search.Given()
}

func (r *runner) bytes() int {
	if r.search == nil {
		return 0
	}
	bytes := clauseBytes * r.search.Generated()
	if s, ok := r.search.(*saturate.Search); ok {
		bytes += inferenceBytes * s.Postponed()
	}
	return bytes
}

func (r *runner) maySaturate() bool {
	return r.start == nil && r.view != nil && !r.view.focus.Partial && !r.strategy.Incomplete()
}

// worth is higher for a search that should be kept when memory is short.
func (r *runner) worth() int {
	if r.maySaturate() {
		return 4
	}
	return 1
}

// reason says why a search has given up, or is "".
func (r *runner) reason() string {
	if r.outOfMemory {
		return "the searches needed too much memory"
	}
	return r.search.Incompleteness()
}

func (r *runner) statistics() tuning.Search {
	return tuning.Search{
		Name: cmp.Or(r.name, r.String()), Outcome: r.status.String(), Time: r.used,
		Given: r.given(), Generated: r.search.Generated(),
	}
}
