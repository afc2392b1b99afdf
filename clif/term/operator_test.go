package term_test

import (
	"math/rand/v2"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
)

// collidingNumbers returns two different numbers with one hash.
func collidingNumbers() term.Hedge {
	seen := map[uint32]*term.Term{}
	for r := rand.New(rand.NewPCG(5, 2)); ; {
		n := term.Integer(r.Int64())
		if other := seen[n.Hash()]; other != nil {
			return term.Hedge{other, n}
		}
		seen[n.Hash()] = n
	}
}

func TestEqualityModuloAC(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 3))
	// With colliding leaves the hash tells nothing, and Equal must pair the operands itself.
	for _, leaves := range []term.Hedge{{term.Name("a"), term.Name("b")}, collidingNumbers()} {
		leaf := func() *term.Term { return leaves[r.IntN(2)] }
		var vary func(*term.Term) *term.Term
		vary = func(t *term.Term) *term.Term {
			if t.Head() == nil && r.IntN(4) == 0 {
				return leaf()
			}
			return termtest.MapAC(t, vary)
		}
		outcomes := map[bool]int{}
		for range 10000 {
			s := termtest.RandomAC(r, 3, leaf)
			u := termtest.ShuffleAC(r, vary(s))
			want := termtest.SpellAC(s) == termtest.SpellAC(u)
			if outcomes[want]++; term.Equal(s, u) != want || want && s.Hash() != u.Hash() {
				t.Fatalf("%v and %v: Equal is %v, and the hashes are %d and %d", s, u, term.Equal(s, u), s.Hash(), u.Hash())
			}
		}
		if min(outcomes[true], outcomes[false]) < 2000 {
			t.Errorf("the cases are one-sided: %v", outcomes)
		}
	}
}

func TestJoinIsAssociative(t *testing.T) {
	plus, a, b, c := term.Operator("+"), term.Name("a"), term.Name("b"), term.Name("c")
	left, right := term.Join(plus, term.Join(plus, a, b), c), term.Join(plus, a, term.Join(plus, b, c))
	if len(left.Args()) != 3 || !term.Equal(left, right) || term.Join(plus, a) != a {
		t.Errorf("got %v and %v", left, right)
	}
}

func TestSharedOperandsAreComparedOnce(t *testing.T) {
	tower := func() *term.Term {
		s := term.Name("a")
		for range 100 {
			s = term.Apply(term.Name("f"), term.Join(term.Operator("+"), s, s))
		}
		return s
	}
	if !term.Equal(tower(), tower()) {
		t.Error("equal towers differ")
	}
}
