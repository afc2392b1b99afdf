// Package function runs the deterministic part of a rule program as bytecode.
//
// A strategy is a function if its clauses exclude each other, their patterns can match in one way
// only, and it calls only functions (in Mercury's terms, it is semidet). A call then has one result
// or none, and needs no choice points. Arguments travel in registers, where integers are not boxed.
//
// The bytecode knows only 64-bit integers, and reports no errors. On a larger number, a real or a
// division by zero it abandons the call, which has had no effect, and the caller runs it the general way.
package function

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// A Clause is one of a strategy that is a name.
type Clause struct {
	Input, Output term.Hedge
	Body          []*program.Literal
}

// A Function is a compiled strategy.
type Function struct {
	clauses []Clause
	// The first arity terms of the input go in registers. If open is set, more may follow.
	// The next register then says where they start in the rest of the outermost call's input.
	arity int
	open  bool
	// results is the number of terms in a result.
	results int
	code    *instruction
	callers []*Function
	// unusable says that it, or a strategy that it calls, is no function.
	unusable bool
}

// A Set is the functions of one program. It is for one goroutine.
type Set struct {
	clauses   func(name *term.Term) []Clause
	running   func() bool
	functions map[*term.Term]*Function
	// pending holds the functions that are called and not yet compiled.
	pending []*Function

	registers []value
	// calls holds the instructions that wait for a result.
	calls []*instruction
	// items holds the elements of the lists that are being copied.
	items term.Hedge
	// rest is the input of the outermost call, after the terms in registers.
	rest   term.Hedge
	result term.Hedge
	// prefetched is never read. Summing the hashes of a term's arguments makes the processor fetch them
	// from memory in parallel. A walk down a large tree would otherwise wait for each in turn.
	prefetched uint32
}

// NewSet returns a set that compiles strategies as they are looked up. The function clauses gives those of a name,
// or nil unless each excludes the later ones by its input and leading tests. A call stops if running reports false.
func NewSet(clauses func(name *term.Term) []Clause, running func() bool) *Set {
	return &Set{clauses: clauses, running: running, functions: map[*term.Term]*Function{}}
}

// Lookup returns the function of a name, or nil if the strategy is none.
func (s *Set) Lookup(name *term.Term) *Function {
	f := s.declare(name)
	for len(s.pending) > 0 {
		next := s.pending[len(s.pending)-1]
		if s.pending = s.pending[:len(s.pending)-1]; !s.compile(next) {
			next.reject()
		}
	}
	if f.unusable {
		return nil
	}
	return f
}

// declare returns the function of a name, with its signature and perhaps no code yet.
func (s *Set) declare(name *term.Term) *Function {
	f := s.functions[name]
	if f != nil {
		return f
	}
	f = &Function{clauses: s.clauses(name)}
	if s.functions[name], f.unusable = f, len(f.clauses) == 0; f.unusable {
		return f
	}
	f.arity, f.results = len(f.clauses[0].Input), len(f.clauses[0].Output)
	for _, c := range f.clauses {
		front, _ := splitTail(c.Input)
		f.arity = min(f.arity, len(front))
	}
	f.open = slices.ContainsFunc(f.clauses, func(c Clause) bool { return len(c.Input) > f.arity })
	s.pending = append(s.pending, f)
	return f
}

// reject marks f as unusable, with all that call it.
func (f *Function) reject() {
	for rest := []*Function{f}; len(rest) > 0; {
		f, rest = rest[len(rest)-1], rest[:len(rest)-1]
		if !f.unusable {
			f.unusable, rest = true, append(rest, f.callers...)
		}
	}
}

// splitTail returns the terms before a final hedge variable, and that variable or nil.
func splitTail(h term.Hedge) (front term.Hedge, tail *term.Term) {
	if n := len(h) - 1; n >= 0 && h[n].Kind() == term.KindMarker {
		return h[:n], h[n]
	}
	return h, nil
}

// Arity returns the number of terms that [Set.Call] takes apart from the rest of the input.
func (f *Function) Arity() int { return f.arity }

// An Outcome says how a call ended.
type Outcome uint8

// The outcomes.
const (
	Succeeded Outcome = iota
	// Failed says that there is no result, or that running has reported false.
	Failed
	// Abandoned says that nothing is known.
	Abandoned
)

// Call applies f to the terms of front, whose length is its arity, followed by those of rest.
// The next call overwrites the result.
func (s *Set) Call(f *Function, front, rest term.Hedge) (term.Hedge, Outcome) {
	if len(rest) > 0 && !f.open {
		return nil, Failed
	}
	r := s.window(0)
	for i, t := range front {
		r[i].term = t
	}
	r[len(front)], s.rest = value{}, rest
	s.calls, s.items = s.calls[:0], s.items[:0]
	if outcome := s.run(f.code); outcome != Succeeded {
		return nil, outcome
	}
	s.result = s.result[:0]
	for i := range f.results {
		s.result = append(s.result, s.registers[i].box())
	}
	return s.result, Succeeded
}
