package term_test

import (
	"testing"

	"github.com/clreason/clreason/clif/term"
)

func TestChainsAreOrdinaryTerms(t *testing.T) {
	f, a := term.Name("f"), term.Name("a")
	same := func(got, want *term.Term) {
		t.Helper()
		for ; want != a; got, want = got.Args()[len(got.Args())-1], want.Args()[len(want.Args())-1] {
			if !term.Equal(got, want) || got.Weight() != want.Weight() || got.Ground() != want.Ground() {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
	}
	tower, list := a, a
	var items term.Hedge
	for n := range 1100 {
		if n < 50 || n%511 <= 1 || n == 1099 {
			same(term.Iterate(f, n, a), tower)
			same(term.Prepend(f, items, a), list)
		}
		item := term.Integer(int64(n))
		switch n {
		case 12:
			item = term.Variable(0, "x")
		case 20:
			item = tower
		}
		tower, list, items = term.Apply(f, tower), term.Apply(f, item, list), append(items, item)
	}
}
