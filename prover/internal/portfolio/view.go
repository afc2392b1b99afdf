package portfolio

// This file makes the forms of a problem that strategies see: with fewer axioms, unfolded markers or
// preprocessed clauses. Each is made once, when a search first needs it.

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/preprocess"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/sine"
	"github.com/clreason/clreason/prover/internal/translate"
)

// A form says what a strategy gets to see. The zero value is the clauses of all the axioms.
type form struct {
	// most, if not 0, keeps only that many of the axioms that SInE ranks first, with this tolerance in tenths.
	tolerance, most int
	// unfolding takes apart markers that are in effect existential. Its clauses can say less than the problem.
	unfolding translate.Unfolding
	// naming is the threshold of [clausify.Options].
	naming int
	// These two have the clauses preprocessed. Nothing checks what that deletes, so only a proof counts.
	inlined, reduced bool
}

// A view is one form of the problem. The searches of all cores share it.
type view struct {
	form form
	// The first search that needs the view claims it, fills in the rest and closes ready. cnf stays nil if
	// it was stopped.
	claimed atomic.Bool
	ready   chan struct{}
	problem *logic.Problem
	cnf     *clausify.CNF
	focus   saturate.Focus
}

// views makes each form of a problem once. It is safe for concurrent use.
type views struct {
	problem *logic.Problem
	index   func() *sine.Index

	mutex sync.Mutex
	made  map[form]*view
}

// maxViews bounds those that are kept for later searches.
const maxViews = 64

func newViews(problem *logic.Problem) *views {
	return &views{
		problem: problem, index: sync.OnceValue(func() *sine.Index { return sine.NewIndex(aimed(problem)) }),
		made: map[form]*view{},
	}
}

// of returns nil if p stopped it.
func (vs *views) of(p *pace.Pacer, f form) *view {
	vs.mutex.Lock()
	v := vs.made[f]
	if v == nil {
		if v = (&view{form: f, ready: make(chan struct{})}); len(vs.made) < maxViews {
			vs.made[f] = v
		}
	}
	vs.mutex.Unlock()
	if v.claimed.CompareAndSwap(false, true) {
		defer close(v.ready)
		vs.fill(p, v)
	} else if !isClosed(v.ready) && !p.Await(v.ready) {
		return nil
	}
	if v.cnf == nil {
		return nil
	}
	return v
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

func (vs *views) fill(p *pace.Pacer, v *view) {
	f := v.form
	// from takes over a simpler form, and reports whether there is one.
	from := func(simpler form) bool {
		base := vs.of(p, simpler)
		if base != nil {
			v.problem, v.cnf, v.focus = base.problem, base.cnf, base.focus
		}
		return base != nil
	}
	switch simpler := f; {
	case f.reduced:
		if simpler.reduced = false; from(simpler) {
			v.cnf, v.focus.Partial = preprocess.Clauses(p, v.problem.Premises, v.cnf, v.focus.Distances), true
		}
		return
	case f.inlined:
		if simpler.inlined = false; from(simpler) {
			v.cnf, v.focus.Partial = preprocess.Inline(p, v.cnf), true
		}
		return
	case f.unfolding != translate.Unfolding{}:
		v.problem, v.focus.Partial = translate.Unfold(p, vs.problem, f.unfolding), true
	case f.most == 0:
		_, v.focus.Distances = vs.index().Rank(2)
		v.problem = vs.problem
	case !vs.selectAxioms(v):
		from(form{naming: f.naming})
		return
	}
	if v.problem != nil {
		v.cnf = clausify.Premises(p, v.problem.Signature, v.problem.Premises, clausify.Options{Threshold: f.naming})
	}
}

// selectAxioms reports false, and does nothing, if it would select them all.
func (vs *views) selectAxioms(v *view) bool {
	selected, distances := vs.index().Rank(float64(v.form.tolerance) / 10)
	if selected = selected[:min(len(selected), v.form.most)]; len(selected) == len(vs.problem.Premises) {
		return false
	}
	slices.Sort(selected)
	v.problem, v.focus.Partial = &logic.Problem{Signature: vs.problem.Signature}, true
	for _, i := range selected {
		v.problem.Premises = append(v.problem.Premises, vs.problem.Premises[i])
		v.focus.Distances = append(v.focus.Distances, distances[i])
	}
	return true
}

func isGoal(p logic.Premise) bool { return p.Goal }

func isGiven(p logic.Premise) bool { return p.Given }

// aimed returns the problem if it has a goal. Otherwise it marks some premises to stand in for one: the
// given premises or, if there are none, those which say that something exists. The other premises mostly
// hold when all relations are empty, so a contradiction tends to start from these.
func aimed(problem *logic.Problem) *logic.Problem {
	if slices.ContainsFunc(problem.Premises, isGoal) {
		return problem
	}
	premises, hasGiven := slices.Clone(problem.Premises), slices.ContainsFunc(problem.Premises, isGiven)
	for i, premise := range premises {
		premises[i].Goal = premise.Given || !hasGiven && assertsExistence(premise.Formula)
	}
	return &logic.Problem{Signature: problem.Signature, Premises: premises}
}

func assertsExistence(f *logic.Formula) bool {
	return f.Op == logic.Lit || f.Op == logic.Exists ||
		f.Op != logic.Forall && slices.ContainsFunc(f.Operands, assertsExistence)
}
