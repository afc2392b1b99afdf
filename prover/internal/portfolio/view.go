package portfolio

import (
	"slices"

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
	// most, if not 0, keeps only that many of the axioms that SInE ranks first, with this tolerance.
	tolerance float64
	most      int
	// reduced has the clauses preprocessed. Nothing checks what that deletes, so only a proof counts.
	reduced bool
}

// A view is one form of the problem, which attempts can share.
type view struct {
	source    *logic.Problem
	unfolding translate.Unfolding
	focus     saturate.Focus
	// base, if not nil, has the clauses that this view preprocesses.
	base *view

	problem *logic.Problem
	cnf     *clausify.CNF
}

// prepare makes the clauses if that has not been done, and reports false if p stopped it.
func (v *view) prepare(p *pace.Pacer) bool {
	switch {
	case v.cnf != nil:
	case v.base == nil:
		if v.problem = translate.Unfold(p, v.source, v.unfolding); v.problem != nil {
			v.cnf = clausify.Premises(p, v.problem.Signature, v.problem.Premises, clausify.Options{})
		}
	case v.base.prepare(p):
		v.problem = v.base.problem
		v.cnf = preprocess.Clauses(p, v.problem.Premises, v.base.cnf, v.focus.Distances)
	}
	return v.cnf != nil
}

// views makes each form of a problem once.
type views struct {
	index *sine.Index
	made  map[form]*view
}

func newViews(problem *logic.Problem) views {
	index := sine.NewIndex(aimed(problem))
	_, distances := index.Rank(2)
	return views{index, map[form]*view{{}: {source: problem, focus: saturate.Focus{Distances: distances}}}}
}

func (vs views) of(f form) *view {
	v := vs.made[f]
	switch {
	case v != nil:
	case !f.reduced:
		v = vs.selection(f)
	default:
		base := vs.of(form{tolerance: f.tolerance, most: f.most})
		v = &view{source: base.source, focus: saturate.Focus{Distances: base.focus.Distances, Partial: true}, base: base}
	}
	vs.made[f] = v
	return v
}

func (vs views) selection(f form) *view {
	whole := vs.made[form{}]
	selected, distances := vs.index.Rank(f.tolerance)
	if selected = selected[:min(len(selected), f.most)]; len(selected) == len(whole.source.Premises) {
		return whole
	}
	slices.Sort(selected)
	v := &view{source: &logic.Problem{Signature: whole.source.Signature}, focus: saturate.Focus{Partial: true}}
	for _, i := range selected {
		v.source.Premises, v.focus.Distances = append(v.source.Premises, whole.source.Premises[i]), append(v.focus.Distances, distances[i])
	}
	return v
}

func isGoal(p logic.Premise) bool { return p.Goal }

func isGiven(p logic.Premise) bool { return p.Given }

// aimed returns the problem if it has a goal. Otherwise the given premises stand in for one or,
// if there are none, those that say that something exists: the rest mostly hold when all
// relations are empty, so a contradiction tends to start from these.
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
	return f.Op == logic.Lit || f.Op == logic.Exists || f.Op != logic.Forall && slices.ContainsFunc(f.Operands, assertsExistence)
}
