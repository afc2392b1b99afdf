package unify

import (
	"errors"
	"testing"

	"github.com/clreason/clreason/internal/termtest"
)

func TestTheWrongControlIsNeverComplete(t *testing.T) {
	sides := new(termtest.Scope).Hedge("(f a ...X) (f ...X b)")
	search := Solve(Equation{Left: sides[0], Right: sides[1]})
	search.start = control{}.start
	if _, ok := search.Next(t.Context()); ok || !errors.Is(search.Err(), errCycle) {
		t.Errorf("ok %v, error %v", ok, search.Err())
	}
}
