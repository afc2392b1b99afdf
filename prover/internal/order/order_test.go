package order_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/order"
	"github.com/clreason/clreason/prover/internal/randterm"
)

var reversed = [...]order.Relation{order.Incomparable: order.Incomparable, order.Equal: order.Equal, order.Greater: order.Less, order.Less: order.Greater}

// eachOrdering runs a test on Knuth and Bendix's, with equal weights and with others.
func eachOrdering(t *testing.T, test func(*testing.T, *order.Ordering)) {
	t.Helper()
	for name, weights := range map[string][]int32{"equal": nil, "weighted": {1, 3, 1, 2, 5, 1}} {
		t.Run(name, func(t *testing.T) {
			test(t, &order.Ordering{Precedence: []int32{0, 3, 1, 5, 2, 4}, Level: make([]int32, 6), Weights: weights})
		})
	}
}

func TestStableUnderSubstitution(t *testing.T) { eachOrdering(t, testStable) }

func testStable(t *testing.T, o *order.Ordering) {
	g, compared := randterm.New(rand.New(rand.NewPCG(1, 1))), 0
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

func TestTotalOrderOnGroundTerms(t *testing.T) { eachOrdering(t, testTotal) }

func testTotal(t *testing.T, o *order.Ordering) {
	g := randterm.New(rand.New(rand.NewPCG(2, 1)))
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

// pathGreater is the textbook's definition.
func pathGreater(precedence []int32, s, t *term.Term) bool {
	if s.Head() == nil {
		return false
	}
	if slices.ContainsFunc(s.Args(), func(a *term.Term) bool { return a == t || pathGreater(precedence, a, t) }) {
		return true
	}
	if t.Head() == nil || slices.ContainsFunc(t.Args(), func(a *term.Term) bool { return !pathGreater(precedence, s, a) }) {
		return false
	}
	if s.Head() != t.Head() {
		return precedence[s.Index()] > precedence[t.Index()]
	}
	for i, a := range s.Args() {
		if a != t.Args()[i] {
			return pathGreater(precedence, a, t.Args()[i])
		}
	}
	return false
}

// fixedArityTerms returns a source of random terms over six symbols, none of them variadic, and so many
// variables. A subterm is a variable once in as many times as odds gives for the depth that is left.
func fixedArityTerms(r *rand.Rand, bank *term.Bank, variables int, odds func(depth int) int) func(int) *term.Term {
	var symbols term.Hedge
	for i := range 6 {
		symbols = append(symbols, term.Symbol(i, "f"))
	}
	var random func(depth int) *term.Term
	random = func(depth int) *term.Term {
		if r.IntN(odds(depth)) == 0 {
			return bank.Variable(r.IntN(variables))
		}
		i := r.IntN(2 + 4*min(depth, 1))
		args := make(term.Hedge, i/2)
		for j := range args {
			args[j] = random(depth - 1)
		}
		return bank.Apply(symbols[i], args)
	}
	return random
}

func TestThePathOrderingIsTheTextbooks(t *testing.T) {
	random, greater := fixedArityTerms(rand.New(rand.NewPCG(3, 1)), new(term.Bank), 2, func(int) int { return 4 }), 0
	o := &order.Ordering{Precedence: []int32{0, 3, 1, 5, 2, 4}, Path: true}
	for range 30000 {
		s, u := random(3), random(3)
		want := pathGreater(o.Precedence, s, u)
		if (o.Terms(s, u) == order.Greater) != want || (o.Terms(u, s) == order.Less) != want || o.IsGreater(s, u) != want {
			t.Fatalf("%v against %v is %d", s, u, o.Terms(s, u))
		} else if want {
			greater++
		}
	}
	if greater < 5000 {
		t.Errorf("only %d were greater", greater)
	}
}
