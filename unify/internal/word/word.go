// Package word decides whether a system of word equations has a solution.
//
// [Recompression] is complete, and slow. [Descent] refutes most small systems in
// a few hundred steps, and shows nothing of the rest. Both work one step at a time, and may be abandoned.
package word

import (
	"encoding/binary"
	"slices"
)

// A Symbol is a letter, numbered from 0, or the complement of a variable's number.
type Symbol int32

// Variable returns the symbol of a variable.
func Variable(number int) Symbol { return ^Symbol(number) }

func (s Symbol) isVariable() bool { return s < 0 }

func (s Symbol) number() int { return int(^s) }

// A Word is never changed once it is made.
type Word []Symbol

// An Equation has two sides.
type Equation [2]Word

// A Problem is a system of equations, with restrictions on what its variables stand for.
type Problem struct {
	Equations []Equation
	// Ranks has one for each letter, and Variables an entry for each variable.
	Ranks     []int
	Variables []Restriction
}

// A Restriction says what a variable may stand for. Beside the letters of the problem there is one more, of rank 0.
type Restriction struct {
	NonEmpty bool
	// Limit is above the rank of each of its letters, and is at least 1.
	Limit int
}

// An Answer says how far a procedure has come.
type Answer uint8

// The answers. All but Open are final.
const (
	Open Answer = iota
	Solvable
	Unsolvable
	// Undecided means that the procedure has given up.
	Undecided
)

// An end of a word is front or back.
type end bool

const (
	front end = false
	back  end = true
)

var ends = [...]end{front, back}

// at returns the symbol that is i places from the end.
func (w Word) at(e end, i int) Symbol {
	if e == back {
		return w[len(w)-1-i]
	}
	return w[i]
}

// cut returns the n symbols at the end, and the others.
func (w Word) cut(e end, n int) (outer, inner Word) {
	if e == back {
		return w[len(w)-n:], w[:len(w)-n]
	}
	return w[:n], w[n:]
}

// joined is the reverse of cut.
func joined(e end, outer, inner Word) Word {
	if e == back {
		return slices.Concat(inner, outer)
	}
	return slices.Concat(outer, inner)
}

func (w Word) replace(x Symbol, value Word) Word {
	if !slices.Contains(w, x) {
		return w
	}
	result := make(Word, 0, len(w)+2*len(value))
	for _, s := range w {
		if s == x {
			result = append(result, value...)
		} else {
			result = append(result, s)
		}
	}
	return result
}

func replaced(equations []Equation, x Symbol, value Word) []Equation {
	result := make([]Equation, len(equations))
	for i, e := range equations {
		result[i] = Equation{e[0].replace(x, value), e[1].replace(x, value)}
	}
	return result
}

// cancelled drops the symbols that the sides share at each end.
func (e Equation) cancelled() Equation {
	for _, at := range ends {
		n := 0
		for n < min(len(e[0]), len(e[1])) && e[0].at(at, n) == e[1].at(at, n) {
			n++
		}
		_, e[0] = e[0].cut(at, n)
		_, e[1] = e[1].cut(at, n)
	}
	return e
}

func (e Equation) size() int { return len(e[0]) + len(e[1]) }

func sizeOf(equations []Equation) (size int) {
	for _, e := range equations {
		size += e.size()
	}
	return size
}

// symbolsOf returns the letters and the variables, each in the order of first occurrence.
func symbolsOf(equations ...Equation) (letters, variables Word) {
	for _, e := range equations {
		for _, side := range e {
			for _, s := range side {
				if s.isVariable() && !slices.Contains(variables, s) {
					variables = append(variables, s)
				} else if !s.isVariable() && !slices.Contains(letters, s) {
					letters = append(letters, s)
				}
			}
		}
	}
	return letters, variables
}

// renamed returns the equations with each symbol changed.
func renamed(equations []Equation, rename func(Symbol) Symbol) []Equation {
	result, room := make([]Equation, len(equations)), make(Word, 0, sizeOf(equations))
	for i, e := range equations {
		for j, side := range e {
			for _, s := range side {
				room = append(room, rename(s))
			}
			result[i][j], room = slices.Clip(room), room[len(room):]
		}
	}
	return result
}

func appendKey(key []byte, equations []Equation) []byte {
	key = binary.AppendUvarint(key, uint64(len(equations)))
	for _, e := range equations {
		for _, side := range e {
			key = binary.AppendUvarint(key, uint64(len(side)))
			for _, s := range side {
				key = binary.AppendVarint(key, int64(s))
			}
		}
	}
	return key
}

// A queue gives out the item of least priority first, and among those the oldest.
type queue[T any] struct {
	buckets     [][]T
	least, size int
}

func (q *queue[T]) push(item T, priority int) {
	for len(q.buckets) <= priority {
		q.buckets = append(q.buckets, nil)
	}
	q.buckets[priority], q.least = append(q.buckets[priority], item), min(q.least, priority)
	q.size++
}

func (q *queue[T]) pop() (item T, priority int) {
	for len(q.buckets[q.least]) == 0 {
		q.least++
	}
	item, q.buckets[q.least] = q.buckets[q.least][0], q.buckets[q.least][1:]
	q.size--
	return item, q.least
}
