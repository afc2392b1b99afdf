// Package unify solves equations between Common Logic terms, in which a head is
// itself a term and sequence markers stand for any number of arguments.
//
// [Solve] looks at the problem and picks the cheapest procedure whose fragment it
// is in (see package fragments):
//
//	first-order   no markers                        at most one unifier
//	matching      one side of each equation ground  finitely many
//	kif           markers only as last arguments    at most one
//
// Any other problem gets no unifiers and [ErrNoProcedure]. So the end of a
// [Search] means "there are no more" only if [Search.Complete] says so.
//
// Equality is syntactic: (f) and f differ, and so do two different names. A term
// that denotes a fixed sequence, such as a free marker, is one opaque letter. It
// can be part of a marker's value, but never the value of a variable.
package unify

import (
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

// An Equation asks for its two sides to be made the same term. A side that is a
// marker stands for a hedge of one term.
type Equation = fragments.Equation

// ErrNoProcedure ends the search for a problem outside the fragments that this package solves.
var ErrNoProcedure = errors.New("no procedure for this problem")

// A Search yields the solutions of one problem, each computed when it is asked
// for. It is not safe for concurrent use. It holds only memory, and may be
// abandoned at any point.
type Search struct {
	name      string
	procedure procedure // nil after the end
	err       error
}

// A procedure returns its next solution, or false if there are no more. An error
// means that there may be more. It is not called again after either.
type procedure interface {
	next(ctx context.Context) (term.Substitution, bool, error)
}

// Solve returns a search for a complete set of unifiers of all the equations
// together: every unifier is an instance of one of them. Each is idempotent, and
// binds only variables and markers of the problem.
func Solve(equations ...Equation) *Search {
	equations = slices.Clone(equations)
	if !slices.ContainsFunc(equations, func(e Equation) bool { return e.Left.HasMarker() || e.Right.HasMarker() }) {
		return &Search{name: fragments.FirstOrder.String(), procedure: newFirstOrder(equations)}
	}
	switch set := fragments.Classify(equations...); {
	case set.Has(fragments.Matching):
		for i, e := range equations {
			if e.Left.Ground() {
				equations[i] = Equation{Left: e.Right, Right: e.Left}
			}
		}
		return Match(equations...)
	case set.Has(fragments.KIF):
		return &Search{name: fragments.KIF.String(), procedure: newKIF(equations)}
	}
	return &Search{name: "none", err: ErrNoProcedure}
}

// Match returns a search for all the substitutions that turn each Left, the
// pattern, into its Right, the subject. Markers may stand anywhere, and take the
// shortest value first, from left to right.
//
// Variables and markers in a subject are constants, even if a pattern has the
// same ones. Each result binds every variable and marker of the patterns, in the
// order of first occurrence, if need be to itself.
func Match(equations ...Equation) *Search {
	return &Search{name: fragments.Matching.String(), procedure: newMatcher(equations)}
}

// Next returns the next solution, or false if the search has ended. The search
// ends for good if ctx does. The caller must not change the values in a
// solution, which share memory with the problem.
func (s *Search) Next(ctx context.Context) (term.Substitution, bool) {
	if s.procedure == nil {
		return nil, false
	}
	solution, ok, err := s.procedure.next(ctx)
	if !ok {
		s.procedure, s.err = nil, err
	}
	return solution, ok
}

// Complete reports whether Next has returned false after a complete set of solutions.
func (s *Search) Complete() bool { return s.procedure == nil && s.err == nil }

// Err returns what cut the search short: [ErrNoProcedure] or a context's error.
// It is nil if nothing has.
func (s *Search) Err() error { return s.err }

// Procedure returns the name of the procedure that was picked, or "none".
func (s *Search) Procedure() string { return s.name }

// pollInterval is the number of steps between two looks at the context.
const pollInterval = 1024

// A variable identifies a variable or marker, which many nodes may spell.
type variable struct {
	kind  term.Kind
	index int
}

func identify(t *term.Term) variable { return variable{t.Kind(), t.Index()} }

func isMarker(t *term.Term) bool { return t.Kind() == term.KindMarker }

func isVariable(t *term.Term) bool { return t.Kind() == term.KindVariable || isMarker(t) }

// decomposable reports whether s and t are applications of one sort.
func decomposable(s, t *term.Term) bool {
	return s.Kind() == term.KindApplication && t.Kind() == term.KindApplication && s.IsSequence() == t.IsSequence()
}
