package model

// The automaton of a variadic head is its machine, together with a memory of the
// arguments that are kept apart. Only reachable states are built, and those that
// no sequence tells apart are then merged (Moore's algorithm).

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/structure"
)

// maxSteps bounds the entries in the step tables of a model's automata.
const maxSteps = 1 << 25

type decoder struct {
	pacer  *pace.Pacer
	model  *finite.Model
	size   int
	tables map[int]map[string]int
	room   int // the entries that step tables may still take
}

// decodeSequences adds the automata and the values of free markers. It fails if
// it is stopped or runs out of room.
func (e *encoding) decodeSequences(p *pace.Pacer, m *finite.Model, out *structure.Structure) bool {
	d := decoder{pacer: p, model: m, size: out.Size, tables: map[int]map[string]int{}, room: maxSteps}
	out.RelationAutomata = map[structure.Head]*structure.Automaton{}
	out.FunctionAutomata = map[structure.Head]*structure.Automaton{}
	out.Sequences = map[*term.Term]structure.Tuple{}
	for _, machine := range e.machines {
		for _, marker := range machine.markers {
			out.Sequences[e.signature.Symbols[marker].Name] = d.shortestWord(machine, d.value(marker))
		}
	}
	for _, r := range e.readers {
		automata := out.FunctionAutomata
		if r.symbol.Sort == logic.Truth {
			automata = out.RelationAutomata
		}
		switch r.symbol.Origin {
		case logic.Head:
			automata[structure.Head{Name: r.symbol.Name}] = d.automaton(r)
		case logic.Holds, logic.Apply:
			for i := range out.Size {
				automata[structure.Head{Individual: i}] = d.automaton(r, i)
			}
		}
	}
	return !d.failed()
}

func (d *decoder) failed() bool { return d.room < 0 || d.pacer.Stopped() }

func key(numbers []int) string {
	var b []byte
	for _, n := range numbers {
		b = binary.AppendUvarint(b, uint64(n))
	}
	return string(b)
}

func (d *decoder) value(symbol int, args ...int) int {
	table := d.tables[symbol]
	if table == nil {
		table = map[string]int{}
		for _, row := range d.model.Tables[symbol] {
			table[key(row.Args)] = row.Value
		}
		d.tables[symbol] = table
	}
	return table[key(args)]
}

// shortestWord returns a sequence that leads to the state.
func (d *decoder) shortestWord(m *machine, state int) structure.Tuple {
	words, queue := map[int]structure.Tuple{0: {}}, []int{0}
	for i := 0; i < len(queue); i++ {
		for x := range d.size {
			next := d.value(m.step, queue[i], x)
			if _, seen := words[next]; !seen {
				words[next], queue = append(slices.Clone(words[queue[i]]), x), append(queue, next)
			}
		}
	}
	if m.backward {
		slices.Reverse(words[state])
	}
	return words[state]
}

// automaton returns the least automaton of a variadic symbol, for a head individual if it takes one.
func (d *decoder) automaton(r *variadicSymbol, head ...int) *structure.Automaton {
	a := &structure.Automaton{Backward: r.backward}
	// A configuration is the arguments so far that are kept apart, and then the machine's state.
	configurations := [][]int{{0}}
	numbers := map[string]int{key(configurations[0]): 0}
	for i := 0; i < len(configurations); i++ {
		if d.room -= d.size; d.pacer.Stop(4*d.size) || d.failed() {
			return nil
		}
		c := configurations[i]
		apart, state := c[:len(c)-1], c[len(c)-1]
		if len(apart) < len(r.short) {
			a.Output = append(a.Output, d.value(r.short[len(apart)], slices.Concat(head, apart)...))
		} else {
			a.Output = append(a.Output, d.value(r.symbol.Term.Index(), slices.Concat(head, c)...))
		}
		row := make([]int, d.size)
		for x := range row {
			next := slices.Concat(apart, []int{x, state})
			if len(apart) == len(r.short) {
				next[len(next)-1] = d.value(r.step, state, next[r.first])
				next = slices.Delete(next, r.first, r.first+1)
			}
			n, seen := numbers[key(next)]
			if !seen {
				n = len(configurations)
				numbers[key(next)], configurations = n, append(configurations, next)
			}
			row[x] = n
		}
		a.Step = append(a.Step, row)
	}
	least := minimize(d.pacer, a)
	d.room += d.size * (len(a.Step) - len(least.Step))
	return least
}

// minimize merges equivalent states, and keeps their order. Once stopped, its result means nothing.
func minimize(p *pace.Pacer, a *structure.Automaton) *structure.Automaton {
	class := a.Output
	var members []int // one for each class
	for previous := -1; len(members) != previous && !p.Stopped(); {
		previous, members = len(members), nil
		numbers, finer := map[string]int{}, make([]int, len(class))
		for state, row := range a.Step {
			p.Stop(len(row))
			signature := key(append(renumber(row, class), class[state]))
			if _, seen := numbers[signature]; !seen {
				numbers[signature], members = len(members), append(members, state)
			}
			finer[state] = numbers[signature]
		}
		class = finer
	}
	least := &structure.Automaton{Backward: a.Backward}
	for _, state := range members {
		least.Step, least.Output = append(least.Step, renumber(a.Step[state], class)), append(least.Output, a.Output[state])
	}
	return least
}

func renumber(states, class []int) []int {
	out := make([]int, len(states), len(states)+1)
	for i, state := range states {
		out[i] = class[state]
	}
	return out
}
