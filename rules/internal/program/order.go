package program

import (
	"cmp"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
)

// Orders says, for each comparison of terms, whether it holds when [CompareTerms] gives -1, 0 and 1.
var Orders = map[string][3]bool{
	"@<": {true, false, false}, "@=<": {true, true, false}, "==": {false, true, false},
	"@>": {false, false, true}, "@>=": {false, true, true}, `\==`: {true, false, true},
}

// CompareTerms is the standard order of ground terms: numbers, names, strings, and then applications.
// Numbers go by value, with a real before an equal integer. Applications go by
// their number of arguments, then by their heads, and then by their arguments from the left.
func CompareTerms(s, t *term.Term) int {
	for !term.Equal(s, t) {
		left, right := s.Args(), t.Args()
		if sign := cmp.Or(cmp.Compare(len(left), len(right)), compareLeaves(Functor(s), Functor(t))); sign != 0 {
			return sign
		}
		i := 0
		for i < len(left)-1 && term.Equal(left[i], right[i]) {
			i++
		}
		s, t = left[i], right[i]
	}
	return 0
}

func compareLeaves(s, t *term.Term) int {
	if arith.IsNumber(s) && arith.IsNumber(t) {
		sign, _ := arith.Compare(s, t) // both are numbers
		return cmp.Or(sign, cmp.Compare(t.Kind(), s.Kind()))
	}
	if sign := cmp.Compare(rank(s), rank(t)); sign != 0 {
		return sign
	}
	return cmp.Or(strings.Compare(s.Text(), t.Text()), cmp.Compare(s.Index(), t.Index()))
}

func rank(leaf *term.Term) int {
	if arith.IsNumber(leaf) {
		return -1
	}
	return int(leaf.Kind())
}
