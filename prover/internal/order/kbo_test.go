package order_test

import (
	"math/rand/v2"
	"testing"

	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/order"
	"github.com/clreason/clreason/prover/internal/randterm"
)

var reversed = [...]order.Relation{order.Incomparable: order.Incomparable, order.Equal: order.Equal, order.Greater: order.Less, order.Less: order.Greater}

func ordering() *order.KBO {
	return &order.KBO{Precedence: []int32{0, 3, 1, 5, 2, 4}, Level: make([]int32, 6)}
}

func TestStableUnderSubstitution(t *testing.T) {
	g, o, compared := randterm.New(rand.New(rand.NewPCG(1, 1))), ordering(), 0
	for range 30000 {
		s, u, sigma := g.Term(3), g.Term(3), g.Substitution(g.Term)
		if r := o.Terms(s, u); r != order.Incomparable {
			compared++
			if got := o.Terms(sigma(s), sigma(u)); got != r || o.Terms(u, s) != reversed[r] {
				t.Fatalf("%v against %v is %d, but %v against %v is %d", s, u, r, sigma(s), sigma(u), got)
			}
		}
		a := logic.Literal{Left: s, Right: g.Term(1), Negative: g.IntN(2) == 0}
		b := logic.Literal{Left: u, Right: g.Term(1), Negative: g.IntN(2) == 0}
		r := o.Literals(a, b)
		a.Left, a.Right, b.Left, b.Right = sigma(a.Left), sigma(a.Right), sigma(b.Left), sigma(b.Right)
		if r != order.Incomparable && o.Literals(a, b) != r {
			t.Fatalf("the instances %v and %v are not in relation %d", a, b, r)
		}
	}
	if compared < 5000 {
		t.Errorf("only %d pairs were comparable", compared)
	}
}

func TestTotalOrderOnGroundTerms(t *testing.T) {
	g, o := randterm.New(rand.New(rand.NewPCG(2, 1))), ordering()
	for range 30000 {
		a, b, c := g.Ground(2), g.Ground(2), g.Ground(2)
		ab := o.Terms(a, b)
		if ab == order.Incomparable || (ab == order.Equal) != (a == b) {
			t.Fatalf("%v against %v is %d", a, b, ab)
		}
		if o.Terms(b, c) == ab && o.Terms(a, c) != ab {
			t.Fatalf("not transitive on %v, %v, %v", a, b, c)
		}
		if o.Terms(g.List(c, a), g.List(c, b)) != ab || o.Terms(g.List(a), a) != order.Greater {
			t.Fatalf("not monotonic on %v, %v, %v", a, b, c)
		}
	}
}
