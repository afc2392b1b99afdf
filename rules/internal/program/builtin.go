package program

import (
	"errors"
	"fmt"
	"math"

	"github.com/clreason/clreason/clif/term"
)

// Builtins gives the least and the most arguments of each built-in strategy.
var Builtins = map[string][2]int{
	"id": {0, 0}, "prox": {1, 1},
	"compose": {0, math.MaxInt}, "choice": {0, math.MaxInt},
	"first_one": {0, math.MaxInt}, "first_all": {0, math.MaxInt},
	"nf": {1, 1}, "nfq": {1, 1}, "repeat": {2, 2}, "until": {2, 2},
	"iterate": {2, 2}, "closure": {1, 1}, "map1": {1, 1}, "map": {1, 1},
	"rewrite": {1, 3}, "all_answers": {1, 1},
}

// CheckArity returns an error if the ground strategy is built in and has too few arguments or too many.
func CheckArity(strategy *term.Term) error {
	name, n := Functor(strategy), len(strategy.Args())
	limits, ok := Builtins[name.Text()]
	switch {
	case !ok || name.Kind() != term.KindName || limits[0] <= n && n <= limits[1]:
		return nil
	case limits[0] == limits[1]:
		return fmt.Errorf("%s has %d arguments here, and must have %d", name.Text(), n, limits[0])
	}
	return fmt.Errorf("%s has %d arguments here, and must have %d to %d", name.Text(), n, limits[0], limits[1])
}

// Cut returns the degree that the argument of prox stands for.
func Cut(t *term.Term) (float64, error) {
	cut, ok := t.Float64()
	if n, isInteger := t.Int64(); isInteger {
		cut, ok = float64(n), true
	}
	if !ok || cut <= 0 || cut > 1 {
		return 0, errors.New("the degree of prox must be a number above 0 and at most 1")
	}
	return cut, nil
}

// Count returns the number of steps that the second argument of iterate stands for.
func Count(t *term.Term) (int64, error) {
	if n, ok := t.Int64(); ok && n >= 0 {
		return n, nil
	}
	return 0, errors.New("the number of steps of iterate must be a whole number, 0 or more")
}

// A Traversal is the order in which rewrite tries positions.
type Traversal struct {
	// Innermost puts a term after its arguments, and not before them.
	Innermost bool
	// Prohibited lists the symbols whose arguments are left alone.
	Prohibited term.Hedge
}

var leftIn, leftOut, prohibit = term.Name("left_in"), term.Name("left_out"), term.Name("prohibit")

// NewTraversal reads the arguments of rewrite that follow the strategy.
func NewTraversal(options term.Hedge) (Traversal, error) {
	var t Traversal
	for _, option := range options {
		switch {
		case option == leftIn || option == leftOut:
			t.Innermost = option == leftIn
		case Functor(option) == prohibit:
			t.Prohibited = option.Args()
		default:
			return t, errors.New("an option of rewrite must be left_in, left_out or prohibit(...)")
		}
	}
	return t, nil
}
