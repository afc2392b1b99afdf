package saved

import (
	"cmp"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/internal/writeback"
)

// SUO-KIF and TPTP have numbers such as -1 and 0.5. CLIF has none, and prints them as it
// prints the names that are spelt alike. So a saved file marks which of the two it means.

// IsNumber reports whether t is a number that CLIF would read back as a name.
func IsNumber(t *term.Term) bool { return t != nil && writeback.BecomesName(t) }

// AsNumber returns the number that is printed like a name, or nil. Different numerals denote
// different things, so a spelling counts only if it is the one that the readers give its value.
func AsNumber(name *term.Term) *term.Term {
	if name.Kind() != term.KindName {
		return nil
	}
	value := numerals.Parse(name.Text())
	if value == nil {
		return nil
	}
	if number := numerals.Of(value); number.Text() == name.Text() && IsNumber(number) {
		return number
	}
	return nil
}

// numbersIn returns the places of the numbers among the leaves of s, from left to right.
func numbersIn(s *clif.Sentence) (places []int) {
	mapLeaves(s, func(place int, leaf *term.Term) *term.Term {
		if IsNumber(leaf) {
			places = append(places, place)
		}
		return leaf
	})
	return places
}

// withNumbers undoes what printing did to the leaves at those places.
func withNumbers(s *clif.Sentence, places []int) (*clif.Sentence, error) {
	restored := mapLeaves(s, func(place int, leaf *term.Term) *term.Term {
		if _, listed := slices.BinarySearch(places, place); listed {
			return cmp.Or(AsNumber(leaf), leaf)
		}
		return leaf
	})
	if !slices.Equal(numbersIn(restored), places) {
		return nil, errors.New("the goal has no number at a place that is listed")
	}
	return restored, nil
}

// mapLeaves returns a copy of s with each leaf of its atoms and equations replaced.
func mapLeaves(s *clif.Sentence, replace func(place int, leaf *term.Term) *term.Term) *clif.Sentence {
	place := -1
	var inTerm func(*term.Term) *term.Term
	inTerm = func(t *term.Term) *term.Term {
		if t.Head() == nil {
			place++
			return replace(place, t)
		}
		head := inTerm(t.Head())
		return term.Apply(head, lists.Map(t.Args(), inTerm)...)
	}
	var inSentence func(*clif.Sentence) *clif.Sentence
	inSentence = func(s *clif.Sentence) *clif.Sentence {
		out := *s
		out.Terms, out.Operands = lists.Map(s.Terms, inTerm), lists.Map(s.Operands, inSentence)
		return &out
	}
	return inSentence(s)
}
