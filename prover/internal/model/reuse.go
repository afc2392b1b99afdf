package model

// A model of one theory is often nearly a model of the next. Its names are matched with
// those of the problem, and whatever does not match is left out. That is safe, since it is only a place to start.

import (
	"maps"
	"slices"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/chase"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/model/query"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// Fit looks for individuals of an old structure that the problem's new names can denote, so that the
// premises about them hold. It returns the structure with those names, or nil. Other premises may still be false.
func (f *Finder) Fit(p *pace.Pacer, old *structure.Structure) (fitted *structure.Structure) {
	e := f.encoding()
	if len(e.machines) > 0 {
		if !e.hasAutomata(old) {
			return nil
		}
		return old
	}
	pace.Try(func() {
		values := query.Fit(p, &e.problem, e.partial(old))
		if values == nil {
			return
		}
		with := *old
		with.Denotes = maps.Clone(old.Denotes)
		for symbol, individual := range values {
			with.Denotes[e.signature.Symbols[symbol].Name] = individual
		}
		fitted = &with
	})
	return fitted
}

// hasAutomata reports whether s has one for every head that meets a marker. Reports and saved models give
// such a head in no other way.
func (e *encoding) hasAutomata(s *structure.Structure) bool {
	for _, symbol := range e.signature.Symbols {
		if symbol.Arity != logic.Variadic || symbol.Origin == logic.Wrapper || symbol.Origin == logic.Each {
			continue
		}
		automata, owners := s.RelationAutomata, s.Size
		if symbol.Sort == logic.Individual {
			automata = s.FunctionAutomata
		}
		if symbol.Origin == logic.Head {
			owners = 1
		}
		for i := range owners {
			if automata[structure.Head{Name: symbol.Name, Individual: i}] == nil {
				return false
			}
		}
	}
	return true
}

// Repair builds on an old structure until it has a model, gives up or is stopped. It adds
// individuals and tuples as the problem demands, and retracts old tuples where they conflict.
func (f *Finder) Repair(p *pace.Pacer, old *structure.Structure) *structure.Structure {
	e := f.encoding()
	if len(e.machines) > 0 {
		return nil
	}
	start := e.partial(old)
	if !pace.Try(func() { query.ForgetMisfits(p, &e.problem, start) }) {
		return nil
	}
	return f.newBuilder(p, chase.Options{Memory: f.memory / 4, Start: start}).structure()
}

// partial is the reverse of decode.
func (e *encoding) partial(s *structure.Structure) *finite.Partial {
	symbols := e.signature.Symbols
	m := &finite.Partial{Size: s.Size, Tables: make([][]finite.Row, len(symbols)), Open: make([]bool, len(symbols))}
	type role struct {
		head  structure.Head
		sort  logic.Sort
		arity int
	}
	places, hasValue := map[role]int{}, map[int]bool{}
	for i, symbol := range symbols {
		switch symbol.Origin {
		case logic.Constant, logic.Value:
			individual, known := s.Denotes[symbol.Name]
			if known && symbol.Origin == logic.Value { // The structure may be from when names were not unique.
				known, hasValue[individual] = !hasValue[individual], true
			}
			if m.Open[i] = !known; known && individual != 0 {
				m.Tables[i] = []finite.Row{{Value: individual}}
			}
		case logic.Head, logic.Holds, logic.Apply:
			places[role{structure.Head{Name: symbol.Name}, symbol.Sort, symbol.Arity}] = i
		}
	}
	add := func(head structure.Head, sort logic.Sort, args []int, value int) {
		if head.Name == nil {
			args = slices.Concat([]int{head.Individual}, args)
		}
		if i, ok := places[role{structure.Head{Name: head.Name}, sort, len(args)}]; ok {
			m.Tables[i] = append(m.Tables[i], finite.Row{Args: args, Value: value})
		}
	}
	for head, tuples := range s.Relations {
		for _, tuple := range tuples {
			add(head, logic.Truth, tuple, 1)
		}
	}
	for head, entries := range s.Functions {
		for _, entry := range entries {
			add(head, logic.Individual, entry.Arguments, entry.Value)
		}
	}
	for _, rows := range m.Tables { // The order of a map would make runs differ.
		slices.SortFunc(rows, func(a, b finite.Row) int { return slices.Compare(a.Args, b.Args) })
	}
	return m
}
