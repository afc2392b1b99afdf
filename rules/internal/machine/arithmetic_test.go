package machine

import (
	"math"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/program"
)

func TestArithmetic(t *testing.T) {
	expect(t, "", [][2]string{
		{"i_X is 9223372036854775807 + 1, i_Y is i_X - 1", "9223372036854775808 9223372036854775807"},
		{"i_X is 4294967296 * 4294967296", "18446744073709551616"},
		{"i_X is sqrt(16) + 1", "5.0"},
		{"id :: (a, b) ==> s_X, i_N is length(s_X) * 1.5", "(a, b) 3.0"},
		{"1 =:= 1.0, 2 ^ 70 > 1, 1 =< 1, 1 >= 1, 1 < 2, 1 =\\= 2", "yes"},
		{"2 < 1", ""},
		{"id :: 1000 ==> i_X, i_X is 999 + 1", "1000"},
		{"id :: 1000 ==> i_X, i_X is 999", ""},
		{"id :: (1, 2.5, a, f(a)) ==> (s_, i_X, s_), number(i_X)", "1; 2.5"},
		{"id :: (1, 2.5, a, f(a)) ==> (s_, i_X, s_), atom(i_X)", "a"},
	})
}

// Machine integers must give what package arith gives with integers of any size.
func TestSmallIntegersAgreeWithBig(t *testing.T) {
	var edges term.Hedge
	for _, n := range []int64{0, 1, 2, 7, math.MaxInt32, math.MaxInt32 + 1, 1 << 32, math.MaxInt64} {
		edges = append(edges, term.Integer(n), term.Integer(-n), term.Integer(-n-1))
	}
	check := func(name string, args ...*term.Term) {
		evaluate := program.Literal{Kind: program.Evaluate, Input: hedge(app(name, args...)), Output: program.Pattern{hedge(iX)}}
		got, err := New(&program.Program{}, &program.Query{Body: []program.Literal{evaluate}, Variables: hedge(iX)}, 0).Next(t.Context())
		want, wantErr := arith.Lookup(name, len(args))(args...)
		if (err != nil) != (wantErr != nil) || err == nil && !term.Equal(got.Bindings[0].Value[0], want) {
			t.Errorf("%s of %v: got %v, %v; want %v, %v", name, args, got, err, want, wantErr)
		}
	}
	for _, x := range edges {
		for name := range unaryOperators {
			check(name, x)
		}
		for _, y := range edges {
			for name := range binaryOperators {
				check(name, x, y)
			}
		}
	}
}
