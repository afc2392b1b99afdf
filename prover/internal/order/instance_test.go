package order_test

import (
	"math/rand/v2"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/order"
)

func TestInstancesCompareAsIfBuilt(t *testing.T) {
	bank := new(term.Bank)
	random := fixedArityTerms(rand.New(rand.NewPCG(4, 1)), bank, 3, func(depth int) int { return 2 + depth })
	var instance func(*term.Term, term.Hedge) *term.Term
	instance = func(pattern *term.Term, values term.Hedge) *term.Term {
		if pattern.Head() == nil {
			return values[pattern.Index()]
		}
		var args term.Hedge
		for _, a := range pattern.Args() {
			args = append(args, instance(a, values))
		}
		return bank.Apply(pattern.Head(), args)
	}
	precedence, rotation := []int32{0, 3, 1, 5, 2, 4}, term.Hedge{bank.Variable(1), bank.Variable(2), bank.Variable(0)}
	for n, o := range []*order.Ordering{
		{Precedence: precedence},
		{Precedence: precedence, Weights: []int32{1, 3, 1, 2, 5, 1}},
		{Precedence: precedence, Path: true},
	} {
		greater := 0
		for i := range 60000 {
			left, right, values := random(3), random(3), term.Hedge{random(2), random(1), random(1)}
			if i%2 == 0 { // Sides of one shape are compared furthest.
				right = instance(left, rotation)
			}
			s, u := instance(left, values), instance(right, values)
			want := o.Terms(s, u) == order.Greater
			if o.InstanceIsGreater(s, left, right, values) != want {
				t.Fatalf("ordering %d: %v > %v is %t, as an instance of %v and %v", n, s, u, want, left, right)
			}
			if want {
				greater++
			}
		}
		if greater < 6000 {
			t.Errorf("ordering %d: only %d were greater", n, greater)
		}
	}
}
