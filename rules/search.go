package rules

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/machine"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/rules/internal/syntax"
)

// Options shape a search. The zero value gives every answer, with no limit.
type Options struct {
	// MaxDepth, unless it is 0, cuts off each derivation that needs more steps.
	MaxDepth int
	// Distinct leaves out an answer whose bindings came before with at least its degree.
	Distinct bool
}

// An Answer gives values to the named variables of a query.
type Answer struct {
	// Bindings are in the order of the query. The value of a context variable has one [term.Hole].
	Bindings term.Substitution
	// Degree is the least degree of the proximity matches that the answer rests on, or 1.
	Degree float64
	// embedded holds the bindings as the engine has them, if the program is in CLIF.
	embedded term.Substitution
}

// String returns the bindings, as in "i_X = a, s_Y = (b, c)", or "true" if there are none.
func (a *Answer) String() string {
	if len(a.Bindings) == 0 {
		return "true"
	}
	parts := make([]string, len(a.Bindings))
	for i, b := range a.Bindings {
		parts[i] = b.Variable.Text() + " = " + a.Format(b)
	}
	return strings.Join(parts, ", ")
}

// An Error is a fault of a program that only a run shows, such as a division by zero.
type Error struct{ Diagnostic clif.Diagnostic }

func (e *Error) Error() string { return e.Diagnostic.Position.String() + ": " + e.Diagnostic.Message }

// A Search finds the answers of a query in order. It is for one goroutine.
type Search struct {
	query   *Query
	machine *machine.Machine
	// seen holds the answers so far by their hashes. It is nil if answers may repeat.
	seen  map[uint64][]Answer
	ended bool
}

// Run starts a search. The work is done in [Search.Next].
func (q *Query) Run(options Options) *Search {
	s := &Search{query: q, machine: machine.New(q.program.program, q.query, options.MaxDepth)}
	if options.Distinct {
		s.seen = map[uint64][]Answer{}
	}
	return s
}

// Next returns the next answer, or nil if there is none. An error is an [*Error]
// or that of ctx, and ends the search.
func (s *Search) Next(ctx context.Context) (*Answer, error) {
	for {
		found, err := s.machine.Next(ctx)
		if found == nil {
			s.ended = err == nil
			return nil, s.query.explain(err)
		}
		if a := s.query.answer(found); s.seen == nil || s.isNew(a) {
			return a, nil
		}
	}
}

// Done reports whether it is known that Next has no more to give.
func (s *Search) Done() bool { return s.ended || s.machine.Exhausted() }

// Complete reports whether every answer has been given: the search is done, and MaxDepth cut nothing off.
func (s *Search) Complete() bool { return s.Done() && !s.machine.CutOff() }

func (s *Search) isNew(a *Answer) bool {
	var hash uint64
	for _, b := range a.Bindings {
		hash = hash*31 + uint64(len(b.Value))
		for _, t := range b.Value {
			hash = hash*1_000_003 + uint64(t.Hash())
		}
	}
	same := func(x, y term.Binding) bool {
		return x.Variable.Index() == y.Variable.Index() && slices.EqualFunc(x.Value, y.Value, term.Equal)
	}
	for _, earlier := range s.seen[hash] {
		if earlier.Degree >= a.Degree && slices.EqualFunc(earlier.Bindings, a.Bindings, same) {
			return false
		}
	}
	s.seen[hash] = append(s.seen[hash], Answer{Bindings: slices.Clone(a.Bindings), Degree: a.Degree})
	return true
}

// explain turns an engine's error into an [*Error], in the words of the static checks. It leaves any other
// as it is.
func (q *Query) explain(err error) error {
	fault, ok := errors.AsType[*program.Error](err)
	if !ok {
		return err
	}
	d := clif.Diagnostic{Position: fault.Position, Severity: clif.Error, Code: "run-time", Message: fault.Message}
	if fault.Undefined != nil {
		d.Code, d.Message = "undefined-strategy", syntax.Undefined(q.program.program, fault.Undefined)
	}
	return &Error{q.sources.Quote(d)}
}
