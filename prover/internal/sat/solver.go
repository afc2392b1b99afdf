// Package sat is an incremental solver for propositional satisfiability by
// conflict-driven clause learning (CDCL). Clauses may be added between calls of
// [Solver.Solve], and a call may assume literals. It is deterministic.
package sat

import "slices"

// A Lit is a variable or its negation. Variable v, counted from 0, has the
// literals 2v and 2v+1.
type Lit int32

// Not returns the complement of l.
func (l Lit) Not() Lit { return l ^ 1 }

// Var returns the number of l's variable.
func (l Lit) Var() int { return int(l >> 1) }

// Negative reports whether l is the negation of its variable.
func (l Lit) Negative() bool { return l&1 != 0 }

// Status is the answer of a search.
type Status uint8

// The answers.
const (
	// Unknown means that the pacer or the conflict budget ended the search.
	Unknown Status = iota
	Satisfiable
	Unsatisfiable
)

// The values of a literal.
const (
	unset int8 = 0
	yes   int8 = 1
	no    int8 = -1
)

// An assignment says at which decision level a variable got its value, and why.
type assignment struct {
	level  int32
	reason ref
}

// A Solver holds a set of clauses. Between calls it is at decision level 0.
type Solver struct {
	arena   []Lit
	learned []ref
	watches [][]watch // by literal: the clauses to visit when it becomes false
	slab    []watch
	watched int // capacity of all watch lists

	values   []int8 // by literal
	assigned []assignment
	trail    []Lit
	levels   []int // where each decision level starts on the trail
	head     int   // how much of the trail is propagated
	refuted  bool
	clash    [2]Lit // the binary clause in conflict

	order    order
	phase    []bool // by variable: the value it last had
	target   []int8 // by variable: its value on the longest trail without conflict
	longest  int
	schedule schedule
	analysis analysis
	work     int // not yet reported to the pacer
	worked   int

	model  []int8
	failed []Lit
	buffer []Lit
	added  int
	trace  *trace
}

// New returns a solver with no variables and no clauses.
func New() *Solver {
	return &Solver{arena: make([]Lit, 1, 256), order: order{increment: 1}, schedule: newSchedule()}
}

// NewVar adds a variable and returns its positive literal. The search tries false first.
func (s *Solver) NewVar() Lit {
	v := len(s.assigned)
	s.assigned = append(s.assigned, assignment{})
	s.values = append(s.values, unset, unset)
	s.watches = append(s.watches, nil, nil)
	s.phase = append(s.phase, false)
	s.target = append(s.target, unset)
	s.analysis.marks = append(s.analysis.marks, 0)
	s.order.add()
	return Lit(2 * v)
}

// Prefer makes the search try l before its complement, until it has cause to change.
func (s *Solver) Prefer(l Lit) {
	s.phase[l.Var()], s.target[l.Var()] = !l.Negative(), unset
}

// AddClause adds the disjunction of the literals, which it does not keep. It
// returns the clause's id: the number of clauses added before it.
func (s *Solver) AddClause(literals ...Lit) int {
	id := s.added
	s.added++
	if s.refuted {
		return id
	}
	s.buffer = append(s.buffer[:0], literals...)
	c := s.buffer
	slices.Sort(c)
	c = slices.Compact(c)
	open := 0
	for i, l := range c {
		if s.values[l] == yes || i+1 < len(c) && c[i+1] == l.Not() {
			return id
		}
		if s.values[l] == unset {
			c[open], c[i] = l, c[open]
			open++
		}
	}
	var source step
	if s.trace != nil {
		source = s.traceStrengthened(inputStep(id), c[:open], c[open:])
	}
	switch open {
	case 0:
		s.refuted = true
		if s.trace != nil {
			s.trace.empty = source
		}
	case 1:
		s.assignUnit(c[0], source)
		s.propagateUnits()
	default:
		s.attach(c[:open], 0, source)
	}
	return id
}

// Value reports whether l is true in the last model found. Both literals of a
// variable that is newer than that model are false.
func (s *Solver) Value(l Lit) bool { return int(l) < len(s.model) && s.model[l] == yes }

// Implied reports whether l is known to follow from the clauses.
func (s *Solver) Implied(l Lit) bool { return s.values[l] == yes }

// Failed returns, after Unsatisfiable, assumptions that cannot all hold. If there
// are none, the clauses alone have no model. The next Solve overwrites them.
func (s *Solver) Failed() []Lit { return s.failed }

// Conflicts returns the number of conflicts in all searches so far.
func (s *Solver) Conflicts() int { return s.schedule.conflicts }

// Work returns the work of all searches so far, in the pacer's units.
func (s *Solver) Work() int { return s.worked }

// Bytes estimates the memory that the solver holds.
func (s *Solver) Bytes() int {
	const perVariable = 100
	return 4*cap(s.arena) + 8*s.watched + perVariable*cap(s.assigned)
}

func (s *Solver) assign(l Lit, reason ref) {
	s.values[l], s.values[l.Not()] = yes, no
	s.assigned[l>>1] = assignment{int32(len(s.levels)), reason}
	s.trail = append(s.trail, l)
}

func (s *Solver) assignUnit(l Lit, source step) {
	s.assign(l, noClause)
	if s.trace != nil {
		s.trace.units[l] = source
	}
}

// propagateUnits propagates at level 0, where a conflict refutes the clauses.
func (s *Solver) propagateUnits() {
	from := s.head
	conflict := s.propagate()
	s.refuted = conflict != noClause
	if s.trace != nil {
		s.traceUnits(from, conflict)
	}
}

func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	keep := s.levels[level]
	for _, l := range s.trail[keep:] {
		s.values[l], s.values[l.Not()] = unset, unset
		s.phase[l>>1] = !l.Negative()
		s.order.restore(int32(l >> 1))
	}
	s.trail, s.levels, s.head = s.trail[:keep], s.levels[:level], keep
}
