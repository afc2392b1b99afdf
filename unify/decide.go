// The decision procedure of Kutsia and Marin's Theorem 1. A problem has finitely many guesses
// (reduce.go), and recompression terminates on each (see package word, which says why). So this terminates.
//
// Recompression is slow, so a search by descent takes turns with it on each guess, and nearly always ends first.

package unify

import (
	"slices"

	"github.com/clreason/clreason/unify/internal/word"
)

// maxDecidedSize bounds the symbols of a problem that is put to the decision procedure.
// One step can take time quadratic in that.
const maxDecidedSize = 500

// shortcuts says which of the fast methods a decision may use.
type shortcuts struct{ descent, counting bool }

// A decision finds out, one step at a time, whether some equations have a unifier under which the nonEmpty
// markers are not empty.
type decision struct {
	shortcuts
	elements *elements
	nonEmpty []variable
	// partitions are those that are still to be tried, or to be finished.
	partitions []partition

	// These are about the guess in progress. Its orders are likewise to be tried or finished.
	guess         *guess
	orders        []word.Word
	recompression *word.Recompression
	fast          *word.Descent
	steps         int

	// used holds the arguments that have refuted a guess.
	used word.Arguments
}

func newDecision(equations []equation, filled []variable, with shortcuts) *decision {
	es := newElements(equations)
	return &decision{shortcuts: with, elements: es, nonEmpty: filled, partitions: []partition{es.groundClasses()}}
}

func (d *decision) step() word.Answer {
	if d.guess == nil {
		return d.nextGuess()
	}
	if d.steps++; d.steps%4 != 0 && d.fast != nil {
		switch d.fast.Step() {
		case word.Unsolvable:
			d.guess, d.used = nil, d.used|d.fast.Arguments()
		case word.Undecided:
			d.fast = nil
		default:
		}
		return word.Open
	}
	if d.recompression == nil {
		d.nextOrder()
		return word.Open
	}
	answer := d.recompression.Step()
	if answer == word.Unsolvable {
		d.recompression, d.used, answer = nil, d.used|word.ByRecompression, word.Open
	}
	return answer
}

func (d *decision) nextGuess() word.Answer {
	if len(d.partitions) == 0 {
		return word.Unsolvable
	}
	p := pop(&d.partitions)
	if slices.Contains(p, unplaced) {
		d.partitions = append(d.partitions, d.elements.placings(p)...)
		return word.Open
	}
	d.guess, d.orders, d.recompression, d.fast = d.elements.guess(p, d.nonEmpty), []word.Word{nil}, nil, nil
	if d.descent {
		d.fast = word.NewDescent(d.guess.problem)
	}
	return word.Open
}

func (d *decision) nextOrder() {
	if len(d.orders) == 0 {
		d.guess = nil
	} else if order := pop(&d.orders); len(order) < len(d.guess.classes) {
		d.orders = append(d.orders, d.guess.extensions(order)...)
	} else {
		d.recompression = word.NewRecompression(d.guess.ordered(order), d.counting)
	}
}

func pop[T any](stack *[]T) T {
	top := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return top
}
