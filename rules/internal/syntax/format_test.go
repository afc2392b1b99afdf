package syntax

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/program"
)

// canonical writes a hedge with no operators, to show its structure.
func canonical(h term.Hedge) string {
	var parts []string
	for _, t := range h {
		text := program.Functor(t).Text()
		if t.Head() != nil {
			text += "<" + canonical(t.Args()) + ">"
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " ")
}

func TestStructure(t *testing.T) {
	for text, want := range map[string]string{
		"a, (eps, (b, ()), c())":       "a b c",
		"f(eps, (a, b)) % c":           "f<a b>",
		"f_F, f_F(), c_C((a))":         "f_F<> f_F<> c_C<a>",
		"1 - 2 - 3":                    "-<-<1 2> 3>",
		"2 ^ 3 ^ 4":                    "^<2 ^<3 4>>",
		"1+2*3 mod 4 =< 5":             "=<<+<1 mod<*<2 3> 4>> 5>",
		"-1, - 1, -(1), a -1, a - -1":  "-1 -<1> -<1> -<a 1> -<a -1>",
		"-a ^ 2, -a * 2, a -(b)":       "-<^<a 2>> *<-<a> 2> -<a b>",
		"f(+, -, mod), +(a, b, c)":     "f<+ - mod> +<a b c>",
		"[a, [], [s_X]]":               "[]<a [] []<s_X>>",
		"λ(x, /* c */ Human), ∧(p, q)": "λ<x Human> ∧<p q>",
		`'it''s', 'a\nb', "\u0041"`:    "it's a\nb A",
		"010, 0xff, 1e3, 2.50":         "10 255 1000.0 2.5",
		"-18446744073709551616":        "-18446744073709551616",
	} {
		if h, diagnostics := ParseHedge(text); canonical(h) != want || len(diagnostics) > 0 {
			t.Errorf("%s reads as %s, want %s; %v", text, canonical(h), want, diagnostics)
		}
	}
}

var awkward = strings.Fields(`a b Human λ ∧ + - * ^ ** mod is -> = [] eps hole i_X s_ _ part-of :: ==> :- /* // . , | % 1 0x1 ' " \ true é e` + "\u0301 \x1b \u202e \uFFFD")

func randomLeaf(r *rand.Rand) *term.Term {
	switch word := awkward[r.IntN(len(awkward))]; r.IntN(12) {
	case 0:
		return term.Integer(r.Int64N(7) - 3)
	case 1:
		return term.Real(r.NormFloat64() * math.Pow(10, float64(r.IntN(60)-30)))
	case 2:
		return term.BigInteger(new(big.Int).Lsh(big.NewInt(r.Int64N(7)-3), 70))
	case 3:
		return term.String(word + " \n")
	case 4:
		return term.Name(strings.Repeat(word, r.IntN(3)))
	case 5, 6, 7:
		return term.Name([]string{"+", "-", "*", "^", "**", "->", "="}[r.IntN(7)])
	default:
		return term.Name(word)
	}
}

func randomHedge(r *rand.Rand, depth int) term.Hedge {
	var h term.Hedge
	for range min(depth, []int{0, 1, 2, 2, 2, 3}[r.IntN(6)]) {
		if r.IntN(20) == 0 {
			h = append(h, term.Hole())
		} else {
			h = append(h, program.Make(randomLeaf(r), randomHedge(r, depth-1)))
		}
	}
	return h
}

func TestPrintAndReadBack(t *testing.T) {
	testenv.Slow(t)
	r := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		want := randomHedge(r, 5)
		text := FormatHedge(want)
		if got, diagnostics := ParseHedge(text); len(diagnostics) > 0 || !slices.EqualFunc(got, want, term.Equal) {
			t.Fatalf("%s reads back as %s, want %s; %v", text, canonical(got), canonical(want), diagnostics)
		}
	}
}

func TestClausesPrintAsWritten(t *testing.T) {
	lines := []string{
		`a(i_L) :: (s_X, 1, s_Y) | (s_Y, 2, s_X) ==> eps :- prox(i_L) :: s_X =\=> (i_, s_) | eps.`,
		`b :: c_C(f_F(i_X, s_R)) ==> c_C(f_F) :- integer(i_X), i_Y is (i_X + 1) * length(s_R), i_Y >= -2.5.`,
		`c(s_X) := first_one(s_X, nf(b)).`,
		`'part-of' :: ['i_X', "s", +(s_X, a)] ==> (+).`,
	}
	p, diagnostics := ParseProgram("p.rho", []byte(strings.Join(lines, "\n")))
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	lines[3] = strings.Replace(lines[3], "(+)", "+", 1)
	for i, c := range p.Clauses {
		if got := FormatClause(c); got != lines[i] {
			t.Errorf("got  %s\nwant %s", got, lines[i])
		}
	}
	if alias := p.Clauses[2]; term.Equal(alias.Input[0][0], alias.Strategy.Args()[0]) {
		t.Error("the input of := is the strategy's own s_X")
	}
}

func TestSize(t *testing.T) {
	testenv.Slow(t)
	deep := term.Name("a")
	for range 1_000_000 {
		deep = term.Apply(term.Name("f"), deep)
	}
	text := FormatTerm(deep)
	if len(text) != 3_000_001 {
		t.Errorf("printed %d characters", len(text))
	}
	const n = notation.MaxDepth + 1
	for _, text := range []string{text, strings.Repeat("a+", n) + "a", strings.Repeat("a^", n) + "a", strings.Repeat("- ", n) + "a"} {
		if _, diagnostics := ParseHedge(text); len(diagnostics) != 1 || diagnostics[0].Code != "too-deep" {
			t.Errorf("%.10s…: %.100v", text, diagnostics)
		}
	}
	if h, _ := ParseHedge(strings.Repeat("a, ", 99_999) + "a"); len(h) != 100_000 {
		t.Errorf("read %d terms", len(h))
	}
}
