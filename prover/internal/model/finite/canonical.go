package finite

// This file tests whether an interpretation is the canonical one of its isomorphism class, that is the
// least. An enumeration asks that of each candidate.
//
// Interpretations of one size are ordered by the values of their cells, taken one after
// another. The cells about elements 0 to k all come before any about k+1. So a renaming can
// be built element by element, and given up at the first cell that it makes greater.

import (
	"iter"
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

// A layout is the cells of some symbols, in that order.
type layout struct {
	pacer *pace.Pacer
	size  int
	// fixed is the number of elements, from 0, that no renaming moves.
	fixed int
	cells []layoutCell
	// places gives, by symbol and rank of the arguments, the place of a cell.
	places [][]int
}

// A layoutCell's value is an element or, for a relation, 0 for true and 1 for false.
type layoutCell struct {
	symbol     int
	args       []int
	isFunction bool
	// greatest is that of args, or none.
	greatest int
}

func (c layoutCell) rename(value int, to []int) int {
	if c.isFunction {
		return to[value]
	}
	return value
}

func newLayout(p *pace.Pacer, problem *Problem, symbols []int, size int) *layout {
	l := &layout{pacer: p, size: size, fixed: len(problem.Distinct), places: make([][]int, len(problem.Symbols))}
	for _, i := range symbols {
		symbol := problem.Symbols[i]
		for args := range allTuples(len(symbol.Args), size) {
			p.Spend(4)
			l.cells = append(l.cells, layoutCell{
				i, slices.Clone(args), symbol.Result != Truth, slices.Max(append([]int{none}, args...)),
			})
			l.places[i] = append(l.places[i], none)
		}
	}
	slices.SortStableFunc(l.cells, func(a, b layoutCell) int { return a.greatest - b.greatest })
	identity := l.swap(0, 0)
	for place, c := range l.cells {
		l.places[c.symbol][l.rank(c.args, identity)] = place
	}
	return l
}

// allTuples yields those of one length in lexicographic order, in one slice that it keeps changing.
func allTuples(length, size int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for tuple := make([]int, length); yield(tuple); {
			i := length - 1
			for ; i >= 0 && tuple[i] == size-1; i-- {
				tuple[i] = 0
			}
			if i < 0 {
				return
			}
			tuple[i]++
		}
	}
}

// swap returns the permutation that exchanges two elements.
func (l *layout) swap(a, b int) []int {
	to := make([]int, l.size)
	for element := range to {
		to[element] = element
	}
	to[a], to[b] = b, a
	return to
}

func (l *layout) rank(args, to []int) (rank int) {
	for _, element := range args {
		rank = rank*l.size + to[element]
	}
	return rank
}

// image returns the place of the cell with the renamed arguments.
func (l *layout) image(place int, to []int) int {
	c := &l.cells[place]
	return l.places[c.symbol][l.rank(c.args, to)]
}

// A renaming gives some elements the labels 0, 1 and so on.
type renaming struct {
	*layout
	values []int
	// label is by element, and none for one that has no label yet. element is its inverse.
	label, element []int
	// leastSwappable gives, for each element, the least one with which it can be swapped without changing
	// the values.
	leastSwappable []int
	// deciding is the first cell whose value the renaming changes.
	deciding int
}

// lesserRenaming returns one that makes the values less, however it is completed, or nil if they are the least.
func (l *layout) lesserRenaming(values []int) *renaming {
	r := &renaming{layout: l, values: values, label: slices.Repeat([]int{none}, l.size)}
	for element := range l.fixed {
		r.push(element)
	}
	r.findSwappable()
	if r.extend(0, true) == lesser {
		return r
	}
	return nil
}

func (r *renaming) findSwappable() {
	r.leastSwappable = r.swap(0, 0)
	for b := r.fixed; b < r.size; b++ {
		for a := r.fixed; a < b && r.leastSwappable[b] == b; a++ {
			if r.leastSwappable[a] == a && r.isAutomorphism(r.swap(a, b)) {
				r.leastSwappable[b] = a
			}
		}
	}
}

func (r *renaming) isAutomorphism(to []int) bool {
	r.pacer.Spend(r.size)
	for i, c := range r.cells {
		if r.pacer.Spend(1); r.values[r.image(i, to)] != c.rename(r.values[i], to) {
			return false
		}
	}
	return true
}

func (r *renaming) push(element int) {
	r.label[element], r.element = len(r.element), append(r.element, element)
}

// keep takes back all labels but the first n.
func (r *renaming) keep(n int) {
	for _, element := range r.element[n:] {
		r.label[element] = none
	}
	r.element = r.element[:n]
}

// A comparison says what the completions of a renaming do to the values.
type comparison uint8

const (
	noneLesser comparison = iota
	lesser
	// automorphism: one leaves them as they are.
	automorphism
)

// extend goes on from a cell, up to which the renaming changes nothing. isIdentity says that it has moved
// no element.
func (r *renaming) extend(from int, isIdentity bool) comparison {
	for i := from; i < len(r.cells); i++ {
		c := &r.cells[i]
		if r.pacer.Spend(1); c.greatest >= len(r.element) {
			return r.branch(i, isIdentity)
		}
		value := r.values[r.image(i, r.element)]
		if c.isFunction && r.label[value] == none { // Any later label would make the cell greater.
			r.push(value)
		}
		if value = c.rename(value, r.label); value < r.values[i] {
			r.deciding = i
			return lesser
		} else if value > r.values[i] {
			return noneLesser
		}
	}
	return automorphism
}

// branch tries each element for the next label, starting with the one that continues the identity. If a
// later choice leads to an automorphism, all that lies below that choice is a copy of the first branch, and
// is skipped. This is the automorphism pruning of nauty.
func (r *renaming) branch(cell int, isIdentity bool) comparison {
	next := len(r.element)
	for element := range r.size {
		if r.label[element] != none || r.hasEarlierSwappable(element) {
			continue
		}
		r.push(element)
		found := r.extend(cell, isIdentity && element == next)
		if found == lesser || found == automorphism && !isIdentity {
			return found
		}
		r.keep(next)
	}
	return noneLesser
}

// hasEarlierSwappable reports whether an element can be swapped with a lesser one that has no label yet,
// and so need not be tried.
func (r *renaming) hasEarlierSwappable(element int) bool {
	for other := r.leastSwappable[element]; other < element; other++ {
		if r.leastSwappable[other] == r.leastSwappable[element] && r.label[other] == none {
			return true
		}
	}
	return false
}
