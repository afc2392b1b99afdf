package machine

import (
	"runtime"
	"testing"
)

const hedges = `
upto :: 0 ==> eps.
upto :: i_N ==> (i_N, s_X) :- i_N > 0, i_M is i_N - 1, upto :: i_M ==> s_X.
sum :: i_S ==> i_S.
sum :: (i_S, i_X, s_X) ==> i_R :- i_T is i_S + i_X, sum :: (i_T, s_X) ==> i_R.
gather :: (0, s_X) ==> s_X.
gather :: (i_N, s_X) ==> s_Y :- i_N > 0, i_M is i_N - 1, gather :: (i_M, i_N, s_X) ==> s_Y.
total :: s_X ==> i_R :- sum :: (0, s_X) ==> i_R.

cut :: (i_, s_X) ==> one(s_X).
cut :: (i_, i_, b) ==> three.
cut :: (i_, i_, i_, s_X) ==> more(s_X).
ends :: (i_A, s_, i_Z) ==> (i_A, i_Z).
fork :: s_X ==> (i_A, i_B, i_C) :- id :: (a, s_X) ==> s_A, id :: (b, s_X) ==> s_B, ends :: s_A ==> (i_A, i_), ends :: s_B ==> (i_B, i_C).
`

func TestSplitCalls(t *testing.T) {
	expect(t, hedges, [][2]string{
		{"id :: eps ==> s_, upto :: 0 ==> s_X, cut :: (x, y, s_X) ==> i_R", "eps one(y)"},
		{"id :: b ==> s_X, cut :: (x, y, s_X) ==> i_R", "b one(y, b); b three; b more"},
		{"id :: (b, c) ==> s_X, cut :: (x, y, s_X) ==> i_R", "(b, c) one(y, b, c); (b, c) more(c)"},
		// Two hedges that extend one must not share the room in front of it.
		{"compose(upto, fork) :: 40 ==> s_R", "(a, b, 1)"},
	})
}

func TestRecursionOverAHedgeIsLinear(t *testing.T) {
	for _, strategy := range []string{"upto", "gather"} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		expect(t, hedges, [][2]string{{"compose(" + strategy + ", total) :: 20000 ==> i_R", "200010000"}})
		runtime.ReadMemStats(&after)
		if each := (after.TotalAlloc - before.TotalAlloc) / 20000; each > 2000 {
			t.Errorf("%s allocates %d bytes for each element", strategy, each)
		}
	}
}
