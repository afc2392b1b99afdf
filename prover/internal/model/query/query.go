// Package query evaluates formulas in a given interpretation, as a database does. It finds
// what new constants can denote in an old model, and the tuples of defined relations.
//
// It is a search, so it shares nothing with the evaluator of the checker, which judges its results.
package query

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

const unknown = -1

// A goal is a formula that is to have the given truth value.
type goal struct {
	*finite.Formula
	truth bool
}

// A solver gives values to slots. There is one for each variable, and then one for each symbol, which
// constants use.
type solver struct {
	pacer   *pace.Pacer
	problem *finite.Problem
	size    int
	tables  [][]finite.Row
	values  []int
	// effort is the work that is left. Once it is spent, results mean nothing.
	effort int

	free    map[*finite.Formula][]int
	indexes map[indexName]map[string][]finite.Row
	key     []byte
}

// An indexName has a bit for each argument, up to the 64th, by which the rows of a symbol are grouped.
type indexName struct {
	symbol int
	places uint64
}

func newSolver(p *pace.Pacer, problem *finite.Problem, m *finite.Partial) *solver {
	s := &solver{
		pacer: p, problem: problem, size: m.Size, tables: m.Tables, effort: math.MaxInt,
		values: slices.Repeat([]int{unknown}, len(problem.Variables)+len(problem.Symbols)),
		free:   map[*finite.Formula][]int{}, indexes: map[indexName]map[string][]finite.Row{},
	}
	for i, symbol := range problem.Symbols {
		if symbol.IsConstant() && !m.Open[i] {
			s.values[len(problem.Variables)+i] = m.Constant(i)
		}
	}
	return s
}

// slot returns the slot of a variable or constant, and unknown for any other term.
func (s *solver) slot(t *finite.Term) int {
	switch {
	case t.IsVariable:
		return t.Index
	case len(t.Args) == 0:
		return len(s.problem.Variables) + t.Index
	}
	return unknown
}

func (s *solver) slotsIn(found []int, t *finite.Term) []int {
	if t.IsVariable || s.problem.Symbols[t.Index].IsConstant() {
		return append(found, s.slot(t))
	}
	for _, a := range t.Args {
		found = s.slotsIn(found, a)
	}
	return found
}

func (s *solver) freeSlots(f *finite.Formula) []int {
	free, known := s.free[f]
	if known {
		return free
	}
	for _, t := range []*finite.Term{f.Left, f.Right} {
		if t != nil {
			free = s.slotsIn(free, t)
		}
	}
	for _, g := range f.Operands {
		free = append(free, s.freeSlots(g)...)
	}
	if f.Op == finite.Forall || f.Op == finite.Exists {
		free = slices.DeleteFunc(free, func(slot int) bool { return slot == f.Variable })
	}
	slices.Sort(free)
	s.free[f] = slices.Compact(free)
	return s.free[f]
}

func (s *solver) isOpen(slot int) bool { return slot != unknown && s.values[slot] == unknown }

// value returns what a term denotes, or unknown. For an atom, 1 is true.
func (s *solver) value(t *finite.Term) int {
	if t.IsVariable || s.problem.Symbols[t.Index].IsConstant() {
		return s.values[s.slot(t)]
	}
	var buffer [8]int
	args := s.valuesOf(buffer[:0], t.Args)
	if slices.Contains(args, unknown) {
		return unknown
	}
	for _, row := range s.rows(t.Index, args) {
		if slices.Equal(row.Args, args) {
			return row.Value
		}
	}
	return 0
}

func (s *solver) valuesOf(values []int, terms []*finite.Term) []int {
	for _, t := range terms {
		values = append(values, s.value(t))
	}
	return values
}

// rows returns those of a symbol that agree with the arguments that are known.
func (s *solver) rows(symbol int, args []int) []finite.Row {
	name := indexName{symbol: symbol}
	for i, a := range args {
		if a != unknown {
			name.places |= 1 << i
		}
	}
	index := s.indexes[name]
	if index == nil {
		index = map[string][]finite.Row{}
		for _, row := range s.tables[symbol] {
			s.pacer.Spend(4)
			key := string(s.keyOf(row.Args, name.places))
			index[key] = append(index[key], row)
		}
		s.indexes[name] = index
	}
	return index[string(s.keyOf(args, name.places))]
}

func (s *solver) keyOf(args []int, places uint64) []byte {
	s.key = s.key[:0]
	for i, a := range args {
		if places&(1<<i) != 0 {
			s.key = binary.AppendUvarint(s.key, uint64(a))
		}
	}
	return s.key
}

// holds returns the truth of a formula whose free slots all have values.
func (s *solver) holds(f *finite.Formula) bool {
	switch f.Op {
	case finite.Atom:
		return s.value(f.Left) == 1 != f.Negative
	case finite.Equal:
		return s.value(f.Left) == s.value(f.Right) != f.Negative
	case finite.Iff:
		return s.holds(f.Operands[0]) == s.holds(f.Operands[1])
	case finite.And:
		return !slices.ContainsFunc(f.Operands, func(g *finite.Formula) bool { return !s.holds(g) })
	case finite.Or:
		return slices.ContainsFunc(f.Operands, s.holds)
	}
	exists := f.Op == finite.Exists
	return s.solve([]goal{{f.Operands[0], exists}}, func() bool { return true }) == exists
}
