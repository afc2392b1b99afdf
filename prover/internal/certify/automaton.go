// A relation or function that is applied to a marker is read through a finite
// automaton. If the structure gives it a table, that becomes an automaton too.

package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/prover/internal/structure"
)

// A family has the automaton of a name or, for a role with no name, that of each individual.
type family struct {
	automata     []*structure.Automaton
	byIndividual bool
}

// value returns the output on a row, which starts with the head if that is an individual.
func (f *family) value(row []int) int {
	a := f.automata[0]
	if f.byIndividual {
		a, row = f.automata[row[0]], row[1:]
	}
	return a.Output[run(a, 0, row)]
}

func run(a *structure.Automaton, state int, word []int) int {
	for i, individual := range word {
		if a.Backward {
			individual = word[len(word)-1-i]
		}
		state = a.Step[state][individual]
	}
	return state
}

// addAutomata comes after all tables have been added.
func (in *interpretation) addAutomata(automata map[structure.Head]*structure.Automaton, function bool) error {
	outputs := 2
	if function {
		outputs = in.size
	}
	for head, a := range automata {
		if err := errors.Join(in.checkHead(head), in.checkAutomaton(a, outputs)); err != nil {
			return fmt.Errorf("the automaton of %s: %w", nameHead(head), err)
		}
		f := in.family(role{head.Name, function})
		if len(f.automata[head.Individual].Output) > emptyTrieStates || f.automata[head.Individual].Output[0] != 0 {
			return fmt.Errorf("%s has both a table and an automaton", nameHead(head))
		}
		f.automata[head.Individual] = a
	}
	return nil
}

func (in *interpretation) checkAutomaton(a *structure.Automaton, outputs int) error {
	if a == nil || len(a.Step) == 0 || len(a.Output) != len(a.Step) {
		return errors.New("it has no states, or not one output for each")
	}
	below := func(n int) func(int) bool { return func(i int) bool { return 0 <= i && i < n } }
	if !every(a.Step, func(row []int) bool { return len(row) == in.size && every(row, below(len(a.Step))) }) {
		return errors.New("it does not have one next state for each state and individual")
	}
	if !every(a.Output, below(outputs)) {
		return errors.New("an output is out of range")
	}
	return nil
}

// family returns the automata of a role. At first they are the tries of its tables.
func (in *interpretation) family(r role) *family {
	if f := in.families[r]; f != nil {
		return f
	}
	f := &family{automata: []*structure.Automaton{in.emptyTrie()}, byIndividual: r.name == nil}
	for f.byIndividual && len(f.automata) < in.size {
		f.automata = append(f.automata, in.emptyTrie())
	}
	for name, t := range in.tables {
		if name.role != r {
			continue
		}
		for _, row := range t.rows {
			var key []byte
			for _, individual := range row {
				key = appendInt(key, individual)
			}
			trie, output := f.automata[0], 1
			if f.byIndividual {
				trie, row = f.automata[row[0]], row[1:]
			}
			if r.function {
				output = t.values[string(key)]
			}
			in.addToTrie(trie, row, output)
		}
	}
	in.families[r] = f
	return f
}

// A trie has a start, and a dead state for the sequences that lead to no row.
const (
	deadState       = 1
	emptyTrieStates = 2
)

func (in *interpretation) emptyTrie() *structure.Automaton {
	trie := new(structure.Automaton)
	for range emptyTrieStates {
		in.addState(trie)
	}
	return trie
}

func (in *interpretation) addState(trie *structure.Automaton) {
	trie.Step, trie.Output = append(trie.Step, slices.Repeat([]int{deadState}, in.size)), append(trie.Output, 0)
}

func (in *interpretation) addToTrie(trie *structure.Automaton, row []int, output int) {
	state := 0
	for _, individual := range row {
		if trie.Step[state][individual] == deadState {
			trie.Step[state][individual] = len(trie.Step)
			in.addState(trie)
		}
		state = trie.Step[state][individual]
	}
	trie.Output[state] = output
}
