// Package unify solves equations between Common Logic terms, in which a head is
// itself a term and sequence markers stand for any number of arguments.
//
// [Solve] looks at the problem and picks the first procedure whose fragment it is
// in (see package fragments):
//
//	first-order    no markers                                  at most one unifier
//	matching       one side of each equation ground            finitely many
//	kif, i-kif     markers only last, or only first            at most one
//	linear, uv     no variable twice, or none of one side      finitely many
//	u-post, u-pre  one postfix, or one prefix, for each marker finitely many
//	general        any other problem                           perhaps infinitely many
//
// Only the general procedure can run for ever, and only if it has infinitely many unifiers
// to yield: it refutes the branches that have none with a decision procedure. It is fair: each unifier is an
// instance of one that it yields after finitely many steps. The end of a [Search]
// means "there are no more" only if [Search.Complete] says so.
//
// Equality is syntactic: (f) and f differ, and so do two different names. A term
// that denotes a fixed sequence, such as a free marker, is one opaque letter. It
// can be part of a marker's value, but never the value of a variable.
//
// [Proximity.Match] is the matching of rule programs. It adds function and context
// variables, and lets symbols that are close stand for each other.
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

var (
	// ErrNoProcedure ends the search for a problem with a marker as a head, which is not Common Logic.
	ErrNoProcedure = errors.New("a sequence marker cannot be a head")
	// ErrRuleVariable ends the search for a problem with a function or context variable, which only
	// [Proximity.Match] handles.
	ErrRuleVariable = errors.New("function and context variables can only be matched, by Proximity.Match")
	// ErrTooLarge ends a search that left out a part of its work to save memory.
	ErrTooLarge = errors.New("the search outgrew its limit on size")
)

// A Search yields the solutions of one problem, each computed when it is asked
// for. It is not safe for concurrent use. It holds only memory, and may be
// abandoned at any point.
type Search struct {
	name string
	// given is the problem. posed is what the procedure gets: no trivial
	// equations, and patterns on the left.
	given, posed []Equation
	start        func(*Search) procedure // nil once the search has begun
	procedure    procedure
	done         bool
	err          error
	trace        tracer
	small        [4]Equation
}

// A procedure works for about so many steps. It is not called again after last or ended.
type procedure interface {
	run(steps int) (term.Substitution, outcome, error)
}

type outcome uint8

const (
	paused outcome = iota
	found
	last  // found, and there are no more
	ended // there are no more or, with an error, there may be
)

// Solve returns a search for a complete set of unifiers of all the equations
// together: every unifier is an instance of one of them. Each is idempotent, and
// binds only variables and markers of the problem. A new marker in a value has
// an index above all those of the problem. An equation with equal sides reserves
// its indexes and has no other effect.
//
// Minimality is an option, because it can be known only at the end. [Search.Next]
// and [Search.NextWithin] never wait for it, so from the linear procedure on they
// may yield an instance of another unifier. [Search.Minimal] leaves those out.
func Solve(equations ...Equation) *Search {
	s := new(Search)
	s.given = append(s.small[:0], equations...)
	s.posed = s.given[len(s.given):]
	for _, e := range equations {
		if !trivial(e) {
			s.posed = append(s.posed, e)
		}
	}
	if slices.ContainsFunc(s.posed,
		func(e Equation) bool { return hasRuleVariable(e.Left) || hasRuleVariable(e.Right) }) {
		s.name, s.err = "none", ErrRuleVariable
		return s
	}
	s.pick()
	return s
}

// Match returns a search for all the substitutions that turn each Left, the
// pattern, into its Right, the subject. Markers may stand anywhere, and take the
// shortest value first, from left to right. If no variable or marker occurs twice
// in the patterns, each result, and the end, comes in polynomial time.
//
// Variables and markers in a subject are constants, even if a pattern has the
// same ones. Each result binds every variable and marker of the patterns, in the
// order of first occurrence, if need be to itself.
func Match(equations ...Equation) *Search {
	s := &Search{name: fragments.Matching.String(), start: newMatcher}
	s.given = append(s.small[:0], equations...)
	s.posed = s.given
	if slices.ContainsFunc(s.posed, func(e Equation) bool { return hasRuleVariable(e.Left) }) {
		s.name, s.start, s.err = "none", nil, ErrRuleVariable
	}
	return s
}

// pollInterval is the steps between two looks at a context.
const pollInterval = 64

// Next returns the next solution, or false if the search has ended. The search
// ends for good if ctx does. The caller must not change the values in a
// solution, which share memory with the problem.
func (s *Search) Next(ctx context.Context) (term.Substitution, bool) {
	for !s.done {
		if err := ctx.Err(); err != nil {
			s.end(err)
		} else if solution, ok := s.NextWithin(pollInterval); ok {
			return solution, true
		}
	}
	return nil, false
}

// NextWithin is like [Search.Next], but applies at most about so many rules, each
// at a cost that the size of the equations bounds. If it returns false and
// [Search.Done] does too, the search can be resumed. A problem with at most one
// unifier takes one step, and no call does less than one.
func (s *Search) NextWithin(steps int) (term.Substitution, bool) {
	if s.start != nil {
		s.procedure, s.start = s.start(s), nil
	}
	if s.procedure == nil {
		s.done = true
		return nil, false
	}
	solution, outcome, err := s.procedure.run(max(steps, 1))
	switch outcome {
	case last:
		s.procedure = nil
	case ended:
		s.end(err)
	}
	return solution, outcome == found || outcome == last
}

func (s *Search) end(err error) { s.start, s.procedure, s.done, s.err = nil, nil, true, err }

// Done reports whether the search has ended, completely or not.
func (s *Search) Done() bool { return s.done }

// Complete reports whether the search has ended after a complete set of solutions.
func (s *Search) Complete() bool { return s.done && s.err == nil }

// Err returns what cut the search short: [ErrNoProcedure], [ErrRuleVariable],
// [ErrTooLarge], [ErrLimit] or a context's error. It is nil if nothing has.
func (s *Search) Err() error { return s.err }

// Procedure returns the name of the procedure that was picked: that of its
// fragment, "general", or "none".
func (s *Search) Procedure() string { return s.name }
