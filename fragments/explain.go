package fragments

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// An Occurrence is one place where a variable or marker stands.
type Occurrence struct {
	Variable *term.Term
	// In is the application that it stands in, or nil if it is a whole side of an equation.
	In *term.Term
	// Place counts the arguments of In from 1. It is 0 for the head, and if In is nil.
	Place int
}

// A Violation shows why a problem is not in a fragment.
type Violation struct {
	Fragment Fragment
	At       Occurrence
	// Other is the occurrence that At conflicts with, or nil if At is enough. For
	// Linear, UniquePostfix and UniquePrefix it is an earlier one of the same variable
	// or marker. For Matching it is on the other side of the equation; so it is for
	// UniqueVariables, where both are of variables or markers that are repeated.
	Other *Occurrence
}

// Explain returns one violation of each fragment that [Classify] leaves out, in
// the order of the fragments. For Linear it blames a marker if one is repeated.
// Unlike Classify, it reads a shared subterm each time that it occurs.
func Explain(equations ...Equation) []Violation {
	e := explainer{first: map[variable]Occurrence{}, repeated: map[variable]bool{}}
	sides := make([][2][]Occurrence, len(equations))
	for i, equation := range equations {
		sides[i] = [2][]Occurrence{occurrences(nil, equation.Left, nil, 0), occurrences(nil, equation.Right, nil, 0)}
		for _, side := range sides[i] {
			for _, o := range side {
				e.occurs(o)
			}
		}
	}
	repeated := func(o Occurrence) bool { return e.repeated[identify(o.Variable)] }
	for _, pair := range sides {
		left, right := pair[0], pair[1]
		if len(left) > 0 && len(right) > 0 {
			e.blame(Matching, right[0], &left[0])
		}
		if l, r := slices.IndexFunc(left, repeated), slices.IndexFunc(right, repeated); l >= 0 && r >= 0 {
			e.blame(UniqueVariables, right[r], &left[l])
		}
	}
	var violations []Violation
	for _, v := range e.found {
		if v != nil {
			violations = append(violations, *v)
		}
	}
	return violations
}

// occurrences appends to list those in t, from left to right.
func occurrences(list []Occurrence, t, in *term.Term, place int) []Occurrence {
	switch {
	case t.Ground():
		return list
	case t.Kind() != term.KindApplication:
		return append(list, Occurrence{t, in, place})
	}
	list = occurrences(list, t.Head(), t, 0)
	for i, argument := range t.Args() {
		list = occurrences(list, argument, t, i+1)
	}
	return list
}

func (o Occurrence) site() site {
	if o.Place == 0 {
		return site{}
	}
	return site{in: o.In, place: int32(o.Place - 1)}
}

type explainer struct {
	found    [len(names)]*Violation
	first    map[variable]Occurrence
	repeated map[variable]bool
	neighbours
}

func (e *explainer) blame(f Fragment, at Occurrence, other *Occurrence) {
	if e.found[f] == nil {
		e.found[f] = &Violation{f, at, other}
	}
}

func (e *explainer) occurs(here Occurrence) {
	v, marker := identify(here.Variable), isMarker(here.Variable)
	first, seen := e.first[v]
	if seen {
		e.repeated[v] = true
		if old := e.found[Linear]; old == nil || marker && !isMarker(old.At.Variable) {
			e.found[Linear] = &Violation{Linear, here, &first}
		}
	} else {
		e.first[v] = here
	}
	if !marker {
		return
	}
	if here.In != nil && here.Place == 0 {
		for f := range everything.All() {
			e.blame(f, here, nil)
		}
	}
	e.blame(FirstOrder, here, nil)
	if here.site().neighbour(+1) != nil {
		e.blame(KIF, here, nil)
	}
	if here.site().neighbour(-1) != nil {
		e.blame(InverseKIF, here, nil)
	}
	if seen && e.found[UniquePostfix] == nil && !e.agree(first.site(), here.site(), +1) {
		e.blame(UniquePostfix, here, &first)
	}
	if seen && e.found[UniquePrefix] == nil && !e.agree(first.site(), here.site(), -1) {
		e.blame(UniquePrefix, here, &first)
	}
}
