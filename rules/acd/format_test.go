package acd_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/acd"
)

const declarations = `:- ac(max). :- ac(++). :- ac(<>). :- ac('A b'). :- ac(**). :- ac('@'). :- ac(rem).`

func randomTerm(r *rand.Rand, depth int) *term.Term {
	pick := func(names string) string {
		all := strings.Split(names, "  ")
		return all[r.IntN(len(all))]
	}
	args := func(n int) (h term.Hedge) {
		for range n {
			h = append(h, randomTerm(r, r.IntN(depth)))
		}
		return h
	}
	const names = `a  f  é  É  X  _  two words  it's  []  [|]  |  ,  .  \  <=>  ==>  ::  :-  /*  %  ~  ~~  =~  ~=  -  =  mod  ->  #  ` + "\n  "
	if depth == 0 {
		return []*term.Term{
			term.Name("a"), term.Name(pick(names)), term.Name(pick(`+  /\  ++  @  $  $+  $abs  $1  max`)), term.String(pick(names)),
			term.Integer(r.Int64N(5) - 2), term.Real(float64(r.IntN(5)-2) / 4e10), term.Symbol(0, "X"),
		}[r.IntN(7)]
	}
	switch r.IntN(6) {
	case 0, 1:
		return term.Join(term.Operator(pick(`/\  \/  +  *  max  ++  <>  A b  **  @  rem`)), args(2+r.IntN(2))...)
	case 2, 3:
		return term.Apply(term.Name(pick(`<->  ->  =  =<  \==  -  $+  $*  $mod  $max  /  mod  ^  :  [|]`)), args(2)...)
	case 4:
		return term.Apply(term.Name(pick(`~  ~  -  -  $-  $abs`)), args(1)...)
	}
	return term.Apply(term.Name(pick(names)), args(1+r.IntN(3))...)
}

// identical is stricter than term.Equal, which lets operands change places.
func identical(s, t *term.Term) bool {
	if s.Head() == nil || t.Head() == nil {
		return term.Equal(s, t)
	}
	return s.Head() == t.Head() && slices.EqualFunc(s.Args(), t.Args(), identical)
}

func TestFormatReadsBack(t *testing.T) {
	testenv.Slow(t)
	p, r := parse(t, declarations), rand.New(rand.NewPCG(5, 1))
	for range 10_000 {
		want := randomTerm(r, 1+r.IntN(6))
		text := acd.Format(want)
		if got := goal(t, p, text); !identical(got, want) {
			t.Fatalf("%s printed as %s, which reads as %s", want, text, got)
		}
	}
}

func TestFormatNeedsEachParenthesis(t *testing.T) {
	p, r := parse(t, declarations), rand.New(rand.NewPCG(5, 2))
	for range 3000 {
		want := randomTerm(r, 1+r.IntN(5))
		text := acd.Format(want)
		var opened []int
		for i, c := range text {
			if c == '(' {
				opened = append(opened, i)
			}
			if c != ')' {
				continue
			}
			start := opened[len(opened)-1]
			opened = opened[:len(opened)-1]
			// A name made of signs, or an operator, is always enclosed as an operand.
			if inner, _ := p.ParseGoal("", []byte(text[start+1:i])); inner != nil && inner.Head() == nil {
				continue
			}
			shorter := text[:start] + " " + text[start+1:i] + " " + text[i+1:]
			if got, _ := p.ParseGoal("", []byte(shorter)); got != nil && identical(got, want) {
				t.Fatalf("%s could be %s", text, shorter)
			}
		}
	}
}

func TestFormatDeepAndShared(t *testing.T) {
	const depth = 300_000
	if got, want := acd.Format(term.Iterate(term.Name("s"), depth, term.Integer(0))), strings.Repeat("s(", depth)+"0"+strings.Repeat(")", depth); got != want {
		t.Errorf("a deep term has %d bytes, want %d", len(got), len(want))
	}
	shared := term.Name("a")
	for range 200 {
		shared = term.Apply(term.Name("g"), shared, shared)
	}
	if got, whole := acd.Abbreviate(shared, 6); whole || got != "g(g(g(..." {
		t.Errorf("got %s, %v", got, whole)
	}
	if got := acd.Format(shared); len(got) > 16<<20+len("...") || !strings.HasSuffix(got, "...") {
		t.Errorf("a term of 2^200 leaves has %d bytes", len(got))
	}
}

func clauses(n int) string {
	all := make([]string, n)
	for i := range all {
		all[i] = fmt.Sprintf(`(p(%d) \/ ~q(X%d))`, i, i)
	}
	return strings.Join(all, ` /\ `)
}

func TestLongGoals(t *testing.T) {
	testenv.Slow(t)
	p := parse(t, "")
	for text, operands := range map[string]int{
		clauses(20_000):                       20_000,
		strings.Repeat("a + ", 150_000) + "a": 150_001,
		strings.Repeat(`a /\ (`, 20_000) + "a" + strings.Repeat(")", 20_000): 20_001,
		strings.Repeat("~", 50_000) + "a":                                    1,
		"[" + strings.Repeat("a, ", 50_000) + "a]":                           2,
	} {
		if got := goal(t, p, text); len(got.Args()) != operands || !term.Equal(goal(t, p, acd.Format(got)), got) {
			t.Errorf("%.20s has %d operands, want %d, or does not read back", text, len(got.Args()), operands)
		}
	}
}

func BenchmarkParseGoal(b *testing.B) {
	for _, n := range []int{2000, 20_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			p, text := parse(b, ""), clauses(n)
			for b.Loop() {
				goal(b, p, text)
			}
		})
	}
}
