package machine

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/program"
)

const loops = `
down :: i_N ==> i_M :- i_N > 0, i_M is i_N - 1.
peel :: s(i_X) ==> i_X.
zero :: z ==> o.
unary :: 0 ==> z.
unary :: i_N ==> s(i_X) :- down :: i_N ==> i_M, unary :: i_M ==> i_X.
size :: z ==> 0.
size :: s(i_X) ==> i_N :- size :: i_X ==> i_M, i_N is i_M + 1.

tests :: i_N ==> i_R :- i_N > 0, i_M is i_N - 1, tests :: i_M ==> i_R.
tests :: i_N ==> 0 :- i_N =< 0.
pair :: (0, i_X) ==> (0, i_X).
pair :: (i_N, i_) ==> (i_A, i_B) :- i_N > 0, i_M is i_N - 1, pair :: (i_M, f(i_N)) ==> (i_A, i_B).
even :: 0 ==> eps.
even :: i_N ==> eps :- i_N > 0, i_M is i_N - 1, odd :: i_M ==> eps.
odd :: i_N ==> eps :- i_N > 0, i_M is i_N - 1, even :: i_M ==> eps.
ignores :: 0 ==> 0.
ignores :: i_N ==> 0 :- i_N > 0, i_M is i_N - 1, ignores :: i_M ==> s_.
denies :: 0 ==> 0.
denies :: i_N ==> i_R :- i_N > 0, zero :: i_N =\=> s_, first_one(down, id) :: i_N ==> i_M, denies :: i_M ==> i_R.

forever :: i_X ==> i_Y :- forever :: i_X ==> i_Y.
deeper :: i_X ==> s(i_Y) :- deeper :: i_X ==> i_Y.
double :: i_X ==> f(i_X, i_X).
up :: i_N ==> i_M :- i_M is i_N + 1.
`

func TestDepthNeedsNoGoStack(t *testing.T) {
	testenv.Slow(t)
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	expect(t, loops, [][2]string{
		{"compose(unary, size) :: 1000000 ==> i_X", "1000000"},
		{"compose(unary, rewrite(zero), nf(peel)) :: 1000000 ==> i_X", "o"},
		{"compose(unary, rewrite(zero, left_in), nf(peel)) :: 1000000 ==> i_X", "o"},
	})
	expect(t, loops+"same :: i_N ==> eps :- unary :: i_N ==> i_X, unary :: i_N ==> i_X, id :: (i_X, i_X) ==> (c_C(z), c_C(z)).",
		[][2]string{{"same :: 1000000 ==> eps", "yes"}})
}

func TestSharedSubtermsCompareQuickly(t *testing.T) {
	expect(t, loops+"same :: i_N ==> eps :- iterate(double, i_N) :: a ==> i_X, iterate(double, i_N) :: a ==> i_X.",
		[][2]string{{"same :: 200 ==> eps", "yes"}})
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestDeterministicLoopsRunInConstantMemory(t *testing.T) {
	testenv.Slow(t)
	for _, query := range []string{
		"nf(down) :: 1000000 ==> 0",
		"first_one(nf(down)) :: 1000000 ==> 0",
		"iterate(down, 1000000) :: 1000000 ==> 0",
		"nf(compose(id, down, id)) :: 1000000 ==> 0",
		"nf(first_one(rewrite(choice(peel, tick)))) :: g(a, f(300000)) ==> g(a, f(0))",
		"until(stop, down) :: 1000000 ==> 0",
		"tests :: 1000000 ==> 0",
		"pair :: (1000000, a) ==> (0, f(1))",
		"even :: 1000000 ==> eps",
		"ignores :: 1000000 ==> 0",
		"denies :: 1000000 ==> 0",
	} {
		m := start(t, loops+"stop :: 0 ==> 0.  tick :: f(i_N) ==> f(i_M) :- down :: i_N ==> i_M.", query, 0)
		before := liveHeap()
		if a, err := m.Next(t.Context()); a == nil {
			t.Errorf("%s: no answer, %v", query, err)
		}
		// The stacks never shrink, so their sizes are the most that they held.
		grown, stack := liveHeap()-before, max(cap(m.frames), cap(m.terms), cap(m.hedgeSlots), cap(m.choices))
		if grown > 1<<20 || stack > 256 {
			t.Errorf("%s: the heap grew by %d bytes, and a stack to %d entries", query, grown, stack)
		}
	}
}

func TestRunawaysStopWithTheirContext(t *testing.T) {
	for _, query := range []string{
		"forever :: a ==> s_",
		"deeper :: a ==> s_",
		`forever :: a =\=> s_`,
		"nf(id) :: a ==> s_",
		"repeat(id, id) :: a ==> s_",
		"until(id, id) :: a ==> b",
		"closure(up) :: 0 ==> b",
		"all_answers(until(id, up)) :: 0 ==> s_",
		"iterate(double, 100) :: a ==> c_(b)",
		"compose(iterate(double, 100), rewrite(zero)) :: a ==> s_",
		"compose(iterate(double, 100), prox(0.5)) :: a ==> b",
		"iterate(double, 100) :: a ==> i_X, prox(0.5) :: (i_X, c) ==> (c_(i_Y), i_Y)",
		"id :: (" + strings.Repeat("a, ", 500) + "a) ==> (s_, s_, s_, s_, s_, s_, i_X, s_), i_X == b",
	} {
		m := start(t, loops+"proximity(a, b, 0.6).", query, 0)
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		if a, err := m.Next(ctx); a != nil || !errors.Is(err, context.DeadlineExceeded) || m.Exhausted() {
			t.Errorf("%.70s: got %v, %v", query, a, err)
		}
		cancel()
	}
}

func TestEachAnswerMayHaveItsOwnContext(t *testing.T) {
	m := start(t, loops, "until(id, up) :: 0 ==> i_X", 0)
	for range 1000 {
		ctx, cancel := context.WithCancel(t.Context())
		if a, err := m.Next(ctx); a == nil {
			t.Fatal(err)
		}
		cancel()
	}
}

// The bytes allocated stand in for the time, since they are the same in every run.
func TestCompilingIsLinear(t *testing.T) {
	testenv.Slow(t)
	a := app("a")
	variable := func(i int) *term.Term { return term.Variable(i, fmt.Sprint("i_", i)) }
	literals := map[string]func(i int) program.Literal{
		"calls": func(i int) program.Literal { return *apply(app("compose"), a, variable(i)).Literal },
		"calls of a variable": func(i int) program.Literal {
			return *apply(variable(0), a, variable(i)).Literal
		},
		"tests": func(int) program.Literal {
			return program.Literal{Kind: program.TypeTest, Operator: "atom", Input: hedge(a)}
		},
		"negations": func(int) program.Literal {
			return program.Literal{Kind: program.Negation, Strategy: identity, Input: hedge(a), Output: program.Pattern{{}}}
		},
		"alternatives": func(i int) program.Literal {
			return program.Literal{Strategy: identity, Input: hedge(a), Output: program.Pattern{hedge(variable(i)), hedge(a)}}
		},
	}
	for name, literal := range literals {
		cost := func(n int) uint64 {
			query := &program.Query{Body: []program.Literal{*apply(identity, identity, variable(0)).Literal}}
			for i := range n {
				query.Body = append(query.Body, literal(i+1))
				query.Body[i+1].Position.Line = 1
			}
			long := make(term.Hedge, n)
			for i := range long {
				long[i] = term.Integer(int64(i))
			}
			query.Body = append(query.Body, program.Literal{Strategy: identity, Input: long, Output: program.Pattern{long}})
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			if answer, err := New(&program.Program{}, query, 0).Next(t.Context()); answer == nil {
				t.Fatalf("%s: no answer, %v", name, err)
			}
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		}
		if short, long := cost(1000), cost(16000); long > 32*short {
			t.Errorf("%s: 16 times the literals take %d times the memory", name, long/short)
		}
	}
}
