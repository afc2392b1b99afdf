package job

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/unify"
)

// traceLimit bounds the steps that are kept, since a search may never end.
const traceLimit = 10_000

// A Unifier solves equations.
type Unifier struct {
	// Limit is the most unifiers that are wanted, or 0.
	Limit int
	Trace bool
	// SpellUnifier and SpellStep give the items of the result.
	SpellUnifier func(term.Substitution) string
	SpellStep    func(unify.Step) string
}

// Solve solves the problem in a command's arguments: pairs of terms, or one sentence.
func (u Unifier) Solve(t Task, args []string) *result.Unification {
	r := new(result.Unification)
	var search *unify.Search
	var diagnostics []clif.Diagnostic
	var in fragments.Set
	if !finishes(t.overtime, &r.Diagnosed, func() {
		var equations []unify.Equation
		if equations, diagnostics = readProblem(args); !clif.HasErrors(diagnostics) {
			search = unify.Solve(equations...)
			// The search ignores equations with equal sides, and so must the list of fragments.
			isTrivial := func(e unify.Equation) bool { return term.Equal(e.Left, e.Right) }
			in = fragments.Classify(slices.DeleteFunc(equations, isTrivial)...)
		}
	}) {
		r.Reason = t.limit(whileReading)
		return r
	}
	r.Diagnostics = diagnostics
	if search == nil {
		return r
	}
	r.Fragments, r.Procedure = in, search.Procedure()
	var steps []unify.Step
	taken := 0
	if u.Trace {
		search.Trace(func(step unify.Step) {
			if taken++; taken <= traceLimit {
				steps = append(steps, step)
			}
		})
	}
	var unifiers []term.Substitution
	if !finishes(t.overtime, &r.Diagnosed, func() { unifiers = search.Minimal(t.ctx, u.Limit) }) {
		r.Reason = t.limit("")
		return r
	}
	switch err := search.Err(); {
	case errors.Is(err, unify.ErrLimit):
		r.Reason = fmt.Sprintf("stopped at --limit %d", u.Limit)
	case err != nil:
		r.Reason = cmp.Or(t.limit(""), err.Error())
	}
	r.Steps, r.Found = taken, len(unifiers)
	u.spell(t, r, unifiers, steps)
	return r
}

// spell gives r the texts of the unifiers, and then of the steps, that the limits allow.
func (u Unifier) spell(t Task, r *result.Unification, unifiers []term.Substitution, steps []unify.Step) {
	var texts supervise.Gate
	tooLong := false
	finishes(t.overtime, &r.Diagnosed, func() {
		for _, s := range unifiers {
			if t.overtime.Err() != nil {
				return
			}
			if tooLongToPrint(s) {
				texts.Pass(func() { tooLong = true })
				continue
			}
			text := u.SpellUnifier(s)
			texts.Pass(func() { r.Unifiers = append(r.Unifiers, text) })
		}
		for _, s := range steps {
			if tooLongToPrint(append(term.Substitution{{Value: s.Left}, {Value: s.Right}}, s.Binding...)) {
				return
			}
			text := u.SpellStep(s)
			texts.Pass(func() { r.Trace = append(r.Trace, text) })
		}
	})
	if texts.Close(); tooLong {
		r.Reason = "a unifier was found that is too long to print"
	} else if len(r.Unifiers) < len(unifiers) {
		r.Reason = t.limit(fmt.Sprintf(", while printing the %d found", len(unifiers)))
	}
}
