package derive

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/machine"
)

// The machine runs deterministic strategies as bytecode. These programs are mostly of that kind,
// with numbers at the edge of 64 bits, and with clauses that only seem to exclude each other.

func (g *generator) number() string {
	if g.below(12) == 11 {
		return g.pick("9223372036854775807", "-9223372036854775808", "9223372036854775808", "4294967296", "-3037000500", "1.0", "a")
	}
	return g.pick("1", "2", "0", "3", "-1", "-7", "300")
}

func (g *generator) expression(depth int, variables ...string) string {
	switch choice := g.below(8); {
	case depth == 0 || choice < 2:
		return g.pick(variables...)
	case choice == 2:
		return strings.Replace(g.number(), "a", "5", 1)
	case choice == 3:
		return applied(g.pick("abs", "-"), []string{g.expression(depth-1, variables...)})
	}
	operator := g.pick("+", "-", "*", "//", "mod", "min", "max")
	return applied(operator, g.several(2, 2, func() string { return g.expression(depth-1, variables...) }))
}

// numeric returns a clause of n, which takes two numbers to two.
func (g *generator) numeric(relation string) string {
	output := g.pick("(i_Y, i_X)", "(i_Z, i_X)", "(i_X, i_X)", "(i_Y, i_Z)")
	return fmt.Sprintf("n :: (i_X, i_Y) ==> %s :- i_X %s i_Y, i_Z is %s.", output, relation, g.expression(2, "i_X", "i_Y"))
}

func randomFunctions(t *rapid.T) (source, query string) {
	g := &generator{t: t}
	relation := func() string { return g.pick("<", "=<", ">", ">=", "=:=", `=\=`) }
	pair := strings.Fields(g.pick("< >=", "=< >", `=:= =\=`, "< >", "=< >="))
	source = strings.Join([]string{
		g.numeric(pair[0]), g.numeric(pair[1]),
		"loop :: (" + g.pick("0", "0", "1") + ", i_X, i_Y) ==> f(i_X, i_Y).",
		"loop :: (i_N, i_X, i_Y) ==> i_R :- i_N " + g.pick(">", ">", relation()) + " 0, i_M is i_N - 1, n :: (i_X, i_Y) ==> (i_A, i_B), " +
			"loop :: (i_M, " + g.pick("i_A, i_B", "i_B, i_X", "i_Y, i_X") + ") ==> i_R.",
		"join :: (nil, i_L) ==> " + g.pick("i_L.", "i_L :- i_L @> 1.", "w(i_L) :- integer(i_L)."),
		"join :: (s(i_X), i_L) ==> " + g.pick("s", "t") + "(i_Y) :- join :: (i_X, " + g.pick("i_L", "i_L", "i_X") + ") ==> i_Y.",
		"join :: (c(i_A, i_X), i_L) ==> " + g.pick("c(i_A, i_Y)", "d(i_A, i_Y)", "c(i_Y, i_A)", "c(i_L, i_Y)") + " :- join :: (i_X, i_L) ==> i_Y.",
		"sum :: " + g.pick("i_S", "i_S", "(i_S, 0)", "(i_S, i_S)") + " ==> i_S.",
		"sum :: (i_S, i_X, s_X) ==> i_R :- i_X " + relation() + " 0, i_T is " + g.expression(1, "i_S", "i_X") +
			", sum :: (" + g.pick("i_T, s_X", "i_T, s_X", "i_T", "i_T, 1, s_X") + ") ==> i_R.",
		"via :: (i_X, s_X) ==> i_R :- id :: i_X ==> i_Y, sum :: (" + g.pick("i_Y", "i_Y, i_X") + ", s_X) ==> i_R.",
		"side :: node(i_L, i_K) ==> " + g.pick("i_L", "l(i_K)") + " :- i_K " + pair[0] + " 1.",
		"side :: node(" + g.pick("i_L", "i_L", "i_K", "s(i_L)") + ", i_K) ==> r(i_K) :- i_K " + pair[1] + " 1.",
	}, "\n")
	chain := g.pick("nil", "nil", "nil", "1")
	for range g.below(5) {
		chain = g.pick("s(", "c("+g.number()+", ", "c(f(a), ") + chain + ")"
	}
	numbers := func(least, most int) string { return strings.Join(g.several(least, most, g.number), ", ") }
	return source, g.pick(
		"n :: ("+numbers(2, 2)+")", "loop :: ("+g.pick("0", "1", "3")+", "+numbers(2, 2)+")", "join :: ("+chain+", "+g.number()+")",
		"sum :: ("+numbers(1, 4)+")", "via :: ("+numbers(1, 3)+")", "side :: node("+g.pick("s(a)", "1", "2")+", "+g.number()+")",
	) + " ==> s_R"
}

func TestBytecodeGivesTheSameAnswersAndErrors(t *testing.T) {
	testenv.Slow(t)
	var answered, faulty int
	rapid.Check(t, func(t *rapid.T) {
		for range 6 {
			source, text := randomFunctions(t)
			p, query := parse(t, source, text)
			r := New(p, query, 0)
			fault := small(r, 30)
			if errors.Is(fault, ErrSize) {
				continue
			}
			var want, got []string
			for _, a := range r.answers {
				want = append(want, show(a))
			}
			m := machine.New(p, query, 0)
			a, err := m.Next(context.Background())
			for ; a != nil; a, err = m.Next(context.Background()) {
				got = append(got, show(a))
			}
			if !slices.Equal(got, want) || fmt.Sprint(err) != fmt.Sprint(fault) {
				t.Fatalf("%s\n?- %s\nmachine: %q, %v\nderivation: %q, %v", source, text, got, err, want, fault)
			}
			if answered += min(len(got), 1); err != nil {
				faulty++
			}
		}
	})
	enough := 20
	if testing.Short() {
		enough /= 5 // as rapid does the number of checks
	}
	if !t.Failed() && min(answered, faulty) < enough {
		t.Errorf("the programs are too one-sided: %d answered, %d with an error", answered, faulty)
	}
}
