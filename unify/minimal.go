// σ is more general than θ on some variables if one substitution turns their
// values under σ into their values under θ. That is a matching problem.

package unify

import (
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

// ErrLimit ends a search that may have more solutions than [Search.Minimal] was asked for.
var ErrLimit = errors.New("there may be more solutions than the limit")

// stepsAtLimit is how long [Search.Minimal] goes on to learn whether it has all solutions: some tenths of a
// second at most.
const stepsAtLimit = 30_000

// MoreGeneral reports whether some substitution, applied after general, has the
// effect of special on each of the variables and markers. The error is that of ctx.
func MoreGeneral(ctx context.Context, general, special term.Substitution, variables term.Hedge) (bool, error) {
	return subsumes(ctx, image(general, variables), image(special, variables))
}

// Variants reports whether each of s and t is more general than the other on the
// variables and markers. The error is that of ctx.
//
// With markers that is more than a renaming: {...X ↦ ⟨...Y⟩} and
// {...X ↦ ⟨...Y ...Z⟩} are variants on ...X.
func Variants(ctx context.Context, s, t term.Substitution, variables term.Hedge) (bool, error) {
	if ok, err := MoreGeneral(ctx, s, t, variables); !ok {
		return false, err
	}
	return MoreGeneral(ctx, t, s, variables)
}

// image holds each value under a head of its own, which keeps them apart.
func image(s term.Substitution, variables term.Hedge) *term.Term {
	values := make(term.Hedge, len(variables))
	for i, v := range variables {
		values[i] = term.Apply(list, v)
	}
	return s.Apply(term.Apply(list, values...))
}

func subsumes(ctx context.Context, general, special *term.Term) (bool, error) {
	if general.Weight() > special.Weight() || general.Ground() && general.Hash() != special.Hash() {
		return false, nil
	}
	search := Match(Equation{Left: general, Right: special})
	_, ok := search.Next(ctx)
	return ok, search.Err()
}

// Minimal runs the search to its end, and returns solutions of which none is an
// instance of another on the variables of the problem. If the search is then
// complete, they are a minimal complete set.
//
// Once it holds limit solutions it goes on for a fixed number of steps. Unless the search
// is complete by then, it returns those, and the search ends with [ErrLimit]. A limit of 0 is none.
func (s *Search) Minimal(ctx context.Context, limit int) []term.Substitution {
	var kept antichain
	// Matchers differ in what they take from the subject, so none is an instance of another.
	if s.name != fragments.Matching.String() {
		kept.variables = variablesOf(s.posed)
	}
	for grace := stepsAtLimit; !s.done; {
		if limit > 0 && len(kept.members) >= limit {
			if grace -= pollInterval; grace < 0 || len(kept.members) > limit {
				s.end(ErrLimit)
				return kept.solutions()[:limit]
			}
		}
		if err := ctx.Err(); err != nil {
			s.end(err)
		} else if solution, ok := s.NextWithin(pollInterval); ok {
			if err := kept.add(ctx, solution); err != nil {
				s.end(err)
			}
		}
	}
	return kept.solutions()
}

type antichain struct {
	// variables is nil if solutions need no comparing.
	variables term.Hedge
	members   []member
}

type member struct {
	solution term.Substitution
	image    *term.Term
}

// add leaves an antichain even if ctx ends.
func (a *antichain) add(ctx context.Context, solution term.Substitution) error {
	m := member{solution: solution}
	if a.variables != nil {
		m.image = image(solution, a.variables)
		var instances []*term.Term
		for _, old := range a.members {
			if covered, err := subsumes(ctx, old.image, m.image); covered || err != nil {
				return err
			}
			if covers, err := subsumes(ctx, m.image, old.image); err != nil {
				return err
			} else if covers {
				instances = append(instances, old.image)
			}
		}
		a.members = slices.DeleteFunc(a.members, func(old member) bool { return slices.Contains(instances, old.image) })
	}
	a.members = append(a.members, m)
	return nil
}

func (a *antichain) solutions() []term.Substitution {
	solutions := make([]term.Substitution, len(a.members))
	for i, m := range a.members {
		solutions[i] = m.solution
	}
	return solutions
}
