package program

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// An extended pattern has applications of these heads, each of which stands for a part of a
// hedge. They are function variables that nothing binds. So an extended pattern is never
// ground, and substitution passes through it, even if that leaves a head with no arguments.
// Each label is the sign in parentheses, which no name prints as.
var (
	// Group holds a hedge as one argument of the heads below.
	Group = term.FunctionVariable(math.MaxInt32, "(,)")
	// Either is P1 | P2 | ..., with a Group for each alternative.
	Either = term.FunctionVariable(math.MaxInt32-1, "(|)")
	// Named is V @ P, with a Group for the variable and one for the pattern.
	Named = term.FunctionVariable(math.MaxInt32-2, "(@)")
	// Typed is V ? T, with a Group for the variable and one for the type.
	Typed = term.FunctionVariable(math.MaxInt32-3, "(?)")
)

// IsForm reports whether t is one of the heads of extended patterns.
func IsForm(t *term.Term) bool { return t == Group || t == Either || t == Named || t == Typed }

// Extended reports whether a hedge has a named pattern, a typed variable or alternatives inside it.
func Extended(h term.Hedge) bool {
	for _, t := range h {
		for v := range t.Variables() {
			if IsForm(v) {
				return true
			}
		}
	}
	return false
}

// Extended reports whether any of the alternatives is [Extended].
func (p Pattern) Extended() bool { return slices.ContainsFunc(p, Extended) }

// Bound returns, by index, the variables that every match of h gives a value.
func Bound(h term.Hedge) map[int]*term.Term {
	bound := map[int]*term.Term{}
	addBound(bound, h)
	return bound
}

func addBound(bound map[int]*term.Term, h term.Hedge) {
	for _, t := range h {
		switch head := Functor(t); {
		case t.Ground():
		case head == Either:
			count := map[int]int{}
			for _, alternative := range t.Args() {
				for index, v := range Bound(alternative.Args()) {
					if count[index]++; count[index] == len(t.Args()) {
						bound[index] = v
					}
				}
			}
		default:
			if !head.Ground() && !IsForm(head) {
				bound[head.Index()] = head
			}
			addBound(bound, t.Args())
		}
	}
}

// IsHedge reports whether an element of a pattern may stand for any other number of terms than one.
func IsHedge(t *term.Term) bool {
	switch args := t.Args(); t.Head() {
	case Group:
		return len(args) != 1 || IsHedge(args[0])
	case Either:
		return slices.ContainsFunc(args, IsHedge)
	case Named, Typed:
		return len(args) == 0 || IsHedge(args[0])
	}
	return t.IsSequence()
}
