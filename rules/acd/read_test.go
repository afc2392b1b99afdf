package acd_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/rules/acd"
)

func parse(t testing.TB, text string) *acd.Program {
	t.Helper()
	p, diagnostics := acd.Parse("test.acd", []byte(text))
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return p
}

func goal(t testing.TB, p *acd.Program, text string) *term.Term {
	t.Helper()
	g, diagnostics := p.ParseGoal("goal", []byte(text))
	if len(diagnostics) > 0 {
		t.Fatalf("%.300s: %v", text, diagnostics)
	}
	return g
}

func TestGrouping(t *testing.T) {
	p := parse(t, declarations)
	for text, want := range map[string]string{
		`a \/ b /\ ~c = d + e * f ^ g`: `\/(a, /\(b, ~(=(c, +(d, *(e, ^(f, g)))))))`,
		`a -> b \/ c <-> d`:            `<->(->(a, \/(b, c)), d)`,
		`a + b - c + d + e`:            `+(-(+(a, b), c), d, e)`,
		`a ++ b + c ++ d = e`:          `=(++(a, +(b, c), d), e)`,
		`max(a, max(b, c))`:            `max(a, b, c)`,
		`a/\~~b\/~c`:                   `\/(/\(a, ~(~(b))), ~(c))`,
		`~(a + b) * c = d`:             `~(=(*(+(a, b), c), d))`,
		`a + ~b + c`:                   `+(a, ~(b), c)`,
		`N-1 $* 2 $mod -3`:             `-(N, $mod($*(1, 2), -3))`,
		`- 1 + -a ^ 2`:                 `+(-(1), -(^(a, 2)))`,
		`[a,b|T]`:                      `'[|]'(a, '[|]'(b, T))`,
		`[a|[]]`:                       `[a]`,
		"?- a /* b */ % c\n.":          `'a'`,
	} {
		if got := goal(t, p, text); !identical(got, goal(t, p, want)) {
			t.Errorf("%s reads as %s, want %s", text, got, want)
		}
	}
}

func TestMeaning(t *testing.T) {
	for _, c := range [][3]string{
		{`f([H|T])<=>H\==a|[T|H].`, `g(f([a]), f([b, c]))`, `g(f([a]), [[c] | b])`},
		{`a\/b\c<=>d.`, `(b \/ a) /\ c`, `(b \/ a) /\ d`},
		{`f(_, _) <=> g(_, _, N, N).`, `f(a, b)`, `g(_1, _2, _3, _3)`},
		{`f(X) <=> g(X, X).`, `h(f(_), _, _1)`, `h(g(_2, _2), _3, _1)`},
		{`f(X) <=> New.`, `g(f(a), _)`, `g(_2, _1)`},
		{`both(a, b) <=> c. :- ac(both).`, `both(b, x, a)`, `both(c, x)`},
		{`f(X) <=> X * 2 + 1 > max(4, 5) /\ ~integer(X) \/ X == "s" | yes.`, `[f(2.5), f(3), f("s"), f(s)]`, `[yes, f(3), yes, f(s)]`},
		{``, `[1 + 2, 1 $+ 2 $* 3, $max(1, 2), 1 $/ 0, a $+ 1, 2 $^ 70]`, `[1 + 2, 7, 2, 1 $/ 0, a $+ 1, 1180591620717411303424]`},
		{`'X' <=> 'y'.`, `f('X', X, Été)`, `f(y, X, Été)`},
	} {
		p := parse(t, c[0])
		if got, _, err := p.Rewrite(t.Context(), goal(t, p, c[1]), acd.Options{MaxSteps: 100}); err != nil || acd.Format(got) != c[2] {
			t.Errorf("%s on %s gives %s, %v; want %s", c[0], c[1], acd.Format(got), err, c[2])
		}
	}
}

// A mistake is a text with ‸ at the place of its one diagnostic, and a part of the message.
type mistake struct{ text, message string }

func (m mistake) check(t *testing.T, read func(string, []byte) []clif.Diagnostic) {
	t.Helper()
	before, after, _ := strings.Cut(m.text, "‸")
	want := clif.Position{Line: 1 + strings.Count(before, "\n"), Column: len(before) - strings.LastIndex(before, "\n")}
	if got := read("", []byte(before+after)); len(got) != 1 || got[0].Position != want || !strings.Contains(got[0].Message, m.message) {
		t.Errorf("%.80s: got %v, want %q", m.text, got, m.message)
	}
}

func TestMistakesInPrograms(t *testing.T) {
	for _, m := range []mistake{
		{`f(X) <=> ‸Y > X /\ Y > 0 | g(Y).`, `nothing gives "Y" a value`},
		{`f(_) <=> var(‸_) | a.`, `nothing gives "_" a value`},
		{`f(X) <=> var(X) /\ ~‸even(X) | a.`, "no test"},
		{`f(X) <=> ‸X | a.`, "no test"},
		{`f(X) <=> ‸3 | a.`, "no test"},
		{`f(X) <=> X ‸= a | a.`, "write =="},
		{`f(X) <=> X ‸\= a | a.`, `write \==`},
		{`f(X) <=> X < 1 + ‸length(X) | a.`, "never a number"},
		{`a ‸\ b ==> c.`, "takes no context"},
		{`‸F(a) <=> a.`, "cannot take arguments"},
		{`a <=> ‸3(a).`, "only a name"},
		{`a <=> ‸f().`, "without parentheses"},
		{`‸Name @ a <=> b.`, "a rule's name"},
		{`:- ‸op(a).`, "only directive"},
		{`:- ‸ac(a, b).`, "only directive"},
		{`:- ac(‸~).`, "cannot be declared"},
		{`:- ac(max). ‸max(X) <=> X.`, "two operands"},
		{`:- ac(++). :- ac(<>). a ++ b ‸<> c <=> d.`, "needs parentheses"},
		{`a <=> ‸$foo(1).`, "no operation"},
		{`f(N ‸$+ 1) <=> N.`, "not evaluated in a head"},
		{`a‸, b <=> c.`, `written /\`},
		{`a <=> ‸(b, c).`, `written /\`},
		{`a <=> b ‸; c.`, `written \/`},
		{`a <=> b |‸| c.`, `written \/`},
		{`a <=> true | b ‸| c.`, "may only end a guard"},
		{`a <=> [b | c‸, d].`, "one term after"},
		{`a <=> [‸| c].`, "term is missing"},
		{`f(X) <=> var‸(X | c.`, "not closed"},
		{`f‸(a <=> b.`, "not closed"},
		{`a‸) <=> b.`, "closes nothing"},
		{`a ==> ‸.`, "term is missing"},
		{`a <=> true | ‸.`, "term is missing"},
		{`a <=> b /\‸.`, "term is missing after"},
		{`a <=> b /\ ~‸.`, "term is missing after"},
		{`a <=> b /\ ‸\/ c.`, "term is missing before"},
		{`a <=> X ‸<= 1.`, "write =<"},
		{`a <=> X‸=-1.`, "space between"},
		{`a‸.`, "expected <=> or ==>"},
		{`a ‸:- b.`, "expected <=> or ==>"},
		{`a \ b ‸\ c <=> d.`, "a rule is name @"},
		{`‸<=> a.`, "cannot start"},
		{`a <=> b‸`, "full stop is missing"},
		{"a <=> b‸\nr @ c <=> d.", "full stop is missing"},
		{"a ==> b‸\nf(c) ==> d.", "full stop is missing"},
		{":- ac(f)‸\n:- ac(g).", "full stop is missing"},
	} {
		m.check(t, func(name string, src []byte) []clif.Diagnostic {
			_, diagnostics := acd.Parse(name, src)
			return diagnostics
		})
	}
}

func TestMistakesInGoals(t *testing.T) {
	p := parse(t, "")
	for _, m := range []mistake{
		{`‸`, "empty"},
		{`a ‸<=> b`, "cannot stand in a goal"},
		{`a‸, b`, `written /\`},
		{`a. ‸b`, "ended at the full stop"},
		{`f‸(a`, "not closed"},
		{`a = b ‸= c`, "needs parentheses"},
		{`a ‸and b`, `write /\`},
		{`‸X(a)`, "cannot take arguments"},
		{"‸[" + strings.Repeat("a,", 100_000) + "a]", "longer than the limit"},
	} {
		m.check(t, func(name string, src []byte) []clif.Diagnostic {
			g, diagnostics := p.ParseGoal(name, src)
			if g != nil {
				t.Errorf("%s has a term", m.text)
			}
			return diagnostics
		})
	}
}

func TestEveryMistakeInOneRun(t *testing.T) {
	p, diagnostics := acd.Parse("", []byte("f(a <=> b.\nc \\ F(X) ==> odd(X) /\\ Y > 0 | g().\n:- infix(a).\n"))
	var got []string
	for _, d := range diagnostics {
		got = append(got, fmt.Sprint(d.Position.Line, " ", d.Code))
	}
	want := []string{"1 unclosed-parenthesis", "2 context-in-propagation", "2 variable-functor", "2 bad-guard", "2 unbound-variable", "2 syntax", "3 bad-directive"}
	if p != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// A program with a few tokens changed is either refused with a place, or runs.
func TestDamagedPrograms(t *testing.T) {
	testenv.Slow(t)
	r := rand.New(rand.NewPCG(5, 3))
	sound := strings.Fields(`:- ac ( ++ ) . r @ f( X , [ Y | _ ] ) \ X ++ g( Y ) <=> var( X ) /\ ~ Y + 1 < size( X ) | Y $- 1 . X /\ h( Y ) ==> X == Y | Z .`)
	sound = slices.Replace(sound, 1, 3, "ac(")
	spare := append(strings.Fields(`( ) () [] 1 "s" ' $ - \/ true`), sound...)
	ran := 0
	for range 10_000 {
		words := slices.Clone(sound)
		for range 1 + r.IntN(2) {
			i := r.IntN(len(words))
			words = slices.Replace(words, i, i+r.IntN(2), []string{spare[r.IntN(len(spare))]}[:r.IntN(2)]...)
		}
		text := strings.Join(words, " ")
		p, diagnostics := acd.Parse("", []byte(text))
		if (p == nil) != clif.HasErrors(diagnostics) || p == nil && diagnostics[0].Position.Line != 1 {
			t.Fatalf("%s: %v", text, diagnostics)
		}
		if p != nil {
			ran++
			result, _, _ := p.Rewrite(t.Context(), goal(t, p, `f(A, [2]) /\ h(++(A, g(2))) /\ 1`), acd.Options{MaxSteps: 5})
			goal(t, p, acd.Format(result))
		}
	}
	if ran < 100 {
		t.Errorf("only %d programs ran", ran)
	}
}
