// In Common Logic every individual has a relation and a function, each of every
// arity. A name in the domain of discourse has those of the individual that it
// denotes, so two names for one individual cannot disagree. Any other name has its own.

package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// An interpretation is a structure that has been found well formed.
type interpretation struct {
	size      int
	discourse clif.Discourse
	denotes   map[*term.Term]int
	tables    map[tableName]*table
	sequences map[*term.Term]structure.Tuple
	// families has an entry for each role that needs automata; see automaton.go.
	families map[role]*family
	// namedHeads are the heads of the structure that are names, and so must be outside the discourse.
	namedHeads map[structure.Head]bool
	// partial makes the values that a function does not list unknown, and not 0.
	partial bool
}

// A tableName with no name stands for the relations, or functions, of all the
// individuals together. Their first column is the individual.
type tableName struct {
	role
	columns int
}

type role struct {
	name     *term.Term
	function bool
}

// A table is a relation, or the listed part of a function.
type table struct {
	rows [][]int
	// values has the key of each row. It gives the value of a function, and 0 for a relation.
	values map[string]int
	// indexes groups the rows by their entries in a set of columns.
	indexes map[columnSet]map[string][][]int
	// family is set, and nothing else, if automata give the values.
	family *family
}

// A columnSet has a bit for each of the first 64 columns. No later column is in any set.
type columnSet uint64

func (s columnSet) has(column int) bool { return s&(1<<column) != 0 }

func newInterpretation(discourse clif.Discourse, s *structure.Structure) (*interpretation, error) {
	if s == nil || s.Size < 1 {
		return nil, errors.New("the domain is empty")
	}
	in := &interpretation{size: s.Size, discourse: discourse, denotes: s.Denotes, tables: map[tableName]*table{}}
	in.sequences, in.families, in.namedHeads = s.Sequences, map[role]*family{}, map[structure.Head]bool{}
	if err := in.checkNames(); err != nil {
		return nil, err
	}
	for head, tuples := range s.Relations {
		for _, tuple := range tuples {
			if err := in.add(head, false, tuple, 0); err != nil {
				return nil, fmt.Errorf("the relation of %s: %w", nameHead(head), err)
			}
		}
	}
	for head, entries := range s.Functions {
		for _, entry := range entries {
			if err := in.add(head, true, entry.Arguments, entry.Value); err != nil {
				return nil, fmt.Errorf("the function of %s: %w", nameHead(head), err)
			}
		}
	}
	err := errors.Join(in.addAutomata(s.RelationAutomata, false), in.addAutomata(s.FunctionAutomata, true))
	if err != nil {
		return nil, err
	}
	return in, nil
}

func nameHead(head structure.Head) string {
	if head.Name == nil {
		return fmt.Sprint("individual ", head.Individual)
	}
	return describe(head.Name)
}

func (in *interpretation) inDomain(individual int) bool {
	return 0 <= individual && individual < in.size
}

func (in *interpretation) checkNames() error {
	values := map[int]*term.Term{}
	for _, name := range in.discourse.Names() {
		individual, ok := in.denotes[name]
		if !ok || !in.inDomain(individual) {
			return fmt.Errorf("%s denotes nothing in the domain", name)
		}
		if name.Kind() == term.KindNumeral || name.Kind() == term.KindString {
			if other := values[individual]; other != nil {
				return fmt.Errorf("%s and %s denote the same individual", other, name)
			}
			values[individual] = name
		}
	}
	for _, individual := range in.denotes {
		if !in.inDomain(individual) {
			return fmt.Errorf("a name denotes %d, which is not in the domain", individual)
		}
	}
	for marker, sequence := range in.sequences {
		if !every(sequence, in.inDomain) {
			return fmt.Errorf("the value of %s has an element that is not in the domain", marker)
		}
	}
	return nil
}

func (in *interpretation) checkHead(head structure.Head) error {
	if head.Name != nil && (in.discourse.Contains(head.Name) || head.Individual != 0) {
		return errors.New("a head is either an individual or a name outside the domain of discourse")
	}
	if !in.inDomain(head.Individual) {
		return errors.New("a head is not in the domain")
	}
	if head.Name != nil {
		in.namedHeads[head] = true
	}
	return nil
}

func (in *interpretation) add(head structure.Head, function bool, row []int, value int) error {
	if err := in.checkHead(head); err != nil {
		return err
	}
	if head.Name == nil {
		row = slices.Concat([]int{head.Individual}, row)
	}
	if !every(row, in.inDomain) || !in.inDomain(value) {
		return errors.New("an individual is not in the domain")
	}
	var key []byte
	for _, individual := range row {
		key = appendInt(key, individual)
	}
	t := in.table(tableName{role{head.Name, function}, len(row)})
	if old, listed := t.values[string(key)]; !listed {
		t.values[string(key)], t.rows = value, append(t.rows, row)
	} else if old != value {
		return fmt.Errorf("it has both %d and %d as values on one tuple", old, value)
	}
	return nil
}

func (in *interpretation) table(name tableName) *table {
	if in.tables[name] == nil {
		in.tables[name] = &table{values: map[string]int{}, indexes: map[columnSet]map[string][][]int{}}
	}
	return in.tables[name]
}

// matching returns the rows whose entries in the columns have the given key.
func (t *table) matching(columns columnSet, key []byte) [][]int {
	index := t.indexes[columns]
	if index == nil {
		index = map[string][][]int{}
		var rowKey []byte
		for _, row := range t.rows {
			rowKey = rowKey[:0]
			for column, individual := range row {
				if columns.has(column) {
					rowKey = appendInt(rowKey, individual)
				}
			}
			index[string(rowKey)] = append(index[string(rowKey)], row)
		}
		t.indexes[columns] = index
	}
	return index[string(key)]
}
