package report

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover"
)

// A reader takes a short tuple that is not listed to be false, so none may be missing.
func TestSamplesAreComplete(t *testing.T) {
	testenv.Slow(t)
	const states, longest = 4, 11
	random := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		a := prover.Automaton{Backward: random.IntN(2) == 0}
		for range states {
			a.Step = append(a.Step, []int{random.IntN(states), random.IntN(states)})
			a.Output = append(a.Output, random.IntN(3)/2)
		}
		got := sampleOf(a, func(output int) bool { return output == 1 })

		var want [][]int
		longer := false
		for queue := [][]int{{}}; len(queue[0]) <= longest; queue = queue[1:] {
			tuple := queue[0]
			queue = append(queue, slices.Concat(tuple, []int{0}), slices.Concat(tuple, []int{1}))
			switch {
			case a.Value(tuple) == 0:
			case got.longer && len(tuple) > got.length:
				longer = true
			default:
				want = append(want, tuple)
			}
		}
		if !slices.EqualFunc(got.tuples, want, slices.Equal) || got.longer != longer {
			t.Fatalf("%+v: got %+v, want %v", a, got, want)
		}
	}
}
