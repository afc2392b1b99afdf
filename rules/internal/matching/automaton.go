// Package matching decides and counts the matches of linear patterns in polynomial time,
// and lists the matchers of extended patterns (see [program.Extended]).
//
// A hedge pattern becomes an automaton whose only loops are hedge variables. Counting its
// runs is dynamic programming over pairs of a state and a place in the subject.
package matching

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

type kind uint8

const (
	accept      kind = iota // the subject must be at its end
	constant                // one term, which is the ground term
	variable                // one term
	sequence                // any number of terms
	application             // one term, whose functor matches term and whose arguments match inner[0]
	inContext               // one term, in which a subterm matches inner[0]
	either                  // goes on to each of inner
	both                    // so many terms as length says, which match inner[0] and inner[1]
	nameStart               // the value of a hedge variable starts here
	nameEnd                 // and ends here
)

// A state is what is left to match of one hedge of a pattern.
type state struct {
	kind kind
	// term is the constant, the variable or the head.
	term *term.Term
	// hasType, if not nil, must hold of each term that the state takes.
	hasType func(*term.Term) bool
	length  int
	inner   []*state
	next    *state
}

var final = &state{kind: accept}

// compile returns the state that matches the pattern and goes on to next.
func compile(pattern term.Hedge, next *state) *state {
	for _, p := range slices.Backward(pattern) {
		next = compileTerm(p, next)
	}
	return next
}

func compileTerm(p *term.Term, next *state) *state {
	head, args := program.Functor(p), p.Args()
	s := &state{term: head, next: next}
	switch {
	case p.Ground():
		s.kind, s.term = constant, p
	case p.Kind() == term.KindVariable:
		s.kind = variable
	case p.Kind() == term.KindMarker:
		s.kind = sequence
	case head == program.Either:
		s.kind = either
		for _, alternative := range args {
			s.inner = append(s.inner, compile(alternative.Args(), next))
		}
	case head == program.Named:
		return compileNamed(args[0].Args(), args[1].Args(), next)
	case head == program.Typed:
		// The variable may have been replaced by its value, of any length.
		s = compile(args[0].Args(), next)
		for each, test := s, TypeTest(args[1].Args()[0]); each != next; each = each.next {
			each.hasType = test
		}
	case head.Kind() == term.KindContextVariable:
		s.kind, s.inner = inContext, []*state{compile(args, final)}
	default:
		s.kind, s.inner = application, []*state{compile(args, final)}
	}
	return s
}

// compileNamed compiles name @ pattern, where name is a variable or its value.
func compileNamed(name, pattern term.Hedge, next *state) *state {
	if len(name) == 1 && name[0].Kind() == term.KindMarker {
		return &state{kind: nameStart, next: compile(pattern, &state{kind: nameEnd, term: name[0], next: next})}
	}
	return &state{
		kind: both, length: len(name), inner: []*state{compile(name, final), compile(pattern, final)}, next: next,
	}
}

// TypeTest returns the test for a type, which is the name of a type test or head(SYMBOL). It returns nil
// for any other term.
func TypeTest(t *term.Term) func(*term.Term) bool {
	if args := t.Args(); t.Head() == term.Name("head") && len(args) == 1 && args[0].Ground() && args[0].Head() == nil {
		return func(s *term.Term) bool { return term.Equal(program.Functor(s), args[0]) }
	}
	if t.Kind() != term.KindName {
		return nil
	}
	return arith.Types[t.Text()]
}

// takes reports whether the subject starts with a term of the state's type.
func (s *state) takes(subject term.Hedge) bool {
	return len(subject) > 0 && (s.hasType == nil || s.hasType(subject[0]))
}

// takesAll reports whether s is a hedge variable that takes whatever is left.
func (s *state) takesAll() bool { return s.kind == sequence && s.hasType == nil && s.next == final }
